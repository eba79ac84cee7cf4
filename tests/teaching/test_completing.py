import pytest

from deed.edit import Edit, apply_edits
from deed.features.sentence import Sentence
from deed.model.parts import Model
from deed.teaching.completing import completed
from deed.text.source import Source


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("They avoid to discuss it.", "They avoid discussing it."),
        ("We enjoy to livestream our games.", "We enjoy livestreaming our games."),
        ("Avoid to underbake.", "Avoid underbaking."),
        ("We start to work at nine.", "We start work at nine."),
        ("She made him to discuss it.", "She made him discuss it."),
    ],
)
def test_a_verb_that_loses_its_to_gets_the_form_that_its_head_needs(text, expected):
    source, start = Source(text), text.index("to ")
    sentence = Sentence(Model(), source, next(source.pieces(0, len(text))))
    assert (
        apply_edits(text, completed(sentence, [Edit(start, start + 3, "to ", "", "serial", 0.6, "")]))
        == expected
    )
