import pytest
from selenium.webdriver.common.by import By

from deed.documents.inputs import Opener
from deed.documents.reading import Reader
from deed.edit import CorrectedSentence, Correction, Edit
from deed.error_types import ERROR_TYPES
from deed.errors import DeedError
from deed.output.class_report.classwork import ClassWork, LeftOut
from deed.output.class_report.essays import Essay, Line, essay_of
from deed.output.class_report.page import as_page
from deed.output.class_report.summary import MEASURED_PRECISION, Summary, summarise
from deed.teaching.catalogue import topics

AS_WRITTEN = """const text = document.querySelector('.text').cloneNode(true);
    text.querySelectorAll('ins').forEach(one => one.remove()); return text.textContent"""


def test_patterns_are_topics_and_general_ones_come_last(essay):
    patterns = Summary(
        [
            essay("a", "I am good [in|at|adjective-preposition] maths.\nA [freind|friend|spelling]."),
            essay("b", "We met [in|at|prepositions-of-place] the airport.\nMy [freind|friend|spelling]."),
            essay("c", "Some [informations|information|uncountable-nouns].\nOur [freind|friend|spelling]."),
            essay("d", "Good [advices|advice|uncountable-nouns].", error_type="spelling"),
        ]
    ).patterns
    assert [(one.topic.id, one.essays) for one in patterns] == [
        ("uncountable-nouns", 2),
        ("adjective-preposition", 1),
        ("prepositions-of-place", 1),
        ("spelling", 3),
    ]


def test_each_bar_leads_to_all_its_sentences_and_each_sentence_to_its_essay(essay, show, browser):
    essays = [essay(f"{n}.txt", f"It depends [of|on] {n}.\nListen [at|to] {n}.") for n in range(3)]
    texts = show(as_page(Summary(essays)))
    browser.find_element(By.CSS_SELECTOR, "#type-bars .bar").click()
    assert len(texts(":target li")) == 6
    browser.find_element(By.CSS_SELECTOR, "#topic-bars .bar").click()
    browser.find_element(By.CSS_SELECTOR, ":target summary").click()
    assert len(set(filter(None, texts(":target li")))) == 6
    browser.find_elements(By.CSS_SELECTOR, ":target li a")[-1].click()
    assert texts("#essay-3 :target del") == ["at"]


def test_marks_show_their_type_and_reasons_are_on_the_page(essay, show, browser):
    marks = essay("a", "However[|,] we went to [the |]school[,|] at noon.", error_type="article")
    others = [essay(name, "It is [teh|the] end.", error_type=name) for name in ERROR_TYPES]
    texts = show(as_page(Summary([marks, *others])))
    assert f"{MEASURED_PRECISION:.0%}" in texts(".notice")[0] and "not grades" in texts(".notice")[0]
    assert (texts("#essay-1 .text ins"), texts("#essay-1 .text del")) == ([","], ["the", ","])
    label = "return getComputedStyle(document.querySelector('.edit'), '::after').content"
    assert browser.execute_script(label) == '"1 Article"' and 'Write ",".' in texts("#essay-1 .notes li")[0]
    widths = [bar.rect["width"] for bar in browser.find_elements(By.CSS_SELECTOR, "#type-bars rect")]
    assert len(widths) == len(ERROR_TYPES) and widths[0] == pytest.approx(4 * widths[1], rel=0.03)
    assert texts(".pattern .rule") == [topics()["verb-preposition"].rule]
    assert len(texts("#answers li")) == len(texts("#practice li")) == 6


def test_an_essay_appears_exactly_as_written(essay, show, browser):
    written = essay(
        "a", "\n  I like dogs. <b>They [is|are] [the |]nice.</b>\n\n\nBest  wishes[|,]\nAna\t&amp;\n"
    )
    show(as_page(Summary([written])))
    assert browser.execute_script(AS_WRITTEN) == written.text


@pytest.mark.parametrize(
    ("name", "content", "shown"),
    [
        ("a.txt", "I like dogs. <b>They are nice.</b>\nYours,\nAna", None),
        ("a.md", "# Dogs\n\n```\ncode\n```\n\n*They* are nice.\n", None),
        ("a.html", "<p>Dogs &amp; <b>cats</b>.</p><p>Yours,<br>Ana</p>", "Dogs & cats.\n\nYours,\nAna\n\n"),
    ],
)
def test_reading_loses_nothing(name, content, shown):
    ((_, passages),) = Opener(Reader()).data(content.encode(), name).open().sources
    read = essay_of([(passage, Correction(passage.text, ())) for passage in passages], name)
    assert read.text == content and read.shown(0, len(content)) == (shown or content)


def test_essays_and_their_names_stay_text(essay, show):
    markup = '"><img src=x onerror=alert(1)> </p> &amp; {{ 7 * 7 }}'
    essays = [essay(f"{markup}{n}", f"{markup} [<b>|<u>]", f"{markup}{n}", pupil=markup) for n in (1, 2)]
    work = ClassWork(essays, [LeftOut(markup, markup)], [one.assignment for one in essays])
    texts = show(as_page(summarise(work)))
    assert texts("#essay-1 h3") == [f"{markup}1"] and texts("#essay-1 .text")[0].startswith(markup)
    assert texts("#left-out li") == [f"{markup}: {markup}"] and texts("img, u, script") == []


def test_a_struck_edit_is_neither_counted_nor_shown(essay, show):
    work = ClassWork([essay("a", "It depends [of|on] you.\nI [like|love|collocations] it.")])
    wrong = work.essays[0].findings[1].id
    summary = summarise(work, [wrong.upper()])
    assert summary.topics == {"verb-preposition": 1} and len(work.essays[0].findings) == 2
    texts = show(as_page(summary))
    assert "love" not in texts("ins") and texts("#struck li") == [f"a: like → love {wrong}"]
    with pytest.raises(DeedError, match="no correction has the id zzz"):
        summarise(work, ["zzz"])


def test_a_class_without_errors_has_a_page_too(essay, show):
    assert show(as_page(Summary([essay("a", "Fine.")])))("#types p") == ["deed found nothing to correct."]


def test_an_essay_can_still_be_made_of_sentences_alone():
    edit = Edit(3, 5, "go", "goes", "agreement", 0.9, "Say so.")
    line = Line(CorrectedSentence(0, 6, "He go.", (edit,)), False)
    assert as_page(Summary([Essay("a", [line, line])], str)).count('<span class="edit"') == 2
