"""An essay, or one sentence of it, cut into the pieces that a page marks."""

from collections.abc import Iterator
from typing import NamedTuple

from deed.documents.marks import marks_of
from deed.edit import Edit
from deed.output.class_report.essays import Essay, Finding

_CONTEXT = 90


class Piece(NamedTuple):
    """Text that stays, and then one mark, if there is an edit. `kept` and `old` add up to the essay."""

    kept: str
    old: str = ""
    new: str = ""
    edit: Edit | None = None
    id: str = ""


def pieces_of(essay: Essay) -> Iterator[Piece]:
    done = 0
    marks = marks_of(essay.text, [finding.edit for finding in essay.findings])
    for (start, end, new, edit), finding in zip(marks, essay.findings, strict=True):
        yield Piece(essay.shown(done, start), essay.shown(start, end), new, edit, finding.id)
        done = end
    yield Piece(essay.shown(done, len(essay.text)))


def excerpt(essay: Essay, finding: Finding) -> list[Piece]:
    """The writer's own sentence with this one edit marked, shortened if it is long."""
    start, end, new, edit = next(marks_of(essay.text, [finding.edit]))
    before = essay.shown(min(finding.sentence.start, start), start)
    after = essay.shown(end, max(finding.sentence.end, end))
    if len(before) > _CONTEXT:
        before = "… " + before[-_CONTEXT:].split(" ", 1)[-1]
    if len(after) > _CONTEXT:
        after = after[:_CONTEXT].rsplit(" ", 1)[0] + " …"
    return [Piece(before, essay.shown(start, end), new, edit, finding.id), Piece(after)]
