import pytest

from deed.model.parts import Model
from deed.text.dialects import AMERICAN, BRITISH, variant_of

PAIRS = """
    colour:color discoloured:discolored favourite:favorite neighbourhood:neighborhood centre:center
    centred:centered kilometres:kilometers defence:defense travelled:traveled unlabelled:unlabeled
    enrolment:enrollment skilful:skillful analyse:analyze organisation:organization tokenise:tokenize
    unauthorised:unauthorized emphasises:emphasizes anaemia:anemia oesophagus:esophagus grey:gray
    manoeuvring:maneuvering practised:practiced
"""


@pytest.fixture(scope="module")
def variant():
    lexicon = Model().lexicon
    return lambda word: variant_of(word, lambda text: lexicon[text].listed)


@pytest.mark.parametrize("pair", PAIRS.split())
def test_each_spelling_leads_to_the_other(variant, pair):
    british, american = pair.split(":")
    assert variant(british)[:2] == (BRITISH, american)
    assert variant(american)[:2] == (AMERICAN, british)


@pytest.mark.parametrize("pair", ["metre:meter", "programme:program", "cheque:check", "licence:license"])
def test_an_american_spelling_that_is_british_too_is_no_variant(variant, pair):
    british, american = pair.split(":")
    assert variant(british).other == american
    assert variant(american) is None


def test_words_with_one_spelling_have_no_variant(variant):
    words = """
        advertise exercise surprise promise otherwise rise raising noise cruise precise expertise size prize
        seize capsize resized crises trellises analyses humorous humoral honorary laboratory parameter
        four hour contour error doctor controlled compelled called filling installed respecter dialogue
    """
    assert [word for word in words.split() if variant(word)] == []
