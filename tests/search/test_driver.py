"""Proposers, error types and scorers are three things."""

import struct
from base64 import b64encode

import pytest

import deed
from deed.error_types import ERROR_TYPES
from deed.features.candidate import Candidate
from deed.model.builder import building
from deed.model.tuning import Scorer, Tuning, tuning_file, write_tuning
from deed.proposers import PROPOSERS
from deed.proposers.base import Proposer
from deed.proposers.tagger.proposer import TaggerProposer

TEXT = "She sat at an chair."


class Both(Proposer):
    name = "both"
    types = ("article", "preposition")

    def propose(self, sentence):
        yield Candidate(2, 3, ("on",), "at", "on", {}, type="preposition")
        yield Candidate(3, 4, ("a",), "an", "a", {})


class Rival(Proposer):
    name = "rival"
    types = ("article",)

    def propose(self, sentence):
        yield Candidate(3, 4, ("a",), "an", "a", {})

    def message(self, sentence, candidate):
        return "from the rival"


def constant(log_odds, features=(), memories=None):
    leaf = b64encode(struct.pack("<iiif", -1, -1, 1, log_odds)).decode()
    trees = {"clues": list(features), "categories": {}, "nodes": leaf, "sets": ""}
    return Scorer(trees, 0.5, True, memories=memories or {})


@pytest.fixture
def corrector(tmp_path, monkeypatch):
    def tuned(**scorers):
        with building(tmp_path) as model:
            write_tuning(Tuning(scorers), model.path(tuning_file("test")))
        return deed.Corrector(tmp_path, tuning="test", preset="fast")

    for proposer in (Both, Rival):
        monkeypatch.setitem(PROPOSERS, proposer.name, proposer)
    return tuned


def test_one_proposer_offers_several_types(corrector):
    both = corrector(both=constant(5))
    assert [edit.type for edit in both.correct(TEXT).edits] == ["preposition", "article"]
    assert both.with_options(skip=["preposition"]).correct(TEXT).text == "She sat at a chair."


def test_the_surer_of_two_proposers_makes_the_edit(corrector):
    correction = corrector(both=constant(2), rival=constant(5)).with_options(only=["article"]).correct(TEXT)
    assert [(edit.message, edit.alternatives) for edit in correction.edits] == [("from the rival", ())]


@pytest.mark.parametrize(
    "scorer",
    [
        constant(1, ["lm.gain", "moon.phase"]),
        constant(1, ["memory.moon.phase.gain", "memory.moon.phase.seen"], {"moon.phase": {}}),
    ],
)
def test_a_feature_that_nothing_supplies_is_an_error(corrector, scorer):
    with pytest.raises(deed.DeedError, match=r"'both' needs features .*\(moon.phase\)"):
        corrector(both=scorer)


def test_proposers_and_types_cover_each_other():
    offered = {name for proposer in PROPOSERS.values() for name in proposer.types}
    assert offered < set(TaggerProposer.types) == set(ERROR_TYPES)
