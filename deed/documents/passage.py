"""A stretch of a document that can be corrected on its own."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise
from typing import TYPE_CHECKING

from deed.documents.guard import Rules
from deed.documents.prose import Prose
from deed.documents.restoring import restored
from deed.documents.spans import Markup, Span, span_at
from deed.edit import CorrectedSentence, Correction, Edit
from deed.text.kept import sparing

if TYPE_CHECKING:
    from deed.corrector import Corrector

PASSAGE_SIZE = 16_384
_LONE_RETURN = re.compile(r"\r(?!\r?\n)")


@dataclass(slots=True)
class Place:
    """Where a passage begins. The offset counts from 0; the line and column count from 1."""

    offset: int = 0
    line: int = 1
    column: int = 1

    def after(self, text: str) -> "Place":
        """The place reached by reading `text` from here."""
        breaks = text.count("\n")
        if "\r" in text:
            breaks += text.count("\r") - text.count("\r\n") - text.count("\r\r\n")
        column = len(text) - max(text.rfind("\n"), text.rfind("\r")) if breaks else self.column + len(text)
        return Place(self.offset + len(text), self.line + breaks, column)


@dataclass(slots=True)
class Passage:
    """Whole sentences, or whole lines. A document's passages, joined, are its text."""

    text: str
    markup: Markup
    place: Place
    lines: bool = False
    tokenized: bool = False
    rules: Rules | None = None  # Plain text has none.

    def prose(self) -> Iterator[Span]:
        """The stretches between skipped spans."""
        start = 0
        for end, resume in [*self.markup.skipped, (len(self.text), 0)]:
            if self.text[start:end].strip():
                yield start, end
            start = resume

    def correct(self, corrector: "Corrector") -> Correction:
        """The correction, with offsets from the start of the passage. No edit in it can damage markup.

        The corrector gets all the prose in one call, from which it can judge the writer.
        """
        text, markup = self.text, self.markup
        if self.lines:
            text = (_LONE_RETURN.sub("\n", text) if "\r" in text else text).removesuffix("\n")
        correct = partial(corrector.correct, lines=self.lines, tokenized=self.tokenized)
        if not (self.rules or markup.protected or markup.hidden or markup.skipped):
            found = correct(text, fragments=markup.fragments).sentences
            return Correction(self.text, sparing(found, markup.kept) if markup.kept else found)
        prose = Prose(text, markup)
        found = correct(prose.text, protected=prose.protected, fragments=prose.fragments).sentences
        return Correction(self.text, restored(found, prose, self.rules, self.lines))


def passages_of(text: str, markup: Markup, rules: Rules | None = None) -> Iterator[Passage]:
    """A whole document, cut after skipped spans into passages with like amounts of prose."""
    total = len(text) - sum(end - start for start, end in markup.skipped)
    # The corrector judges the writer anew after PASSAGE_SIZE characters, so leave room for a last paragraph.
    share = total / (1 + total // (PASSAGE_SIZE * 7 // 8))
    cuts, read, done, due = [0], 0, 0, share
    for start, end in markup.skipped:
        read, done = read + start - done, end
        if due <= read < total and not span_at(markup.asides, end - 1):
            cuts.append(end)
            due = (read // share + 1) * share
    spans = pairwise([*cuts, len(text)] if text else [])
    return placed(((text[start:end], markup.within(start, end)) for start, end in spans), rules=rules)


def placed(
    parts: Iterable[tuple[str, Markup]],
    *,
    lines: bool = False,
    tokenized: bool = False,
    rules: Rules | None = None,
) -> Iterator[Passage]:
    """The consecutive parts of a document as passages."""
    place = Place()
    for text, markup in parts:
        yield Passage(text, markup, place, lines, tokenized, rules)
        place = place.after(text)


def shift_sentence(sentence: CorrectedSentence, offset: int) -> CorrectedSentence:
    """The sentence as it is when `offset` more characters come before it."""
    if not offset:
        return sentence
    return CorrectedSentence(
        sentence.start + offset,
        sentence.end + offset,
        sentence.original,
        _shift_edits(sentence.edits, offset),
        _shift_edits(sentence.suggestions, offset),
        sentence.nbest,
    )


def _shift_edits(edits: tuple[Edit, ...], offset: int) -> tuple[Edit, ...]:
    return tuple(replace(edit, start=edit.start + offset, end=edit.end + offset) for edit in edits)
