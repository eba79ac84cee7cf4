"""The record of which parts of a text are not plain prose."""

import re
from bisect import bisect_left, insort
from collections.abc import Iterator
from dataclasses import dataclass, field, fields
from typing import Any, NamedTuple

from deed.text.kept import Kept

Span = tuple[int, int]

LINE_END = re.compile(r"\r{0,2}\n|\r")
# What a character is, as one byte, so that a regular expression can find the runs of each kind.
PROSE, PROTECTED, HIDDEN, SKIPPED, STAND_IN = b"p", b"c", b"h", b"k", b"s"


class StandIn(NamedTuple):
    """Markup that is read as other characters, as `&amp;` is read as `&`."""

    start: int
    end: int
    text: str


class Box(NamedTuple):
    """Text that may grow by `room` characters at most. If `padded`, the spaces after it make up for that."""

    start: int
    end: int
    room: int
    padded: bool


class Comment(NamedTuple):
    """One that may speak to deed. Where none can stand inside a paragraph, it is for the whole next block."""

    start: int
    end: int
    is_for_block: bool = False


class Unread(NamedTuple):
    """Prose that is passed over. `why` follows the number of words: "in another language"."""

    start: int
    end: int
    words: int
    why: str


class MarkupError(Exception):
    """A fault after which prose cannot be told from markup."""

    def __init__(self, position: int, cause: str) -> None:
        self.position, self.cause = position, cause


@dataclass(slots=True)
class Markup:
    """Each list but `kept` ascends. The first four are never edited, and none of their spans overlap."""

    protected: list[Span] = field(default_factory=list)  # read as one noun: code, an address
    hidden: list[Span] = field(default_factory=list)  # read as nothing: emphasis marks
    skipped: list[Span] = field(default_factory=list)  # not read, and no sentence crosses it: a code block
    stand_ins: list[StandIn] = field(default_factory=list)
    fragments: list[Span] = field(default_factory=list)  # needs no capital or full stop: a heading, a cell
    asides: list[Span] = field(default_factory=list)  # read apart from the sentence around it: a footnote
    boxes: list[Box] = field(default_factory=list)
    comments: list[Comment] = field(default_factory=list)
    quotations: list[Span] = field(default_factory=list)  # those that the markup sets off
    unread: list[Unread] = field(default_factory=list)
    kept: list[Kept] = field(default_factory=list)

    def within(self, start: int, end: int) -> "Markup":
        """The markup of `text[start:end]`."""
        markup = Markup(*(_within(spans, start, end) for spans in self._lists()[:-1]))
        near = (span for span in self.kept if span.start < end and start < span.end)
        markup.kept = [_moved(span, span.start - start, span.end - start) for span in near]
        return markup

    def extend(self, other: "Markup", offset: int) -> None:
        """Add the markup of a later text, which begins at `offset`."""
        for spans, others in zip(self._lists(), other._lists(), strict=True):
            spans += [_moved(span, span[0] + offset, span[1] + offset) for span in others]

    def protect(self, start: int, end: int) -> None:
        """Protect one more span, together with all the markup that it overlaps."""
        start, end = (self.span_around(start) or (start, 0))[0], (self.span_around(end) or (0, end))[1]
        for spans in (self.protected, self.hidden, self.skipped):
            del spans[bisect_left(spans, (start, 0)) : bisect_left(spans, (end, 0))]
        insort(self.protected, (start, end))

    def span_around(self, position: int) -> Span | None:
        """The span that a cut at `position` would break."""
        for spans in (self.protected, self.hidden, self.skipped):
            if span := span_at(spans, position - 1):
                return span if span[1] > position else None
        return None

    def kinds(self, length: int) -> bytearray:
        """The kind of each character of the text."""
        kinds = bytearray(PROSE * length)
        for kind, spans in zip((PROTECTED, HIDDEN, SKIPPED, STAND_IN), self._lists(), strict=False):
            for start, end, *_ in spans:
                kinds[start:end] = kind * (min(end, length) - start)
        return kinds

    def _lists(self) -> list[list[Any]]:
        return [getattr(self, each.name) for each in fields(self)]


def span_at(spans: list[Span], position: int) -> Span | None:
    """The one of the ascending spans that holds the character at `position`."""
    after = bisect_left(spans, (position + 1, 0))
    return spans[after - 1] if after and spans[after - 1][1] > position else None


def runs(kinds: bytearray, kind: bytes) -> Iterator[Span]:
    """Each longest stretch of one kind."""
    return (run.span() for run in re.finditer(kind + b"+", kinds))


def _within(spans: list[Any], start: int, end: int) -> list[Any]:
    first = max(0, bisect_left(spans, (start, 0)) - 1)
    return [
        _moved(span, max(span[0], start) - start, min(span[1], end) - start)
        for span in spans[first : bisect_left(spans, (end, 0))]
        if span[1] > start
    ]


def _moved(span: Any, start: int, end: int) -> Any:
    return (start, end) if len(span) == 2 else span._replace(start=start, end=end)
