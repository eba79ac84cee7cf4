import pytest

from deed.features.candidate import Candidate
from deed.search.heuristics import close_rivals, keep_capitals_after_new_stops


@pytest.mark.parametrize(("mark", "is_lowered"), [(".", False), (";", True)])
def test_a_word_after_a_new_stop_keeps_its_capital(mark, is_lowered):
    lowering = Candidate(4, 5, ("he",), "capital", "lower case", {})
    lowering.recased = "he"
    path = [Candidate(3, 4, (mark,), ",", mark, {}), lowering]
    keep_capitals_after_new_stops(path)
    assert (lowering in path) == is_lowered


@pytest.mark.parametrize(
    ("confidences", "odds_of_an_error", "are_close"),
    [((0.4, 0.35), 3.0, True), ((0.4, 0.35), 0.5, False), ((0.4, 0.1), 3.0, False), ((0.75,), 3.0, False)],
)
def test_only_rivals_that_share_a_sure_error_are_close(confidences, odds_of_an_error, are_close):
    arcs = [
        Candidate(1, 2, (word,), "", "", {"tagger.any.gain": odds_of_an_error}) for word in ("go", "went")
    ]
    for arc, confidence in zip(arcs, confidences, strict=False):
        arc.confidence = confidence
    assert bool(close_rivals(arcs[: len(confidences)])) == are_close
