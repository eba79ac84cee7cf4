"""Decides which findings count: those on changed lines, that no baseline accepts, and that the user wants."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from deed.cli.decoding.gathering import Task
from deed.cli.decoding.request import Request
from deed.documents.reviewing import Found, Review, in_turn, sentences_of, with_sentences
from deed.errors import DeedError
from deed.project.baseline import Baseline, Finding, outdated, without
from deed.project.places import repository_of

if TYPE_CHECKING:
    from deed.project.revisions import Revision


class Selector:
    """Each baseline is read once, and git is asked once about each repository."""

    def __init__(self, request: Request) -> None:
        self._request = request
        self._revisions: dict[Path, Revision] = {}
        self._outdated: dict[Task, list[tuple[Finding, Finding]]] = {}  # once the task's edits are saved
        self.baselines: dict[Path, Baseline] = {}

    def is_unchanged(self, task: Task) -> bool:
        revision = self._revision(task)
        return bool(revision and task.path and revision.is_unchanged(task.path))

    def reviews(self, task: Task, later: Sequence[Review] = ()) -> list[Review]:
        """The baseline comes first, because it must see all the findings to tell old ones from new."""
        if task.path and (revision := self._revision(task)):
            later = [partial(self._on_changed_lines, task, task.path, revision), *later]
        if file := task.settings.baseline_file:
            if file not in self.baselines:
                self.baselines[file] = Baseline.read(file)
            baseline = self.baselines[file]
            if self._request.write_baseline:
                return [partial(baseline.record, task.path), *later]
            if baseline.findings(task.path):
                return [partial(self._unaccepted, task, baseline, in_turn(later))]
        return list(later)

    def rewritten(self, task: Task) -> None:
        """An accepted finding stays accepted, even if deed itself has just changed the words around it."""
        if (pairs := self._outdated.pop(task, None)) and (file := task.settings.baseline_file):
            stored = Baseline.read(file)  # "Never again" may have added to it meanwhile.
            for baseline in (self.baselines[file], stored):
                baseline.reword(task.path, pairs)
            stored.write()

    def _unaccepted(
        self, task: Task, baseline: Baseline, later: Review | None, found: list[Found]
    ) -> list[Found]:
        excused = baseline.excused(task.path, sentences := sentences_of(found))
        found = with_sentences(found, without(sentences, excused))
        found = later(found) if later else found
        if self._request.in_place:
            self._outdated[task] = outdated(excused, sentences_of(found))
        return found

    def _on_changed_lines(
        self, task: Task, path: Path, revision: "Revision", found: list[Found]
    ) -> list[Found]:
        from deed.project.changed_lines import on_changed_lines

        opener = self._request.opener(task.settings)
        return on_changed_lines(found, opener.data(revision.content(path), str(path)))

    def _revision(self, task: Task) -> "Revision | None":
        if (ref := self._request.settings.since) is None or not task.path or not task.path.exists():
            return None
        from deed.project.revisions import Revision

        if not (top := repository_of(task.path.resolve())):
            raise DeedError(f"{task.path}: --since needs a git repository, and this file is in none")
        if top not in self._revisions:
            self._revisions[top] = Revision(top, ref)
        return self._revisions[top]
