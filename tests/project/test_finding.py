from dataclasses import fields

import pytest

from deed.cli import load_command
from deed.errors import DeedError
from deed.project.finding import SettingsFinder, settings_for
from deed.project.keys import FLAGS_ONLY, KEYS
from deed.project.settings import Settings


@pytest.fixture
def write(tmp_path):
    def write(name, text):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_bytes(text.encode() if isinstance(text, str) else text)

    return write


def test_every_long_option_is_a_key_or_only_a_flag():
    options = {name[2:] for one in load_command("decode").params for name in one.opts if name[:2] == "--"}
    assert options == {*KEYS, *FLAGS_ONLY}
    assert {field.name.replace("_", "-") for field in fields(Settings)} == {*KEYS, "source", "no-config"}


def test_the_nearest_file_that_speaks_to_deed_is_used_alone(write, tmp_path):
    write("deed.toml", 'skip = ["article"]\ndialect = "british"')
    write("pyproject.toml", '[tool.deed]\nskip = ["tense"]')
    write("a/pyproject.toml", "[tool.ruff\nbroken, but not for deed")
    write("b/pyproject.toml", '[tool.deed]\nskip = "spelling, capitals"')
    assert settings_for(tmp_path / "a/new/x.md").skip == ("article",)
    inner = settings_for(tmp_path / "b/x.md")
    assert (inner.skip, inner.dialect, inner.root) == (("spelling", "capitals"), None, tmp_path / "b")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_on_windows_reads_the_same(write, tmp_path, encoding):
    write("deed.toml", 'words = ["naïveté"]\r\nkeep-quotes = true\r\n'.encode(encoding))
    assert settings_for(tmp_path).accepted_words() == ("naïveté",)


def test_later_tables_of_paths_win_and_flags_win_over_all(write, tmp_path):
    write("deed.toml", 'skip = "article"\n[paths."*.md"]\nl1 = "es"\nskip = []\n[paths."data/"]\nl1 = "zh"')
    found = [settings_for(tmp_path / name) for name in ("a.tex", "x/a.md", "data/y/a.md")]
    assert [(one.skip, one.l1) for one in found] == [(("article",), None), ((), "es"), ((), "zh")]
    assert SettingsFinder(flags={"l1": "fr"}).at(tmp_path / "data/a.md").l1 == "fr"
    assert SettingsFinder(flags={"only": ("article",)}).at(tmp_path / "a.tex").skip == ()
    assert SettingsFinder(no_config=True).at(tmp_path / "a.tex") == Settings(no_config=True)


def test_paths_count_from_the_settings_file(write, tmp_path):
    write("style/strict.toml", 'words = "terms.txt"')
    write("style/terms.txt", "resect\ndata are\n")
    settings = settings_for(tmp_path / "a.md", config=tmp_path / "style/strict.toml")
    assert settings.corrector_options()["words"] == ("resect", "data are")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('# skipp = 1\nskipp = ["article"]', "line 2: unknown key 'skipp'; the nearest known key is 'skip'"),
        ("min_confidence = 0.9", "nearest known key is 'min-confidence'"),
        ('[path."a"]\nskip = []', "line 1: .*nearest known key is 'paths'"),
        ('skip = []\n[paths."a"]\nskip = ["comma"]', "line 3: skip: unknown error type 'comma'"),
        ('[paths."a"]\njobs = 2', "line 2: 'jobs' holds for the whole project"),
        ('paths = ["a"]', "go in tables"),
        ("in-place = true", "only on the command line"),
        ('keep-quotes = "yes"', "true or false"),
        ("min-confidence = nan", "from 0 to 1"),
        ("jobs = true", "whole number"),
        ('dialect = "en-GB"', "'british' or 'american'"),
        ("only = []", "at least one"),
        ("exclude = [3]", "expected text"),
        ('syntax = "word"', "unknown syntax"),
        ('encoding = "ansi-ish"', "line 1: encoding: unknown encoding"),
        ('latex-commands = ["a b"]', "line 1: latex-commands: 'a b' does not declare"),
        ('latex-environments = ["a b"]', "line 1: latex-environments: 'a b' is not"),
        ("skip = [", "not valid TOML"),
    ],
)
def test_a_fault_is_named_with_its_place(write, tmp_path, text, message):
    write("deed.toml", text)
    with pytest.raises(DeedError, match=f"deed.toml.*{message}"):
        settings_for(tmp_path)
