"""Adds parts to a model folder, so that a build that fails leaves the folder as it was."""

import os
import shutil
import signal
import tempfile
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from filelock import FileLock, SoftFileLock, Timeout

from deed.errors import DeedError
from deed.files import StrPath
from deed.model.manifest import MANIFEST, Part, crc32, format_manifest, read_manifest, sha256

_STAGING_PREFIX = ".building-"
_RUNNING = ".running"  # A build holds this lock, in its staging folder, for as long as it lives.
_INSTALLING = ".installing"  # This one is in the model's folder, and exists only during the renames.
_PATIENCE_SECONDS = 60
_STOP_SIGNALS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)]


class ModelBuilder:
    """The new parts of a model. They wait in `staging` until the build has succeeded."""

    def __init__(self, staging: Path) -> None:
        self.staging = staging
        self._origins: dict[str, tuple[list[dict[str, str]], dict[str, Any]]] = {}

    def path(self, filename: str) -> Path:
        """Where to write a part. If nothing is written there, the folder loses its old part of that name."""
        self._origins.setdefault(filename, ([], {}))
        return self.staging / filename

    def record(self, filename: str, *, sources: Iterable[dict[str, str]] = (), **settings: Any) -> None:
        """Say how a part was made. Each source is a {"name": ..., "licence": ...}."""
        self._origins[filename] = (list(sources), settings)

    def _install(self, folder: Path) -> None:
        new = {}
        for name, origin in self._origins.items():
            if (path := self.staging / name).exists():
                with path.open("r+b") as stream:  # Windows syncs only what is open for writing.
                    os.fsync(stream.fileno())
                new[name] = Part(path.stat().st_size, crc32(path), sha256(path), *origin)
        with _installing(folder):
            old = _listed_parts(folder)
            kept = {name: part for name, part in old.items() if name not in self._origins}
            (self.staging / MANIFEST).write_bytes(format_manifest(kept | new).encode())
            replaced = Path(tempfile.mkdtemp(dir=self.staging))
            outgoing = [*new, *old.keys() - kept.keys() - new.keys()]
            moves = [(folder / name, replaced / name) for name in outgoing if (folder / name).is_file()]
            moves += [(self.staging / name, folder / name) for name in (*new, MANIFEST)]
            # All that can fail for want of time or space is done. Nothing may interrupt the renames.
            with _signals_put_off():
                _move_all_or_none(moves)


def _listed_parts(folder: Path) -> dict[str, Part]:
    return read_manifest(folder) if (folder / MANIFEST).exists() else {}


def _move_all_or_none(moves: list[tuple[Path, Path]]) -> None:
    """Windows refuses to move a file that any program has open, as a running server has its model."""
    for done, (source, target) in enumerate(moves):
        try:
            os.replace(source, target)
        except OSError as error:
            for origin, moved in reversed(moves[:done]):
                os.replace(moved, origin)
            raise DeedError(
                f"{source}: cannot replace it ({error.strerror}); close any program that uses the model"
            ) from None


@contextmanager
def _installing(folder: Path) -> Iterator[None]:
    try:
        with SoftFileLock(folder / _INSTALLING, _PATIENCE_SECONDS):
            yield
    except Timeout as error:
        raise DeedError(
            f"{error.lock_file}: another build holds this; delete it if none is running"
        ) from None


@contextmanager
def _signals_put_off() -> Iterator[None]:
    received: list[int] = []
    numbers = _STOP_SIGNALS if threading.current_thread() is threading.main_thread() else []
    handlers = {each: signal.signal(each, lambda number, _: received.append(number)) for each in numbers}
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        for number in received:
            signal.raise_signal(number)


def _remove_abandoned_builds(folder: Path) -> None:
    for staging in folder.glob(f"{_STAGING_PREFIX}*"):
        with suppress(OSError):  # Timeout is one, and means that the build is alive.
            with FileLock(staging / _RUNNING, blocking=False):
                pass
            shutil.rmtree(staging)


@contextmanager
def building(path: StrPath) -> Iterator[ModelBuilder]:
    """Add or replace parts of the model at `path` when the block succeeds, and keep its other parts."""
    folder = Path(path).absolute()
    is_new = not folder.exists()
    if not is_new and not folder.is_dir():
        raise DeedError(f"{path}: a model is a folder, and this is a file")
    _listed_parts(folder)  # Refuse a newer or foreign manifest before the work, not after it.
    try:
        folder.mkdir(parents=True, exist_ok=True)
        _remove_abandoned_builds(folder)
        staging = Path(tempfile.mkdtemp(prefix=_STAGING_PREFIX, dir=folder))
    except OSError as error:
        raise DeedError(f"{path}: cannot write a model there ({error.strerror})") from None
    try:
        with FileLock(staging / _RUNNING):
            writer = ModelBuilder(staging)
            yield writer
            writer._install(folder)
    finally:
        shutil.rmtree(staging, ignore_errors=True)
        if is_new and not any(folder.iterdir()):
            folder.rmdir()
