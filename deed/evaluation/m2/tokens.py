"""Move between character offsets and token offsets."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from itertools import accumulate
from operator import add
from typing import NamedTuple

from deed.evaluation.m2.blocks import TokenEdit
from deed.text.tokens import tokenize

Change = tuple[int, int, str]

_CLITIC = re.compile(r"['’´`ʼ‘][a-zA-Z]")


class Tokens(NamedTuple):
    """The tokens of `text`, and where each begins and ends."""

    text: str
    words: list[str]
    starts: list[int]
    ends: list[int]
    tokenized: bool

    def span(self, start: int, end: int) -> tuple[int, int]:
        """The characters of a token span. An empty one lies just before its token."""
        if start < end:
            return self.starts[start], self.ends[end - 1]
        offset = self.starts[start] if start < len(self.words) else self.ends[-1] if self.words else 0
        return offset, offset

    def covering(self, start: int, end: int) -> tuple[int, int]:
        """The tokens that share a character with a span, or the gap that it lies in."""
        return bisect_right(self.ends, start), bisect_left(self.starts, end)


def split_tokens(text: str, tokenized: bool = False) -> Tokens:
    """Split at white space if the text is `tokenized`, and as the corrector does if it is not."""
    if tokenized:
        words = text.split()
        if " ".join(words) == text:
            starts = list(map(add, accumulate(map(len, words), initial=0), range(len(words))))
        else:
            starts = [match.start() for match in re.finditer(r"\S+", text)]
    else:
        words, starts = tokenize(text)
    return Tokens(text, words, starts, list(map(add, starts, map(len, words))), tokenized)


def whole_token_edits(tokens: Tokens, changes: Iterable[Change]) -> list[tuple[TokenEdit, int]]:
    """Widen ascending character changes to whole tokens, joining those that then share one.

    Each edit comes with the index of the first change in it. Changes of spacing alone give none.
    """
    groups: list[tuple[int, int, int, list[Change]]] = []
    for index, change in enumerate(changes):
        first, last = _tokens_changed(tokens, change)
        if groups and first < groups[-1][1]:
            start, end, index, members = groups.pop()
            groups.append((start, max(end, last), index, [*members, change]))
        else:
            groups.append((first, last, index, [change]))
    edits = []
    for first, last, index, members in groups:
        words = split_tokens(_rewritten(tokens, first, last, members), tokens.tokenized).words
        if edit := minimal_edit(tokens.words, first, last, words):
            edits.append((edit, index))
    return edits


def minimal_edit(words: list[str], start: int, end: int, correction: list[str]) -> TokenEdit | None:
    """Drop the tokens that both sides begin or end with. None if nothing is left."""
    first, last = 0, len(correction)
    while start < end and first < last and words[start] == correction[first]:
        start, first = start + 1, first + 1
    while start < end and first < last and words[end - 1] == correction[last - 1]:
        end, last = end - 1, last - 1
    return TokenEdit(start, end, " ".join(correction[first:last])) if start < end or first < last else None


def _tokens_changed(tokens: Tokens, change: Change) -> tuple[int, int]:
    start, end, replacement = change
    text = tokens.text
    # Taking a space away joins the words on both sides of it: "every one" becomes "everyone".
    if start < end:
        if (
            text[start].isspace()
            and (text[start - 1 : start] + (replacement or text[end : end + 1] or " ")[0]).isalnum()
        ):
            start = max(0, start - 1)
        if (
            text[end - 1].isspace()
            and ((replacement or text[: change[0]] or " ")[-1] + text[end : end + 1]).isalnum()
        ):
            end += 1
    elif start and text[start - 1].isalnum() and _CLITIC.match(replacement):  # Alone, it would be two tokens.
        start -= 1
    return tokens.covering(start, end)


def _rewritten(tokens: Tokens, first: int, last: int, changes: list[Change]) -> str:
    if first == last:
        return " ".join(replacement for _, _, replacement in changes)
    done, end = tokens.span(first, last)
    pieces = []
    for start, stop, replacement in changes:
        pieces += [tokens.text[done:start], replacement]
        done = stop
    return "".join(pieces) + tokens.text[done:end]
