"""What every request passes through: who may ask, the size limit, hang-ups, and the form of errors."""

import asyncio
import json
from collections.abc import Mapping
from typing import Any

from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.responses import JSONResponse, PlainTextResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from deed.server.access import Access
from deed.server.workers import log_fault, unavailable

MAX_BODY_SIZE = 10_000_000
MAX_CLASS_SIZE = 70_000_000  # 50 MB of files in base64
# The editor and the report bring their own style elements. Scripts come only from this server's files.
_POLICY = (
    b"default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    b"base-uri 'none'; frame-ancestors 'none'"
)
_HEADERS = [
    (b"content-security-policy", _POLICY),
    (b"x-content-type-options", b"nosniff"),
    (b"cache-control", b"no-cache"),
]


class AsciiJSONResponse(JSONResponse):
    """JSON that can carry half a surrogate pair, which browsers send and UTF-8 cannot hold."""

    def render(self, content: Any) -> bytes:
        return json.dumps(content, separators=(",", ":")).encode()


def error_response(
    path: str, status: int, message: str, headers: Mapping[str, str] | None = None
) -> Response:
    """An error in LanguageTool's form under /v2, and as JSON elsewhere."""
    if path.startswith("/v2"):
        return PlainTextResponse(f"Error: {message}".encode("utf-8", "replace"), status, headers)
    return AsciiJSONResponse({"detail": message}, status, headers)


class Guard:
    """ASGI middleware. A foreign request, or a declared size over the limit, is refused unread."""

    def __init__(self, app: ASGIApp, access: Access | None = None) -> None:
        self.app, self._access = app, access

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        has_begun = False

        async def send_with_headers(message: Message) -> None:
            nonlocal has_begun
            if message["type"] == "http.response.start":
                has_begun, message["headers"] = True, [*message["headers"], *_HEADERS]
            await send(message)

        try:
            self._admit(scope)
            return await _while_wanted(self.app, scope, receive, send_with_headers)
        except ClientDisconnect:
            return None
        except HTTPException as error:
            refusal = error
        except asyncio.CancelledError:
            refusal = unavailable("The server is stopping.")
        except Exception as error:
            log_fault(error)
            refusal = HTTPException(500, "Internal error; the server's log has the place.")
        if not has_begun:
            response = error_response(scope["path"], refusal.status_code, refusal.detail, refusal.headers)
            await response(scope, receive, send_with_headers)
        return None

    def _admit(self, scope: Scope) -> None:
        headers = Headers(scope=scope)
        if self._access and (objection := self._access.objection(scope["path"], headers)):
            raise HTTPException(403, objection)
        _check_size(scope, int(headers.get("content-length", 0)))


def _check_size(scope: Scope, size: int) -> None:
    limit = MAX_CLASS_SIZE if scope["path"].startswith("/api/class/") else MAX_BODY_SIZE
    if size > limit:
        raise HTTPException(413, f"The request is larger than {limit:,} bytes.")


async def _while_wanted(app: ASGIApp, scope: Scope, receive: Receive, send: Send) -> None:
    """Run the application within the size limit, and cancel it as soon as the client hangs up."""
    size, is_received = 0, asyncio.Event()

    async def receive_within_limit() -> Message:
        nonlocal size
        message = await receive()
        size += len(message.get("body", b""))
        _check_size(scope, size)
        if not message.get("more_body"):
            is_received.set()
        return message

    async def watch() -> None:
        await is_received.wait()
        await receive()  # After the body, the only message is that the connection has ended.

    work = asyncio.ensure_future(app(scope, receive_within_limit, send))
    watching = asyncio.ensure_future(watch())
    try:
        await asyncio.wait([work, watching], return_when=asyncio.FIRST_COMPLETED)
        if work.done():
            work.result()
    finally:
        work.cancel()
        watching.cancel()
