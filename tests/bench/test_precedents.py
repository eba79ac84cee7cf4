import runpy
from math import exp, expm1
from pathlib import Path

import pytest

from deed.compatibility.precedents import FEATURES, precedent_features
from deed.evaluation.corpora import Annotation, Essay


def essay(name, text, *changes):
    annotations = [Annotation(text.index(old), text.index(old) + len(old), new) for old, new in changes]
    return Essay(name, text, {0: tuple(annotations)})


precedents_of = runpy.run_path(str(Path(__file__).parents[2] / "bench/figures/precedents.py"))[
    "precedents_of"
]
ESSAYS = [
    essay("a", "It depends of you.", ("of", "on")),
    essay("b", "That depends of money. We are short of money.", ("of", "on")),
    essay("c", "All depends of luck, and i know it.", ("of", "on"), ("i ", "I ")),
    essay("d", "Then i left, and i ran. It depends of me.", ("i ", "I ")),
]


def features(count, before, old, new, after):
    wording = {"word.before": before, "wording.old": old, "wording.new": new, "word.after": after}
    return precedent_features(count, wording)


def tally(found, place):
    return tuple(round(expm1(found[f"precedent.{place}.{part}"])) for part in ("made", "seen"))


def test_a_change_is_counted_anywhere_and_beside_its_neighbours():
    found = features(precedents_of(ESSAYS).get, "depends", "of", "on", "money")
    assert found.keys() == FEATURES
    assert (tally(found, "anywhere"), tally(found, "after")) == ((3, 5), (3, 4))
    assert tally(found, "before") == (0, 0)  # Two uses are too few to keep.
    assert exp(found["precedent.before.gain"]) == pytest.approx(exp(found["precedent.anywhere.gain"]))


def test_a_change_of_case_is_counted_under_the_arcs_name_for_it():
    assert tally(features(precedents_of(ESSAYS).get, "", "i", "capital", ""), "anywhere") == (2, 3)
