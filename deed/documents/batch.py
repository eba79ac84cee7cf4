"""Corrects many inputs passage by passage, in one process or several, and tells what happens in order."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

from deed.documents.inputs import Input, Opened
from deed.documents.passage import Passage
from deed.edit import Correction, Edit
from deed.errors import DeedError
from deed.parallel import ordered_map
from deed.text.language import Tally, tally_sentences

if TYPE_CHECKING:
    from deed.corrector import Corrector

# What is wanted of a corrected passage, given its document's name. It runs in the worker.
Digest = Callable[[Passage, Correction, str | None], Any]

_WARM_UP = "He have difficulty to undrestand a informations of his homework."


class InputBegins(NamedTuple):
    opened: Opened


class Corrected(NamedTuple):
    """One passage. Pickling edits is slow, so `edits` is empty unless the input is to be written again."""

    digest: Any
    edit_count: int
    edits: list[Edit]
    languages: Tally


class DocumentEnds(NamedTuple):
    name: str
    is_english: bool = True


class InputEnds(NamedTuple):
    """With a `fault`, the input could not be read, or not to its end."""

    name: str
    fault: DeedError | OSError | None = None


Event = InputBegins | Corrected | DocumentEnds | InputEnds
_Work = tuple[str | None, Passage, bool]


def warm_up(corrector: "Corrector") -> None:
    """Load the parts of the model that wait for their first use, before a fork or a first request."""
    corrector.correct(_WARM_UP)


def correct_inputs(
    corrector: "Corrector", inputs: Iterable[Input], digest: Digest, jobs: int, alone_for: float = 0
) -> Iterator[Event]:
    """Streams in constant memory. The processes are shared by all inputs, so that short ones use them too.

    None starts until this process has worked for `alone_for` seconds.
    """
    marks: deque[Event] = deque()  # They hold open documents, and so stay in this process.

    def work() -> Iterator[_Work | None]:
        for step in _steps(inputs):
            if isinstance(step, Event):
                marks.append(step)
            yield None if isinstance(step, Event) else step

    def correct(item: _Work | None) -> Corrected | None:
        if item is None:
            return None
        name, passage, keep_edits = item
        correction = passage.correct(corrector)
        edits, languages = correction.edits, tally_sentences(one.original for one in correction.sentences)
        return Corrected(
            digest(passage, correction, name), len(edits), edits if keep_edits else [], languages
        )

    tally = Tally()
    for result in ordered_map(correct, work(), jobs, lambda: warm_up(corrector), alone_for):
        event = marks.popleft() if result is None else result
        yield event._replace(is_english=tally.is_english) if isinstance(event, DocumentEnds) else event
        tally = tally.plus(event.languages) if isinstance(event, Corrected) else Tally()


def _steps(inputs: Iterable[Input]) -> Iterator[Event | _Work]:
    for one in inputs:
        try:
            opened = one.open()
            yield InputBegins(opened)
            for name, passages in opened.sources:
                yield from ((name, passage, bool(opened.save or opened.show)) for passage in passages)
                yield DocumentEnds(name or one.name)
        except (DeedError, OSError) as fault:
            yield InputEnds(one.name, fault)
        else:
            yield InputEnds(one.name)
