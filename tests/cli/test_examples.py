import json

import pytest


@pytest.fixture(autouse=True)
def default_index(monkeypatch, tmp_path):
    monkeypatch.setenv("DEED_EXAMPLES", str(tmp_path / "new folder" / "examples.db"))
    monkeypatch.setenv("COLUMNS", "80")


def test_indexed_sentences_stand_side_by_side(run_deed, tmp_path):
    (tmp_path / "a.txt").write_text("I stopped to smoke.\r\nShe stopped smoking’s harm.", "cp1252")
    assert "2 sentences" in run_deed("examples", "index", tmp_path / "a.txt").stderr
    lines = run_deed("examples", "stopped to smoke", "stopped smoking").stdout.splitlines()
    assert [cell.strip() for cell in lines[-1].split("|")] == [
        "I [stopped to smoke]. (a.txt)",
        "She [stopped smoking]’s harm. (a.txt)",
    ]


def test_without_an_index_the_evidence_is_the_models_counts(run_deed):
    result = run_deed("examples", "--format", "json", "depends of", "depends on")
    wrong, right = map(json.loads, result.stdout.splitlines())
    assert wrong["count"] < right["count"] and right["examples"] is None
    assert "deed examples index" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [(["it", "depends", "on"], "in quotes"), (["on", "--index", __file__], "no example index")],
    ids=["unquoted", "wrong file"],
)
def test_bad_usage_exits_2(run_deed, arguments, cause):
    result = run_deed("examples", *arguments)
    assert result.returncode == 2 and cause in result.stderr
