"""Everything that a report says, whatever its format."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING

from deed.errors import DeedError
from deed.output.class_report.classwork import ClassWork, LeftOut
from deed.output.class_report.essays import Essay, Finding
from deed.output.class_report.patterns import Pattern, find_patterns, main_patterns
from deed.output.class_report.practice import make_exercises
from deed.output.class_report.progress import Progress
from deed.output.class_report.pupils import Pupil, find_pupils

if TYPE_CHECKING:
    from deed.examples.search import ExampleIndex

# The share of the default model's edits, of all types, that W&I's annotators made too (docs/quality.md).
MEASURED_PRECISION = 0.66
NOTICE = (
    "These counts are a machine's, and they are not grades. With its default settings, "
    f"{MEASURED_PRECISION:.0%} of deed's corrections to the Write & Improve essays match the annotator's. "
    "It also misses many errors, so few marks do not prove an essay good."
)
_TOPICS_FOR_A_PUPIL = 3


class Summary:
    """Essays that are not in English count for nothing, and are only named.

    The `index` adds exercises. `lemma` is not needed, and is accepted for older callers.
    """

    def __init__(
        self,
        essays: Sequence[Essay],
        lemma: Callable[[str], str] | None = None,
        index: "ExampleIndex | None" = None,
        *,
        left_out: Sequence[LeftOut] = (),
        assignments: Sequence[str] = (),
        clean: frozenset[str] = frozenset(),
        struck: Sequence[Finding] = (),
        with_handouts: bool = False,
    ) -> None:
        self.essays = [essay for essay in essays if essay.is_english]
        self.not_english = [essay.name for essay in essays if not essay.is_english]
        self.left_out = [
            *left_out,
            *(LeftOut(essay.name, "it has no words") for essay in self.essays if not essay.words),
            *(LeftOut(name, "it is not in English") for name in self.not_english),
        ]
        self.struck, self.with_handouts = struck, with_handouts
        self.counted_essays = sum(1 for essay in self.essays if essay.words)
        self.words = sum(essay.words for essay in self.essays)
        self.types = sum((essay.types for essay in self.essays), Counter[str]())
        self.topics = sum((essay.topics for essay in self.essays), Counter[str]())
        self.patterns = find_patterns(self.essays)
        self.exercises = make_exercises(self.patterns, index, clean)
        self.pupils = find_pupils([essay for essay in self.essays if essay.words])
        self.progress = Progress(assignments, self.pupils) if len(assignments) > 1 else None


def summarise(
    work: ClassWork,
    struck: Iterable[str] = (),
    index: "ExampleIndex | None" = None,
    with_handouts: bool = False,
) -> Summary:
    """Findings whose ids are `struck` are left out. `with_handouts` adds the handouts' answers."""
    ids = {one.strip().lower() for one in struck}
    found = [finding for essay in work.essays for finding in essay.findings if finding.id in ids]
    if unknown := ids - {finding.id for finding in found}:
        raise DeedError(
            f"no correction has the id {', '.join(sorted(unknown))}; "
            "copy the ids from a report of the same essays with the same options"
        )
    return Summary(
        [essay.without(ids) for essay in work.essays] if ids else work.essays,
        index=index,
        left_out=work.left_out,
        assignments=work.assignments,
        clean=work.clean,
        struck=found,
        with_handouts=with_handouts,
    )


def own_patterns(pupil: Pupil) -> list[Pattern]:
    """The main topics of the pupil's latest essay."""
    return main_patterns(find_patterns(pupil.essays[-1:]), _TOPICS_FOR_A_PUPIL)


def per_100_words(edits: int, words: int) -> float:
    return round(100 * edits / words, 2) if words else 0.0
