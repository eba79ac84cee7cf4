"""The features that a trial gives to the joint scorers of release 0716e76."""

from collections.abc import Mapping

EASE = "trial.ease"  # how little the tagger doubts the place once the change is made
TRIAL = frozenset([EASE, "trial.edge", "trial.nearby", "trial.made"])
_MOST_EASE = 4.0


def bounded_ease(features: Mapping[str, float | str]) -> float:
    """Its term of the starting odds. It is 0 without a trial."""
    return min(float(features.get(EASE, 0.0)), _MOST_EASE)
