"""Sends a run's results to standard output or a file: as they come, or as one log or page at the end."""

import os
from dataclasses import replace
from functools import partial
from itertools import groupby
from typing import BinaryIO

from deed.cli.decoding.gathering import Task
from deed.cli.decoding.request import Request
from deed.cli.watching import Watcher
from deed.documents.reading import is_office_file
from deed.documents.reviewing import Found, Review
from deed.output.formats import Format


class Printer:
    def __init__(self, request: Request, stream: BinaryIO, watcher: Watcher, has_copies: bool) -> None:
        self.writer = replace(request.writer, colour=wants_colour(stream.isatty()))
        self._stream, self._is_terminal, self._watcher = stream, stream.isatty(), watcher
        # A copy holds the corrected text, so only a report is worth printing beside it.
        has_other_result = has_copies or request.write_baseline or request.makes_a_page
        self._is_silent = has_other_result and self.writer.is_plain
        self._page: list[list[Found]] | None = [] if request.makes_a_page else None
        self._log = None
        if self.writer.format is Format.sarif:
            from deed.output.sarif import SarifLog

            self._log = SarifLog()

    def print(self, text: str) -> None:
        if not self._is_silent:
            self.write(text.encode("utf-8", "backslashreplace"))

    def write(self, data: bytes) -> None:
        if self._is_terminal:
            self._watcher.before_printing(data[-1:].decode("latin-1"))
        self._stream.write(data)
        self._stream.flush()

    def reviews(self, task: Task) -> list[Review]:
        """What gathers a document's findings for the end."""
        return [partial(self._gather, task)] if self._log or self._page is not None else []

    def finish(self) -> None:
        if self._log:
            self.write(self._log.text(self._watcher.faults).encode())
        if self._page is not None and self.writer.feedback:
            from deed.output.class_report.essays import essay_of
            from deed.output.feedback import feedback_page

            essays = [essay_of([one[:2] for one in parts], parts[0].name or "") for parts in self._page]
            self.write(feedback_page(essays, self.writer.feedback).encode("utf-8", "backslashreplace"))

    def _gather(self, task: Task, found: list[Found]) -> list[Found]:
        if self._page is not None:
            named = (one._replace(name=one.name or task.name) for one in found)
            self._page += [list(parts) for _, parts in groupby(named, lambda one: one.name)]
        if self._log:
            is_office = task.path is not None and task.path.is_file() and is_office_file(task.path)
            self._log.add(task.name, task.path, found, has_lines=not (is_office or task.settings.column))
        return found


def wants_colour(is_terminal: bool) -> bool:
    return is_terminal and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
