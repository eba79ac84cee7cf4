from random import Random

import pytest

from build_tables.edit_tagger.confusions import Confusions
from build_tables.edit_tagger.data import lines_like_essays
from build_tables.edit_tagger.labels import label
from build_tables.synthetic.draft import Draft
from deed.model.parts import Model


@pytest.fixture(scope="module")
def model():
    return Model()


def mistakes(model, corrected, line):
    """All the wordings that the confusions learnt from those sentences make of the line."""
    confusions = Confusions(
        model, [label(model, "essays", text.split(), [change]) for text, change in corrected]
    )
    random, made = Random(0), set()
    for _ in range(100):
        draft = Draft(model, line, random)
        if any(draft.spoil(i, confusions) for i in range(draft.size)):
            made.add(" ".join(draft.spoilt()[0]))
    return made


def test_a_wrong_form_carries_over_to_another_verb(model):
    corrected = [("She dreams to own a farm .", (2, 4, ["of", "owning"]))] * 2
    assert mistakes(model, corrected, "He dreams of sailing a yacht.") == {"He dreams to sail a yacht ."}


def test_an_extra_word_is_put_only_between_like_neighbours(model):
    corrected = [("We discussed about the fare .", (2, 3, []))] * 2
    assert mistakes(model, corrected, "They discussed the menu.") == {"They discussed about the menu ."}
    assert not mistakes(model, corrected, "Menus are often long.")


def test_a_change_that_was_made_once_is_not_copied(model):
    assert not mistakes(model, [("We discussed about the fare .", (2, 3, []))], "They discussed the menu.")


def test_the_native_lines_with_learners_words_are_chosen(model):
    homely = "My friends like to play football after lunch."
    official = [f"The committee ratified amendment {n} notwithstanding objections." for n in range(15)]
    essays = [label(model, "essays", "My friends like to play football after school".split(), [])]
    assert lines_like_essays([*official[:9], homely], essays, 1) == [homely]
