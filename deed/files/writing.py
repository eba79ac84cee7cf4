"""Replaces a file so that a failure, a kill or someone else's save loses nothing."""

import errno
import os
import shutil
import stat
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from deed.errors import DeedError
from deed.files.scratch import scratch_folder

StrPath = str | os.PathLike[str]

_DIGESTED = 1 << 24
_NO_ROOM = {errno.ENOSPC, errno.EFBIG, errno.EDQUOT}
# Windows cannot rename over an open file, and virus scanners open each new one for a moment.
_PAUSES = (0.05, 0.2, 0.8) if sys.platform == "win32" else ()


class ChangedMeanwhile(DeedError):
    """Another program has saved the file since it was read."""


class Stamp(NamedTuple):
    """Tells whether a file has changed. The time alone would not: a USB stick keeps it to two seconds."""

    size: int
    modified: int
    digest: bytes


def stamp(path: StrPath) -> Stamp:
    """The file's state, to be taken before it is read."""
    import hashlib

    with open(path, "rb") as stream:
        status = os.fstat(stream.fileno())
        return Stamp(status.st_size, status.st_mtime_ns, hashlib.sha256(stream.read(_DIGESTED)).digest())


@contextmanager
def replacing(path: StrPath, unchanged_since: Stamp | None = None) -> Iterator[Path]:
    """Yield an unused path to write to, and move it onto `path` only if the block succeeds.

    With a stamp, this is the rewriting of a user's file: it is left alone if it has changed since,
    and it keeps its hard links and all its attributes, even where renaming would lose them.
    """
    if os.path.isdir(path):
        raise DeedError(f"{path}: cannot write it (it is a folder)")
    if os.path.exists(path) and not os.path.isfile(path):
        yield Path(path)  # A pipe or a device, such as /dev/stdout, must not be renamed over.
        return
    target = Path(os.path.realpath(path))
    if target.exists() and not (target.stat().st_mode & 0o222 and os.access(target, os.W_OK)):
        raise DeedError(f"{path}: cannot write it (it is read-only)")
    with ExitStack() as stack:
        with _naming(path):
            draft = stack.enter_context(scratch_folder(target.parent)) / target.name
        try:
            yield draft
        except OSError as error:
            if error.errno in _NO_ROOM or str(error.filename) == str(draft):
                raise _cannot_write(path, error) from None
            raise
        with _naming(path):
            _commit(draft, target, path, unchanged_since)


def _commit(draft: Path, target: Path, name: StrPath, unchanged_since: Stamp | None) -> None:
    with draft.open("r+b") as stream:
        os.fsync(stream.fileno())
    is_alike = target.exists() and _copy_attributes(target, draft)
    if unchanged_since is None:
        _rename(draft, target)
    elif not target.exists() or stamp(target) != unchanged_since:
        raise ChangedMeanwhile(
            f"{name}: it was changed while deed ran, so it is left as it is; run deed again"
        )
    elif is_alike and target.stat().st_nlink == 1:
        try:
            _rename(draft, target)
        except OSError:  # It is mounted on its own, or open on a Windows share.
            _overwrite(draft, target, name)
    else:
        _overwrite(draft, target, name)


def _copy_attributes(old: Path, new: Path) -> bool:
    """Whether the new file is sure to have them all. Python sees extended attributes only on Linux."""
    status, is_alike = old.stat(), sys.platform == "linux"
    if sys.platform != "win32":
        for owner, group in ((-1, status.st_gid), (status.st_uid, -1)):
            with suppress(OSError):
                os.chown(new, owner, group)
    with suppress(OSError):  # Some file systems have no modes.
        os.chmod(new, stat.S_IMODE(status.st_mode))
    if sys.platform == "linux":
        try:
            for name in os.listxattr(old):
                os.setxattr(new, name, os.getxattr(old, name))
            is_alike = set(os.listxattr(new)) == set(os.listxattr(old))
        except OSError as error:
            is_alike = error.errno == errno.ENOTSUP
    got = new.stat()
    return is_alike and (got.st_mode, got.st_uid, got.st_gid) == (
        status.st_mode,
        status.st_uid,
        status.st_gid,
    )


def _rename(draft: Path, target: Path) -> None:
    for pause in _PAUSES:
        with suppress(PermissionError):
            os.replace(draft, target)
            return
        time.sleep(pause)
    os.replace(draft, target)


def _overwrite(draft: Path, target: Path, name: StrPath) -> None:
    """Write into the old file itself. Until that is done, the whole new one lies in plain view beside it."""
    spare = target.with_name(f"{target.stem[:50]}{draft.parent.name}{target.suffix}")
    with target.open("r+b") as old:
        size = old.seek(0, os.SEEK_END)
        try:  # The room is claimed first, so that a full disk leaves the old content whole.
            with open(target, "ab") as end:
                end.write(bytes(max(0, draft.stat().st_size - size)))
            _rename(draft, spare)
        except BaseException:
            old.truncate(size)
            raise
        try:
            old.seek(0)
            with spare.open("rb") as new:
                shutil.copyfileobj(new, old)
            old.truncate()
            old.flush()
            os.fsync(old.fileno())
        except OSError as error:
            raise DeedError(
                f"{name}: only partly written ({error.strerror}); all of it is in {spare}"
            ) from None
    with suppress(OSError):
        spare.unlink()


@contextmanager
def _naming(path: StrPath) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise _cannot_write(path, error) from None


def _cannot_write(path: StrPath, error: OSError) -> DeedError:
    is_in_use = sys.platform == "win32" and isinstance(error, PermissionError)
    advice = "; if another program has it open, close it there" * is_in_use
    return DeedError(f"{path}: cannot write it ({error.strerror}){advice}")
