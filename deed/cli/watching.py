"""What a run over many documents says on standard error: faults, notices and a progress bar."""

import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from deed.documents.batch import DocumentEnds, Event, InputBegins, InputEnds
from deed.documents.folders import Listing
from deed.errors import describe
from deed.output.report import one_line
from deed.project.settings import BASELINE_NAME, SETTINGS_NAME, WORDS_NAME

if TYPE_CHECKING:
    from deed.progress import Bar

_LINE = "|{bar:30}| {n:,}/{total:,}  {remaining} left"
_NAMES_SHOWN = 5


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


class Watcher:
    """Names each input that fails, and goes on. A terminal gets a bar if there are several documents."""

    def __init__(self, listing: Listing, inputs: int) -> None:
        self.failed, self.succeeded = 0, 0
        self._total, self._done, self._done_after_input = inputs, 0, 1
        self._may_draw, self._is_drawn = bool(sys.stderr and sys.stderr.isatty()), False
        self._bar: Bar | None = None
        self._line_is_open = False
        self.faults: list[str] = []
        for fault in listing.faults:
            self.fail(fault)
        if passed_over := describe_passed_over(listing):
            self.say(f"deed: passed over {passed_over}")

    def __call__(self, event: Event) -> None:
        if isinstance(event, InputBegins):
            self._total += len(event.opened.sources) - 1
            self._done_after_input = self._done + len(event.opened.sources)
        elif isinstance(event, DocumentEnds):
            self._done += 1
            if not event.is_english:
                self.say(f"deed: {event.name} is not in English; sentences in other languages are left alone")
        elif isinstance(event, InputEnds):
            self._done, self._done_after_input = self._done_after_input, self._done_after_input + 1
            if event.fault:
                self.fail(event.fault)
            else:
                self.succeeded += 1
        self._draw()

    def say(self, message: str) -> None:
        self.clear()
        print(one_line(message), file=sys.stderr)

    def note(self, message: str) -> None:
        self.say(f"deed: {message}")

    def before_printing(self, text: str) -> None:
        """Make way for output to the same terminal. The bar returns once a line has ended."""
        self.clear()
        self._line_is_open = not text.endswith("\n")

    def clear(self) -> None:
        if self._bar is not None and self._is_drawn:
            self._bar.clear()
        self._is_drawn = False

    def close(self) -> None:
        self.clear()
        self._may_draw = False
        if self._bar is not None:
            self._bar.disable = True  # Closing would wipe the line, which may hold output by now.

    def fail(self, fault: Exception) -> None:
        self.failed += 1
        self.faults.append(describe(fault))
        self.say(f"deed: {describe(fault)}")

    def _draw(self) -> None:
        if self._may_draw and self._total > 1 and not self._line_is_open:
            if self._bar is None:
                from deed.progress import Bar

                self._bar = Bar(total=self._total, bar_format=_LINE, leave=False)
            self._bar.n, self._bar.total = self._done, self._total
            self._bar.refresh()
            self._is_drawn = True


@contextmanager
def watching(listing: Listing, inputs: int) -> Iterator[Watcher]:
    """A watcher whose bar is gone when the block ends."""
    watcher = Watcher(listing, inputs)
    try:
        yield watcher
    finally:
        watcher.close()
    if watcher.failed and inputs > 1:
        watcher.say(f"deed: {watcher.failed:,} of {watcher.failed + watcher.succeeded:,} inputs failed")


def describe_passed_over(listing: Listing) -> str:
    """What nobody asked to leave out is named, because it may be somebody's essay."""
    others, ignored, excluded = (
        [path for path in paths if path.name not in (SETTINGS_NAME, WORDS_NAME, BASELINE_NAME)]
        for paths in (listing.other_kinds, listing.ignored, listing.excluded)
    )
    parts = {
        counted(listing.hidden, "hidden file"): listing.hidden,
        counted(listing.locks, "lock file"): listing.locks,
        f"{counted(len(others), 'file')} of another kind ({some_names(others)})": len(others),
        f"{len(ignored):,} that git ignores ({some_names(ignored)})": len(ignored),
        f"{len(excluded):,} excluded": len(excluded),
    }
    found = [part for part, count in parts.items() if count]
    has_total = len(found) > 1 or bool(ignored or excluded)
    return f"{counted(sum(parts.values()), 'file')}: " * has_total + ", ".join(found)


def some_names(paths: Sequence[Path]) -> str:
    names = [path.name + "/" * os.path.isdir(path) * (not path.is_symlink()) for path in paths[:_NAMES_SHOWN]]
    return ", ".join(names + ["..."] * (len(paths) > _NAMES_SHOWN))
