"""The error types: what users choose with `--only`, and what an edit is called."""

from collections.abc import Sequence
from typing import NamedTuple

from deed.errors import DeedError


class Category(NamedTuple):
    """One of LanguageTool's own categories, so that its clients' switches work."""

    id: str
    name: str
    issue_type: str


GRAMMAR = Category("GRAMMAR", "Grammar", "grammar")
TYPOS = Category("TYPOS", "Possible Typo", "misspelling")
COLLOCATIONS = Category("COLLOCATIONS", "Collocations", "grammar")
PUNCTUATION = Category("PUNCTUATION", "Punctuation", "typographical")
CASING = Category("CASING", "Capitalization", "typographical")
CONFUSED_WORDS = Category("CONFUSED_WORDS", "Commonly Confused Words", "misspelling")


class ErrorType(NamedTuple):
    name: str
    description: str
    advice: str
    category: Category = GRAMMAR


_ALL = (
    ErrorType(
        "serial",
        "the preposition before a verb and the verb's form, as in 'difficulty to understand'",
        "The preposition and the form of the verb depend on the word before them.",
    ),
    ErrorType("article", "a, an or the is missing, unnecessary or wrong", "Check the article."),
    ErrorType("preposition", "a preposition is missing, unnecessary or wrong", "Check the preposition."),
    ErrorType(
        "noun-number",
        "singular or plural, mass nouns and their quantifiers",
        "Check whether the noun is singular or plural.",
    ),
    ErrorType("agreement", "a verb does not agree with its subject", "A verb agrees with its subject."),
    ErrorType(
        "verb-form",
        "the form of a verb after a modal, have or be, and forms such as 'teached'",
        "Check the form of the verb.",
    ),
    ErrorType(
        "auxiliary",
        "be, have or do is missing, unnecessary or wrong, as in 'I am agree'",
        "Check the helping verb.",
    ),
    ErrorType(
        "adjective",
        "a noun or adverb for an adjective or the reverse, -ing against -ed, and 'more' against -er",
        "Check the form of this word.",
    ),
    ErrorType(
        "word-order",
        "the order of neighbouring words, and 'noun of noun' against a compound",
        "Check the order of these words.",
    ),
    ErrorType(
        "collocation",
        "a verb or adjective that does not go with its noun, as in 'make my homework'",
        "These words seldom go together.",
        COLLOCATIONS,
    ),
    ErrorType("spelling", "a misspelt word", "Check the spelling.", TYPOS),
    # Only the edit tagger finds the rest.
    ErrorType(
        "punctuation", "a mark is missing, unnecessary or wrong", "Check the punctuation.", PUNCTUATION
    ),
    ErrorType("capitals", "a capital letter is missing or unnecessary", "Check the capital letter.", CASING),
    ErrorType("tense", "the tense of a verb", "The tense must fit the time that the sentence speaks of."),
    ErrorType(
        "confused-word",
        "a word for one that looks or sounds like it, as in 'faster then'",
        "Check whether you mean a similar word.",
        CONFUSED_WORDS,
    ),
    ErrorType(
        "word-form",
        "another word of the same family, as in 'run quick'",
        "This place needs another part of speech.",
    ),
    ErrorType(
        "pronoun",
        "a pronoun is missing, unnecessary or wrong",
        "A pronoun must fit its place, and what it stands for.",
    ),
    ErrorType("missing-word", "another word is missing", "The sentence is not complete without this."),
    ErrorType("extra-word", "another word is unnecessary", "The sentence has a word too many."),
    ErrorType(
        "word-choice", "another word fits better", "English uses another word in this place.", COLLOCATIONS
    ),
)
ERROR_TYPES = {error_type.name: error_type for error_type in _ALL}
TYPES = {error_type.name: error_type.description for error_type in _ALL}


def type_names(names: Sequence[str]) -> Sequence[str]:
    """The names, once all are known to be error types."""
    for name in names:
        if name not in ERROR_TYPES:
            raise DeedError(f"unknown error type {name!r}; the types are: {', '.join(ERROR_TYPES)}")
    return names
