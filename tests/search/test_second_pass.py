import pytest

from deed.edit import Edit
from deed.features.candidate import Candidate
from deed.features.sentence import Sentence
from deed.model.parts import Model
from deed.search.merging import Offers
from deed.search.second_pass import Rereading
from deed.text.source import Source

TEXT = "Yesterday we buy two book."


def arc(text, word, replacement, confidence):
    start = text.index(word)
    made = Candidate(0, 0, (), "", "", {})
    made.proposer, made.confidence = Offers([], (start, start + len(word), replacement)), confidence
    return made


@pytest.mark.parametrize(
    ("word", "replacement", "confidence"),
    [("book", "books", 0.6), ("Yesterday", "Yesterday,", 0.4), ("bought", "had bought", 0.8)],
    ids=["judged twice", "not offered before", "changes an edit"],
)
def test_a_change_away_from_the_edits_gets_the_mean_of_both_readings(word, replacement, confidence):
    model, source = Model(), Source(TEXT)
    first = Sentence(model, source, next(source.pieces(0, len(TEXT))))
    edits = [Edit(13, 16, "buy", "bought", "tense", 0.9, "")]
    reading = Rereading.of(first, edits, lambda *parts: Sentence(model, *parts))
    later = arc(reading.sentence.source.text, word, replacement, 0.8)
    reading.temper([later], [arc(TEXT, "book", "books", 0.4)])
    assert later.confidence == pytest.approx(confidence)
