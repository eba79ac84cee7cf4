"""Sentences with some of their errors mended, as a second reading meets them."""

from collections.abc import Sequence
from random import Random

from build_tables.edit_tagger.labels import UNKNOWN, Labelled
from deed.model.edit_tagger.operations import NAMES_A_WORD, TAKES_TWO, Operation, outcome
from deed.model.lexicon import Lexicon


def half_corrected(lexicon: Lexicon, sentence: Labelled, random: Random) -> Labelled | None:
    """None unless one label was applied and another was not. The first word stays, as it has the capital."""
    if UNKNOWN in sentence.operations or None in sentence.inserted or sentence.breaks:
        return None
    made = Labelled(sentence.source, [], [], [], [], [])

    def put(token: str, gap: str | None, operation: int = Operation.KEEP, named: str = "") -> None:
        made.tokens.append(token)
        made.inserted.append(gap)
        made.operations.append(operation)
        made.named.append(named)

    for i, token in enumerate(sentence.tokens):
        gap, operation = sentence.inserted[i], sentence.operations[i]
        is_free = i > 0 and sentence.operations[i - 1] not in TAKES_TWO and token[0].islower()
        if gap and is_free and gap not in (".", "?", "!") and random.random() < 0.5:
            for word in gap.split():
                put(_cased(lexicon, word), "")
            gap = ""
        words: Sequence[str] | None = None
        if operation and operation not in TAKES_TWO and is_free and not gap and random.random() < 0.5:
            is_named = operation in NAMES_A_WORD
            words = sentence.named[i].split() if is_named else outcome(lexicon, operation, sentence.tokens, i)
        if words is None:
            put(token, gap, operation, sentence.named[i])
        for word in words or ():
            put(_cased(lexicon, word), "")
    made.inserted.append(sentence.inserted[-1])
    return made if 0 < made.errors < sentence.errors else None


def _cased(lexicon: Lexicon, word: str) -> str:
    return word.capitalize() if word == "i" or lexicon[word].capital_share > 0.9 else word
