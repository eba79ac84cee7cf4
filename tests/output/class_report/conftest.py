"""Essays with edits that are made by hand, so that no model decides what a report holds."""

import re

import pytest
from selenium.webdriver.common.by import By

from deed.edit import CorrectedSentence, Edit
from deed.output.class_report.essays import Essay

CHANGE = re.compile(r"\[([^|\]]*)\|([^|\]]*)(?:\|([\w-]+))?\]")


@pytest.fixture
def essay():
    """Each line is a sentence, and each edit is written as [old|new] or [old|new|topic]."""

    def make(name, marked, assignment="", error_type="preposition", confidence=0.9, pupil=None):
        text, edits = CHANGE.sub(r"\1", marked), []
        for change in CHANGE.finditer(marked):
            start = len(CHANGE.sub(r"\1", marked[: change.start()]))
            old, new, topic = change.groups("verb-preposition")
            reason = f'Write "{new}".'
            edits.append(
                Edit(
                    start,
                    start + len(old),
                    old,
                    new,
                    error_type,
                    confidence,
                    reason,
                    topic=topic,
                    hint="Think.",
                )
            )
        sentences = [
            CorrectedSentence(
                *line.span(), line[0], tuple(e for e in edits if line.start() <= e.start <= line.end())
            )
            for line in re.finditer(r".+", text)
        ]
        return Essay.of(name, text, sentences, pupil=name if pupil is None else pupil, assignment=assignment)

    return make


@pytest.fixture
def show(browser, tmp_path):
    """Opens a page, which must need nothing else, and gives the texts that a selector finds."""

    def open_page(page):
        (tmp_path / "page.html").write_text(page, encoding="utf-8")
        browser.get((tmp_path / "page.html").as_uri())
        assert browser.get_log("browser") == []
        assert browser.execute_script("return performance.getEntriesByType('resource')") == []
        return lambda selector: [found.text for found in browser.find_elements(By.CSS_SELECTOR, selector)]

    return open_page
