"""Whether the rate of an error has changed by more than chance would change it."""

from collections.abc import Sequence
from math import exp, lgamma, log
from typing import NamedTuple


class Sample(NamedTuple):
    errors: int
    words: int


def pooled(samples: Sequence[Sample]) -> Sample:
    return Sample(sum(one.errors for one in samples), sum(one.words for one in samples))


def chance_of(before: Sample, after: Sample, spread: float = 1.0) -> float:
    """The two-sided exact test of two Poisson rates. Errors that come in bunches of `spread` count as one.

    If nothing has changed, each error falls into the later text as often as a word does.
    """
    total, later = round((before.errors + after.errors) / spread), after.errors / spread
    share = after.words / (before.words + after.words)

    def probability(k: int) -> float:
        ways = lgamma(total + 1) - lgamma(k + 1) - lgamma(total - k + 1)
        return exp(ways + k * log(share) + (total - k) * log(1 - share))

    tail = range(round(later) + 1) if later < total * share else range(round(later), total + 1)
    return min(1.0, 2 * sum(probability(k) for k in tail if k <= total))


def excess_of(before: Sample, after: Sample) -> float:
    """How many more errors the later text has than its share."""
    return after.errors - (before.errors + after.errors) * after.words / (before.words + after.words)


def spread_of_changes(pairs: Sequence[tuple[Sample, Sample]]) -> float:
    """How many times more the pupils' changes differ from each other than chance explains; at least 1."""
    excesses, variances = [], []
    for before, after in pairs:
        if total := before.errors + after.errors:
            share = after.words / (before.words + after.words)
            excesses.append(excess_of(before, after))
            variances.append(total * share * (1 - share))
    return _spread(excesses, variances)


def spread_of_rates(samples: Sequence[Sample]) -> float:
    """The same for the essays of one assignment, when they cannot be paired."""
    errors, words = pooled(samples)
    expected = [one.words * errors / words for one in samples]
    return _spread([one.errors - mean for one, mean in zip(samples, expected, strict=True)], expected)


def _spread(excesses: Sequence[float], variances: Sequence[float]) -> float:
    count, variance = len(variances), sum(variances)
    if count < 2 or not variance:
        return 1.0
    shared = sum(excesses) / variance
    scatter = sum((excess - shared * own) ** 2 for excess, own in zip(excesses, variances, strict=True))
    caution = 1 + 3 / (count - 1)  # Few pupils give a rough estimate: about (Student's t / z) squared.
    return max(1.0, caution * scatter / variance * count / (count - 1))
