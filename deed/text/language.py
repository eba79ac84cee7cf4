"""Tells English from other languages by common words, letters and spelling. In doubt, text is English."""

import re
from collections.abc import Iterable
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from deed.text.common_words import ENGLISH, FOREIGN, SHARED
from deed.text.sentences import sentence_spans

# Letters with their accents and vowel signs, which `\w` lacks. Parts of addresses and code are no words.
_LETTERS = r"(?:[^\W\d_]|[\u0300-\u036f\u0900-\u0dff\u0e31-\u0e4e])+"
_WORD = re.compile(rf"(?<![\w./\\@=<-]){_LETTERS}(?:'{_LETTERS})?(?![\w/\\@=(]|\.\w)")
_ASCII_WORD = re.compile(_WORD.pattern.replace(_LETTERS, "[a-zA-Z]+"), re.ASCII)  # the same, but quicker
# A regular expression with such wide ranges is slow to compile.
_OTHER_SCRIPT = (("\u0370", "\u1cff"), ("\u1f00", "\u1fff"), ("\u2c00", "\ud7ff"))
_WITHOUT_SPACES = (("\u0e00", "\u0eff"), ("\u3040", "\u9fff"))
_ACCENTED = re.compile(r"[\xc0-\u036f\u1e00-\u1eff]")
_BORROWED_ACCENTS = re.compile(r"[a-zéèêï]+")  # English has "café", "crème" and "naïve".
_ELISION = re.compile(r"(?:[cdjlmnst]|qu|[dn]ell|all|un)'[aeiouhy]")
_ODD_SPELLING = re.compile(r"..[aiouvjz]$|aa|ii|uu|ij|[scrd]z|kk|j[^aeiou]|[^aeiou]j|(?:ung|cht|eux|ez)$")

# A sentence is foreign with this much evidence, if that is also several times the evidence for English.
_LEAST_EVIDENCE = 2.0
_MARGIN = 3.0
_SHARED_WEIGHT = 0.25
_ODD_SPELLING_WEIGHT = 0.4
_MOST_WORDS_IN_A_RUN = 4
_ENOUGH_TEXT = 2000


class Language(Enum):
    """`UNCLEAR` is a name, a heading or a few rare words: it is best taken for what its neighbours are."""

    ENGLISH = "English"
    OTHER = "other"
    UNCLEAR = "unclear"


class Tally(NamedTuple):
    """The characters in clearly English sentences, and in clearly foreign ones."""

    english: int = 0
    other: int = 0

    def plus(self, more: "Tally") -> "Tally":
        return Tally(self.english + more.english, self.other + more.other)

    @property
    def english_share(self) -> float:
        return self.english / (self.english + self.other) if self.other else 1.0

    @property
    def is_english(self) -> bool:
        """Whether the text as a whole is English. One that quotes another language at length still is."""
        return self.english_share >= 1 / 3


def language_of(sentence: str) -> Language:
    """The language of one sentence."""
    text = sentence[:_ENOUGH_TEXT].replace("’", "'")
    plain = text.lower().split()
    if text.isascii() and FOREIGN.isdisjoint(plain) and len(ENGLISH.intersection(plain)) > 1:
        return Language.ENGLISH  # Most sentences end here.
    return _weighed_language(text)


@lru_cache(1 << 8)  # The search and then the tally ask about each sentence of a passage.
def _weighed_language(text: str) -> Language:
    words = (_ASCII_WORD if text.isascii() else _WORD).findall(text.lower() if text.isupper() else text)
    lowered = {word.lower() for word in words}
    english = len(lowered & ENGLISH) + _SHARED_WEIGHT * len(lowered & SHARED)
    # A capital inside the sentence marks a name, which says nothing about the language around it.
    telling = {word.lower() for i, word in enumerate(words) if not (word[0].isupper() and _is_name(word, i))}
    weights = [_foreignness(word) for word in telling - ENGLISH - SHARED]
    foreign = sum(weights)
    # Odd spellings alone are a menu or a list of terms, unless there are very many.
    least = _LEAST_EVIDENCE if max(weights, default=0) >= 1 else 1.5 * _LEAST_EVIDENCE
    if foreign >= least and foreign > _MARGIN * english:
        return Language.OTHER
    return Language.ENGLISH if english >= 1 and english > foreign else Language.UNCLEAR


def is_english(sentence: str) -> bool:
    """False only for a sentence that is clearly in another language."""
    return language_of(sentence) is not Language.OTHER


def tally_languages(text: str) -> Tally:
    """How much of running text is English. The tallies of a document's parts add up to its own."""
    return tally_sentences(text[start:end] for start, end in sentence_spans(text))


def tally_sentences(sentences: Iterable[str]) -> Tally:
    """The same, for text that is already cut into sentences."""
    sizes = dict.fromkeys(Language, 0)
    for sentence in sentences:
        sizes[language_of(sentence)] += len(sentence)
    return Tally(sizes[Language.ENGLISH], sizes[Language.OTHER])


def _has(ranges: Iterable[tuple[str, str]], word: str) -> bool:
    return not word.isascii() and any(first <= letter <= last for first, last in ranges for letter in word)


def _is_name(capitalised: str, position: int) -> bool:
    return position > 0 or not (capitalised.lower() in FOREIGN or _has(_OTHER_SCRIPT, capitalised[0]))


@lru_cache(1 << 12)
def _foreignness(word: str) -> float:
    if word in FOREIGN or _ELISION.match(word):
        return 1.0 if len(word) > 1 else 0.5
    if _has(_WITHOUT_SPACES, word):
        return min(len(word) / 2, _MOST_WORDS_IN_A_RUN)
    if _has(_OTHER_SCRIPT, word) or _ACCENTED.search(word):
        return 1.0 if len(word) > 1 and not _BORROWED_ACCENTS.fullmatch(word) else 0.5
    return _ODD_SPELLING_WEIGHT if _ODD_SPELLING.search(word) else 0.0
