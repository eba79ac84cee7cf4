from dataclasses import dataclass, field

import pytest
from hypothesis import given
from hypothesis import strategies as st

from deed.search.decoder import decode

WORDS = st.sampled_from("the a book man to of accused being want go is . unheard unseen".split())
WEIGHTS = {"lm": 1.0, "bonus": 0.7}


@dataclass(frozen=True)
class Arc:
    start: int
    end: int
    words: tuple
    scores: dict = field(default_factory=dict)


@st.composite
def lattices(draw):
    words = draw(st.lists(WORDS, max_size=7))
    arcs = []
    for _ in range(draw(st.integers(0, 8))):
        start = draw(st.integers(0, len(words)))
        end = draw(st.integers(start, min(start + 3, len(words))))
        scores = {"bonus": draw(st.floats(-4, 4)), "unweighted": 100.0}
        arcs.append(Arc(start, end, tuple(draw(st.lists(WORDS, max_size=3))), scores))
    return words, arcs


def every_path(length, arcs, position=0, may_insert=True):
    if position == length:
        yield []
    else:
        yield from every_path(length, arcs, position + 1)
    for arc in arcs:
        if arc.start == position and (arc.end > position or may_insert):
            for rest in every_path(length, arcs, arc.end, arc.end > position):
                yield [arc, *rest]


def wording(words, path):
    words = list(words)
    for arc in reversed(path):
        words[arc.start : arc.end] = arc.words
    return tuple(words)


def score(words, path, model):
    bonus = sum(arc.scores["bonus"] for arc in path)
    return model.read(wording(words, path)).total() + WEIGHTS["bonus"] * bonus


@given(lattice=lattices(), nbest=st.integers(1, 6))
def test_finds_the_same_best_wordings_as_exhaustive_search(tiny_language_model, lattice, nbest):
    words, arcs = lattice
    best = {}
    for path in every_path(len(words), arcs):
        output = wording(words, path)
        best[output] = max(best.get(output, -1e9), score(words, path, tiny_language_model))

    found = decode(words, arcs, tiny_language_model, WEIGHTS, beam=1000, nbest=nbest)

    assert [total for total, _ in found] == pytest.approx(sorted(best.values(), reverse=True)[:nbest])
    assert len({wording(words, path) for _, path in found}) == len(found)
    for total, path in found:
        assert total == pytest.approx(score(words, path, tiny_language_model))


@given(lattice=lattices())
def test_the_narrowest_beam_still_gives_a_whole_path(tiny_language_model, lattice):
    words, arcs = lattice
    [(total, path)] = decode(words, arcs, tiny_language_model, WEIGHTS, beam=1)
    assert path in list(every_path(len(words), arcs))
    assert total == pytest.approx(score(words, path, tiny_language_model))


def test_neighbouring_edits_are_judged_together(tiny_language_model):
    words = "he was accused to be late .".split()
    halves = [Arc(3, 4, ("of",), {"bonus": -1}), Arc(4, 5, ("being",), {"bonus": -1})]
    assert decode(words, halves, tiny_language_model, WEIGHTS)[0][1] == halves


def test_a_tie_keeps_the_original(tiny_language_model):
    found = decode(["unheard"], [Arc(0, 1, ("unseen",))], tiny_language_model, WEIGHTS, nbest=2)
    assert found[0][0] == found[1][0]
    assert found[0][1] == []


def test_a_gap_takes_one_insertion(tiny_language_model):
    arcs = [Arc(0, 0, ("the",), {"bonus": 90}), Arc(0, 0, ("a",), {"bonus": 50})]
    assert decode(["book"], arcs, tiny_language_model, WEIGHTS)[0][1] == arcs[:1]


def test_a_very_long_chain_of_edits(tiny_language_model):
    arcs = [Arc(i, i + 1, ("the",), {"bonus": 50}) for i in range(100_000)]
    assert decode(["a"] * len(arcs), arcs, tiny_language_model, WEIGHTS)[0][1] == arcs


@pytest.mark.parametrize("span", [(-1, 0), (1, 0), (0, 2), (2, 2)])
def test_an_arc_outside_the_sentence_is_refused(tiny_language_model, span):
    with pytest.raises(ValueError, match="outside"):
        decode(["book"], [Arc(*span, ())], tiny_language_model, WEIGHTS)
