"""Reads the Markdown cells of a Jupyter notebook as one document, and carries its edits over to the JSON."""

from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import TYPE_CHECKING

from deed.documents.changes import Change, changed, changes_between
from deed.documents.options import MarkupOptions
from deed.documents.passage import Passage, Place
from deed.documents.spans import Markup, MarkupError
from deed.documents.syntaxes import finished_passages, markdown
from deed.documents.syntaxes.anchors import Links
from deed.documents.syntaxes.canvas import Canvas
from deed.documents.syntaxes.notebook_cells import Written, markdown_cells
from deed.edit import CorrectedSentence, Correction, Edit

if TYPE_CHECKING:
    from deed.corrector import Corrector

_BETWEEN_CELLS = "\n\n"


@dataclass(slots=True, kw_only=True)
class NotebookPassage(Passage):
    """A stretch of the JSON. `cells` is the Markdown in it, and `written` says where that stands."""

    cells: Passage
    written: Written = field(repr=False)
    ascii_only: bool

    def correct(self, corrector: "Corrector") -> Correction:
        return Correction(self.text, tuple(map(self._sentence, self.cells.correct(corrector).sentences)))

    def _sentence(self, sentence: CorrectedSentence) -> CorrectedSentence:
        edits = tuple(filter(None, map(self._edit, sentence.edits)))
        suggestions = tuple(filter(None, map(self._edit, sentence.suggestions)))
        start = self.written.starts[sentence.start]
        end = max([self.written.ends[sentence.end - 1], *(edit.end for edit in edits + suggestions)])
        wordings = (
            (self._json(sentence.start, sentence.original, text, end), score)
            for text, score in sentence.nbest
        )
        nbest = tuple((text, score) for text, score in wordings if text is not None)
        return CorrectedSentence(start, end, self.text[start:end], edits, suggestions, nbest)

    def _edit(self, edit: Edit) -> Edit | None:
        start, starts = self.written.starts[edit.start], self.written.starts
        # What is added after a line's end belongs in the next string.
        end = starts[edit.end] if edit.original[-1:] in "\n" else self.written.ends[edit.end - 1]
        wordings = (edit.replacement, *edit.alternatives)
        replacement, *others = (self._json(edit.start, edit.original, each, end) for each in wordings)
        if replacement is None:
            return None
        alternatives = tuple(other for other in others if other is not None)
        original = self.text[start:end]
        return replace(
            edit, start=start, end=end, original=original, replacement=replacement, alternatives=alternatives
        )

    def _json(self, start: int, original: str, wording: str, json_end: int) -> str | None:
        """The JSON of `original`, which begins at `start` in the cells, once it is reworded."""
        changes: list[Change] = []
        for part in changes_between(original, wording, start):
            if not (change := self.written.change(part, ascii_only=self.ascii_only)):
                return None
            # An addition at the very end stays in the string that the original ends in.
            changes.append(Change(min(change.start, json_end), min(change.end, json_end), change.text))
        return changed(self.text, self.written.starts[start], json_end, changes)


def notebook_passages(text: str, name: str, options: MarkupOptions) -> list[Passage]:
    if not (cells := list(markdown_cells(text))):
        return [Passage(text, Markup(skipped=[(0, len(text))]), Place(), rules=markdown.RULES)]
    whole, markup = _joined(cells, name, options)
    try:
        parts = finished_passages(whole.text, markup, markdown.RULES, options)
    except MarkupError as error:
        raise MarkupError(whole.starts[error.position], error.cause) from None
    cuts = [0, *(whole.starts[part.place.offset] for part in parts[1:]), len(text)]
    passages, place = list[Passage](), Place()
    for part, (start, end) in zip(parts, pairwise(cuts), strict=True):
        first, last = part.place.offset, part.place.offset + len(part.text)
        starts, ends = (
            [each - start for each in side]
            for side in (whole.starts[first : last + 1], whole.ends[first:last])
        )
        written = Written(part.text, starts, ends)
        outline = _outline(part, written, end - start)
        passages.append(
            NotebookPassage(
                text[start:end],
                outline,
                place,
                rules=part.rules,
                cells=part,
                written=written,
                ascii_only=text.isascii(),
            )
        )
        place = place.after(text[start:end])
    return passages


def _joined(cells: list[Written], name: str, options: MarkupOptions) -> tuple[Written, Markup]:
    """Each cell is parsed alone, as Jupyter does. A link in one can point to a heading in another."""
    links, canvases = Links(name), [Canvas(cell.text + _BETWEEN_CELLS, name, options) for cell in cells]
    for canvas in canvases:
        canvas.links = links
        markdown.paint(canvas)
        canvas.skip(len(canvas.text) - len(_BETWEEN_CELLS), len(canvas.text))
    markup, starts, ends = Markup(), list[int](), list[int]()
    for cell, canvas in zip(cells, canvases, strict=True):
        markup.extend(canvas.finished(markdown.RULES), len(ends))
        starts += cell.starts[:-1] + cell.ends[-1:] * len(_BETWEEN_CELLS)
        ends += cell.ends + cell.ends[-1:] * len(_BETWEEN_CELLS)
    return Written("".join(canvas.text for canvas in canvases), starts + ends[-1:], ends), markup


def _outline(part: Passage, written: Written, length: int) -> Markup:
    """Where in the JSON there is prose, and where some was passed over."""
    edges = [
        0,
        *(edge for start, end in part.prose() for edge in (written.starts[start], written.ends[end - 1])),
        length,
    ]
    unread = [
        each._replace(start=written.starts[each.start], end=written.ends[each.end - 1])
        for each in part.markup.unread
    ]
    skipped = [(start, end) for start, end in zip(edges[::2], edges[1::2], strict=True) if start < end]
    return Markup(skipped=skipped, unread=unread)
