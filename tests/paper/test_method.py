import pytest

import deed
from deed.model.builder import building
from deed.model.folder import ModelFolder
from deed.model.tables import write_table


@pytest.fixture(scope="module")
def paper():
    return deed.Corrector(preset="paper")


@pytest.mark.parametrize(
    ("written", "corrected"),
    [
        ("I have difficulty to understand English.", "I have difficulty in understanding English."),
        ("I have difficulty to learn English.", "I have difficulty in learning English."),
        ("It improves our ability of thinking.", "It improves our ability to think."),
        ("our ability of thinking", "our ability to think"),
        ("He was accused to murder his neighbour.", "He was accused of murdering his neighbour."),
        ("accused to murder his neighbour", "accused of murdering his neighbour"),
        # The error misleads the tagger in these two.
        ("I have difficulty of understand English.", "I have difficulty in understanding English."),
        ("I have difficulty to understanding English.", "I have difficulty in understanding English."),
    ],
)
def test_the_published_examples(paper, written, corrected):
    assert paper.correct(written).text == corrected
    assert paper.correct(corrected).text == corrected


def test_a_verb_that_the_phrase_table_has_not_seen_needs_the_back_off_table(paper):
    written = "He was accused to tickle his neighbour."
    assert ModelFolder().table("phrase").get("VPV accuse tickle") == {}
    assert paper.correct(written).text == "He was accused of tickling his neighbour."
    assert paper.with_options(backoff=False).correct(written).text == written


def test_an_edit_carries_its_rule_and_counts(seven_counts_model):
    corrector = deed.Corrector(seven_counts_model, preset="paper", backoff=False)
    [edit] = corrector.correct("He was accused to be a spy.").edits
    assert (edit.type, edit.original, edit.replacement) == ("serial", "to be", "of being")
    assert edit.confidence == pytest.approx(0.93, abs=0.005)
    assert edit.evidence["rule"] == "accused to be -> accused of being"
    assert edit.evidence["counts"] == {"accused to be": 10200, "accused of being": 230600}
    assert edit.evidence["lm_gain"] > 0


def test_corrections_come_only_from_the_counts(seven_counts_model):
    corrector = deed.Corrector(seven_counts_model, preset="paper")
    assert corrector.correct("I have difficulty to understand English.").edits == []


def test_the_first_word_moves_to_the_winners_form(seven_counts_model):
    corrector = deed.Corrector(seven_counts_model, preset="paper")
    assert corrector.correct("He was accuse of being a spy.").text == "He was accused of being a spy."


def test_the_language_model_can_reject_a_rule(tmp_path):
    with building(tmp_path) as model:
        write_table(model.path("phrase.lmdb"), [("VPV want go", {"want of going": 9, "want to go": 1})])
        write_table(model.path("backoff.lmdb"), [])
    [sentence] = deed.Corrector(tmp_path, preset="paper", nbest=2).correct("I want to go home.").sentences
    assert [text for text, _ in sentence.nbest] == ["I want to go home.", "I want of going home."]
