import pytest

from deed.errors import DeedError
from deed.output.class_report.handouts import handouts, handouts_page, write_handouts
from deed.output.class_report.page import as_page
from deed.output.class_report.summary import Summary
from deed.output.feedback import feedback_page
from deed.teaching.catalogue import topics

MARKED = (
    "It depends [of|upon] it.\nListen [|unto ]me.\nTwo [oxes|oxen|irregular-plurals].\n"
    "[Teh|Thy|spelling] [freind|frienz|spelling] [wich|whych|spelling].\n[i|I|capital-i] [a|an|a-or-an] egg."
)


@pytest.mark.parametrize("feedback", ["code", "hint", "answer"])
def test_only_answer_gives_the_answers(essay, show, browser, feedback):
    written = essay("Ana", MARKED)
    for page in (handouts(Summary([written]), feedback)["Ana.html"], feedback_page([written], feedback)):
        assert {answer in page for answer in ("upon", "unto", "oxen", "frienz")} == {feedback == "answer"}
        assert ("Think." in page, 'data-label="Pr5"' in page) == (feedback == "hint", feedback == "code")
    if feedback != "answer":
        assert show(page)(".text mark") == ["of", "", "oxes", "Teh", "freind", "wich", "i", "a"]
        assert browser.execute_script("return document.querySelector('.text').textContent") == written.text


def test_a_sheet_has_three_topics_with_exercises_and_nothing_of_another_pupil(essay, show):
    summary = Summary([essay("Ana", MARKED), essay("Benedikt", "A secret [of|on] mine.")], with_handouts=True)
    page = handouts(summary)["Ana.html"]
    texts = show(page)
    main = [topics()[one] for one in ("verb-preposition", "irregular-plurals", "capital-i")]
    assert texts(".lesson") == [topic.rule for topic in main] and len(texts(".exercises li")) == 18
    assert "secret" not in page and "Benedikt" not in page
    assert sorted(show(as_page(summary))("#handout-answers h3")) == sorted(topic.title for topic in main)
    assert show(handouts_page(summary))("h1") == ["Ana", "Benedikt"]


def test_with_several_assignments_a_sheet_has_the_latest_essay(essay):
    essays = [essay(f"{when}: Ana", f"Written in {when}.", when, pupil="Ana") for when in ("May", "June")]
    ((name, page),) = handouts(Summary(essays, assignments=["May", "June"])).items()
    assert name == "Ana.html" and "Written in June" in page and "Written in May" not in page


def test_file_names_are_safe_and_distinct(essay):
    names = ["Müller 李", "../../x", "a:b", "A|B", "CON", "?", "李" * 200]
    assert list(handouts(Summary([essay(name, "Hello.") for name in names]))) == [
        f"{stem}.html" for stem in ("Müller 李", "x", "a b", "A B (2)", "_CON", "pupil", "李" * 60)
    ]


def test_only_an_earlier_handout_is_replaced(essay, tmp_path):
    for text in ("First.", "Second."):
        write_handouts(Summary([essay("Ana", text)]), tmp_path)
    (tmp_path / "Ben.html").write_bytes(b"<p>Ben's essay</p>")
    with pytest.raises(DeedError, match="would overwrite"):
        write_handouts(Summary([essay("Ana", "Third."), essay("Ben", "Hello.")]), tmp_path)
    assert b"Second." in (tmp_path / "Ana.html").read_bytes()
    assert (tmp_path / "Ben.html").read_bytes() == b"<p>Ben's essay</p>"
