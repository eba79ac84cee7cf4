"""What the edit tagger says of one sentence."""

from collections.abc import Sequence
from typing import NamedTuple

# A sentence's tokens, and those that open a line after a title or a greeting.
Question = tuple[tuple[str, ...], tuple[int, ...]]

OTHER = ""  # Among the named words, it stands for all that the tagger cannot name.
REACH = 3  # So many tokens on each side of a place are near it.


class Opinion(NamedTuple):
    """Gap `i` lies before token `i`, and the last one after the last token.

    `named` and `inserted` have the likeliest words' shares, at the places where a word may be wanted.
    """

    operations: Sequence[Sequence[float]]  # for each token, the probability of each Operation
    fills: Sequence[float]  # for each gap, the probability that something is missing
    named: dict[int, dict[str, float]]
    inserted: dict[int, dict[str, float]]
    doubts: Sequence[float]  # for each token, the probability that it changes

    def errors_around(self, start: int, end: int) -> float:
        """How many errors it expects in those tokens, and in a few on each side."""
        first = max(0, start - REACH)
        return sum(self.doubts[first : end + REACH]) + sum(self.fills[first : end + REACH + 1])
