"""A stretch of a document that can be corrected on its own."""

import re
from bisect import bisect_left, insort
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from deed.edit import CorrectedSentence, Correction, Edit

if TYPE_CHECKING:
    from deed.corrector import Corrector

Span = tuple[int, int]

LINE_END = re.compile(r"\r\n?|\n")
_HTML_SPACE = re.compile(r"&nbsp;|<br\s*/?>", re.IGNORECASE)
_LONE_RETURN = re.compile(r"\r(?!\n)")


@dataclass(slots=True)
class Markup:
    """The parts of a text that are never edited. Each list ascends, and no two spans overlap."""

    protected: list[Span] = field(default_factory=list)  # read as one noun: code, an address
    hidden: list[Span] = field(default_factory=list)  # read as nothing: emphasis marks
    skipped: list[Span] = field(default_factory=list)  # not read, and no sentence crosses it: a code block

    def within(self, start: int, end: int) -> "Markup":
        """The markup of `text[start:end]`."""
        return Markup(*(_within(spans, start, end) for spans in (self.protected, self.hidden, self.skipped)))

    def protect(self, start: int, end: int) -> None:
        """Protect one more span, together with all the markup that it overlaps."""
        start, end = (self.span_around(start) or (start, 0))[0], (self.span_around(end) or (0, end))[1]
        for spans in (self.protected, self.hidden, self.skipped):
            del spans[bisect_left(spans, (start, 0)) : bisect_left(spans, (end, 0))]
        insort(self.protected, (start, end))

    def span_around(self, position: int) -> Span | None:
        """The span that a cut at `position` would break."""
        for spans in (self.protected, self.hidden, self.skipped):
            before = bisect_left(spans, (position, 0))
            if before and spans[before - 1][1] > position:
                return spans[before - 1]
        return None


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
            breaks += text.count("\r") - text.count("\r\n")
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

    def prose(self) -> Iterator[Span]:
        """The stretches between skipped spans."""
        start = 0
        for end, resume in [*self.markup.skipped, (len(self.text), 0)]:
            if self.text[start:end].strip():
                yield start, end
            start = resume

    def correct(self, corrector: "Corrector") -> Correction:
        """The correction, with offsets from the start of the passage."""
        if self.lines:
            text = _LONE_RETURN.sub("\n", self.text) if "\r" in self.text else self.text
            found = self._read(corrector, text.removesuffix("\n"), self.markup)
        elif not self.markup.skipped:
            found = self._read(corrector, self.text, self.markup)
        else:
            found = tuple(
                shift_sentence(sentence, start)
                for start, end in self.prose()
                for sentence in self._read(corrector, self.text[start:end], self.markup.within(start, end))
            )
        return Correction(self.text, found)

    def _read(self, corrector: "Corrector", text: str, markup: Markup) -> tuple[CorrectedSentence, ...]:
        spaced = _with_spaces(text, markup.hidden)
        found = corrector.correct(
            spaced,
            lines=self.lines,
            tokenized=self.tokenized,
            protected=markup.protected,
            hidden=markup.hidden,
        ).sentences
        if spaced is text:
            return found
        return tuple(replace(sentence, original=text[sentence.start : sentence.end]) for sentence in found)


def placed(
    parts: Iterable[tuple[str, Markup]], *, lines: bool = False, tokenized: bool = False
) -> Iterator[Passage]:
    """The consecutive parts of a document as passages."""
    place = Place()
    for text, markup in parts:
        yield Passage(text, markup, place, lines, tokenized)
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


def _with_spaces(text: str, hidden: list[Span]) -> str:
    """Most hidden marks may stand inside a word. Those that part two words are turned into spaces."""
    pieces, done = [], 0
    for start, end in hidden:
        if _HTML_SPACE.fullmatch(text, start, end):
            pieces += [text[done:start], " " * (end - start)]
            done = end
    return "".join([*pieces, text[done:]]) if pieces else text


def _within(spans: list[Span], start: int, end: int) -> list[Span]:
    inside = spans[bisect_left(spans, (start, 0)) : bisect_left(spans, (end, 0))]
    return [(first - start, min(last, end) - start) for first, last in inside]
