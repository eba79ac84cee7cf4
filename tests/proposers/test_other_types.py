import pytest

import deed


@pytest.fixture(scope="module", params=["default", "fast"])
def corrector(request):
    return deed.Corrector(preset=request.param)


def test_a_quantifier_a_noun_and_its_verb_change_together(corrector):
    correction = corrector.correct("Too many informations are on the internet.")
    assert correction.text == "Too much information is on the internet."
    assert [(edit.original, edit.type) for edit in correction.edits] == [
        ("many informations are", "noun-number")
    ]
    assert corrector.correct(correction.text).edits == []
    skipped = corrector.with_options(skip=["noun-number"]).correct(correction.original)
    assert "noun-number" not in [edit.type for edit in skipped.edits]


@pytest.mark.parametrize(
    ("sentence", "written", "usual"),
    [("I make my homework after dinner.", "make", "do"), ("We had strong rain all day.", "strong", "heavy")],
)
def test_collocations_are_offered_with_counts(corrector, sentence, written, usual):
    correction = corrector.correct(sentence)
    (edit,) = correction.edits + correction.suggestions
    assert (edit.type, edit.original, edit.replacement) == ("collocation", written, usual)
    written_count, usual_count, *_ = edit.evidence["counts"].values()
    assert usual_count > 5 * written_count


@pytest.mark.parametrize(
    "sentence",
    [
        "I met Anneka in Tredegar.",
        "They colourise and colorize old films.",
        "My neighbour and my neighbor travelled and traveled.",
        "The obstreperous child was placated.",
    ],
)
def test_names_varieties_and_rare_words_are_not_respelt(corrector, sentence):
    assert corrector.with_options(only=["spelling"]).correct(sentence).text == sentence


def test_the_users_words_are_accepted(corrector):
    sentence = "We must protect the enviroment."
    assert corrector.with_options(words=["Enviroment"]).correct(sentence).text == sentence
