"""Keeps other sites from making the server work, whether they post a form or rebind their name to it."""

import ipaddress
from collections.abc import Iterable
from urllib.parse import urlsplit

from starlette.datastructures import Headers

_WORKING_ROUTES = ("/api/", "/v2/")


def is_loopback(name: str) -> bool:
    """Whether a host's name or address can only mean this computer."""
    try:
        return ipaddress.ip_address(name).is_loopback
    except ValueError:
        return name == "localhost" or name.endswith(".localhost")


class Access:
    """`hosts` are the server's names besides localhost, and `origins` the other sites that may call it."""

    def __init__(self, hosts: Iterable[str], origins: Iterable[str]) -> None:
        # Another port of this computer is another site, so its own names are left out.
        self._hosts = {name for name in map(_name_in, hosts) if name and not is_loopback(name)}
        self._origins = {origin.rstrip("/").lower() for origin in origins}

    def objection(self, path: str, headers: Headers) -> str | None:
        """Why the request is refused, if it is. Programs send no Origin, and browsers cannot forge one."""
        host, origin = headers.get("host", "localhost").lower(), headers.get("origin", "").lower()
        if not (is_loopback(name := _name_in(host)) or self._hosts & {name, "*"}):
            return (
                f"The host {host[:100]!r} is not this server's. To allow it, use `deed serve --allow-host`."
            )
        if "*" in self._origins or origin in self._origins:
            return None
        if not origin:  # An image or a link on another site carries none.
            is_foreign = headers.get("sec-fetch-site") in ("cross-site", "same-site")
            return (
                "Another site may not ask this." if is_foreign and path.startswith(_WORKING_ROUTES) else None
            )
        # A proxy may have replaced the Host, but leaves the Origin of deed's own page.
        if origin.partition("://")[2] == host or _name_in(origin) in self._hosts:
            return None
        return f"The origin {origin[:100]!r} is not allowed. To allow it, use `deed serve --allow-origin`."


def _name_in(address: str) -> str:
    """The host's name, without a scheme or a port."""
    try:
        return (urlsplit(address if "://" in address else f"//{address}").hostname or "").rstrip(".")
    except ValueError:
        return ""
