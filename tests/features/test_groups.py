import pytest

from deed.features.groups import makes_a_groups_verb_singular
from deed.features.sentence import Sentence
from deed.model.parts import Model
from deed.text.source import Source


@pytest.mark.parametrize(
    ("text", "old", "new", "is_english_already"),
    [
        ("The jury have agreed.", "have", "has", True),
        ("Our crew always carry a radio.", "carry", "carries", True),
        ("The jury have agreed.", "have", "had", False),
        ("Every crew have a radio.", "have", "has", False),
        ("The size of the crowd were a surprise.", "were", "was", False),
        ("The judge have agreed.", "have", "has", False),
    ],
)
def test_only_a_group_that_is_the_subject_may_keep_a_plural_verb(text, old, new, is_english_already):
    source = Source(text)
    sentence = Sentence(Model(), source, next(source.pieces(0, len(text))))
    assert makes_a_groups_verb_singular(sentence, sentence.texts.index(old), (new,)) is is_english_already
