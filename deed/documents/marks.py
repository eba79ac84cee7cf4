"""A teacher's marks: where an edit is pointed out, and how that is written into plain text."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from deed.documents.changes import changed, word_changes
from deed.documents.passage import Passage
from deed.edit import Edit, apply_edits
from deed.teaching.catalogue import topic_of

if TYPE_CHECKING:
    from deed.documents.reading import Document

_REST_OF_A_WORD = re.compile(r"(?<=\w)(?:\w|['’](?=\w))*")
_CLITIC = re.compile(r"(?i)n['’]t|['’]\w")
_START_OF_A_WORD = re.compile(r"\w{0,40}\Z")


class Mark(NamedTuple):
    """The whole words from `start` to `end`, which should be `new`. Where words are missing, it is empty."""

    start: int
    end: int
    new: str
    edit: Edit


def marks_of(text: str, edits: Sequence[Edit]) -> Iterator[Mark]:
    """One mark for each of the ascending edits. No two overlap."""
    floor = 0
    for edit, ceiling in zip(edits, [*(each.start for each in edits[1:]), len(text)], strict=False):
        changes = word_changes(edit)
        start, end = (changes[0].start, changes[-1].end) if changes else (edit.start, edit.end)
        if text[start:end].isspace():  # A space alone would be too small to see.
            start, end = max(floor, min(start, edit.start)), max(end, edit.end)
        if start < end and (rest := _REST_OF_A_WORD.match(text, end, ceiling)):
            end = rest.end()
        if start < end and _CLITIC.match(text, start):
            start -= len(_START_OF_A_WORD.findall(text, max(floor, start - 40), start)[0])
        old, new = text[start:end], changed(text, start, end, changes)
        if (
            old.strip() and not new.strip()
        ):  # The space that goes with a deleted word is no part of the error.
            start, end = end - len(old.lstrip()), start + len(old.rstrip())
        yield Mark(start, end, new, edit)
        floor = end


def note_on(edit: Edit, feedback: str) -> str:
    """The topic's marking code, the hint, or for "answer" the reason."""
    topic = topic_of(edit.topic)
    return {"code": topic.code, "hint": edit.hint or topic.hint, "answer": edit.message}[feedback]


def marked_edits(text: str, edits: Sequence[Edit], feedback: str) -> list[Edit]:
    """Edits that point the errors out in brackets, and keep every word of the text."""
    return [
        replace(
            mark.edit,
            start=mark.start,
            end=mark.end,
            original=text[mark.start : mark.end],
            replacement=_bracketed(text[mark.start : mark.end], mark, feedback),
        )
        for mark in marks_of(text, edits)
    ]


def marked_text(text: str, edits: Sequence[Edit], feedback: str) -> str:
    """Such as "He [go: AGR] home.", with the code, the hint, or the answer and its reason."""
    return apply_edits(text, marked_edits(text, edits, feedback))


class MarkedDocument:
    """A text file or a table's column, which is written with marks instead of corrections."""

    def __init__(self, document: "Document", feedback: str) -> None:
        self._document: Any = document
        self._feedback = feedback

    def passages(self) -> Iterator[Passage]:
        return self._document.passages()

    def save(self, target: Path, edits: Sequence[Sequence[Edit]]) -> None:
        self._document.save(target, self._marked(edits))

    def text(self, edits: Sequence[Sequence[Edit]]) -> str:
        """A table, for printing."""
        return self._document.text(self._marked(edits))

    def _marked(self, edits: Sequence[Sequence[Edit]]) -> list[list[Edit]]:
        pairs = zip(self.passages(), edits, strict=True)
        return [marked_edits(passage.text, found, self._feedback) for passage, found in pairs]


def _bracketed(old: str, mark: Mark, feedback: str) -> str:
    answer = " ".join(mark.new.split()) or ("(space)" if mark.new else "(nothing)")
    # A double quotation mark would end a string in a notebook's JSON.
    note = note_on(mark.edit, feedback).replace('"', "'")
    inside = (old or "...") + f" -> {answer}" * (feedback == "answer")
    before, after = (not old and bool(mark.new.strip()) and mark.new[i].isspace() for i in (0, -1))
    return f"{' ' * before}[{inside}: {note}]{' ' * after}"
