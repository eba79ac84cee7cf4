"""Adds parts to a model folder, so that a build that fails leaves the folder as it was."""

import fcntl
import os
import shutil
import signal
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from deed.errors import DeedError
from deed.files import StrPath
from deed.model.manifest import MANIFEST, Part, crc32, format_manifest, read_manifest, sha256

_STAGING_PREFIX = ".building-"


class ModelWriter:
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
                with path.open("rb") as stream:
                    os.fsync(stream.fileno())
                new[name] = Part(path.stat().st_size, crc32(path), sha256(path), *origin)
        with _locked(folder):
            old = _listed_parts(folder)
            kept = {name: part for name, part in old.items() if name not in self._origins}
            (self.staging / MANIFEST).write_text(format_manifest(kept | new), encoding="utf-8")
            # All that can fail for want of time or space is done. Nothing may interrupt the renames.
            mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT, signal.SIGTERM, signal.SIGHUP})
            try:
                for name in [*new, MANIFEST]:
                    os.replace(self.staging / name, folder / name)
                for name in old.keys() - kept.keys() - new.keys():
                    (folder / name).unlink(missing_ok=True)
            finally:
                signal.pthread_sigmask(signal.SIG_SETMASK, mask)


def _listed_parts(folder: Path) -> dict[str, Part]:
    return read_manifest(folder) if (folder / MANIFEST).exists() else {}


@contextmanager
def _locked(folder: Path, flags: int = 0) -> Iterator[None]:
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | flags)
        yield
    finally:
        os.close(descriptor)


def _remove_abandoned_builds(folder: Path) -> None:
    """A running build holds a lock on its staging folder, and a killed one does not."""
    for staging in folder.glob(f"{_STAGING_PREFIX}*"):
        with suppress(OSError), _locked(staging, fcntl.LOCK_NB):
            shutil.rmtree(staging)


@contextmanager
def building(path: StrPath) -> Iterator[ModelWriter]:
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
        with _locked(staging):
            writer = ModelWriter(staging)
            yield writer
            writer._install(folder)
    finally:
        shutil.rmtree(staging, ignore_errors=True)
        if is_new and not any(folder.iterdir()):
            folder.rmdir()
