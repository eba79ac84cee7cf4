"""The places where an article or a preposition stands or could stand."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from deed.model.parts import Model
from deed.text.tokens import normalize

_INSIDE_PHRASE = ("DT", "PDT", "PRP$", "WP$", "POS", "CD", "JJ", "NN", "HYPH", "$")
_BARE_PHRASE_STARTS = ("JJ", "NN", "CD")


class Sentence(NamedTuple):
    """Normalised words, and their tags in context, which choose the sites but are no feature."""

    words: list[str]
    tags: list[str]


class Site(NamedTuple):
    """`written` is the answer that stands from token `start` to `end` of the sentence with that number."""

    sentence: int
    start: int
    end: int
    written: int


@dataclass(frozen=True)
class Task:
    """A confusion set. Its first answer is the empty slot, which is a site before a tag of `phrase_starts`
    unless a tag of `filled_by` precedes it.
    """

    name: str
    proposer: str
    answers: tuple[str, ...]
    phrase_starts: tuple[str, ...]
    filled_by: tuple[str, ...]

    @cached_property
    def answer_of(self) -> dict[str, int]:
        numbers = {word: number for number, word in enumerate(self.answers)}
        return numbers | ({"an": numbers["a"]} if "a" in numbers else {})

    def sites(self, sentences: Sequence[Sentence]) -> Iterator[Site]:
        for number, (words, tags) in enumerate(sentences):
            open_slot, after_noun = True, False
            for index, (word, tag) in enumerate(zip(words, tags, strict=True)):
                if word in self.answer_of and is_before_phrase(tags, index + 1):
                    yield Site(number, index, index + 1, self.answer_of[word])
                elif (
                    open_slot
                    and tag.startswith(self.phrase_starts)
                    and not (after_noun and tag.startswith("NN"))
                ):
                    yield Site(number, index, index, 0)
                open_slot = word not in self.answer_of and not tag.startswith(self.filled_by)
                after_noun = tag.startswith("NN")


ARTICLES = Task("Articles", "article", ("", "a", "the"), _BARE_PHRASE_STARTS, _INSIDE_PHRASE)
PREPOSITIONS = Task(
    "Prepositions",
    "preposition",
    ("", "of", "in", "to", "for", "on", "with", "at", "by", "from", "about"),
    (*_BARE_PHRASE_STARTS, "DT", "PRP"),
    ("DT", "PDT", "PRP$", "WP$", "POS", "CD", "JJ", "HYPH", "$", "IN", "TO"),
)
TASKS = (ARTICLES, PREPOSITIONS)


def is_before_phrase(tags: Sequence[str], index: int) -> bool:
    """False before a base verb, where "to" is no preposition."""
    return index < len(tags) and tags[index] != "VB"


def read_sentence(model: Model, tokens: list[str]) -> Sentence:
    return Sentence(list(map(normalize, tokens)), model.parts_of_speech.tag(tokens))
