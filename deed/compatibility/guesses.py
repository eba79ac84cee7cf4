"""Corrections that earlier edit taggers had no label for. They still knew that the word was wrong."""

from collections.abc import Iterator, Sequence

from deed.model.edit_tagger.operations import REWORDINGS, TAKES_TWO, Words, outcome
from deed.model.inflection import in_degree as in_degree
from deed.model.lexicon import Lexicon
from deed.text.words import CONTRACTED_SOUND_ALIKES

GUESSED_SHARE = 0.3  # of the doubt at a word


def rewordings(lexicon: Lexicon, texts: Sequence[str], i: int) -> Iterator[tuple[int, Words]]:
    """Each is the end of some normalised tokens from `i` on, and what they may have been meant for."""
    for operation in REWORDINGS:
        if words := outcome(lexicon, operation, texts, i):
            yield i + 1 + (operation in TAKES_TWO), words
    for contraction, alike in CONTRACTED_SOUND_ALIKES.items():
        if tuple(texts[i : i + 2]) == contraction:
            yield from ((i + 2, (word,)) for word in alike[1:])
