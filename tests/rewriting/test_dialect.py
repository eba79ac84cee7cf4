import pickle

import pytest

from deed import CorrectedSentence, Corrector, DeedError, Edit
from deed.model.parts import Model
from deed.rewriting.dialect import Spelling
from deed.text.source import Source


@pytest.fixture(scope="module")
def fast():
    return Corrector(preset="fast", only=["spelling"])


@pytest.fixture(scope="module")
def followed():
    """What becomes of a correction of the text's last word."""
    lexicon = Model().lexicon

    def run(text, new, dialect=None):
        old = text.split()[-1]
        edit = Edit(len(text) - len(old), len(text), old, new, "tense", 0.9, f'Write "{new}".')
        spelling = Spelling(Source(text), (0, len(text)), lexicon, dialect, ())
        (found,) = spelling.respelt(CorrectedSentence(0, len(text), text, (edit,)), False).edits
        assert found.message == f'Write "{found.replacement}".'
        return found.replacement

    return run


@pytest.mark.parametrize(
    ("text", "new", "expected"),
    [
        ("my favourite colour: we travel", "traveled", "travelled"),
        ("my favorite color: we travel", "travelled", "traveled"),
        ("we realise that we Travel", "Traveled", "Travelled"),
        ("nothing shows how we travel", "traveled", "traveled"),
        ("nothing shows how we travel", "travelled", "travelled"),
        ("the colour at Pearl Harbor on Labor Day: we travel", "traveled", "travelled"),
        ("my favourite centre has color", "colors", "colors"),
        ("the colour of the real", "realize", "realise"),
        ("we organize the colour of the real", "realise", "realize"),
    ],
)
def test_a_correction_follows_the_text(followed, text, new, expected):
    assert followed(text, new) == expected


def test_a_chosen_dialect_outweighs_the_text(followed):
    assert followed("my favorite color: we travel", "traveled", "british") == "travelled"


@pytest.mark.parametrize(
    ("dialect", "expected"),
    [
        (None, "Color matters, and we organize the well-labeled colour of the centre."),
        ("british", "Colour matters, and we organise the well-labelled colour of the centre."),
        ("american", "Color matters, and we organize the well-labeled color of the center."),
    ],
)
def test_a_dialect_makes_spelling_consistent(fast, dialect, expected):
    corrector = pickle.loads(pickle.dumps(fast.with_options(dialect=dialect, nbest=2)))
    correction = corrector.correct("Color matters, and we organize the well-labeled colour of the centre.")
    assert correction.text == correction.sentences[0].nbest[0][0] == expected
    assert all(edit.evidence["dialect"] == dialect and edit.topic and edit.hint for edit in correction.edits)
    assert corrector.correct(expected).edits == []


@pytest.mark.parametrize(
    "text",
    [
        "Labor Day is at the Kennedy Center, says the World Health Organization.",
        "Set text_color in theme/color with --color, or call color() in color.py now.",
        "The program reads the gas meter, and we check it in practice.",
        "El color de la casa es muy bonito y me gusta mucho.",
        "We organize the colour of the centre, and recognize its flavour.",
    ],
)
def test_names_code_shared_words_and_oxford_spelling_stay(fast, text):
    edits = fast.with_options(dialect="british").correct(text).edits
    assert [edit for edit in edits if "dialect" in edit.evidence] == []


def test_the_users_other_wishes_hold(fast):
    text, british = "The color is nice.", fast.with_options(dialect="british")
    assert british.correct(text).text == "The colour is nice."
    assert british.correct(text, protected=[(4, 9)]).text == text
    assert british.with_options(words=["color"]).correct(text).text == text
    assert british.with_options(only=["article"]).correct(text).text == text


def test_a_misspelling_is_mended_in_the_texts_own_way_but_a_line_stands_alone(fast):
    text = "The theatre is in the centre.\nIt is my favorit film."
    assert fast.correct(text).text.endswith("my favourite film.")
    assert fast.correct(text, lines=True).text.endswith("my favorite film.")


def test_an_unknown_dialect_is_refused(fast):
    with pytest.raises(DeedError, match="british, american"):
        fast.with_options(dialect="en-GB")
