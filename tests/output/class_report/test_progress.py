import random

import pytest
from scipy.stats import binomtest

from deed.output.class_report.page import as_page
from deed.output.class_report.significance import Sample, chance_of, pooled, spread_of_changes
from deed.output.class_report.summary import Summary


@pytest.fixture
def course(essay):
    """Each assignment gives each pupil's number of errors in 200 words."""

    def make(*assignments):
        titles = [f"week {number}" for number, _ in enumerate(assignments, 1)]
        essays = [
            essay(
                f"{title}: {name}", "[of|on] " * errors + "word " * (200 - errors), title, pupil=name.strip()
            )
            for title, pupils in zip(titles, assignments, strict=True)
            for name, errors in pupils.items()
        ]
        return Summary(essays, assignments=titles)

    return make


def test_pupils_are_matched_by_name_and_small_changes_are_called_so(course, show):
    summary = course(
        {"Ana Ruiz": 20, "Ben": 3, "Cy": 1}, {"ana_ruiz": 9, "Dee": 4}, {"ANA RUIZ": 2, "ben": 1}
    )
    (ana, of_ana), (ben, of_ben) = summary.progress.pupils
    assert (ana.name, of_ana[1].topic, of_ana[1].rates) == ("Ana Ruiz", "verb-preposition", [10, 4.5, 1])
    assert (of_ana[1].change, of_ben[1].change, of_ben[1].rates) == ("fewer", "too small", [1.5, None, 0.5])
    assert summary.progress.whole_class[0].rates == [4, 3.25, 0.75]
    texts = show(as_page(summary))
    assert texts(".pupil .all td:last-child") == ["▼ Fewer errors", "Too small to mean anything"]
    assert texts(".pupil .all text") == ["10.0", "4.5", "1.0", "1.5", "no essay", "0.5"]
    assert "week 1: Cy; week 2: Dee" in texts("#progress .notice")[0]


@pytest.mark.parametrize(
    ("first", "last", "change"),
    [
        ({"a": 9, "b": 12, "c": 10}, {"a": 2, "b": 3, "c": 1}, "fewer"),
        ({"a": 2, "b": 3, "c": 1}, {"a": 9, "b": 12, "c": 10}, "more"),
        ({"a": 3, "b": 2, "weak": 60}, {"a": 3, "b": 2}, "too small"),
        ({"a": 5, "b": 5, "c": 5, "d": 40}, {"a": 5, "b": 5, "c": 5, "d": 5}, "too small"),
        ({"a": 12, "b": 11, "c": 13}, {"x": 2, "y": 1, "z": 3}, "fewer"),
        ({"a": 0, "b": 0, "c": 30}, {"a": 0, "b": 0, "c": 0}, "too small"),
        ({"a": 0}, {"a": 0}, "too small"),
        ({"a": 4}, {}, "unknown"),
    ],
)
def test_the_class_changes_only_if_its_pupils_do(course, first, last, change):
    summary = course(first, last)
    assert summary.progress.whole_class[0].change == change and as_page(summary)


def test_two_pupils_of_one_name_are_not_taken_for_one(course):
    progress = course({"Ana": 9, "Ana ": 1}, {"Ana": 1}).progress
    assert progress.pupils == [] and len(progress.unmatched) == 3


@pytest.mark.parametrize(
    ("before", "after"), [((9, 200), (1, 150)), ((2, 90), (14, 300)), ((300, 5000), (250, 5200))]
)
def test_the_chance_is_that_of_the_exact_test(before, after):
    share = after[1] / (before[1] + after[1])
    tails = (binomtest(after[0], before[0] + after[0], share, side).pvalue for side in ("less", "greater"))
    assert chance_of(Sample(*before), Sample(*after)) == pytest.approx(2 * min(tails))


def test_errors_that_come_in_bunches_seldom_look_like_progress():
    chance, alarms = random.Random(0), 0
    for _ in range(400):
        pairs = [[Sample(round(chance.expovariate(0.1)), 200) for _ in range(2)] for _ in range(25)]
        before, after = map(pooled, zip(*pairs, strict=True))
        alarms += chance_of(before, after, spread_of_changes(pairs)) < 0.05
    assert alarms / 400 <= 0.06
