"""Shallow syntax from tags: what the proposers need in place of a parser."""

from deed.sentence import Sentence
from deed.text.words import AUXILIARIES, NEGATIONS, SUBJECT_PRONOUNS

NOUN_TAGS = frozenset(["NN", "NNS", "NNP", "NNPS"])
VERB_TAGS = frozenset(["VB", "VBP", "VBZ", "VBD", "VBN", "VBG"])
FINITE_TAGS = frozenset(["VBP", "VBZ", "VBD", "MD"])
ADJECTIVE_TAGS = frozenset(["JJ", "JJR", "JJS"])
ADVERB_TAGS = frozenset(["RB", "RBR", "RBS"])
DETERMINER_TAGS = frozenset(["DT", "PRP$", "POS", "WP$", "PDT"])
MODIFIER_TAGS = ADJECTIVE_TAGS | {"CD", "VBN", "VBG", "RBS", "HYPH"}
CONTENT_TAGS = NOUN_TAGS | VERB_TAGS | ADJECTIVE_TAGS | ADVERB_TAGS

NOUN_PHRASE_TAGS = NOUN_TAGS | ADJECTIVE_TAGS | DETERMINER_TAGS | {"PRP", "CD"}

_INSIDE_NOUN_PHRASE = NOUN_TAGS | MODIFIER_TAGS | ADVERB_TAGS
_REACH = 8


def head_noun(sentence: Sentence, start: int) -> int:
    """The last noun of the phrase that begins at `start`, or -1."""
    head, tags = -1, sentence.tags
    for i in range(start, min(start + _REACH, sentence.size)):
        if tags[i] in NOUN_TAGS:
            head = i
        elif tags[i] not in _INSIDE_NOUN_PHRASE or (head >= 0 and "-" not in sentence.texts[i - 1 : i + 1]):
            break
    return head


def before_modifiers(sentence: Sentence, noun: int) -> int:
    """The token before a noun's adjectives and compound parts, often its determiner. -1 at the start."""
    i = noun - 1
    while (
        i > noun - _REACH and i >= 0 and sentence.tags[i] in ("JJ", "JJR", "JJS", "NN", "NNP", "HYPH", "RBS")
    ):
        if sentence.words[i].text in ("many", "much", "few", "several", "other", "less", "fewer"):
            break
        i -= 1
    return i


def before_adverbs(sentence: Sentence, i: int) -> int:
    """The token before `i` that is no adverb and no "not". -1 at the start."""
    i -= 1
    while i >= 0 and (sentence.tags[i] in ADVERB_TAGS or sentence.texts[i] in NEGATIONS):
        i -= 1
    return i


def auxiliary_of(sentence: Sentence, verb: int) -> str:
    """The auxiliary before a verb, across adverbs and the subject of a question."""
    i = before_adverbs(sentence, verb)
    if sentence.texts[i] in SUBJECT_PRONOUNS:
        i = before_adverbs(sentence, i)
    return sentence.texts[i] if sentence.texts[i] in AUXILIARIES else ""


def previous_verb(sentence: Sentence, i: int) -> int:
    """The nearest verb before `i`, or -1. The tagger may have taken it for a noun that does not exist."""
    for j in range(i - 1, max(i - _REACH, 0) - 1, -1):
        word = sentence.words[j]
        if sentence.tags[j] in VERB_TAGS or (word.verb and not word.noun and sentence.tags[j] in NOUN_TAGS):
            return j
    return -1


def has_finite_verb(sentence: Sentence, i: int) -> bool:
    """Whether the clause around token `i` has one, as far as commas and conjunctions mark clauses."""
    for step in (-1, 1):
        j = i + step
        while sentence.tags[j] not in ("", ",", "CC", "WDT", "WP", "WRB"):
            if sentence.tags[j] in FINITE_TAGS:
                return True
            j += step
    return False


def previous_with_tag(sentence: Sentence, i: int, tags: frozenset[str]) -> int:
    """The nearest token before `i` with one of the tags, or -1."""
    for j in range(i - 1, max(i - _REACH, 0) - 1, -1):
        if sentence.tags[j] in tags:
            return j
    return -1
