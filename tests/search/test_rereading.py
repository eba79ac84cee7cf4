import pytest

from deed.edit import Edit
from deed.features.candidate import Candidate
from deed.features.lattice import Lattice
from deed.features.sentence import Sentence
from deed.model.parts import Model
from deed.search.choice import Choice
from deed.search.rereading import Rereading, leaves_a_doubt
from deed.text.source import Source

TEXT = "Yesterday we buy two book."


def arc(sentence, word, words, confidence):
    i = sentence.texts.index(word)
    made = Candidate(i, i + 1, tuple(words.split()), "", "", {})
    made.offer, made.confidence = made, confidence
    return made


@pytest.mark.parametrize(
    ("word", "replacement", "confidence"),
    [("book", "books", 0.6), ("two", "the two", 0.4), ("bought", "had bought", 0.8)],
    ids=["judged twice", "not offered before", "changes an edit"],
)
def test_a_change_away_from_the_edits_gets_the_mean_of_both_readings(word, replacement, confidence):
    model, source = Model(), Source(TEXT)
    first = Sentence(model, source, next(source.pieces(0, len(TEXT))))
    edits = [Edit(13, 16, "buy", "bought", "tense", 0.9, "")]
    reading = Rereading.of(first, edits, lambda *parts: Sentence(model, *parts))
    later = arc(reading.sentence, word, replacement, 0.8)
    reading.temper([later], Lattice(first, [arc(first, "book", "books", 0.4)]))
    assert later.confidence == pytest.approx(confidence)


@pytest.mark.parametrize(
    ("start", "confidence", "is_read_again"), [(3, 0.3, True), (3, 0.1, False), (9, 0.3, False)]
)
def test_a_sentence_is_read_again_only_for_a_doubt_near_an_edit(start, confidence, is_read_again):
    chosen, rejected = (Candidate(i, i + 1, ("a",), "", "", {}) for i in (1, start))
    rejected.confidence = confidence
    assert leaves_a_doubt(Choice([(0.0, [chosen])], [chosen, rejected], [])) is is_read_again
    assert not leaves_a_doubt(Choice([], [chosen, rejected], []))
