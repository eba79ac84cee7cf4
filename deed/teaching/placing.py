"""Reads a sentence with its edits applied, and finds each edit's tokens there."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from deed.edit import Edit
from deed.features.sentence import Sentence
from deed.teaching.site import Site
from deed.text.source import HIDDEN
from deed.text.tokens import normalize, tokenize
from deed.text.words import CLITICS

# The reasons look further past either end than the proposers do.
_MORE_MARGIN = 6


class Placed(NamedTuple):
    """An edit, its site, and the tokens of the sentence as written that it replaces."""

    edit: Edit
    site: Site
    first: int
    last: int
    parts: tuple[Site, ...] = ()  # the sites of the edits that were joined into it


def placed(written: Sentence, edits: Sequence[Edit]) -> list[Placed]:
    tokens: list[str] = []
    starts: list[int] = []
    spans, done = [], 0
    for edit in edits:
        first, last, new = _change_of_tokens(written, edit, done)
        tokens += written.tokens[done:first]
        starts += written.starts[done:first]
        spans.append((len(tokens), len(tokens) + len(new), first, last))
        tokens += new
        starts += [edit.start] * len(new)
        done = last
    tokens += written.tokens[done:]
    starts += written.starts[done:]
    mended = Sentence(
        written.model, written.source, (tokens, starts) if tokens else (["."], written.starts[:1])
    )
    mended.texts.extend([""] * _MORE_MARGIN)
    mended.tags.extend([""] * _MORE_MARGIN)
    mended.words.extend([mended.words[-1]] * _MORE_MARGIN)
    return [
        Placed(edit, Site(mended, start, end, written.tokens[first:last]), first, last)
        for edit, (start, end, first, last) in zip(edits, spans, strict=True)
    ]


def _change_of_tokens(written: Sentence, edit: Edit, done: int) -> tuple[int, int, list[str]]:
    """The written tokens that the edit touches, and those that take their place."""
    source, starts = written.source, written.starts
    first = bisect_right(starts, edit.start) - 1
    first = max(done, first + (first < 0 or written.end_of(first) <= edit.start))
    last = max(first, bisect_left(starts, edit.end))
    text = edit.replacement
    if source.marks:
        markup = (source.text[i] for i in range(edit.start, edit.end) if source.marks[i] == HIDDEN)
        text = text.translate({ord(character): " " for character in markup if not character.isalnum()})
    if first < last:
        text = (
            source.read[starts[first] : edit.start] + text + source.read[edit.end : written.end_of(last - 1)]
        )
    is_split = source.tokenized or normalize(text) in CLITICS  # An ending alone is one token.
    return first, last, text.split() if is_split else tokenize(text)[0]
