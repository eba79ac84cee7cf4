import subprocess
import sys

import pytest

import deed


@pytest.fixture(scope="module")
def corrector():
    return deed.Corrector()


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("We stayed at home.The rain did not stop.", "We stayed at home. The rain did not stop."),
        ("We stayed at home .The rain did not stop.", "We stayed at home. The rain did not stop."),
        ("We stayed at home.the rain did not stop.", "We stayed at home. The rain did not stop."),
        ("When it rains,we stay at home.", "When it rains, we stay at home."),
        ("When it rains ,we stay at home.", "When it rains, we stay at home."),
        ("Are you ready?We leave at noon.", "Are you ready? We leave at noon."),
        ("She moved here in 2011.Her sister came later.", "She moved here in 2011. Her sister came later."),
    ],
)
def test_a_mark_gets_its_space(corrector, wrong, right):
    correction = corrector.correct(wrong)
    assert correction.text == right
    assert correction.edits[0].type == "punctuation" and "space" in correction.edits[0].message
    assert corrector.with_options(skip=["punctuation", "capitals"]).correct(wrong).text == wrong


def test_a_given_token_is_split(corrector):
    corrected = corrector.correct("We stayed at home.it's raining .", tokenized=True)
    assert corrected.text == "We stayed at home . It 's raining ."


@pytest.mark.parametrize(
    "text",
    [
        "Open notes.txt in the editor.",
        "The shop is at example.com and it opens on Monday.",
        "She writes programs for .NET at work.",
        "We use .Net for most of our work.",
        "The class is called System.Console in that language.",
        "Call items.where(test) to filter the list.",
        "The columns are name,age,town in that order.",
        "The point x,y lies on the line.",
        "It costs 1,500 euros, i.e. more than we have.",
    ],
)
def test_names_and_numbers_keep_their_marks(corrector, text):
    assert not [edit for edit in corrector.correct(text).edits if "space" in edit.message]


def test_a_protected_span_keeps_its_marks(corrector):
    text = "Type red,green at the prompt."
    assert corrector.correct(text).text == "Type red, green at the prompt."
    assert corrector.correct(text, protected=[(5, 14)]).text == text


def test_the_explanation_shows_the_space():
    command = [sys.executable, "-m", "deed", "decode", "--explain", "When it rains,we stay at home."]
    assert '"," -> ", "' in subprocess.run(command, capture_output=True, text=True, check=True).stdout
