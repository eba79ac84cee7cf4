"""The report on edits that are made by hand, so that no model decides what it holds."""

import re
from pathlib import Path

import pytest
from selenium.webdriver.common.by import By

from deed.edit import CorrectedSentence, Edit
from deed.error_types import ERROR_TYPES
from deed.examples.search import ExampleIndex
from deed.output.class_report.essays import Essay, Line
from deed.output.class_report.page import as_page
from deed.output.class_report.summary import MEASURED_PRECISION, Summary

INDEX = Path(__file__).parents[1] / "fixtures" / "examples-v1.db"
CHANGE = re.compile(r"\[(.*?)\|(.*?)\]")


def sentence(marked, error_type="preposition", rule=None, confidence=0.9):
    """A sentence with its edits written as [old|new]."""
    original, edits = CHANGE.sub(r"\1", marked), []
    for change in CHANGE.finditer(marked):
        start = len(CHANGE.sub(r"\1", marked[: change.start()]))
        span = (start, start + len(change[1]))
        edits.append(Edit(*span, *change.groups(), error_type, confidence, 'Say "so".', (), {"rule": rule}))
    return Line(CorrectedSentence(0, len(original), original, tuple(edits)), False)


def summary(*essays, index=None):
    named = [Essay(f"{number}.txt", lines) for number, lines in enumerate(essays)]
    return Summary(named, lambda word: word.removesuffix("s"), index)


def test_patterns_follow_the_rule_and_count_writers():
    often = [sentence("It depends [of|on] you.")] * 5
    patterns = summary(
        [sentence("I want [going|to go].", "serial", "want VERB-ing -> want to VERB"), *often],
        [sentence("He wants [eating|to eat].", "serial", "wants VERB-ing -> wants to VERB"), *often],
        [sentence("We want [seeing|to see].", "serial", "want VERB-ing -> want to VERB")],
        [sentence("We live [on|in] Rome.")],
    ).patterns
    assert [(one.rule, one.essays, len(one.findings)) for one in patterns] == [
        ("want VERB-ing -> want to VERB", 3, 3),
        ("of -> on", 2, 10),
    ]


def test_exercises_come_from_sure_edits_and_from_the_index():
    exercises = summary(
        [sentence("We live [on|in] Rome, so it depends [of|on] the bus.")],
        [sentence("My mood depends [of|on] the sun.", confidence=0.6)],
        index=ExampleIndex(INDEX),
    ).exercises
    assert [(one.before + "_" + one.after, one.answer, sorted(one.choices)) for one in exercises[:1]] == [
        ("We live in Rome, so it depends _ the bus.", "on", ["of", "on"])
    ]
    (other,) = exercises[1:]
    assert other.before.endswith("depends") and other.answer == "on" and "My mood" not in other.before


@pytest.fixture
def show(browser, tmp_path):
    def open_page(report):
        (tmp_path / "report.html").write_text(as_page(report), encoding="utf-8")
        browser.get((tmp_path / "report.html").as_uri())
        assert browser.get_log("browser") == []
        assert browser.execute_script("return performance.getEntriesByType('resource')") == []
        return lambda selector: [found.text for found in browser.find_elements(By.CSS_SELECTOR, selector)]

    return open_page


def test_the_page_shows_every_type_and_edits_of_a_mark_alone(show, browser):
    lines = [sentence("However[|,] we went to [the |]school[,|] at noon.", "article")]
    others = [sentence("It is [teh|the] end.", name) for name in ERROR_TYPES]
    texts = show(summary(lines, lines, others))
    assert f"{MEASURED_PRECISION:.0%}" in texts(".notice")[0] and "not grades" in texts(".notice")[0]
    assert texts(".pattern h3") == [
        f"{label}: 2 of 3 essays" for label in ("unnecessary comma", "missing comma", "unnecessary “the”")
    ]
    assert (texts("#essay-1 ins"), texts("#essay-1 del")) == ([","], ["the", ","])
    assert len(texts("#essay-3 .rule b")) == 3 and len(texts(".chart tr")) == len(ERROR_TYPES)
    widths = [bar.rect["width"] for bar in browser.find_elements(By.CSS_SELECTOR, ".chart rect")]
    assert widths[0] == pytest.approx(7 * widths[1], rel=0.02)
    assert "________" in texts("#practice li")[0] and len(texts("#answers li")) == len(texts("#practice li"))


def test_essays_and_their_names_stay_text(show):
    markup = '"><img src=x onerror=alert(1)> </p> &amp; {{ 7 * 7 }}'
    texts = show(Summary([Essay(markup, [sentence(f"{markup} [<b>|<i>]")])], str))
    assert texts("#essay-1 h3") == [markup] and texts("#essay-1 .text")[0].startswith(markup)
    assert texts("img, i, script") == []


def test_a_class_without_errors_has_a_page_too(show):
    assert show(summary([]))("#types p") == ["deed found nothing to correct."]


@pytest.mark.parametrize(("replacement", "count"), [(", ", 0), ("; ", 1)])
def test_a_change_of_spacing_alone_makes_no_exercise(replacement, count):
    marked = sentence(f"It was late[,|{replacement}]we took the last bus home.", "punctuation", "a -> b")
    assert len(summary([marked], [marked]).exercises) == count
