"""fixtures/model-vN is a model of format N. Never rebuild one: every later version must open it as it is."""

import gzip
import json
import shutil
import struct
import zlib
from base64 import b64decode, b64encode
from pathlib import Path

import pytest

import deed
from build_tables.slot_network.file import read_network
from deed.model import slots
from deed.model.builder import building
from deed.model.folder import ModelFolder
from deed.model.parts import Model

FIXTURES = Path(__file__).parents[1] / "fixtures"
WRONG, RIGHT = "He was accused to be late.", "He was accused of being late."


@pytest.fixture(params=["model-v1", "model-v2"])
def stored(request):
    return FIXTURES / request.param


def test_it_has_every_kind_of_part_and_all_are_whole(stored):
    folder = ModelFolder(stored)
    assert {
        name
        for name in folder.parts.keys() - folder.own_parts
        if not name.startswith(("tuning-", "network-", "edit-"))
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
def test_its_tables_hold_the_same_counts(stored, table, key, counts):
    assert ModelFolder(stored).table(table).get(key) == counts


@pytest.mark.parametrize("preset", ["default", "paper"])
def test_it_still_corrects(stored, preset):
    correction = deed.Corrector(stored, preset=preset).correct(WRONG)
    assert correction.text == RIGHT
    assert correction.edits[0].evidence["lm_gain"] == pytest.approx(4.38, abs=0.01)


@pytest.mark.parametrize(
    ("text", "edits"),
    [
        ("The pilot sell apples.", [("sells", "agreement", 0.988)]),
        ("The baker is good to row.", [("at rowing", "serial", 0.973)]),
        ("My aunt paints fences.", []),
    ],
)
def test_a_stored_tagger_and_its_scorers_correct_as_in_their_release(text, edits):
    """Release 0716e76 wrote the model and gave these edits."""
    folder = FIXTURES / "model-v2-tagger"
    scorers = Model(folder).tuning("learner").scorers
    assert scorers["joint"].mlp and scorers["joint-serial"].mlp
    made = [
        (edit.replacement, edit.type, edit.confidence) for edit in deed.Corrector(folder).correct(text).edits
    ]
    assert made == [(words, kind, pytest.approx(confidence, abs=0.005)) for words, kind, confidence in edits]


def plural_odds(model):
    answers = model.network_of("learner").read([1, 2]).ask(slots.NOUN, 1, 2)
    return answers[1] - answers[0]


def test_only_format_2_has_an_adaptation():
    old, new = (Model(FIXTURES / name) for name in ("model-v1", "model-v2"))
    assert old.network_of("learner") is old.network
    assert plural_odds(new) - plural_odds(old) == pytest.approx(3, abs=0.05)


def test_an_adaptation_is_not_used_with_another_network(tmp_path):
    folder = shutil.copytree(FIXTURES / "model-v2", tmp_path / "model")
    with building(folder) as writer:
        shutil.copyfile(ModelFolder().part("network.bin"), writer.path("network.bin"))
    model = Model(folder)
    assert model.network_of("learner") is model.network


def test_a_tuning_made_for_the_first_default_network_keeps_its_adaptation(tmp_path):
    """The default network of format 2's first release had this checksum, and the same embeddings."""
    with building(tmp_path) as writer:
        for name in ("tuning-learner.json.gz", "network-learner.bin"):
            shutil.copyfile(ModelFolder().part(name), writer.path(name))
        writer.record("network-learner.bin", network_crc32=1488650007)
    model = Model(tmp_path)
    assert model.adaptation("learner") == tmp_path / "network-learner.bin"
    assert zlib.crc32(read_network(model.folder.part("network.bin"))[1].tobytes()) == 1311648110


@pytest.mark.parametrize(
    ("feature", "value"),
    [
        ("class.gain", 3.4965),
        ("lemma.lead", 0.9412),
        ("backoff.gain", 10.8022),
        ("lm.sentence", -1.006),
        ("phrase.gain", 2.1972),
        ("verb.lead", 0.4444),
    ],
)
@pytest.mark.parametrize(("offset", "expected"), [(-0.001, RIGHT), (0.001, WRONG)])
def test_a_tuning_of_format_1_still_gets_the_retired_features(tiny_model, feature, value, offset, expected):
    """The stored tree accepts a candidate when its one feature is above the value in its first node."""
    name = "tuning-learner.json.gz"
    tuning = json.loads(gzip.decompress((tiny_model / name).read_bytes()))
    trees = tuning["scorers"]["serial"]["trees"]
    nodes = bytearray(b64decode(trees["nodes"]))
    struct.pack_into("<f", nodes, 12, value + offset)
    trees |= {"clues": [feature], "nodes": b64encode(nodes).decode()}
    with building(tiny_model) as writer:
        writer.path(name).write_bytes(gzip.compress(json.dumps(tuning).encode()))
    assert deed.Corrector(tiny_model).correct(WRONG).text == expected
