"""Everything that a report says, whatever its format."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from deed.output.class_report.essays import Essay
from deed.output.class_report.patterns import find_patterns
from deed.output.class_report.practice import make_exercises

if TYPE_CHECKING:
    from deed.examples.search import ExampleIndex

# The share of the default model's edits, of all types, that W&I's annotators made too (docs/quality.md).
MEASURED_PRECISION = 0.66
NOTICE = (
    "These counts are a machine's, and they are not grades. With its default settings, "
    f"{MEASURED_PRECISION:.0%} of deed's corrections to the Write & Improve essays match the annotator's. "
    "It also misses many errors, so few marks do not prove an essay good."
)


class Summary:
    """Essays that are not in English count for nothing, and are only named.

    `lemma` gives a word's dictionary form. The `index` adds exercises.
    """

    def __init__(
        self, essays: Sequence[Essay], lemma: Callable[[str], str], index: "ExampleIndex | None" = None
    ) -> None:
        self.essays = [essay for essay in essays if essay.is_english]
        self.not_english = [essay.name for essay in essays if not essay.is_english]
        self.words = sum(essay.words for essay in self.essays)
        self.types = sum((essay.types for essay in self.essays), Counter[str]())
        self.patterns = find_patterns(self.essays, lemma)
        self.exercises = make_exercises(self.patterns, index)


def per_100_words(edits: int, words: int) -> float:
    return round(100 * edits / words, 2) if words else 0.0
