import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import deed
from deed.evaluation.scoring import database, report
from deed.evaluation.scoring.database import compare_runs, list_runs, open_database

ROOT = Path(__file__).parents[3]
M2, OUTPUT = ROOT / "data/sample.m2", ROOT / "data/sample-output.txt"
SOURCE = ["we all look forward to meet you .", "he go to school every day .", "it is late now ."]
RIGHT = ["we all look forward to meeting you .", "he goes to school every day .", "it is late now ."]


@pytest.fixture
def stored(tmp_path):
    return lambda version: Path(shutil.copy(ROOT / f"tests/fixtures/scores-v{version}.db", tmp_path))


def contents(path):
    with closing(sqlite3.connect(path)) as connection:
        return [connection.execute(f"select * from {name}").fetchall() for name in ("runs", "texts", "edits")]


def schema(path):
    with open_database(path) as opened:
        return {table.name: table.columns_dict for table in opened.tables}


def test_the_first_format_is_read_as_it_is(stored):
    path = stored(1)
    before = path.read_bytes()
    with open_database(path) as opened:
        assert [(run["name"], run["tp"]) for run in list_runs(opened)] == [(None, 5)]
        assert compare_runs(opened, 1, 1)["difference"]["f"] == 0
    assert path.read_bytes() == before


def test_storing_migrates_the_first_format_and_loses_nothing(stored, tmp_path):
    path = stored(1)
    runs, texts, edits = contents(path)
    for each in (path, tmp_path / "new.db"):
        deed.score(M2, hyp=OUTPUT, db=each, name="again")
    new_runs, new_texts, new_edits = contents(path)
    assert (new_runs[0], new_texts, new_edits[: len(edits)]) == ((*runs[0], None, None), texts, edits)
    assert schema(path) == schema(tmp_path / "new.db") == schema(stored(2))


def test_a_migration_that_fails_changes_nothing(stored, monkeypatch):
    path = stored(1)
    before = schema(path)
    monkeypatch.setitem(database._TABLES, "sqlite_reserved", ({"id": int}, None))
    with pytest.raises(deed.DeedError, match="cannot use it"):
        deed.score(M2, hyp=OUTPUT, db=path)
    assert schema(path) == before


def test_the_second_format_opens(stored):
    with open_database(stored(2)) as opened:
        assert [(run["name"], run["measure"]) for run in list_runs(opened)] == [
            ("theirs", "edits"),
            ("before", "gleu"),
            ("after", "gleu"),
        ]
        assert len(compare_runs(opened, "before", "after")["sentences_better"]) == 2
        assert len(report.format_runs(list_runs(opened)).splitlines()) == 4


def test_gleu_runs_are_stored_and_compared(tmp_path):
    files = {"source": SOURCE, "right": RIGHT, "a": [RIGHT[0], *SOURCE[1:]], "b": [SOURCE[0], *RIGHT[1:]]}
    for name, lines in files.items():
        (tmp_path / name).write_text("\n".join(lines))
    corpus = {"metric": "gleu", "ref": [tmp_path / "right"] * 2, "db": tmp_path / "runs.db"}
    a, b = (
        deed.score(tmp_path / "source", hyp=tmp_path / name, name=name, **corpus)["gleu"] for name in "ab"
    )
    with open_database(tmp_path / "runs.db") as opened:
        comparison = compare_runs(opened, "a", "b")
        assert comparison == compare_runs(opened)
    low, high = comparison["difference"]["interval"]
    assert low < comparison["difference"]["gleu"] == b - a < high
    assert [case["second"] for case in comparison["sentences_better"]] == [RIGHT[1]]
    assert [case["essay"] for case in comparison["sentences_worse"]] == ["source:1"]
    assert "GLEU changes by" in report.format_comparison(comparison)


def test_a_name_stands_for_its_latest_run_that_fits(tmp_path):
    path = tmp_path / "runs.db"
    for name, metric in [("old", "edits"), ("old", "edits"), ("old", "m2"), ("new", "edits")]:
        deed.score(M2, hyp=OUTPUT, metric=metric, db=path, name=name)
    with open_database(path) as opened:
        comparison = compare_runs(opened, "old", "new")
        assert (comparison["first"]["id"], comparison["second"]["id"]) == (2, 4)
        with pytest.raises(deed.DeedError, match=r"no run odl; the runs are 1 \(old\)"):
            compare_runs(opened, "odl")
    with pytest.raises(deed.DeedError, match="not a number"):
        deed.score(M2, hyp=OUTPUT, db=path, name="2")
    with pytest.raises(deed.DeedError, match="--db"):
        deed.score(M2, hyp=OUTPUT, name="lost")
