"""Groups a class's edits by the grammar topic behind them."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from deed.edit import Edit
from deed.output.class_report.essays import Essay
from deed.output.class_report.essays import Finding as Finding
from deed.teaching.catalogue import Topic, topic_of


@dataclass
class Pattern:
    """`findings` are those of one topic, the surest first. `type` is the most frequent among them."""

    type: str
    findings: list[Finding]

    @property
    def topic(self) -> Topic:
        return topic_of(self.findings[0].edit.topic)

    @cached_property
    def essays(self) -> int:
        return len({finding.essay for finding in self.findings})

    @cached_property
    def rule(self) -> str:
        """The most frequent change."""
        return Counter(rule_of(finding.edit) for finding in self.findings).most_common(1)[0][0]

    def examples(self, limit: int) -> list[Finding]:
        """The surest finding of each of several writers."""
        surest: dict[str, Finding] = {}
        for finding in self.findings:
            surest.setdefault(finding.essay, finding)
        return list(surest.values())[:limit]


def rule_of(edit: Edit) -> str:
    """An edit that names no rule is its own."""
    written, intended = (" ".join(text.split()) or "_" for text in (edit.original, edit.replacement))
    return edit.evidence.get("rule") or f"{written} -> {intended}"


def find_patterns(essays: Sequence[Essay], lemma: Callable[[str], str] | None = None) -> list[Pattern]:
    """The topics that the most writers share come first, and the general ones, which hold no lesson, last.

    `lemma` is not needed, and is accepted for older callers.
    """
    groups = defaultdict(list)
    for essay in essays:
        for finding in essay.findings:
            groups[topic_of(finding.edit.topic).id].append(finding)
    patterns = [
        Pattern(
            Counter(finding.edit.type for finding in findings).most_common(1)[0][0],
            sorted(findings, key=lambda finding: -finding.edit.confidence),
        )
        for findings in groups.values()
    ]
    return sorted(patterns, key=_rank)


def _rank(pattern: Pattern) -> tuple[bool, int, int, float]:
    """Among equals the surest comes first, so that a lesson seldom rests on a wrong edit."""
    return (
        pattern.topic.is_general,
        -pattern.essays,
        -len(pattern.findings),
        -pattern.findings[0].edit.confidence,
    )


def main_patterns(patterns: Sequence[Pattern], count: int) -> list[Pattern]:
    """The first that a lesson can be about."""
    return [pattern for pattern in patterns if not pattern.topic.is_general][:count]
