"""Messages, and the line that shows rows, rate and time left."""

import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

from deed.progress import Bar

_SECONDS_BETWEEN_LINES = 0.5
_SECONDS_BETWEEN_LOGGED_LINES = 10
_LINE = "{percentage:3.0f}%  {desc}  {remaining} left"


def note(message: str, end: str = "\n") -> None:
    with suppress(OSError):  # A closed terminal must not end a night's work.
        print(message, end=end, file=sys.stderr, flush=True)


def _rows_and_rate(unit: str, rows: int, seconds: float) -> str:
    return f"{rows:,} {unit}  {rows / max(seconds, 1e-3):,.0f} {unit}/s"


def progress_line(unit: str, rows: int, done: int, total: int, seconds: float) -> str:
    """`done` and `total` are bytes of input."""
    described = _rows_and_rate(unit, rows, seconds)
    return Bar.format_meter(done, max(total, 1), seconds, prefix=described, bar_format=_LINE)


@contextmanager
def showing_progress(unit: str, total: int, poll: Callable[[], tuple[int, int]]) -> Iterator[None]:
    """Show what `poll` says, rows and bytes, until the block ends. A log gets whole lines, and fewer."""
    started, stopped, is_terminal = time.monotonic(), threading.Event(), sys.stderr.isatty()
    bar = Bar(total=max(total, 1), bar_format=_LINE, disable=not is_terminal)

    def show() -> None:
        (rows, bar.n), seconds = poll(), time.monotonic() - started
        if is_terminal:
            bar.set_description_str(_rows_and_rate(unit, rows, seconds))
        else:
            note(progress_line(unit, rows, bar.n, total, seconds))

    def repeat() -> None:
        while not stopped.wait(_SECONDS_BETWEEN_LINES if is_terminal else _SECONDS_BETWEEN_LOGGED_LINES):
            show()

    thread = threading.Thread(target=repeat, daemon=True)
    thread.start()
    try:
        yield
        show()
    finally:
        stopped.set()
        thread.join()
        bar.close()
