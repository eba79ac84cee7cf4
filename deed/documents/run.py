"""Corrects documents passage by passage, in one process or several."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from deed.documents.passage import Passage
from deed.documents.reading import Document
from deed.edit import Correction, Edit
from deed.files import replacing
from deed.parallel import ordered_map

if TYPE_CHECKING:
    from deed.corrector import Corrector

Source = tuple[str | None, Iterable[Passage]]  # a file's name, if it is a file, and its passages

_WARM_UP = "He have difficulty to undrestand a informations of his homework."


def warm_up(corrector: "Corrector") -> None:
    """Load the parts of the model that wait for their first use, before a fork or a first request."""
    corrector.correct(_WARM_UP)


class _Corrected(NamedTuple):
    """What a worker sends back. Pickling edits is slow, so `edits` is empty unless they are to be saved."""

    output: str
    edit_count: int
    edits: list[Edit]
    begins_source: bool


@dataclass
class Run:
    """Sends what `render` makes of each corrected passage to `write`, in order, and counts the edits."""

    corrector: "Corrector"
    render: Callable[[Passage, Correction, str | None], str]
    write: Callable[[str], None]
    jobs: int = 1
    edits_found: int = 0

    def stream(self, sources: Iterable[Source]) -> None:
        """Correct the sources in constant memory. The output of each begins on a new line."""
        line_open = False
        for output, count, _, is_first in self._corrected(sources, keep_edits=False):
            self.write("\n" + output if is_first and line_open else output)
            line_open = not output.endswith(("\n", "\r")) if output else line_open and not is_first
            self.edits_found += count

    def rewrite(self, document: Document, source: Path, target: Path) -> int:
        """Save the corrected document as `target`, and return its number of edits."""
        edits = []
        for output, _, found, _ in self._corrected([(str(source), document.passages())], keep_edits=True):
            self.write(output)
            edits.append(found)
        count = sum(map(len, edits))
        if count or target != source:
            with replacing(target) as draft:
                document.save(draft, edits)
        self.edits_found += count
        return count

    def _corrected(self, sources: Iterable[Source], keep_edits: bool) -> Iterator[_Corrected]:
        def correct(item: tuple[str | None, Passage]) -> _Corrected:
            name, passage = item
            correction = passage.correct(self.corrector)
            edits, output = correction.edits, self.render(passage, correction, name)
            return _Corrected(output, len(edits), edits if keep_edits else [], passage.place.offset == 0)

        if self.jobs > 1:
            warm_up(self.corrector)
        items = ((name, passage) for name, passages in sources for passage in passages)
        return ordered_map(correct, items, self.jobs)
