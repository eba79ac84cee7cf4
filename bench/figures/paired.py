"""The difference between two systems on the same essays."""

from collections.abc import Iterable

from deed.evaluation.scoring.bootstrap import paired_test
from deed.evaluation.scoring.results import Result, count_by_essay


def difference(first: Iterable[Result], second: Iterable[Result], beta: float) -> str:
    """How many points higher the second one's F is, with its 95% interval."""
    change, (low, high), _ = paired_test(count_by_essay(list(first)), count_by_essay(list(second)), beta)
    return f"{100 * change:+.1f} ({100 * low:+.1f} to {100 * high:+.1f})"
