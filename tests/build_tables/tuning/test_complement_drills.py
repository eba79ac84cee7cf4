import pytest

from build_tables.quotations import Quotations
from build_tables.tuning.complement_drills import (
    complement_drills,
    correct_complements,
    with_drilled_complements,
)
from deed.evaluation.corpora import splice
from deed.model.parts import Model

LINES = [
    "The monks spent their evenings working there.",
    "An engineer came to check the boiler today.",
    "My niece often goes to concerts.",
]


def test_only_sentences_with_a_drilled_construction_are_kept_and_not_too_many():
    assert sorted(with_drilled_complements([*LINES, "It is late."])) == sorted(LINES)
    assert len(with_drilled_complements([f"{n} goes to concerts." for n in range(500)])) == 100


def test_errors_that_look_like_nouns_stand_beside_nouns_that_look_like_errors():
    corrected = {
        essay.text: splice(essay.text, essay.corrections) for essay in complement_drills(Model(), LINES * 60)
    }
    assert {
        "The monks spent their evenings for work there .": "The monks spent their evenings working there .",
        "An engineer came to checks the boiler today .": "An engineer came to check the boiler today .",
        "My niece often goes to concerts .": "My niece often goes to concerts .",
    }.items() <= corrected.items()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_no_drill_is_a_quoted_sentence(tmp_path, encoding):
    (tmp_path / "page.md").write_text(LINES[-1], encoding)
    texts = [essay.text for essay in complement_drills(Model(), LINES * 5, Quotations([tmp_path]))]
    assert texts and not any("niece" in text for text in texts)


def test_without_text_there_are_no_drills():
    assert not list(complement_drills(Model(), []))


def test_correct_complements_are_offered_as_they_are():
    lines = ["The dean insisted on seeing the accounts.", LINES[1]]
    essays = list(correct_complements([*lines, LINES[-1], "It is late."]))
    assert sorted(essay.text for essay in essays) == sorted(lines)
    assert not any(essay.corrections for essay in essays)
