"""Subjects that take a plural verb in British or formal English, and a singular one elsewhere."""

from deed.features.noun_phrases import before_noun_phrase
from deed.features.phrases import before_adverbs, before_modifiers
from deed.features.sentence import Sentence
from deed.text.words import GOVERNED_PREPOSITIONS, SINGULAR_OR_PLURAL, VERB_FOR_A_SINGULAR

_ONE_OF_SEVERAL = frozenset("a an each every this another".split())


def makes_a_groups_verb_singular(sentence: Sentence, verb: int, new: tuple[str, ...]) -> bool:
    """As "has" would in "the jury have agreed", which is English as it stands."""
    old, noun = sentence.texts[verb], before_adverbs(sentence, verb)
    if noun < 0 or sentence.texts[noun] not in SINGULAR_OR_PLURAL:
        return False
    if new not in ((VERB_FOR_A_SINGULAR.get(old),), (old + "s",), (old + "es",), (old[:-1] + "ies",)):
        return False
    opener, before = before_modifiers(sentence, noun), before_noun_phrase(sentence, noun)
    return (
        sentence.texts[opener] not in _ONE_OF_SEVERAL and sentence.texts[before] not in GOVERNED_PREPOSITIONS
    )
