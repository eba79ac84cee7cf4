"""deed stays quiet on good English, without going deaf."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

import deed

PROSE = Path(__file__).parent / "fixtures" / "good-prose"
SNAPSHOT = PROSE / "findings.snapshot"
GUIDE = (PROSE / "backups.txt").read_text()
ESSAY = (
    "Last summer i go to the sea with my familly. We stayed in small hotel and every days we was swimming. "
    "My brother dont like swim, so he readed a books. The people there is very kindly. I want come back."
)


@pytest.fixture(scope="module")
def corrector():
    return deed.Corrector()


def test_the_findings_on_good_prose_are_those_of_the_snapshot(corrector):
    """After a deliberate change, write it anew with DEED_WRITE_SNAPSHOT=1, and read the diff."""
    lines = []
    for path in sorted(PROSE.glob("*.txt")):
        text = path.read_text()
        for preset in ("default", "fast"):
            edits = corrector.with_options(preset=preset).correct(text).edits
            lines.append(f"{path.name}, {preset}: {len(edits)} in {len(text.split())} words")
            lines += (
                f"  {e.type}: {text[max(0, e.start - 30) : e.start]}[{e.original} > {e.replacement}]".replace(
                    "\n", " "
                )
                for e in edits
            )
    if os.environ.get("DEED_WRITE_SNAPSHOT"):
        SNAPSHOT.write_text("\n".join(lines) + "\n")
    assert lines == SNAPSHOT.read_text().splitlines()


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("We chose", "We chooses"),
        ("can capture", "can captures"),
        ("you lose", "you loses"),
        ("we open", "we opens"),
    ],
)
def test_a_plain_error_in_good_prose_is_still_corrected(corrector, right, wrong):
    text = GUIDE.replace("let the snapshot capture", "the snapshot can capture").replace(right, wrong)
    assert wrong in text and wrong not in corrector.correct(text).text


@pytest.mark.parametrize("preset", ["default", "fast"])
def test_the_same_doubt_weighs_less_in_a_fluent_writers_text(corrector, preset):
    sentence = "We depend of the weather."
    chosen = corrector.with_options(preset=preset, min_confidence=0.02)

    def confidence(text, **options):
        edits = chosen.with_options(**options).correct(f"{text}\n\n{sentence}".lstrip()).sentences[-1].edits
        return next(edit.confidence for edit in edits if edit.original == "of")

    assert confidence(GUIDE) < confidence(ESSAY)
    assert confidence(GUIDE, writer="learner") == confidence("") > confidence("", writer="fluent")


def test_each_line_stands_alone(corrector):
    lines = [*GUIDE.split("\n\n")[1:4], "We depend of the weather."]
    together = corrector.correct("\n".join(lines), lines=True).sentences[-1]
    assert [e.confidence for e in together.edits] == [
        e.confidence for e in corrector.correct(lines[-1]).edits
    ]


def test_an_unknown_writer_is_refused():
    with pytest.raises(deed.DeedError, match="unknown writer 'poet'"):
        deed.Corrector(writer="poet")


def test_a_long_text_gives_the_same_edits_streamed_in_two_processes(corrector, start_method):
    text = f"{GUIDE}\n{ESSAY}\n\n" * 6
    command = [sys.executable, "-m", "deed", "decode", "--jobs", "2"]
    streamed = subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout
    assert len(text) > 16_384 and text != streamed == corrector.correct(text).text


def test_a_word_that_is_used_again_and_again_is_a_term(corrector):
    text = "Open the windaw first. Each windaw has a name. Close the windaw when you have finished."
    assert corrector.correct("Open the windaw first.").edits and not corrector.correct(text).edits


def test_a_learners_misspelling_is_no_term_however_often_it_comes(corrector):
    text = "I love the enviroment. The enviroment is in danger. We must save the enviroment."
    assert "enviroment" not in corrector.correct(text).text


@pytest.mark.parametrize("preset", ["default", "fast"])
@pytest.mark.parametrize(
    "text",
    [
        "The ofﬁce is on the ﬁrst ﬂoor.",
        "We need more infor\u00admation about the envi\u00adronment.",
        "We need more infor-\nmation about the envi-\r\nronment of this well-\nknown lake.",
        "Nous avons passé une semaine dans les montagnes avec des amis.",
    ],
)
def test_text_from_print_and_other_languages_keeps_its_bytes(corrector, preset, text):
    assert corrector.with_options(preset=preset).correct(text).text == text


def test_an_error_beside_a_ligature_is_found(corrector):
    assert corrector.correct("She works in a ofﬁce.").text == "She works in an ofﬁce."
