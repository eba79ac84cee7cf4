"""Keeps the findings on lines that have changed. The whole document is read, so they have their context."""

import re
from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import replace
from itertools import accumulate

from deed.documents.inputs import Input
from deed.documents.passage import Passage
from deed.documents.reviewing import Found, with_sentences
from deed.edit import Edit
from deed.errors import DeedError

_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n|\Z)")


def on_changed_lines(found: list[Found], earlier: Input) -> list[Found]:
    """The findings on lines that the `earlier` version lacks. An office file has a line for a paragraph."""
    from rapidfuzz.distance import LCSseq

    pieces = _pieces(one.passage for one in found)
    lines, earlier_lines = _LINE.findall("".join(pieces)), _LINE.findall(_text_of(earlier))
    blocks = LCSseq.opcodes(*([line.rstrip("\r\n") for line in side] for side in (earlier_lines, lines)))
    changed = {line for one in blocks if one.tag != "equal" for line in range(one.dest_start, one.dest_end)}
    ends = list(accumulate(map(len, lines)))

    def kept(edits: tuple[Edit, ...], offset: int) -> tuple[Edit, ...]:
        return tuple(edit for edit in edits if not changed.isdisjoint(_lines_of(edit, offset, ends)))

    offsets = (
        end - len(one.passage.text) for one, end in zip(found, accumulate(map(len, pieces)), strict=True)
    )
    return with_sentences(
        found,
        (
            replace(each, edits=kept(each.edits, offset), suggestions=kept(each.suggestions, offset))
            for one, offset in zip(found, offsets, strict=True)
            for each in one.correction.sentences
        ),
    )


def _pieces(passages: Iterable[Passage]) -> list[str]:
    """Each document, such as a table's cell, begins on a new line."""
    return [passage.text if passage.place.offset else f"\n{passage.text}" for passage in passages]


def _text_of(document: Input) -> str:
    try:
        return "".join(_pieces(passage for _, passages in document.open().sources for passage in passages))
    except DeedError:
        return ""  # It could not be checked then, so all of it is new.


def _lines_of(edit: Edit, offset: int, ends: list[int]) -> range:
    """The line end that a deleted word takes with it does not count. Nor does the end of the text."""
    start = edit.end - len(edit.original.lstrip() or edit.original)
    last = max(start, edit.start + len(edit.original.rstrip()) - 1)
    first_line, last_line = (bisect_right(ends, min(offset + at, ends[-1] - 1)) for at in (start, last))
    return range(first_line, last_line + 1)
