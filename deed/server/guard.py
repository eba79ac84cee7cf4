"""What every request passes through: the size limit, the form of errors, and keeping text out of logs."""

import json
import logging
import traceback
from typing import Any

from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.responses import JSONResponse, PlainTextResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

MAX_BODY_SIZE = 10_000_000
_TOO_LARGE = f"The request is larger than {MAX_BODY_SIZE:,} bytes."
_HEADERS = [
    (b"content-security-policy", b"default-src 'self'; base-uri 'none'; frame-ancestors 'none'"),
    (b"x-content-type-options", b"nosniff"),
    (b"cache-control", b"no-cache"),
]


class AsciiJSONResponse(JSONResponse):
    """JSON that can carry half a surrogate pair, which browsers send and UTF-8 cannot hold."""

    def render(self, content: Any) -> bytes:
        return json.dumps(content, separators=(",", ":")).encode()


def error_response(path: str, status: int, message: str) -> Response:
    """An error in LanguageTool's form under /v2, and as JSON elsewhere."""
    if path.startswith("/v2"):
        return PlainTextResponse(f"Error: {message}".encode("utf-8", "replace"), status)
    return AsciiJSONResponse({"detail": message}, status)


class Guard:
    """ASGI middleware. A declared size over the limit is refused before any of the body is read."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        size = 0

        async def receive_within_limit() -> Message:
            nonlocal size
            message = await receive()
            size += len(message.get("body", b""))
            if size > MAX_BODY_SIZE:
                raise HTTPException(413, _TOO_LARGE)
            return message

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *_HEADERS]
            await send(message)

        if int(Headers(scope=scope).get("content-length", 0)) > MAX_BODY_SIZE:
            return await error_response(scope["path"], 413, _TOO_LARGE)(scope, receive, send_with_headers)
        try:
            return await self.app(scope, receive_within_limit, send_with_headers)
        except ClientDisconnect:
            return None
        except Exception as error:
            # An exception's message can quote the user's text, so only its type and place are logged.
            place = "".join(traceback.format_tb(error.__traceback__))
            logging.getLogger("uvicorn.error").error("%s at\n%s", type(error).__name__, place)
            response = error_response(scope["path"], 500, "Internal error; the server's log has the place.")
            return await response(scope, receive, send_with_headers)
