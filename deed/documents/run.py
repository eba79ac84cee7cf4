"""Prints and saves corrected documents."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from deed.documents.batch import Corrected, DocumentEnds, Event, InputBegins, InputEnds, correct_inputs
from deed.documents.batch import warm_up as warm_up
from deed.documents.inputs import Input, Opened, Source, saving
from deed.documents.passage import Passage
from deed.documents.reading import Document
from deed.documents.reviewing import Found, Review, reviewed
from deed.edit import Correction, Edit
from deed.errors import DeedError

if TYPE_CHECKING:
    from deed.corrector import Corrector


def stop_at_a_fault(event: Event) -> None:
    if isinstance(event, InputEnds) and event.fault:
        raise event.fault


@dataclass
class Run:
    """Sends what `render` makes of each corrected passage to `write`, in order, and counts the edits.

    `watch` sees every event. Unless it raises, an input that cannot be read or saved stops no other.
    No worker starts until correcting has taken `alone_for` seconds.
    """

    corrector: "Corrector"
    render: Callable[[Passage, Correction, str | None], str]
    write: Callable[[str], None]
    jobs: int = 1
    edits_found: int = 0
    watch: Callable[[Event], None] = stop_at_a_fault
    alone_for: float = 0
    _line_is_open: bool = field(default=False, init=False)

    def correct(self, inputs: Iterable[Input], reviews: Sequence[Review | None] = ()) -> None:
        """The output of each document begins on a new line. `reviews`, if given, has one for each input."""
        opened, is_first = Opened(()), True
        edits: list[list[Edit]] = []
        for event in self._events(inputs, reviews):
            output = ""
            if isinstance(event, InputBegins):
                opened, edits = event.opened, []
            elif isinstance(event, Corrected):
                self.edits_found += event.edit_count
                output = "" if opened.show else event.digest
                if opened.save or opened.show:
                    edits.append(event.edits)
            elif isinstance(event, InputEnds) and not event.fault:
                output = opened.show(edits) if opened.show else ""
                event = event._replace(fault=_fault_in_saving(opened, edits))
            if output:
                self.write("\n" + output if is_first and self._line_is_open else output)
                self._line_is_open, is_first = not output.endswith(("\n", "\r")), False
            is_first = is_first or isinstance(event, DocumentEnds | InputEnds)
            self.watch(event)

    def stream(self, sources: Iterable[Source]) -> None:
        """Correct documents that are already open."""
        self.correct(_opened(Opened([source])) for source in sources)

    def rewrite(self, document: Document, source: Path, target: Path) -> int:
        """Save one corrected document as `target`, and return its number of edits."""
        before, save = self.edits_found, saving(document, source, target, lambda *_: None)
        self.correct([_opened(Opened([(str(source), document.passages())], save))])
        return self.edits_found - before

    def _events(self, inputs: Iterable[Input], reviews: Sequence[Review | None]) -> Iterator[Event]:
        digest = Found if any(reviews) else self.render
        events = correct_inputs(self.corrector, inputs, digest, self.jobs, alone_for=self.alone_for)
        return reviewed(events, reviews, self.render) if any(reviews) else events


def _opened(opened: Opened) -> Input:
    return Input("", lambda: opened)


def _fault_in_saving(opened: Opened, edits: list[list[Edit]]) -> DeedError | OSError | None:
    try:
        if opened.save:
            opened.save(edits)
    except (DeedError, OSError) as fault:
        return fault
    return None
