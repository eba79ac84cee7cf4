"""Notices when a pipe falls silent, since someone may be waiting for an answer."""

import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from select import select
from typing import IO

_POLL = 0.005  # seconds


def with_pauses(pieces: Iterator[str], stream: IO[bytes], seconds: float) -> Iterator[str]:
    """The stream's pieces, with an empty one wherever nothing came for that long."""
    while True:
        with suppress(OSError, ValueError):  # It has no descriptor that can be watched.
            if not _has_more_within(stream, seconds):
                yield ""
        if (piece := next(pieces, None)) is None:
            return
        yield piece


def _has_more_within(stream: IO[bytes], seconds: float) -> bool:
    if sys.platform == "win32":  # There, select takes only sockets.
        import _winapi
        import msvcrt

        handle, deadline = msvcrt.get_osfhandle(stream.fileno()), time.monotonic() + seconds
        while not _winapi.PeekNamedPipe(handle)[0]:
            if time.monotonic() > deadline:
                return False
            time.sleep(_POLL)
        return True
    return bool(select([stream], [], [], seconds)[0])
