"""Arbitrary positions in arbitrary sentences give an answer or an IndexError, and never a crash."""

from contextlib import suppress

from hypothesis import assume, given
from hypothesis import strategies as st

from deed.features import feature_names, phrases
from deed.model.parts import Model
from deed.proposers import PROPOSERS
from deed.search.pipeline import Pipeline
from deed.text.source import Source
from deed.text.tokens import normalize, tokenize

MODEL = Model()
PIPELINE = Pipeline(MODEL, [proposer(MODEL) for proposer in PROPOSERS.values()], MODEL.network)
PIECES = (
    "He prevents us to thinking of a informations and TEACHED n't 's undrestand 1999 - . , \" \n é".split(" ")
)
TEXT = st.lists(st.sampled_from(PIECES) | st.text(max_size=3), min_size=1, max_size=12).map(" ".join)


def read(text):
    assume((piece := tokenize(text))[0])
    return PIPELINE.read(Source(text), piece)


@given(text=TEXT)
def test_every_candidate_lies_inside_its_sentence(text):
    sentence = read(text)
    for proposer, (candidates,) in PIPELINE.propose([sentence]):
        for candidate in candidates:
            assert candidate.type in proposer.types
            assert set(candidate.features) <= proposer.supplies | feature_names.CONTEXT
            assert 0 <= candidate.start <= candidate.end <= sentence.size
            assert candidate.lm_gain == sentence.scored.gain(candidate.start, candidate.end, candidate.words)


@given(text=TEXT, i=st.integers(-30, 30))
def test_any_position_is_answered_or_refused(text, i):
    sentence = read(text)
    for question in (sentence.verb, sentence.noun, sentence.opens, sentence.has_object):
        with suppress(IndexError):
            question(i)
    for search in (
        phrases.head_noun,
        phrases.previous_verb,
        phrases.before_modifiers,
        phrases.verb_before_object,
    ):
        with suppress(IndexError):
            assert search(sentence, i) < max(sentence.size, i)
    with suppress(IndexError):
        assert phrases.is_stranded(sentence, i) in (True, False)


@given(token=st.text(st.characters(), min_size=1, max_size=6))
def test_any_token_has_a_word(token):
    word = MODEL.lexicon.of_token(token)
    assert word.text == normalize(token)
    assert (word.text in MODEL.lexicon) == (0 <= word.id < len(MODEL.lexicon.words))
