import pytest

import deed


@pytest.fixture(scope="module", params=["default", "fast"])
def corrector(request):
    return deed.Corrector(preset=request.param)


@pytest.mark.parametrize(
    ("error_type", "sentence", "wrong", "right"),
    [
        ("article", "My sister is {} teacher.", "very good", "a very good"),
        ("article", "She ate {} orange.", "a", "an"),
        ("article", "They live in {} old house.", "a", "an"),
        ("article", "It is {} best film I have seen.", "a", "the"),
        ("preposition", "The price of the ticket depends {} your age.", "of", "on"),
        ("preposition", "I like {} music.", "listening", "listening to"),
        ("preposition", "Despite {} rain, we went out.", "of the", "the"),
        ("noun-number", "Cycling is one of my favourite {}.", "sport", "sports"),
        ("noun-number", "I need more {} about the course.", "informations", "information"),
        ("noun-number", "I do my {} after dinner.", "homeworks", "homework"),
        ("noun-number", "There are many {} in my class.", "student", "students"),
        ("noun-number", "I do not have {} money.", "many", "much"),
        ("noun-number", "He gave me {} about my work.", "a advices", "advice"),
        ("agreement", "He {} to school every day.", "go", "goes"),
        ("agreement", "My parents {} very kind.", "is", "are"),
        ("verb-form", "She can {} very well.", "sings", "sing"),
        ("verb-form", "The bridge was {} in 1990.", "build", "built"),
        ("verb-form", "My father {} me to swim.", "teached", "taught"),
        ("auxiliary", "I {} with you.", "am agree", "agree"),
        ("adjective", "I am very {} in history.", "interesting", "interested"),
        ("adjective", "Many {} people drink tea.", "China", "Chinese"),
        ("word-order", "I do not know where {}.", "is it", "it is"),
        ("spelling", "We must protect the {}.", "enviroment", "environment"),
        ("spelling", "I {} know.", "dont", "don't"),
    ],
)
def test_errors_are_corrected(corrector, error_type, sentence, wrong, right):
    correction = corrector.correct(sentence.format(wrong))
    assert correction.text == sentence.format(right)
    assert [edit.type for edit in correction.edits] == [error_type]
    assert corrector.correct(correction.text).edits == []
    skipped = corrector.with_options(skip=[error_type]).correct(sentence.format(wrong))
    assert error_type not in [edit.type for edit in skipped.edits]


def test_a_quantifier_a_noun_and_its_verb_change_together(corrector):
    correction = corrector.correct("Too many informations are on the internet.")
    assert correction.text == "Too much information is on the internet."
    # The tagger finds the verb only in its second pass.
    assert corrector.uses_tagger or [edit.type for edit in correction.edits] == ["noun-number"]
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
