import pytest

from deed.features.candidate import Candidate
from deed.search.heuristics import keep_capitals_after_new_stops


@pytest.mark.parametrize(("mark", "is_lowered"), [(".", False), (";", True)])
def test_a_word_after_a_new_stop_keeps_its_capital(mark, is_lowered):
    lowering = Candidate(4, 5, ("he",), "capital", "lower case", {})
    lowering.recased = "he"
    path = [Candidate(3, 4, (mark,), ",", mark, {}), lowering]
    keep_capitals_after_new_stops(path)
    assert (lowering in path) == is_lowered
