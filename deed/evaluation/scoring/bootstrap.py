"""Seeded bootstrap intervals, and the paired test between two systems."""

import random
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from deed.evaluation.scoring.results import Counts

SEED = 12345
RESAMPLES = 1000
# More essays than this are dealt at random into this many lots, which leaves the variance as it is.
_MAX_LOTS = 1000
_FIELD_BITS = 40

Interval = tuple[float, float]


class Difference(NamedTuple):
    """How much higher the second system's F is, its 95% interval, and the two-sided p value."""

    f: float
    interval: Interval
    p: float


def intervals(essays: Sequence[Counts], beta: float, seed: int = SEED) -> dict[str, Interval]:
    """The 95% intervals of precision, recall and F."""
    samples = [Counts(*sums) for sums in _resampled_sums(essays or [Counts()], seed)]
    return {
        "precision": _middle([counts.precision for counts in samples]),
        "recall": _middle([counts.recall for counts in samples]),
        "f": _middle([counts.f(beta) for counts in samples]),
    }


def share_interval(essays: Sequence[tuple[int, int]], seed: int = SEED) -> Interval:
    """The 95% interval of a share, from each essay's part and whole."""
    return interval_of(lambda sums: sums[0] / sums[1] if sums[1] else 0.0, essays or [(0, 0)], seed)


def interval_of(
    score: Callable[[Sequence[int]], float], rows: Sequence[Sequence[int]], seed: int = SEED
) -> Interval:
    """The 95% interval of any score that is made from the sums of the rows' columns."""
    return _middle([score(sums) for sums in _resampled_sums(rows, seed)])


def paired_test(
    first: Sequence[Counts], second: Sequence[Counts], beta: float, seed: int = SEED
) -> Difference:
    """Resample the same essays for both systems. p is how often chance moves the difference that far."""
    rows = (first, second) if first or second else ([Counts()], [Counts()])
    return paired_difference(lambda sums: Counts(*sums).f(beta), *rows, seed)


def paired_difference(
    score: Callable[[Sequence[int]], float],
    first: Sequence[Sequence[int]],
    second: Sequence[Sequence[int]],
    seed: int = SEED,
) -> Difference:
    """The same test, for any score that is made from the sums of the rows' columns."""
    rows, width = [(*a, *b) for a, b in zip(first, second, strict=True)], len(first[0])

    def difference(sums: Sequence[int]) -> float:
        return score(sums[width:]) - score(sums[:width])

    observed = difference([sum(column) for column in zip(*rows, strict=True)])
    samples = [difference(sums) for sums in _resampled_sums(rows, seed)]
    as_far = sum(abs(sample - observed) >= abs(observed) for sample in samples)
    return Difference(observed, _middle(samples), (as_far + 1) / (RESAMPLES + 1))


def _resampled_sums(rows: Sequence[Sequence[int]], seed: int) -> Iterator[list[int]]:
    generator = random.Random(seed)
    shifts = range(0, len(rows[0]) * _FIELD_BITS, _FIELD_BITS)
    # With a row's columns packed into one integer, one sum() adds them all.
    lots = [sum(map(int.__lshift__, row, shifts)) for row in rows]
    if len(lots) > _MAX_LOTS:
        generator.shuffle(lots)
        lots = [sum(lots[first::_MAX_LOTS]) for first in range(_MAX_LOTS)]
    for _ in range(RESAMPLES):
        packed = sum(generator.choices(lots, k=len(lots)))
        yield [packed >> shift & (1 << _FIELD_BITS) - 1 for shift in shifts]


def _middle(samples: list[float]) -> Interval:
    ordered, tail = sorted(samples), len(samples) // 40
    return ordered[tail], ordered[-tail - 1]
