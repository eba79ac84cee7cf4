import pytest

import deed
from build_tables.synthetic.essays import correct_essays
from build_tables.tuning.examples import collect_examples
from deed.features.heads import gerund_after_object
from deed.model.parts import Model


@pytest.fixture(scope="module")
def model():
    return Model()


@pytest.fixture(scope="module", params=["default", "fast"])
def corrector(request):
    return deed.Corrector(preset=request.param)


@pytest.fixture(scope="module")
def fast():
    """The default preset meets the same sentences in tests/sentences."""
    return deed.Corrector(preset="fast")


def candidates(model, sentence):
    return collect_examples(model, correct_essays([sentence]), ["serial"]).by_proposer["serial"]


@pytest.mark.parametrize(
    ("verb", "pattern"),
    [
        ("prevent", "from VERB-ing"),
        ("congratulate", "on VERB-ing"),
        ("spend", "VERB-ing"),
        ("allow", ""),
        ("be", ""),
        ("publish", ""),
        ("", ""),
    ],
)
def test_the_counts_tell_what_a_verb_governs_across_its_object(model, verb, pattern):
    assert gerund_after_object(model, verb) == pattern


@pytest.mark.parametrize(
    ("sentence", "governed"),
    [
        ("They blamed the driver to go too fast.", ["for VERB-ing"]),
        ("He blamed his failure to win on the weather.", []),
    ],
)
def test_a_governed_gerund_is_offered_unless_the_object_has_its_own_infinitive(model, sentence, governed):
    assert [
        e.intended for e in candidates(model, sentence) if e.features["distant.governed.gain"]
    ] == governed


@pytest.mark.parametrize(
    "sentence",
    [
        "He stopped to work on his car.",
        "I really love to swim in the sea.",
        "I will never forget meeting her.",
        "Prices continued rising.",
    ],
)
def test_one_right_form_is_never_offered_for_the_other(model, sentence):
    changes = [{e.written, e.intended} for e in candidates(model, sentence)]
    assert {"to VERB", "VERB-ing"} not in changes


@pytest.mark.parametrize(
    "sentence",
    [
        "The school my children go to teaches French.",
        "The goals you aim for shape your life.",
        "The people I talk to think it is a good idea.",
        "The hotel that we stayed at offers free breakfast.",
    ],
)
def test_the_main_verb_after_a_stranded_preposition_is_left_alone(model, fast, sentence):
    assert all(example.features["site.stranded"] for example in candidates(model, sentence))
    assert fast.correct(sentence).text == sentence


@pytest.mark.parametrize(
    "sentence",
    [
        "I was interested to read your article.",
        "We would be interested to know your opinion.",
        "She was worried to learn that he had left.",
        "They were interested to find out why.",
        "I was interested to receive your letter.",
    ],
)
def test_the_cause_of_a_feeling_keeps_its_infinitive(fast, sentence):
    assert fast.correct(sentence).text == sentence


@pytest.mark.parametrize(
    "sentence",
    [
        "He never goes to shows on weekdays.",
        "We went to plays every week.",
        "I often go to talks at the library.",
        "He takes his children to fights.",
    ],
)
def test_a_plural_after_the_preposition_to_is_left_alone(fast, sentence):
    assert fast.correct(sentence).text == sentence


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("I would like visiting your country.", "I would like to visit your country."),
        ("I feel like to go out tonight.", "I feel like going out tonight."),
        ("The thing I want to doing is simple.", "The thing I want to do is simple."),
        ("I am interested to learn Spanish.", "I am interested in learning Spanish."),
        ("I am interested to find a job.", "I am interested in finding a job."),
        ("She went to visits her aunt.", "She went to visit her aunt."),
        ("He went to meets his friends.", "He went to meet his friends."),
        ("She wants to works in a bank.", "She wants to work in a bank."),
    ],
)
def test_errors_that_look_like_those_are_still_corrected(corrector, wrong, right):
    assert corrector.with_options(only=["serial"]).correct(wrong).text == right


@pytest.mark.parametrize(
    ("sentence", "is_likely_a_noun"),
    [("He started to painting walls.", False), ("He went to cooking classes.", True)],
)
def test_the_counts_tell_whether_a_noun_may_follow_the_preposition(model, sentence, is_likely_a_noun):
    (share,) = {
        e.features["surface.nouns"] for e in candidates(model, sentence) if e.written == "to VERB-ing"
    }
    assert (share > 0.5) == is_likely_a_noun
