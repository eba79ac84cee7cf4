"""Chooses among the training sentences."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from math import log
from random import Random

from build_tables.edit_tagger.essays import labelled_sentences
from build_tables.edit_tagger.labels import Labelled
from deed.evaluation.corpora import Essay
from deed.model.parts import Model

_WORD = re.compile(r"[A-Za-z]+")
_LINES_COUNTED, _LINES_FOR_EACH_CHOSEN = 300_000, 14
_MOST_TOKENS_FOR_AN_ERROR = 14


def lines_like_essays(lines: Sequence[str], essays: Iterable[Labelled], count: int) -> list[str]:
    """So many of the lines whose words are most those of learners, in a random order."""
    learners = Counter(token for sentence in essays for token in sentence.tokens if token.isalpha())
    natives = Counter(word for line in lines[:_LINES_COUNTED] for word in _WORD.findall(line))
    scale = natives.total() / max(learners.total(), 1)
    # With a ceiling, a few favourite words cannot make up for the rest of a sentence.
    leanings = {word: min(0.5, log((scale * learners[word] + 2) / (n + 2))) for word, n in natives.items()}

    def likeness(line: str) -> float:
        words = _WORD.findall(line)
        return (sum(leanings.get(word, -1.5) for word in words) - 3) / len(words)

    likest = sorted(lines[: _LINES_FOR_EACH_CHOSEN * count], key=likeness, reverse=True)[:count]
    Random(0).shuffle(likest)
    return likest


def sentences_of(model: Model, essays: Iterable[Essay], source: str) -> list[Labelled]:
    return [sentence for essay in essays for sentence in labelled_sentences(model, essay, source)]


def worth_a_step(model: Model, sentences: Iterable[Labelled]) -> Iterator[Labelled]:
    """Of roughly marked sentences, those with many corrections and with no misspelling left unmarked."""
    for sentence in sentences:
        kept = (t for t, operation in zip(sentence.tokens, sentence.operations, strict=True) if not operation)
        is_careless = any(t.islower() and t.isalpha() and t not in model.lexicon for t in kept)
        if not is_careless and len(sentence.tokens) <= min(50, _MOST_TOKENS_FOR_AN_ERROR * sentence.errors):
            yield sentence
