"""fixtures/model-v1 is a model of format 1. Never rebuild it: every later version must open it as it is."""

import pytest

import deed
from deed.model.folder import ModelFolder


def test_it_has_every_kind_of_part_and_all_are_whole(tiny_model):
    folder = ModelFolder(tiny_model)
    assert {
        name for name in folder.parts.keys() - folder.own_parts if not name.startswith("tuning-")
    } == set()
    for name in folder.own_parts:
        folder.verify(name)


@pytest.mark.parametrize(
    ("table", "key", "counts"),
    [
        ("phrase", "VPV accuse be", {"accused of being": 20}),
        ("backoff", "VPV accused", {"of VERB-ing": 80}),
        ("complements", "w ability", {"to VERB": 40}),
        ("contexts", "reading _ book", {"a": 20, "the": 20}),
        ("collocations", "v book", {"read": 60}),
    ],
)
def test_its_tables_hold_the_same_counts(tiny_model, table, key, counts):
    assert ModelFolder(tiny_model).table(table).get(key) == counts


@pytest.mark.parametrize("preset", ["default", "paper"])
def test_it_still_corrects(tiny_model, preset):
    correction = deed.Corrector(tiny_model, preset=preset).correct("He was accused to be late.")
    assert correction.text == "He was accused of being late."
    assert correction.edits[0].evidence["lm_gain"] == pytest.approx(4.38, abs=0.01)
