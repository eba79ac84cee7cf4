"""Rereads rewritten files until nothing is found, because one correction can bring another error to light."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from deed.cli.decoding.gathering import Task
from deed.cli.watching import Watcher, counted
from deed.documents.reading import is_office_file
from deed.documents.reviewing import Found, Review, sentences_of, with_sentences
from deed.errors import DeedError
from deed.project.baseline import Finding

MOST_READINGS = 8


class Settler:
    def __init__(self, watcher: Watcher) -> None:
        self._watcher = watcher
        self._totals: Counter[Path] = Counter()
        self._rewritten: set[Path] = set()  # by the latest reading
        self._offered: defaultdict[Path, set[Finding]] = defaultdict(set)

    def saved(self, target: Path, count: int) -> None:
        self._totals[target] += count
        self._rewritten.add(target)

    def later_readings(self, tasks: Sequence[Task]) -> Iterator[list[Task]]:
        """Each time, the files that the reading before has changed."""
        for _ in range(MOST_READINGS - 1):
            changed, self._rewritten = [task for task in tasks if task.target in self._rewritten], set()
            yield changed
        for path in sorted(self._rewritten):
            self._watcher.note(
                f"{path}: some corrections keep undoing each other; --interactive can decide them"
            )

    def reviews(self, task: Task) -> list[Review]:
        try:
            return (
                [partial(self._without_repeats, task.path)] if task.path and is_office_file(task.path) else []
            )
        except DeedError:
            return []  # It is named when its turn comes.

    def report(self) -> None:
        for target, count in self._totals.items():
            self._watcher.say(f"{target}: {counted(count, 'correction')}")

    def _without_repeats(self, path: Path, found: list[Found]) -> list[Found]:
        """Where an office file can take only a comment, each reading finds the error again."""
        earlier, sentences = set(self._offered[path]), sentences_of(found)
        self._offered[path].update(Finding.of(one, edit) for one in sentences for edit in one.edits)
        return with_sentences(
            found,
            (
                replace(one, edits=tuple(edit for edit in one.edits if Finding.of(one, edit) not in earlier))
                for one in sentences
            ),
        )
