"""The three questions that the slot network answers about a hole in a sentence, and their answers.

- filler: which function word, if any, stands here?
- verb: given the verb, which preposition, if any, and which form?
- noun: given the noun, which article, if any, and which number?
"""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from deed.model.lexicon import NAME_CLASSES, VERB_FORMS, Word
from deed.text import words

FILLER, VERB, NOUN = range(3)

# Before a verb, "like" is nearly always a verb itself.
VERB_SLOTS = ("", *sorted(words.PREPOSITIONS - {"like"}))
NOUN_SLOTS = ("", "a", "the")
_OTHER_FILLERS = (
    ", and or but so that which who what if when while because there not up out down very more most"
)
FILLERS = (
    "",
    *sorted(
        (words.PREPOSITIONS | words.DETERMINERS | words.QUANTIFIERS | words.MODALS | words.BE | words.HAVE)
        .union(words.DO, words.SUBJECT_PRONOUNS, words.OBJECT_PRONOUNS, _OTHER_FILLERS.split())
        .difference(["an"])
    ),
)
ANSWER_COUNTS = (len(FILLERS), len(VERB_SLOTS) * len(VERB_FORMS), len(NOUN_SLOTS) * 2)

# The choice between "a" and "an" is sound, not grammar, so they are one answer.
FILLER_ANSWER = {word: i for i, word in enumerate(FILLERS)} | {"an": FILLERS.index("a")}
# Add the verb's form, or 1 for a plural, to get the answer.
VERB_ANSWER = {slot: i * len(VERB_FORMS) for i, slot in enumerate(VERB_SLOTS)}
NOUN_ANSWER = {"": 0, "a": 2, "an": 2, "the": 4}

EDGE_ROW, UNKNOWN_ROW, PLAIN_VERB_ROW = "<edge>", "<unknown>", "<VB>"


class Sites(NamedTuple):
    """Where in a sentence each question is asked."""

    fillers: Sequence[tuple[int, int]] = ()
    verbs: Sequence[int] = ()
    nouns: Sequence[int] = ()


def stand_in(word: Word) -> str:
    """The name of the embedding that serves a word too rare to have its own."""
    if word.id < 0:
        return UNKNOWN_ROW
    return word.word_class if word.word_class in NAME_CLASSES else f"<{word.tag}>"


def row_of(rows: dict[str, int], word: Word) -> int:
    """The embedding that serves a word."""
    return rows.get(word.text) or rows.get(stand_in(word)) or rows[UNKNOWN_ROW]


@cache
def filler_mask(choices: frozenset[str]) -> bytes:
    """For Reading.better: which fillers are among the choices."""
    return bytes(word in choices for word in FILLERS)
