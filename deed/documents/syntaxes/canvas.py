"""What every syntax paints its findings on, and the markup that comes of them."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from deed.documents.guard import Rules
from deed.documents.omissions import prose_words
from deed.documents.options import DEFAULT_OPTIONS, MarkupOptions
from deed.documents.spans import (
    PROSE,
    SKIPPED,
    Comment,
    Markup,
    Span,
    Unread,
    runs,
)
from deed.documents.spans import MarkupError as MarkupError
from deed.documents.syntaxes.anchors import Links
from deed.documents.syntaxes.languages import LanguageMark, foreign_spans
from deed.documents.syntaxes.paintwork import Paintwork
from deed.text.kept import Kept

_READABLE = re.compile(b"[^%b]+" % SKIPPED)
_EMPHASIS = r"(?:[*_/{}]|</?(?:i|em)>|\\(?:emph|textit|it|em) ?){0,4}"
_SIC = re.compile(rf"(?i)\\?[\[(]{_EMPHASIS}(?P<word>sic)\b[^\[\]()\r\n]{{0,40}}[\])](?![(\[])")


class Include(NamedTuple):
    """Another file that belongs at this place. Its own includes are sought from `folder`."""

    position: int
    target: str
    folder: str = ""
    is_relative: bool = False  # to the file that names it, rather than to the main one


class Canvas(Paintwork):
    """Beside paint, it takes notes of what the markup says about the prose."""

    def __init__(self, text: str, name: str = "", options: MarkupOptions = DEFAULT_OPTIONS) -> None:
        super().__init__(text)
        self.options, self.links = options, Links(name)
        self.includes: list[Include] = []
        self.kept: list[Kept] = []
        self.keywords: tuple[str, ...] = ()  # the document's own, beside those of its syntax's rules
        self._names: list[Span] = []
        self._comments: set[Comment] = set()
        self._quotations = bytearray(len(text))
        self._languages: list[LanguageMark] = []
        self._left: list[tuple[int, int, str]] = []
        self._unread: list[Unread] = []

    def name(self, start: int, end: int) -> None:
        """This prose, such as a heading, is also an address: it is protected if the document links to it."""
        self._names.append((start, end))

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
        markup = self._markup(rules.special)
        markup.comments, markup.unread = _outermost(self._comments), _outermost(self._unread)
        markup.quotations, markup.kept = list(runs(self._quotations, b"q")), self.kept
        return markup

    def _leave(self, start: int, end: int, why: str) -> None:
        for first, last in [run.span() for run in _READABLE.finditer(self._kinds, start, end)]:
            if words := sum(any(map(str.isalpha, word)) for word in self._read(first, last).split()):
                self._unread.append(Unread(first, last, words, why))
            stop = self._kinds.rfind(PROSE, first, last)
            self.protect(first, last)
            if stop > first and self.text[stop] in ".!?":  # The sentence around it ends there too.
                self.stand_in(stop, last, self.text[stop])


def _outermost(spans: Iterable[Any]) -> list[Any]:
    found: list[Any] = []
    for span in sorted(spans, key=lambda each: (each.start, -each.end)):
        if not found or found[-1].end <= span.start:
            found.append(span)
    return found
