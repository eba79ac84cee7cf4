"""Puts the routes together, and runs them."""

import asyncio
import errno
import logging
import mimetypes
import socket
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager
from pathlib import Path

import uvicorn
from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.middleware.cors import CORSMiddleware
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from deed import __version__
from deed.corrector import Corrector
from deed.documents.batch import warm_up
from deed.errors import DeedError
from deed.examples.search import ExampleIndex
from deed.server.access import Access
from deed.server.api import api_routes
from deed.server.classroom.routes import class_routes
from deed.server.guard import Guard, error_response
from deed.server.languagetool import languagetool_routes
from deed.server.turns import Turns

_STATIC = Path(__file__).with_name("static")
_SECONDS_TO_FINISH = 2
# Java's client offers HTTP/2 in every request, and a stopping server cuts requests off on purpose.
_NOISE = (
    "Unsupported upgrade request",
    "No supported WebSocket library",
    "Cancel ",
    "ASGI callable returned without completing",
)


def create_app(
    corrector: Corrector,
    index: ExampleIndex | None = None,
    origins: Sequence[str] = (),
    *,
    hosts: Sequence[str] | None = None,
    jobs: int | None = None,
    follows_dialect: bool = False,
) -> FastAPI:
    """The ASGI application. Scripts from `origins` may call it too.

    With `hosts`, even an empty list, other origins and other names than these and localhost are refused.
    With `jobs`, that many processes do the work. With `follows_dialect`, en-GB and en-US choose the spelling.
    """
    if jobs is None:
        warm_up(corrector)
    turns = Turns() if jobs is None else Turns(corrector, jobs)

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        yield
        if jobs is not None:
            await asyncio.sleep(0.1)  # Requests that were cut off are sending their replies.
            turns.close()

    # Windows takes these from its registry, where they are often wrong, and browsers then refuse the files.
    for kind, suffix in (("text/javascript", ".js"), ("text/css", ".css"), ("image/svg+xml", ".svg")):
        mimetypes.add_type(kind, suffix)
    app = FastAPI(
        title="deed",
        version=__version__,
        lifespan=lifespan,
        docs_url=None,  # These pages load their scripts from the internet.
        redoc_url=None,
        telemetry={"tracing": False, "logs": False, "auto_configure": False},  # It could record users' text.
    )
    app.include_router(api_routes(corrector, index, turns))
    app.include_router(languagetool_routes(corrector, turns, follows_dialect))
    app.include_router(class_routes(corrector, turns))
    app.mount("/static", StaticFiles(directory=_STATIC))

    @app.get("/", include_in_schema=False)
    async def page() -> Response:
        return FileResponse(_STATIC / "index.html")

    @app.get("/class", include_in_schema=False)
    async def teachers_page() -> Response:
        return FileResponse(_STATIC / "class.html")

    for fault in (DeedError, HTTPException, RequestValidationError):
        app.add_exception_handler(fault, _refusal)
    app.add_middleware(Guard, None if hosts is None else Access(hosts, origins))
    if origins:
        allowed = [origin.rstrip("/") for origin in origins]
        everything = {"allow_methods": ["*"], "allow_headers": ["*"], "expose_headers": ["Retry-After"]}
        app.add_middleware(CORSMiddleware, allow_origins=allowed, **everything)  # type: ignore[arg-type]
    return app


def address_of(host: str, port: int) -> str:
    """Where a browser on this computer finds the page."""
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def listen(host: str, port: int) -> socket.socket:
    """A listening socket. Port 0 takes any free port."""
    try:
        # The protocol must be named, or asyncio leaves Nagle's algorithm on and replies wait 40 ms.
        # Windows gives back only the kind and the protocol that it was asked for.
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM, proto=socket.IPPROTO_TCP)
        family, kind, protocol, _, address = found[0]
        return socket.socket(family, kind, protocol, socket.create_server(address, family=family).detach())
    except (OSError, UnicodeError) as error:
        if getattr(error, "errno", None) == errno.EADDRINUSE:
            raise DeedError(
                f"port {port} is in use. If deed is already running, it is at {address_of(host, port)}\n"
                "To start it on a free port, use --port 0."
            ) from None
        raise DeedError(
            f"cannot listen on {host}, port {port}: {getattr(error, 'strerror', error)}"
        ) from None


def run(app: FastAPI, listener: socket.socket) -> None:
    """Serve until interrupted. There is no access log, because a query string can hold the user's text."""
    config = uvicorn.Config(
        app,
        log_level="warning",
        access_log=False,
        http="h11",  # httptools loses the body of a request that offers an upgrade.
        ws="none",
        timeout_graceful_shutdown=_SECONDS_TO_FINISH,
    )
    logging.getLogger("uvicorn.error").addFilter(lambda record: not str(record.msg).startswith(_NOISE))
    uvicorn.Server(config).run([listener])


async def _refusal(request: Request, error: Exception) -> Response:
    status, message, headers = 400, str(error), None
    if isinstance(error, HTTPException):
        status, message, headers = error.status_code, error.detail, error.headers
    elif isinstance(error, RequestValidationError):
        faults = (f"{'.'.join(map(str, fault['loc']))}: {fault['msg']}" for fault in error.errors()[:5])
        status, message = 422, "; ".join(faults)
    return error_response(request.url.path, status, message, headers)
