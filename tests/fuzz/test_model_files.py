"""A damaged model gives a DeedError or a result, and never a crash or another exception."""

import gzip
import json
import shutil
import tempfile
import zlib
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import deed
from deed.model import slots
from deed.model.folder import ModelFolder
from deed.model.parts_of_speech import PartsOfSpeech, pack, unambiguous_key
from deed.model.slot_network import Network

STORED = Path(__file__).parents[1] / "fixtures" / "model-v2"
TUNING = "tuning-learner.json.gz"
PARTS = sorted(ModelFolder(STORED).own_parts)
TEXT = "He was accused to be late. She have difficulty to reading a bok in school, and they want read books."
SPLICES = st.sampled_from([b"", b"\0", b"\xff" * 4, b"\t", b"\n", b"-1", b"9" * 30, b"null", b"[]", b"1e999"])
FEWER = settings(max_examples=settings().max_examples // 4)


@st.composite
def damaged(draw, original):
    data = bytearray(original)
    for _ in range(draw(st.integers(1, 3))):
        # Headers are short and matter most, so aim at the start as often as at the rest.
        at = draw(st.integers(0, min(len(data), 200)) | st.integers(0, len(data)))
        splice = draw(SPLICES | st.binary(max_size=4))
        data[at : at + draw(st.sampled_from([len(splice), len(splice), 0, 1, len(data)]))] = splice
    return bytes(data)


@contextmanager
def model_with(name, data, *, resealed):
    with tempfile.TemporaryDirectory() as scratch:
        folder = shutil.copytree(STORED, Path(scratch, "model"))
        (folder / name).write_bytes(data)
        if resealed:
            manifest = json.loads((folder / "manifest.json").read_text())
            manifest["parts"][name] |= {"size": len(data), "crc32": zlib.crc32(data)}
            (folder / "manifest.json").write_text(json.dumps(manifest))
        yield folder


def correct_or_refuse(folder):
    for preset in ("default", "paper"):
        with suppress(deed.DeedError):
            for edit in deed.Corrector(folder, preset=preset, nbest=2).correct(TEXT).edits:
                assert TEXT[edit.start : edit.end] == edit.original


@pytest.mark.parametrize("name", PARTS)
@FEWER
@given(data=st.data())
def test_any_damage_to_a_part_is_found_before_it_is_opened(name, data):
    original = (STORED / name).read_bytes()
    assume((changed := data.draw(damaged(original))) != original)
    with model_with(name, changed, resealed=False) as folder, pytest.raises(deed.DeedError, match=name):
        ModelFolder(folder).part(name)


@FEWER
@given(tuning=damaged(gzip.decompress((STORED.with_name("model-v1") / TUNING).read_bytes())))
def test_a_damaged_tuning_of_format_1(tuning):
    with model_with(TUNING, gzip.compress(tuning), resealed=True) as folder:
        correct_or_refuse(folder)


@FEWER
@given(manifest=damaged((STORED / "manifest.json").read_bytes()))
def test_a_damaged_manifest(manifest):
    with model_with("manifest.json", manifest, resealed=False) as folder:
        correct_or_refuse(folder)


@pytest.mark.parametrize("name", [name for name in PARTS if name != "lm.bin" and not name.endswith(".lmdb")])
@FEWER
@given(data=st.data())
def test_our_own_formats_are_safe_even_when_the_checksum_matches(name, data):
    original = (STORED / name).read_bytes()
    if name.endswith(".gz"):
        changed = gzip.compress(data.draw(damaged(gzip.decompress(original))))
    else:
        changed = data.draw(damaged(original))
    with model_with(name, changed, resealed=True) as folder:
        correct_or_refuse(folder)


def test_a_tagger_that_scores_a_tag_it_does_not_list(tmp_path):
    """It used to add to uninitialised memory."""
    (tmp_path / "tagger.bin").write_bytes(pack(["NN", "VB"], {unambiguous_key("go"): {1: 5, 200: -100}}))
    assert PartsOfSpeech(tmp_path / "tagger.bin").tag(["we", "go"]) == ["NN", "VB"]


NUMBERS = st.integers(-1, 6)


@given(rows=st.lists(NUMBERS, max_size=6), question=st.tuples(NUMBERS, NUMBERS, NUMBERS, NUMBERS))
def test_every_kernel_answers_alike_or_refuses_alike(rows, question):
    def answer(level):
        with suppress(IndexError):
            return list(Network(STORED / "network.bin", level).read(rows).ask(*question))

    assert answer(0) == answer(1) == answer(2)
    assert answer(0) is None or len(answer(0)) == slots.ANSWER_COUNTS[question[0]]
