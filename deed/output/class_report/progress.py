"""Errors per 100 words from one assignment to the next, for the class and for each pupil."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from deed.output.class_report.essays import Essay
from deed.output.class_report.pupils import Pupil
from deed.output.class_report.significance import (
    Sample,
    chance_of,
    excess_of,
    pooled,
    spread_of_changes,
    spread_of_rates,
)

ALL = ""  # in place of a topic
# A page shows many topics, and one in twenty would seem to change at the usual level.
_LEVEL_FOR_ALL, _LEVEL_FOR_A_TOPIC = 0.05, 0.01


class Trend(NamedTuple):
    """A sample is None where there is no essay. `change` is "fewer", "more", "too small" or "unknown"."""

    topic: str
    samples: list[Sample | None]
    change: str

    @property
    def rates(self) -> list[float | None]:
        return [one and round(100 * one.errors / one.words, 2) for one in self.samples]


class Progress:
    """Each list of trends has ALL first, and then the topics, the most frequent first.

    A change is that from the first assignment to the last. For the class, only the `compared` pupils who
    wrote both decide it, because a weak writer's absence is no progress. If no name matches, all essays do.
    """

    def __init__(self, assignments: Sequence[str], pupils: Sequence[Pupil]) -> None:
        self.assignments = list(assignments)
        self.whole_class = self._trends(pupils)
        self.pupils = [(pupil, self._trends([pupil])) for pupil in pupils if len(pupil.essays) > 1]
        self.unmatched = [pupil for pupil in pupils if len(pupil.essays) == 1]
        self.compared = len(_pairs(pupils, self._handed_in(pupils)))

    def _handed_in(self, pupils: Sequence[Pupil]) -> list[str]:
        titles = {essay.assignment for pupil in pupils for essay in pupil.essays}
        return [title for title in self.assignments if title in titles]

    def _trends(self, pupils: Sequence[Pupil]) -> list[Trend]:
        essays = [essay for pupil in pupils for essay in pupil.essays]
        topics = sum((essay.topics for essay in essays), Counter[str]())
        titles = self._handed_in(pupils)
        pairs, trends = _pairs(pupils, titles), []
        for topic in [ALL, *dict(topics.most_common())]:
            samples = {
                title: [_sample(essay, topic) for essay in essays if essay.assignment == title]
                for title in titles
            }
            change = "unknown"
            if pairs:
                change = _shared_change([(_sample(a, topic), _sample(b, topic)) for a, b in pairs], topic)
            elif len(titles) > 1:
                ends = samples[titles[0]], samples[titles[-1]]
                change = _change(pooled(ends[0]), pooled(ends[1]), max(map(spread_of_rates, ends)), topic)
            plotted = [pooled(samples[title]) if title in samples else None for title in self.assignments]
            trends.append(Trend(topic, plotted, change))
        return trends


def _pairs(pupils: Sequence[Pupil], titles: Sequence[str]) -> list[tuple[Essay, Essay]]:
    ends = ((pupil.essays[0], pupil.essays[-1]) for pupil in pupils if len(pupil.essays) > 1)
    return [
        (one, other) for one, other in ends if (one.assignment, other.assignment) == (titles[0], titles[-1])
    ]


def _sample(essay: Essay, topic: str) -> Sample:
    return Sample(essay.topics[topic] if topic else len(essay.findings), essay.words)


def _shared_change(pairs: list[tuple[Sample, Sample]], topic: str) -> str:
    """A change of several pupils must also hold without the one who adds most to it."""

    def change_of(some: list[tuple[Sample, Sample]]) -> str:
        before, after = zip(*some, strict=True)
        return _change(pooled(before), pooled(after), spread_of_changes(some), topic)

    change = change_of(pairs)
    rest = sorted(pairs, key=lambda pair: excess_of(*pair), reverse=change == "more")[1:]
    return change if not rest or change_of(rest) == change else "too small"


def _change(before: Sample, after: Sample, spread: float, topic: str) -> str:
    if chance_of(before, after, spread) >= (_LEVEL_FOR_A_TOPIC if topic else _LEVEL_FOR_ALL):
        return "too small"
    return "fewer" if after.errors * before.words < before.errors * after.words else "more"
