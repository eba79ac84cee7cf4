"""Finds the class's sentences that have one sure error and, as far as deed can tell, no other."""

import re
from collections.abc import Sequence
from itertools import islice
from typing import TYPE_CHECKING

from deed.output.class_report.essays import Essay, Finding
from deed.output.class_report.patterns import find_patterns, main_patterns
from deed.output.class_report.practice import FROM_THE_CLASS, LEAST_CONFIDENCE, MAIN_TOPICS, has_a_good_length

if TYPE_CHECKING:
    from deed.corrector import Corrector

_SLIGHTEST_DOUBT = 0.02
_TRIED_FOR_A_TOPIC = 5
# A whole sentence, without markup, quotations or a space before a mark.
_PLAIN_SENTENCE = re.compile(r"[A-Z](?:[^\W_]|['’,-]|\s+(?=\w))*[.?!]")


def clean_findings(corrector: "Corrector", essays: Sequence[Essay]) -> frozenset[str]:
    """The ids of a few for each main topic. Only the edit tagger sees enough to vouch for a sentence."""
    if not corrector.uses_tagger:
        return frozenset()
    doubter = doubting(corrector)
    clean: list[str] = []
    for pattern in main_patterns(find_patterns(essays), MAIN_TOPICS):
        tried = sorted(filter(is_candidate, pattern.findings), key=lambda one: len(one.sentence.original))
        clean += islice(
            (one.id for one in tried[:_TRIED_FOR_A_TOPIC] if is_clean(one, doubter)), FROM_THE_CLASS
        )
    return frozenset(clean)


def doubting(corrector: "Corrector") -> "Corrector":
    """A corrector that voices every doubt, of whatever type."""
    return corrector.with_options(min_confidence=_SLIGHTEST_DOUBT, writer="learner", only=None, skip=())


def is_candidate(finding: Finding) -> bool:
    sentence = finding.sentence
    return (
        len(sentence.edits) == 1
        and finding.edit.confidence >= LEAST_CONFIDENCE
        and has_a_good_length(sentence.text)
        and bool(_PLAIN_SENTENCE.fullmatch(sentence.text))
    )


def is_clean(finding: Finding, doubter: "Corrector") -> bool:
    """The corrected sentence must raise no doubt, and the writer's must be surely wrong without its essay."""
    right, wrong = finding.sentence.text, finding.sentence.original
    again = doubter.correct(right)
    if again.edits or again.suggestions:
        return False
    return any(edit.confidence >= LEAST_CONFIDENCE for edit in doubter.correct(wrong).edits)
