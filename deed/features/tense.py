"""Whether a change of tense goes with the sentences around it. The edit tagger reads only one at a time."""

from collections.abc import Sequence
from math import log

from deed.features.sentence import Sentence
from deed.model.lexicon import BASE, PAST, THIRD_PERSON, Lexicon

_SENTENCES_ON_EACH_SIDE = 3
_OF_A_VERB = ("tense", "agreement", "verb-form", "auxiliary")
_PAST_HELPERS = frozenset("could would had was were did".split())
_PRESENT_HELPERS = frozenset("can will is are am has have do does 'm 're 'll 've".split())
_OFTEN_A_VERB = 0.3


def leanings_to_the_past(sentences: Sequence[Sentence]) -> list[float]:
    """For each sentence, the log odds that a finite verb of its neighbours is in the past."""
    pasts = [sentence.tags.count("VBD") for sentence in sentences]
    presents = [sentence.tags.count("VBZ") + sentence.tags.count("VBP") for sentence in sentences]

    def around(counts: list[int], i: int) -> int:
        return sum(counts[max(0, i - _SENTENCES_ON_EACH_SIDE) : i + _SENTENCES_ON_EACH_SIDE + 1]) - counts[i]

    return [log((around(pasts, i) + 1) / (around(presents, i) + 1)) for i in range(len(sentences))]


def tense_of(lexicon: Lexicon, error_type: str, words: Sequence[str]) -> int:
    """1 if the first verb is in the past, -1 if it is in the present, and otherwise 0."""
    for word in map(lexicon.lookup, words if error_type in _OF_A_VERB else ()):
        form = word.verb_form if word.verb_share > _OFTEN_A_VERB else None
        if word.text in _PAST_HELPERS or form == PAST:
            return 1
        if word.text in _PRESENT_HELPERS or form in (BASE, THIRD_PERSON):
            return -1
    return 0
