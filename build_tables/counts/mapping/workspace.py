"""The folder that keeps finished shards, so that a build that was stopped can resume."""

import hashlib
import os
import shutil
import sys
import time
import uuid
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO, Protocol

from filelock import FileLock, Timeout

from build_tables.counts.mapping.engines import run_tasks
from build_tables.counts.mapping.outcome import Outcome
from build_tables.counts.mapping.progress import note, showing_progress
from build_tables.counts.mapping.resources import Resources
from deed import __version__
from deed.errors import DeedError

Report = Callable[[int, int], None]

_MARKER = "deed-build"
_SCRATCH = "scratch"
_SECONDS_BETWEEN_REPORTS = 0.5


class Step(Protocol):
    """A map step. Its repr holds all that its output depends on, apart from the shard."""

    @property
    def unit(self) -> str: ...

    def __call__(self, shard: Path, output: BinaryIO, report: Report) -> Outcome: ...


@dataclass(frozen=True)
class Mapped:
    output: Path
    outcome: Outcome


@dataclass(frozen=True)
class _Task:
    """One step on one shard. It is finished once its outcome file exists."""

    step: Step
    shard: Path
    size: int
    output: Path

    @property
    def outcome_file(self) -> Path:
        return self.output.with_suffix(".json")

    @property
    def progress_file(self) -> Path:
        return self.output.parent / _SCRATCH / self.output.stem

    def finished(self) -> Mapped | None:
        try:
            outcome = Outcome.from_json(self.outcome_file.read_text(encoding="utf-8"))
        except (OSError, ValueError, TypeError):
            return None
        return Mapped(self.output, outcome) if self.output.exists() else None

    def __call__(self) -> None:
        if not self.progress_file.parent.is_dir():
            raise DeedError(
                f"{self.output.parent}: a worker cannot see this folder; put -o on a shared file system"
            )
        reported = time.monotonic()

        def report(rows: int, position: int) -> None:
            nonlocal reported
            if time.monotonic() - reported > _SECONDS_BETWEEN_REPORTS:
                reported = time.monotonic()
                self.progress_file.write_text(f"{rows} {position}")

        with self._writing(self.output) as output:
            outcome = self.step(self.shard, output, report)
        with self._writing(self.outcome_file) as file:
            file.write(outcome.to_json().encode())
        self.progress_file.write_text(f"{outcome.rows} {self.size}")

    @contextmanager
    def _writing(self, target: Path) -> Iterator[BinaryIO]:
        # A cluster may run a task twice at once, so each run has its own draft.
        draft = self.progress_file.with_name(uuid.uuid4().hex)
        with draft.open("wb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        draft.replace(target)


class Workspace:
    """Where the build of `target` keeps its results. `scratch` does not outlive the run."""

    def __init__(self, target: Path, resources: Resources) -> None:
        self.target, self._folder = build_folders(target)
        self.resources = resources
        self.scratch = self._folder / _SCRATCH

    def map(self, step: Step, shards: Sequence[Path]) -> list[Mapped]:
        """Run a step on the shards that no earlier run has finished."""
        tasks = [self._task(step, shard) for shard in shards]
        pending = sorted((task for task in tasks if not task.finished()), key=lambda task: -task.size)
        if len(pending) < len(tasks):
            note(f"Resuming: {len(tasks) - len(pending)} of {len(tasks)} files are done.")
        progress = dict.fromkeys(pending, (0, 0))

        def poll() -> tuple[int, int]:
            for task, (_, position) in progress.items():
                if position < task.size:
                    with suppress(OSError, ValueError):  # Not begun, or being written.
                        rows, position = map(int, task.progress_file.read_text().split())
                        progress[task] = (rows, min(position, task.size))
            return sum(rows for rows, _ in progress.values()), sum(done for _, done in progress.values())

        if pending:
            with showing_progress(step.unit, sum(task.size for task in pending), poll):
                run_tasks(pending, self.resources)
        results = [mapped for task in tasks if (mapped := task.finished())]
        if len(results) < len(tasks):
            raise DeedError(
                f"{self._folder}: some results are missing; is it on a file system that all workers share?"
            )
        return results

    def _task(self, step: Step, shard: Path) -> _Task:
        status = shard.stat()
        identity = repr((__version__, step, shard.resolve(), status.st_size, status.st_mtime_ns))
        name = hashlib.sha256(identity.encode()).hexdigest()[:32]
        # A cluster's workers have another current folder.
        path = shard.absolute() if self.resources.scheduler else shard
        return _Task(step, path, status.st_size, self._folder / f"{name}.out")


def build_folders(target: Path) -> tuple[Path, Path]:
    """The folders that a build writes: its target, and the one for its work."""
    return target.resolve(), Path(f"{target.resolve()}.partial")


@contextmanager
def workspace(target: Path, resources: Resources) -> Iterator[Workspace]:
    """Work in TARGET.partial. It is removed when the block succeeds, or fails with no shard finished."""
    _, folder = build_folders(target)
    if str(folder).encode("utf-8", "replace").decode() != str(folder):
        raise DeedError(f"{folder}: DuckDB needs a path that is valid UTF-8; choose another folder")
    if folder.exists() and not (folder / _MARKER).exists() and (folder.is_file() or any(folder.iterdir())):
        raise DeedError(f"{folder}: the build keeps its work under this name; move what is there")
    marker = FileLock(folder / _MARKER, blocking=False, preserve_lock_file=True)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        marker.acquire()
    except Timeout:
        raise DeedError(f"{target}: another build is writing there") from None
    except OSError as error:
        raise DeedError(f"{folder}: cannot keep the build's work there ({error.strerror})") from None
    work, keep = Workspace(target, resources), False
    try:
        shutil.rmtree(work.scratch, ignore_errors=True)
        work.scratch.mkdir(exist_ok=True)
        yield work
    except BaseException as error:
        if keep := any(folder.glob("*.json")):
            note(f"The finished files are kept in {folder}, so that the next run need not read them.")
        if isinstance(error, OSError) and not error.filename:
            raise DeedError(f"{folder}: cannot write there ({error.strerror or error})") from None
        raise
    finally:
        shutil.rmtree(work.scratch if keep else folder, ignore_errors=True)
        marker.release()
        if not keep and sys.platform == "win32":  # The marker could not be removed while it was open.
            shutil.rmtree(folder, ignore_errors=True)
