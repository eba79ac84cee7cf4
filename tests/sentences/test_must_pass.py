"""The few sentences that every release must get right, with the right type of edit."""

import pytest

import deed

IN_EVERY_PRESET = [
    ("serial", "I have difficulty {} English.", "to understand", "in understanding|understanding"),
    ("serial", "I am interested {} your club.", "to join", "in joining"),
    ("serial", "I look forward {} you.", "for meet", "to meeting"),
    ("serial", "I enjoy {} in the sea.", "to swim", "swimming"),
    ("serial", "The noise prevents us {} clearly.", "to think", "from thinking"),
    ("article", "She ate {} orange.", "a", "an"),
    ("preposition", "The price of the ticket depends {} your age.", "of", "on"),
    ("noun-number", "I need more {} about the course.", "informations", "information"),
    ("agreement", "He {} to school every day.", "go", "goes"),
    ("verb-form", "She can {} very well.", "sings", "sing"),
    ("auxiliary", "I {} with you.", "am agree", "agree"),
    ("adjective", "I am very {} in history.", "interesting", "interested"),
    ("word-order", "I do not know where {}.", "is it", "it is"),
    ("spelling", "We must protect the {}.", "enviroment", "environment"),
]
WITH_THE_TAGGER = [
    ("capitals", "My sister and {} share a bedroom.", "i", "I"),
    ("confused-word", "{} going to love this place.", "Your", "You're"),
    ("adjective", "My brother is {} than me.", "more tall", "taller"),
    ("tense", "I {} him two days ago.", "have seen", "saw"),
    ("punctuation", "My {} wife is a dentist.", "brothers", "brother's"),
]


@pytest.fixture(scope="module")
def corrector():
    return deed.Corrector()


@pytest.mark.parametrize(
    ("preset", "kind", "sentence", "wrong", "right"),
    [("default", *row) for row in IN_EVERY_PRESET + WITH_THE_TAGGER]
    + [("fast", *row) for row in IN_EVERY_PRESET],
)
def test_an_error_is_one_edit_of_its_type(corrector, preset, kind, sentence, wrong, right):
    corrector, text = corrector.with_options(preset=preset), sentence.format(wrong)
    correction = corrector.correct(text)
    assert correction.text in map(sentence.format, right.split("|"))
    (edit,) = correction.edits
    assert edit.type == kind and edit.message and "->" in edit.evidence["rule"]
    assert not corrector.correct(correction.text).edits
    assert corrector.with_options(only=[kind]).correct(text).text == correction.text
    assert kind not in [edit.type for edit in corrector.with_options(skip=[kind]).correct(text).edits]
