"""A user's own trigrams decide where they are many, and only there."""

import subprocess
import sys

import pytest

import deed

VERBS = "taking paying leaving making telling selling breaking losing".split()
MIXED = {
    "balk at signing": 9000,
    "balk to sign": 40,
    "keen on reading": 9000,
    "keen to read": 1500,
    "hope to win": 9000,
    "not having any": 9000,
}


def model_of(folder, count, *phrases):
    rows = sorted(f"{phrase} {verb}\t{count}\n" for phrase in phrases for verb in VERBS)
    rows = [row.replace("ing\t", "\t") if " to " in row else row for row in rows]
    (folder / "field-notes" / "3gms").mkdir(parents=True)
    (folder / "field-notes" / "3gms" / "3gm-0000").write_text("".join(rows))
    return built_from(folder, "field-notes")


def built_from(folder, dump):
    command = [sys.executable, "-m", "deed", "build", "tables", dump, "-o", "model", "-j", "1"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return folder / "model"


@pytest.fixture(scope="module")
def models(tmp_path_factory):
    new = tmp_path_factory.mktemp
    return {
        "large": model_of(new("large"), 9000, "remorse for", "balk at", "chelatability for", "capable to"),
        "other": model_of(new("other"), 9000, "remorse about"),
        "thin": model_of(new("thin"), 1, "interested at"),
    }


@pytest.fixture(params=["default", "fast"])
def correct(request, models):
    return lambda name, text: deed.Corrector(models[name], preset=request.param).correct(text)


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("She showed no remorse to take the money.", "She showed no remorse for taking the money."),
        ("They balk to pay the fee.", "They balk at paying the fee."),
        ("He balked to sign the form.", "He balked at signing the form."),
        ("It has a high chelatability to remove iron.", "It has a high chelatability for removing iron."),
    ],
)
def test_large_counts_decide(correct, wrong, right):
    correction = correct("large", wrong)
    assert correction.text == right == correct("large", right).text
    assert [edit.type for edit in correction.edits] == ["serial"]


def test_the_evidence_says_whose_counts_they_are(correct):
    (edit,) = correct("large", "They balk to pay the fee.").edits
    assert edit.evidence["counts"] == {"balk to VERB": 0, "balk at VERB-ing": 72_000}
    assert edit.evidence["counts_from"] == "field-notes"


def test_another_dump_gives_another_correction(correct):
    assert "remorse about taking" in correct("other", "She showed no remorse to take the money.").text


def test_a_wording_that_the_dump_attests_is_left_alone(correct):
    text = "She is capable to tell the difference."
    assert correct("other", text).edits and not correct("large", text).edits


def test_thin_counts_leave_it_to_the_shipped_model(correct):
    right = "I am interested in joining your club."
    assert correct("thin", "I am interested to join your club.").text == right == correct("thin", right).text


def test_counts_of_nouns_do_not_change_a_nouns_number(tmp_path):
    (tmp_path / "3gm-0000").write_text("her house is\t9000\ntheir house was\t9000\nfour hike routes\t9000\n")
    model = built_from(tmp_path, "3gm-0000")
    assert not deed.Corrector(model).correct("Many families lost their houses that year.").edits


def test_a_common_word_in_the_counts_can_still_be_part_of_a_misspelling(tmp_path):
    corrector = deed.Corrector(model_of(tmp_path, 9000, "life for"))
    assert "lifestyle" in corrector.correct("A healthy life style is good for the heart.").text


def test_only_one_of_two_attested_complements_is_made(tmp_path):
    corrector = deed.Corrector(model_of(tmp_path, 9000, "remorse for", "remorse about"))
    (edit,) = corrector.correct("She showed no remorse take the money.").edits
    assert edit.replacement in ("for taking", "about taking")


@pytest.fixture(scope="module")
def mixed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("mixed")
    rows = [f"{phrase}\t{count}\n" for phrase, count in MIXED.items()]
    (folder / "3gm-0000").write_text("".join(rows))
    return built_from(folder, "3gm-0000")


@pytest.mark.parametrize("preset", ["default", "fast"])
@pytest.mark.parametrize(
    ("text", "right"),
    [
        ("They balk to pay the fee.", "They balk at paying the fee."),
        ("She is keen to learn the rules.", None),
        ("They hope to ground the theory in facts.", None),
        ("We do not hesitate to help.", None),
    ],
)
def test_a_stray_count_protects_nothing_but_a_second_pattern_does(mixed, preset, text, right):
    assert deed.Corrector(mixed, preset=preset).correct(text).text == (right or text)


@pytest.mark.parametrize("preset", ["default", "fast"])
def test_adjectives_and_nouns_in_a_dump_are_not_taken_for_complements(tmp_path, preset):
    rows = ("very interesting story", "most amazing day", "an increase in")
    (tmp_path / "3gm-0000").write_text("".join(f"{row}\t9000\n" for row in rows))
    corrector = deed.Corrector(built_from(tmp_path, "3gm-0000"), preset=preset)
    text = "They were very perplexed. It is the most visited town. We have an increasing need for rest."
    assert corrector.correct(text).text == text


@pytest.mark.parametrize("preset", ["default", "fast"])
def test_a_compound_does_not_teach_that_its_noun_takes_a_gerund(tmp_path, preset):
    rows = [
        "furnace cleaning is\t9000",
        "furnace to heat\t300",
        *(f"remorse {verb} the\t9000" for verb in VERBS),
    ]
    (tmp_path / "3gm-0000").write_text("\n".join(rows))
    corrector = deed.Corrector(built_from(tmp_path, "3gm-0000"), preset=preset)
    assert not corrector.correct("They built a furnace to melt the ore.").edits
    assert not corrector.correct("We pay for furnace cleaning every spring.").edits
    assert "remorse taking" in corrector.correct("She showed no remorse to take the money.").text
