"""What every syntax paints its findings on, and the passages that come of them."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from deed.documents.addresses import address_around
from deed.documents.guard import Rules
from deed.documents.omissions import prose_words
from deed.documents.options import DEFAULT_OPTIONS, MarkupOptions
from deed.documents.spans import (
    HIDDEN,
    LINE_END,
    PROSE,
    PROTECTED,
    SKIPPED,
    STAND_IN,
    Box,
    Comment,
    Markup,
    Span,
    StandIn,
    Unread,
    runs,
)
from deed.documents.spans import MarkupError as MarkupError
from deed.documents.syntaxes.anchors import Links
from deed.documents.syntaxes.languages import LanguageMark, foreign_spans
from deed.text.kept import Kept

_ADDRESS_MARK = re.compile(r"[/\\@#=_*&]|\.\w")
_RUN = re.compile(b"|".join(kind + b"+" for kind in (PROSE, PROTECTED, HIDDEN, SKIPPED, STAND_IN)))
_READABLE = re.compile(b"[^%b]+" % SKIPPED)
_EMPHASIS = r"(?:[*_/{}]|</?(?:i|em)>|\\(?:emph|textit|it|em) ?){0,4}"
_SIC = re.compile(rf"(?i)\\?[\[(]{_EMPHASIS}(?P<word>sic)\b[^\[\]()\r\n]{{0,40}}[\])](?![(\[])")
_COVERS = {
    kind: bytes.maketrans(PROSE + PROTECTED + HIDDEN + STAND_IN, kind * 4)
    for kind in (PROTECTED, HIDDEN, SKIPPED, STAND_IN)
}


class Include(NamedTuple):
    """Another file that belongs at this place. Its own includes are sought from `folder`."""

    position: int
    target: str
    folder: str = ""
    is_relative: bool = False  # to the file that names it, rather than to the main one


class Canvas:
    """Everything is skipped until it is painted as prose, so a gap in a parser's knowledge harms nothing.

    Later paint covers earlier paint. Inline marks stick only to what is not skipped.
    """

    def __init__(self, text: str, name: str = "", options: MarkupOptions = DEFAULT_OPTIONS) -> None:
        # Parsers would take a line end that was translated twice for two.
        self.text, self.options = text.replace("\r\r\n", " \r\n"), options
        self.links = Links(name)
        self.includes: list[Include] = []
        self.kept: list[Kept] = []
        self.keywords: tuple[str, ...] = ()  # the document's own, beside those of its syntax's rules
        self.asides: list[Span] = []
        self.boxes: list[Box] = []
        self._kinds = bytearray(SKIPPED * len(text))
        self._fragments = bytearray(len(text))
        self._stand_ins: dict[int, StandIn] = {}
        self._names: list[Span] = []
        self._comments: set[Comment] = set()
        self._quotations = bytearray(len(text))
        self._languages: list[LanguageMark] = []
        self._left: list[tuple[int, int, str]] = []
        self._unread: list[Unread] = []

    def lines(self) -> list[Span]:
        """Each line of the text, without its end."""
        ends = list(LINE_END.finditer(self.text))
        starts = [0, *(end.end() for end in ends)]
        return list(zip(starts, [*(end.start() for end in ends), len(self.text)], strict=True))

    def prose(self, start: int, end: int, *, fragment: bool = False) -> None:
        self._kinds[start:end] = PROSE * len(self._kinds[start:end])
        if fragment:
            self.fragment(start, end)

    def fragment(self, start: int, end: int) -> None:
        """The prose here needs no capital and no full stop."""
        self._fragments[start:end] = b"f" * len(self._fragments[start:end])

    def skip(self, start: int, end: int) -> None:
        self._paint(SKIPPED, start, end)

    def hide(self, start: int, end: int) -> None:
        self._paint(HIDDEN, start, end)

    def protect(self, start: int, end: int) -> None:
        self._paint(PROTECTED, start, end)

    def stand_in(self, start: int, end: int, text: str) -> None:
        self._paint(STAND_IN if text else HIDDEN, start, end)
        self._stand_ins[start] = StandIn(start, end, text)

    def name(self, start: int, end: int) -> None:
        """This prose, such as a heading, is also an address: it is protected if the document links to it."""
        self._names.append((start, end))

    def is_prose(self, position: int) -> bool:
        return self._kinds[position : position + 1] == PROSE

    def is_hidden(self, position: int) -> bool:
        return self._kinds[position : position + 1] == HIDDEN

    def comment(self, start: int, end: int, *, is_for_block: bool = False) -> None:
        """Note a comment, which is painted like any other markup."""
        if self.text.find("deed-", start, end) >= 0:
            self._comments.add(Comment(start, end, is_for_block))

    def quotation(self, start: int, end: int) -> None:
        self._quotations[start:end] = b"q" * len(self._quotations[start:end])

    def language(self, start: int, end: int, language: str) -> None:
        """The markup names this span's language. If it is not English after all, it is left."""
        self._languages.append(LanguageMark(start, end, language))

    def leave(self, start: int, end: int, why: str) -> None:
        """Whatever prose is painted here, now or later, is read as a noun."""
        self._left.append((start, end, why))

    def passed_over(self, start: int, end: int, why: str, *, least: int = 1) -> None:
        """Own up to markup that is not read, if at least so many of its words look like prose."""
        if (words := prose_words(self.text[start:end])) >= least:
            self._unread.append(Unread(start, end, words, why))

    def aside(self, start: int, inner: Span, end: int) -> None:
        """A note inside a sentence. One inside another note is not read."""
        while self.asides and self.asides[-1][0] > start:
            self.hide(*self.asides.pop())
        self.around(start, inner, end)
        if inner[0] < inner[1]:
            self.asides.append(inner)

    def around(self, start: int, inner: Span, end: int) -> None:
        """Hide the marks on both sides of some prose, such as the text of a link."""
        self.hide(start, inner[0])
        self.hide(inner[1], end)

    def finished(self, rules: Rules) -> Markup:
        """All that was painted. Nothing may be painted afterwards."""
        for sic in _SIC.finditer(self.text):
            if self.is_prose(sic.start("word")):
                self.stand_in(*sic.span(), "[sic]")
        foreign = foreign_spans(self._languages, self._read, len(self.text))
        for start, end, why in [*self._left, *((*span, "in another language") for span in foreign)]:
            self._leave(start, end, why)
        for start, end in self._names if self.links else ():
            if self.text[start:end] in self.links or self._read(start, end, code=True) in self.links:
                self._leave(start, end, "in headings that links depend on")
        stand_ins = self._whole_stand_ins()
        self._protect_oddities(rules.special)
        self._absorb_spaces()
        protected, hidden, skipped = (list(runs(self._kinds, kind)) for kind in (PROTECTED, HIDDEN, SKIPPED))
        fragments = list(runs(self._fragments, b"f"))
        markup = Markup(protected, hidden, skipped, stand_ins, fragments, self.asides, sorted(self.boxes))
        markup.comments, markup.unread = _outermost(self._comments), _outermost(self._unread)
        markup.quotations, markup.kept = list(runs(self._quotations, b"q")), self.kept
        return markup

    def _read(self, start: int, end: int, *, code: bool = False) -> str:
        """Roughly what a reader of the finished document sees there."""
        pieces = []
        for run in _RUN.finditer(self._kinds, start, end):
            kind = run[0][:1]
            if kind == PROSE or (code and kind == PROTECTED):
                pieces.append(self.text[run.start() : run.end()])
            elif kind == STAND_IN and (stand_in := self._stand_ins.get(run.start())):
                pieces.append(stand_in.text)
            elif kind != HIDDEN:
                pieces.append("\n\n" if kind == SKIPPED else " ")
        return "".join(pieces)

    def _leave(self, start: int, end: int, why: str) -> None:
        for first, last in [run.span() for run in _READABLE.finditer(self._kinds, start, end)]:
            if words := sum(any(map(str.isalpha, word)) for word in self._read(first, last).split()):
                self._unread.append(Unread(first, last, words, why))
            stop = self._kinds.rfind(PROSE, first, last)
            self.protect(first, last)
            if stop > first and self.text[stop] in ".!?":  # The sentence around it ends there too.
                self.stand_in(stop, last, self.text[stop])

    def _paint(self, kind: bytes, start: int, end: int) -> None:
        self._kinds[start:end] = self._kinds[start:end].translate(_COVERS[kind])

    def _whole_stand_ins(self) -> list[StandIn]:
        """What is left of one that was partly painted over is protected."""
        whole = []
        for start, end in list(runs(self._kinds, STAND_IN)):
            while (found := self._stand_ins.get(start)) and start < found.end <= end:
                whole.append(found)
                start = found.end
            self.protect(start, end)
        return whole

    def _protect_oddities(self, special: str) -> None:
        """Addresses, --options, Some::Names, and words with a stray mark, which an edit could wake."""
        marks = re.escape(special)
        stray = re.compile(rf"(?<!\w)(?:\w*[{marks}][\w{marks}]*|--?[a-zA-Z][\w-]*|\w+(?:::\w+)+)")
        for start, end in list(runs(self._kinds, PROSE)):
            text, done = self.text[start:end], 0
            for mark in _ADDRESS_MARK.finditer(text):
                if mark.start() >= done and (span := address_around(text, mark.start(), done)):
                    self.protect(start + span[0], start + span[1])
                    done = span[1]
            for word in stray.finditer(text):
                self.protect(start + word.start(), start + word.end())

    def _absorb_spaces(self) -> None:
        """Space beside a skipped span is skipped. A hidden span leaves no double space or blank line."""
        kinds, text = self._kinds, self.text

        def is_space(position: int) -> bool:
            return 0 <= position < len(text) and kinds[position] == PROSE[0] and text[position].isspace()

        def space_end(position: int) -> int:
            while is_space(position):
                position += 1
            return position

        for start, end in list(runs(kinds, SKIPPED)):
            while is_space(start - 1):
                start -= 1
            self.skip(start, space_end(end))
        done = -1
        for start, end in list(runs(kinds, HIDDEN)):
            if start == done or is_space(start - 1):
                done = space_end(end)
                self.hide(end, done)


def _outermost(spans: Iterable[Any]) -> list[Any]:
    found: list[Any] = []
    for span in sorted(spans, key=lambda each: (each.start, -each.end)):
        if not found or found[-1].end <= span.start:
            found.append(span)
    return found
