"""P(correct | written, first language), smoothed towards the same for all writers."""

from dataclasses import dataclass, field
from math import log

# written -> what was correct there -> sites. A site that was right as written counts under `written`.
Confusions = dict[str, dict[str, int]]

# The group of essays that a teacher added with no first language.
OWN_CLASS = ""
# A group's rate counts for half once this many errors of the kind are expected in it.
EXPECTED_ERRORS_FOR_HALF = 8.0


@dataclass
class Priors:
    """`pooled` are the confusions that the scorer was fitted on, and so already knows."""

    pooled: Confusions = field(default_factory=dict)
    groups: dict[str, Confusions] = field(default_factory=dict)

    def probability(self, written: str, correct: str, l1: str | None = None) -> float:
        probability = self._pooled(written, correct)
        for group in dict.fromkeys([OWN_CLASS, l1 or OWN_CLASS]):
            if counts := self.groups.get(group, {}).get(written):
                weight = EXPECTED_ERRORS_FOR_HALF / probability
                probability = (counts.get(correct, 0) + weight * probability) / (
                    sum(counts.values()) + weight
                )
        return probability

    def shift(self, written: str, correct: str, l1: str | None) -> float:
        """What to add to the scorer's log odds to swap the pooled prior for this writer's."""
        if not l1 and OWN_CLASS not in self.groups:
            return 0.0
        odds = self.probability(written, correct, l1) / self.probability(written, written, l1)
        return log(odds * self._pooled(written, written) / self._pooled(written, correct))

    def _pooled(self, written: str, correct: str) -> float:
        counts = self.pooled.get(written, {})
        return (counts.get(correct, 0) + 0.5) / (sum(counts.values()) + 1)
