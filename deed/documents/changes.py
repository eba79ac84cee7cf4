"""Narrows an edit to the words that it changes."""

import re
from difflib import SequenceMatcher
from itertools import accumulate
from typing import NamedTuple

from deed.edit import Edit

_PIECE = re.compile(r"[\w'’]+|\s+|.")


class Change(NamedTuple):
    """Replace the input from `start` to `end` with `text`."""

    start: int
    end: int
    text: str


def word_changes(edit: Edit) -> list[Change]:
    """The ascending changes that add up to the edit. The words and spaces that it keeps lie between them."""
    old, new = _PIECE.findall(edit.original), _PIECE.findall(edit.replacement)
    starts = list(accumulate(map(len, old), initial=edit.start))
    return [
        Change(starts[first], starts[last], "".join(new[new_first:new_last]))
        for action, first, last, new_first, new_last in SequenceMatcher(None, old, new).get_opcodes()
        if action != "equal"
    ]
