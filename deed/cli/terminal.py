"""Makes arguments, the standard streams and Ctrl-C behave alike on every system."""

import io
import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NoReturn


def given_arguments() -> list[str]:
    """Windows' shells leave `*.docx` to the program. Click's way would expand `%` and `~` in texts."""
    if sys.platform != "win32":
        return sys.argv[1:]
    import glob

    words: list[str] = []
    for word in sys.argv[1:]:
        option = words[-1] if words and words[-1].startswith("-") else ""
        first, *others = ("*" in word and option != "--exclude" and sorted(glob.glob(word))) or [word]
        words.append(first)
        for other in others:
            words += [option, other] if option in ("-i", "--input") else [other]
    return words


def prepare_streams() -> None:
    """No character can make printing fail. On Windows, the streams are UTF-8 and colour codes work."""
    is_windows = sys.platform == "win32"
    # There a redirected stream would get the system's code page, although corrected text is always UTF-8.
    encoding = "utf-8" if is_windows and not os.environ.get("PYTHONIOENCODING") else None
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=encoding, errors="backslashreplace")
    if encoding and isinstance(sys.stdin, io.TextIOWrapper) and sys.stdin.encoding != encoding:
        sys.stdin.reconfigure(encoding=encoding)
    if is_windows:
        import colorama

        colorama.just_fix_windows_console()


@contextmanager
def plain_interrupts() -> Iterator[None]:
    """After Ctrl-C, any failure is a KeyboardInterrupt: a loading library makes an ImportError of it."""
    is_ours = signal.getsignal(signal.SIGINT) is signal.default_int_handler
    if not is_ours or threading.current_thread() is not threading.main_thread():
        yield
        return
    was_interrupted = False

    def interrupt(*_: object) -> NoReturn:
        nonlocal was_interrupted
        was_interrupted = True
        raise KeyboardInterrupt

    signal.signal(signal.SIGINT, interrupt)
    try:
        yield
    except Exception:
        if was_interrupted:
            raise KeyboardInterrupt from None
        raise
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)
