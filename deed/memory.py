"""Gives freed memory back to the system."""

import ctypes
import sys


def give_back_freed_memory() -> None:
    """glibc keeps a heap for each thread, so what one thread has freed is of no use to another."""
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)
