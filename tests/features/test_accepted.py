import pytest

from deed import CorrectedSentence, Corrector, Edit
from deed.features.accepted import Accepted
from deed.model.parts import Model


@pytest.fixture(scope="module")
def model():
    return Model()


@pytest.mark.parametrize(
    ("entry", "covered", "others"),
    [
        ("resect", "resect resects resected resecting", "resectd resectted resection"),
        ("Resected", "resect resecting", "respected"),
        ("cannulate", "cannulates cannulated cannulating", "cannulateing"),
        ("laparotomy", "laparotomies", "laparotomys"),
        ("grep", "greps grepped grepping", "greping"),
        ("schwannoma", "schwannomas schwannomata", ""),
        ("occur", "occurred", "occured"),
        ("teach", "teaches", "teached"),
        ("in vitro", "vitro", ""),
    ],
)
def test_a_word_covers_its_inflections(model, entry, covered, others):
    accepted = Accepted(model, [entry])
    assert [word for word in f"{covered} {others}".split() if word in accepted] == covered.split()


@pytest.mark.parametrize(
    ("entry", "text", "old", "new", "is_kept"),
    [
        ("data are", "The data are here.", "are", "is", False),
        ("data are", "Data\nare here.", "are", "is", False),
        ("data are", "The metadata are here.", "are", "is", True),
        ("data are", "The data are here, and it are too.", "it are", "it is", True),
        ("data are", "The data are here.", "The data", "Data", True),
        ("in hospital", "She is in hospital.", "hospital", "the hospital", False),
        ("de Broglie", "Ask de Broglie.", "de", "De", False),
        ("cannulate", "We cannulated it.", "cannulated", "calculated", False),
    ],
)
def test_no_edit_breaks_up_an_entry(model, entry, text, old, new, is_kept):
    edit = Edit(text.index(old), text.index(old) + len(old), old, new, "word-choice", 0.9, "")
    sentence = Accepted(model, [entry]).spared(CorrectedSentence(0, len(text), text, (edit,), (edit,)))
    assert sentence.edits == sentence.suggestions == (edit,) * is_kept


def test_the_corrector_obeys_the_list():
    corrector, text = Corrector(preset="fast"), "He recieved it. I look forward to meet you."
    assert len(corrector.correct(text).edits) == 2
    assert corrector.with_options(words=["recieve", "forward to meet"]).correct(text).edits == []
