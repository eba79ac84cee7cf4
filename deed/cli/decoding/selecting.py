"""Decides which findings count: those on changed lines, that no baseline accepts, and that the user wants."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from deed.cli.decoding.gathering import Task
from deed.cli.decoding.request import Request
from deed.documents.reviewing import Found, Review
from deed.errors import DeedError
from deed.project.baseline import Baseline
from deed.project.places import repository_of

if TYPE_CHECKING:
    from deed.project.revisions import Revision


class Selector:
    """Each baseline is read once, and git is asked once about each repository."""

    def __init__(self, request: Request) -> None:
        self._request = request
        self._revisions: dict[Path, Revision] = {}
        self.baselines: dict[Path, Baseline] = {}

    def is_unchanged(self, task: Task) -> bool:
        revision = self._revision(task)
        return bool(revision and task.path and revision.is_unchanged(task.path))

    def reviews(self, task: Task, is_rereading: bool = False) -> list[Review]:
        """The baseline comes first, because it must see all the findings to tell old ones from new."""
        reviews: list[Review] = []
        if file := task.settings.baseline_file:
            if file not in self.baselines:
                self.baselines[file] = Baseline.read(file)
            baseline = self.baselines[file]
            if self._request.write_baseline:
                reviews.append(partial(baseline.record, task.path))
            elif baseline.findings(task.path):
                reviews.append(baseline.review(task.path, loosely=is_rereading))
        if task.path and (revision := self._revision(task)):
            reviews.append(partial(self._on_changed_lines, task, task.path, revision))
        return reviews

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
