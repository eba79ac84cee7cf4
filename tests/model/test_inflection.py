import pytest

from deed.model.inflection import regular_form
from deed.model.lexicon import ING, PAST, THIRD_PERSON
from deed.model.parts import Model


@pytest.mark.parametrize(
    ("verb", "forms"),
    [
        ("underfit", ("underfits", "underfitting")),
        ("vlog", ("vlogs", "vlogging", "vlogged")),
        ("lemmatize", ("lemmatizes", "lemmatizing", "lemmatized")),
        ("webify", ("webifies", "webifying", "webified")),
        ("mispatch", ("mispatches", "mispatching", "mispatched")),
        ("snowcanoe", ("snowcanoes", "snowcanoeing", "snowcanoed")),
        ("table", ("", "", "")),
        ("vlogging", ("", "", "")),
    ],
)
def test_a_verb_that_the_lexicon_lacks_is_inflected_by_rule(verb, forms):
    lexicon = Model().lexicon
    made = [regular_form(lexicon, lexicon[verb], form) for form in (THIRD_PERSON, ING, PAST)]
    assert tuple(made[: len(forms)]) == forms
