import pytest

from deed.features.candidate import Candidate
from deed.search.heuristics import drop_repeated_parts, keep_capitals_after_new_stops


@pytest.mark.parametrize(("mark", "is_lowered"), [(".", False), (";", True)])
def test_a_word_after_a_new_stop_keeps_its_capital(mark, is_lowered):
    lowering = Candidate(4, 5, ("he",), "capital", "lower case", {})
    lowering.recased = "he"
    path = [Candidate(3, 4, (mark,), ",", mark, {}), lowering]
    keep_capitals_after_new_stops(path)
    assert (lowering in path) == is_lowered


@pytest.mark.parametrize(("inserted", "stays"), [("to", False), ("how", True)])
def test_a_word_is_not_inserted_twice(inserted, stays):
    insertion = Candidate(2, 2, (inserted,), "", inserted, {})
    whole = Candidate(2, 3, ("to", "dive"), "VERB-ing", "to VERB", {})
    path = [insertion, whole]
    drop_repeated_parts(path)
    assert path == [insertion] * stays + [whole]
