import json
import os
import signal
import subprocess
import sys

import pytest

from deed.errors import DeedError
from deed.model.builder import building
from deed.model.folder import DEFAULT_MODEL, ModelFolder
from deed.model.tables import write_table


@pytest.fixture
def folder(tmp_path):
    with building(tmp_path / "model") as model:
        write_table(model.path("phrase.lmdb"), [("key", {"old": 1})])
        model.record("phrase.lmdb", sources=[{"name": "a dump", "licence": "CC0"}], min_count=2)
    return tmp_path / "model"


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_own_parts_come_first_and_the_default_model_supplies_the_rest(folder):
    model = ModelFolder(folder)
    assert model.table("phrase").get("key") == {"old": 1}
    assert model.parts["phrase.lmdb"].settings == {"min_count": 2}
    assert model.part("lm.bin") == DEFAULT_MODEL / "lm.bin"
    with pytest.raises(DeedError, match="has no other.bin"):
        model.part("other.bin")


def test_a_build_keeps_other_parts_and_the_users_files(folder):
    (folder / "notes.txt").write_text("mine")
    with building(folder) as model:
        write_table(model.path("backoff.lmdb"), [])
    assert sorted(contents(folder)) == ["backoff.lmdb", "manifest.json", "notes.txt", "phrase.lmdb"]
    assert ModelFolder(folder).parts["phrase.lmdb"].sources == [{"name": "a dump", "licence": "CC0"}]


def test_a_part_that_a_build_no_longer_makes_is_removed(folder):
    with building(folder) as model:
        model.path("phrase.lmdb")
    assert list(contents(folder)) == ["manifest.json"]


def test_a_failed_build_changes_nothing(folder):
    before = contents(folder)
    for target in (folder, folder.parent / "new"):
        with pytest.raises(KeyboardInterrupt), building(target) as model:
            write_table(model.path("phrase.lmdb"), [("key", {"new": 1})])
            raise KeyboardInterrupt
    assert contents(folder) == before
    assert list(folder.parent.iterdir()) == [folder]


def test_a_killed_build_leaves_the_old_model_and_the_next_build_clears_up(folder):
    before = contents(folder)
    killed = """
import os, sys
from deed.model.builder import building
with building(sys.argv[1]) as model:
    model.path("phrase.lmdb").write_text("half")
    os._exit(9)
"""
    assert subprocess.run([sys.executable, "-c", killed, folder]).returncode == 9
    assert ModelFolder(folder).table("phrase").get("key") == {"old": 1}
    with building(folder):
        pass
    assert contents(folder) == before


def test_two_builds_at_once_both_land(folder):
    with building(folder) as first:
        first.path("one").write_text("1")
        with building(folder) as second:
            second.path("two").write_text("2")
    assert sorted(ModelFolder(folder).own_parts) == ["one", "phrase.lmdb", "two"]


def flip_a_bit(data):
    return data[:-50] + bytes([data[-50] ^ 1]) + data[-49:]


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        ("manifest.json", None, "build did not finish"),
        ("manifest.json", lambda data: data[:40], "manifest is damaged"),
        ("manifest.json", lambda data: b'{"name": "a web app"}', "not a deed model"),
        ("manifest.json", lambda data: b'{"deed_model_format": 99}', "format 99.*upgrade deed"),
        ("manifest.json", lambda data: b'{"deed_model_format": 1, "parts": {}}', "half-built"),
        ("manifest.json", lambda data: data.replace(b'"phrase', b'"../phrase'), "not a file name"),
        ("phrase.lmdb", None, "phrase.lmdb.*manifest.json lists it, but"),
        ("phrase.lmdb", lambda data: data[:100], "100 bytes instead of"),
        ("phrase.lmdb", flip_a_bit, "checksum is wrong"),
    ],
)
def test_a_broken_model_is_refused_with_its_cause(folder, name, change, message):
    ModelFolder(folder).part("phrase.lmdb")  # Having been sound a moment ago must not excuse it.
    data = (folder / name).read_bytes()
    (folder / "changed").write_bytes(change(data) if change else b"")
    (folder / "changed").replace(folder / name) if change else (folder / name).unlink()
    with pytest.raises(DeedError, match=message):
        ModelFolder(folder).table("phrase")


def test_a_path_that_is_no_folder_is_refused(folder):
    with pytest.raises(DeedError, match="no such model folder"):
        ModelFolder(folder / "absent")
    with pytest.raises(DeedError, match="this is a file"):
        ModelFolder(folder / "phrase.lmdb")


def test_a_newer_model_is_not_built_over(folder):
    (folder / "manifest.json").write_text(json.dumps({"deed_model_format": 99}))
    with pytest.raises(DeedError, match="upgrade deed"), building(folder):
        pytest.fail("the build began")


def test_a_part_that_cannot_be_replaced_leaves_the_whole_old_model(folder, monkeypatch):
    before, replace = contents(folder), os.replace

    def refuse_the_manifest(source, target):
        if target == folder / "manifest.json":
            raise PermissionError(13, "it is in use")
        replace(source, target)

    monkeypatch.setattr(os, "replace", refuse_the_manifest)
    with pytest.raises(DeedError, match="it is in use.*close any program"), building(folder) as model:
        write_table(model.path("phrase.lmdb"), [("key", {"new": 1})])
        model.path("other").write_bytes(b"new")
    assert contents(folder) == before


def test_ctrl_c_during_the_renames_waits_for_their_end(folder, monkeypatch):
    replace = os.replace

    def interrupted(source, target):
        signal.raise_signal(signal.SIGINT)
        replace(source, target)

    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    monkeypatch.setattr(os, "replace", interrupted)
    with pytest.raises(KeyboardInterrupt), building(folder) as model:
        write_table(model.path("phrase.lmdb"), [("key", {"new": 1})])
    signal.signal(signal.SIGINT, handler)
    assert ModelFolder(folder).table("phrase").get("key") == {"new": 1}
