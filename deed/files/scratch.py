"""The hidden folder in which a file is drafted, beside its place. Those of killed runs are cleared."""

import os
import re
import shutil
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import lru_cache
from pathlib import Path

_NAME = re.compile(r"\.deed-[a-z0-9_]{8}")
_DAY = 24 * 60 * 60
# On Windows, a file from a private folder would stay private after it was moved out.
_MODE = 0o777 if sys.platform == "win32" else 0o700


@contextmanager
def scratch_folder(parent: Path) -> Iterator[Path]:
    """A new folder. Its lock, which ends with the process, tells other runs that it is in use."""
    _clear_abandoned(parent)
    folder = parent / f".deed-{os.urandom(4).hex()}"
    folder.mkdir(_MODE)
    try:
        with _locking(folder):
            yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def _lock_of(folder: Path) -> Path:
    return folder / f"{folder.name}.lock"


@contextmanager
def _locking(folder: Path) -> Iterator[bool]:
    """Whether the lock was to be had. Some network drives have none."""
    from filelock import FileLock

    with ExitStack() as stack:
        is_held = False
        with suppress(OSError, NotImplementedError):
            is_held = bool(stack.enter_context(FileLock(_lock_of(folder), timeout=0)))
        yield is_held


@lru_cache(256)  # A folder of many essays is searched once, not for each.
def _clear_abandoned(parent: Path) -> None:
    for folder in parent.glob(".deed-*"):
        with suppress(OSError):
            if _NAME.fullmatch(folder.name) and not folder.is_symlink() and _is_abandoned(folder):
                shutil.rmtree(folder)


def _is_abandoned(folder: Path) -> bool:
    names = os.listdir(folder)
    is_old = time.time() - folder.stat().st_mtime > _DAY
    if not _lock_of(folder).exists():
        # Release 0.1 had no lock. Its folders hold at most the draft of a file beside them.
        return is_old and len(names) < 2 and all((folder.parent / name).is_file() for name in names)
    if len(names) == 1 and not is_old:  # Its run may be just about to take the lock.
        return False
    with _locking(folder) as is_free:
        return is_free
