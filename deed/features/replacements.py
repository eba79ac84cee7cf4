"""What arcs and the tagger's steps have in common: each puts words in place of some tokens."""

from collections.abc import Sequence
from typing import Protocol


class Replacement(Protocol):
    @property
    def start(self) -> int: ...
    @property
    def end(self) -> int: ...
    @property
    def words(self) -> tuple[str, ...]: ...


def joined_words(texts: Sequence[str], replacements: Sequence[Replacement]) -> tuple[str, ...]:
    """The words from the first one's start to the last one's end, with all of them applied."""
    words, done = [], replacements[0].start
    for each in replacements:
        words += [*texts[done : each.start], *each.words]
        done = each.end
    return tuple(words)
