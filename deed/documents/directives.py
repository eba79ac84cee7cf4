"""Reads the comments `deed-ignore`, `deed-off` and `deed-on`, and finds the text that they cover."""

import re
from collections.abc import Iterator

from deed.documents.passage import Passage
from deed.documents.spans import PROSE, Comment, MarkupError, runs
from deed.error_types import TYPES
from deed.text.kept import Kept

Types = frozenset[str]

_ALL: Types = frozenset(TYPES)
# It opens the comment, or follows another comment mark. A reason may follow two hyphens.
_DIRECTIVE = re.compile(
    r"""(?:\A(?:NOTE|@@comment:)?\W*|(?:%|//|\#)[\s("']*)deed-(?P<verb>ignore|off|on)(?!\w|-\w)
    (?P<types>(?:[\w \t,:=\[\](]|(?<=\w)-(?=\w))*)""",
    re.VERBOSE,
)
_LINE_REST = re.compile(r"[^\r\n]*")
_BLOCK_REST = re.compile(r"[^\r\n]*(?:(?:\r{0,2}\n|\r)[ \t]*\S[^\r\n]*)*")
_LETTER = re.compile(r"[^\W_]")


class Directives:
    """Follows a document's comments from one passage to the next, and adds to each passage's `kept`."""

    def __init__(self) -> None:
        self._off: Types = frozenset()
        self._waiting: list[tuple[Types, bool]] = []  # for the next prose, and whether for its whole block
        self._running_on: Types = frozenset()  # ignored on the line in which the last passage ended

    def follow(self, passage: Passage, previous: Passage | None) -> None:
        """A comment at the end of a long line may also cover the end of the `previous` passage."""
        if not (passage.markup.comments or self._off or self._waiting or self._running_on):
            return
        text, kept, off_since = passage.text, passage.markup.kept, -1
        words = _Words(passage)
        waiting, self._waiting, running_on, self._running_on = (
            self._waiting,
            [],
            self._running_on,
            frozenset(),
        )
        if running_on:
            self._cover(passage, 0, running_on)
        for types, is_block in waiting:
            self._cover_next(passage, words.after(0), types, is_block)
        for comment in passage.markup.comments:
            for verb, types in _directives(text, comment):
                if verb == "ignore":
                    self._ignore(passage, previous, words, comment, types)
                    continue
                kept += [_kept(off_since, comment.start + 1, self._off)] if self._off else []
                self._off, off_since = (
                    self._off | types if verb == "off" else self._off - types,
                    comment.start,
                )
        kept += [_kept(off_since, len(text) + 1, self._off)] if self._off else []

    def _ignore(
        self, passage: Passage, previous: Passage | None, words: "_Words", comment: Comment, types: Types
    ) -> None:
        """A comment covers its own line, or if that has no prose, the next line that has."""
        start = line_start(passage.text, comment.start)
        is_after_prose = words.after(start) < comment.start
        if previous and not start:
            earlier = line_start(previous.text, len(previous.text))
            if _Words(previous).after(earlier) < len(previous.text):
                previous.markup.kept.append(_kept(earlier - 1, len(previous.text) + 1, types))
                is_after_prose = True
        if is_after_prose:
            self._cover(passage, comment.start, types)
        else:
            self._cover_next(passage, words.after(comment.end), types, comment.is_for_block)

    def _cover_next(self, passage: Passage, position: int, types: Types, is_block: bool) -> None:
        if position < len(passage.text):
            self._cover(passage, position, types, _BLOCK_REST if is_block else _LINE_REST)
        else:
            self._waiting.append((types, is_block))

    def _cover(
        self, passage: Passage, position: int, types: Types, rest: re.Pattern[str] = _LINE_REST
    ) -> None:
        end = rest.match(passage.text, position).end()  # type: ignore[union-attr]
        passage.markup.kept.append(_kept(line_start(passage.text, position) - 1, end + 1, types))
        if end == len(passage.text):
            self._running_on |= types


class _Words:
    def __init__(self, passage: Passage) -> None:
        self._text = passage.text
        letters = bytearray(len(self._text))
        for start, end in runs(passage.markup.kinds(len(self._text)), PROSE):
            for letter in _LETTER.finditer(self._text, start, end):
                letters[letter.start()] = 1
        self._letters = letters

    def after(self, position: int) -> int:
        """The first letter of prose from there on, or else the end of the text."""
        return self._letters.find(1, position) % (len(self._text) + 1)


def line_start(text: str, position: int) -> int:
    feed = text.rfind("\n", 0, position)
    return max(feed, text.rfind("\r", feed + 1, position)) + 1


def _kept(start: int, end: int, types: Types) -> Kept:
    return Kept(start, end, None if types == _ALL else types)


def _directives(text: str, comment: Comment) -> Iterator[tuple[str, Types]]:
    for found in _DIRECTIVE.finditer(text[comment.start : comment.end]):
        names = re.findall(r"[\w-]+", found["types"].lower())
        for name in names:
            if name not in TYPES:
                from difflib import get_close_matches

                near = get_close_matches(name, TYPES, 1)
                advice = f"did you mean {near[0]!r}?" if near else f"the types are: {', '.join(TYPES)}."
                cause = f"deed-{found['verb']} names the unknown error type {name!r}; {advice}"
                raise MarkupError(comment.start, f"{cause} A reason goes after ' -- '")
        yield found["verb"], frozenset(names) or _ALL
