"""Lets KenLM open a file whose path is not ASCII, as one in a learner's home folder often is."""

import locale
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress


@contextmanager
def paths_in_utf8() -> Iterator[None]:
    """On Windows, the C library reads the bytes of a path in the locale's code page."""
    if sys.platform != "win32":
        yield
        return
    before = locale.setlocale(locale.LC_CTYPE)
    with suppress(locale.Error):  # Before Windows 10, only ASCII paths work.
        locale.setlocale(locale.LC_CTYPE, ".UTF-8")
    try:
        yield
    finally:
        with suppress(locale.Error):  # Windows cannot read back a few of its own names.
            locale.setlocale(locale.LC_CTYPE, before)
