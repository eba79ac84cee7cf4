"""GLEU (Napoles et al. 2015), as JFLEG uses it: n-gram precision, less what should have been changed."""

import hashlib
from collections import Counter
from collections.abc import Sequence
from math import exp, log
from random import Random
from statistics import fmean
from typing import Any, NamedTuple

from deed import __version__
from deed.evaluation.corpora.essay import Essay
from deed.evaluation.scoring import bootstrap

MEASURE = "gleu"
ORDER = 4
DRAWS = 500
# JFLEG's scorer seeds its nth draw with n times this.
_SEED_STEP = 101

# The output's length and the reference's, then each order's numerator and denominator.
Statistics = tuple[int, ...]


class GleuRun(NamedTuple):
    """One system's lines for a corpus, and what `summarize_gleu` made of them."""

    essays: Sequence[Essay]
    outputs: Sequence[str]
    references: Sequence[Sequence[str]]
    system: str
    seed: int
    summary: dict[str, Any]

    @property
    def corpus(self) -> str:
        return _digest([essay.text for essay in self.essays], self.references)


def gleu(sources: Sequence[str], outputs: Sequence[str], references: Sequence[Sequence[str]]) -> float:
    """From 0 to 1. `references` has one list of lines for each annotator. Lines are split at white space."""
    return _mean_of_draws(_statistics(sources, outputs, references))


def summarize_gleu(
    sources: Sequence[str],
    outputs: Sequence[str],
    references: Sequence[Sequence[str]],
    system: str,
    seed: int,
) -> dict[str, Any]:
    """The score, its 95% interval over sentences, and its signature."""
    sentences = _statistics(sources, outputs, references)
    digest = _digest(sources, references)
    return {
        "measure": MEASURE,
        "gleu": _mean_of_draws(sentences),
        "interval": bootstrap.interval_of(_score, [_summed(each) for each in sentences], seed),
        "texts": len(sources),
        "references": len(references),
        "signature": f"measure:gleu|draws:{DRAWS}|texts:{len(sources)}|corpus:{digest}|system:{system}|"
        f"resamples:{bootstrap.RESAMPLES}|seed:{seed}|version:{__version__}",
    }


def paired_gleu(
    sources: Sequence[str],
    first: Sequence[str],
    second: Sequence[str],
    references: Sequence[Sequence[str]],
    seed: int,
) -> tuple[bootstrap.Difference, list[float]]:
    """The paired test of two systems' outputs, and how much better each sentence is in the second."""
    old, new = (_statistics(sources, outputs, references) for outputs in (first, second))
    test = bootstrap.paired_difference(_score, list(map(_summed, old)), list(map(_summed, new)), seed)
    return test, [_sentence_score(b) - _sentence_score(a) for a, b in zip(old, new, strict=True)]


def _digest(sources: Sequence[str], references: Sequence[Sequence[str]]) -> str:
    return hashlib.sha256(repr([list(lines) for lines in (sources, *references)]).encode()).hexdigest()[:10]


def _sentence_score(against_each: list[Statistics]) -> float:
    """A lone sentence often has no right 4-gram, so a count of 0 is taken as 1."""
    return fmean(_score([count or 1 for count in statistics]) for statistics in against_each)


def _statistics(
    sources: Sequence[str], outputs: Sequence[str], references: Sequence[Sequence[str]]
) -> list[list[Statistics]]:
    """For each sentence, its statistics against each reference."""
    return [
        [_against(source.split(), output.split(), reference.split()) for reference in others]
        for source, output, *others in zip(sources, outputs, *references, strict=True)
    ]


def _against(source: list[str], output: list[str], reference: list[str]) -> Statistics:
    statistics = [len(output), len(reference)]
    for n in range(1, ORDER + 1):
        written, made, wanted = (_ngrams(words, n) for words in (source, output, reference))
        wrongly_kept = sum(count for ngram, count in (made & written).items() if ngram not in wanted)
        statistics += [max((made & wanted).total() - wrongly_kept, 0), made.total()]
    return tuple(statistics)


def _ngrams(words: list[str], n: int) -> Counter[tuple[str, ...]]:
    return Counter(tuple(words[i : i + n]) for i in range(len(words) - n + 1))


def _mean_of_draws(sentences: list[list[Statistics]]) -> float:
    """Each draw takes one reference for each sentence."""
    draws = DRAWS if any(len(each) > 1 for each in sentences) else 1
    generators = (Random(draw * _SEED_STEP) for draw in range(draws))
    return fmean(_score(_summed([rng.choice(each) for each in sentences])) for rng in generators)


def _summed(rows: Sequence[Statistics]) -> Statistics:
    return tuple(map(sum, zip(*rows, strict=True)))


def _score(sums: Sequence[int]) -> float:
    if not sums or not all(sums):
        return 0.0
    length, reference_length, *ratios = sums
    precision = fmean(log(right / made) for right, made in zip(ratios[::2], ratios[1::2], strict=True))
    return exp(precision + min(0, 1 - reference_length / length))
