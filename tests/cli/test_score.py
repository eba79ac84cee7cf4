import csv
import json
import os
import shutil
import sqlite3
from contextlib import closing
from importlib.metadata import version
from pathlib import Path

import pytest

from deed import Corrector, score
from deed.cli import main
from deed.evaluation.corpora import read_corpus, splice
from deed.evaluation.scoring.systems import deed_system

ROOT = Path(__file__).parents[2]
ESSAYS, M2, OUTPUT = (
    ROOT / "data" / name for name in ("sample-essays.jsonl", "sample.m2", "sample-output.txt")
)
STORED_DATABASE = ROOT / "tests/fixtures/scores-v1.db"


@pytest.fixture
def deed(capsys, tmp_path, monkeypatch):
    """Runs a command in a scratch folder. Returns its output, or its message if it is meant to fail."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, fails=False):
        with pytest.raises(SystemExit) as stopped:
            main([str(argument) for argument in arguments])
        printed = capsys.readouterr()
        assert (stopped.value.code or 0) == (2 if fails else 0), printed.err
        return printed.err if fails else printed.out

    return run


def counts(printed):
    summary = json.loads(printed)
    return summary["tp"], summary["fp"], summary["fn"]


@pytest.mark.parametrize(
    ("metric", "expected"), [("edits", (5, 1, 1)), ("m2", (5, 1, 1)), ("running", (2, 0, 0))]
)
def test_a_text_hypothesis(deed, metric, expected):
    assert counts(deed("score", M2, "--hyp", OUTPUT, "--metric", metric, "--format", "json")) == expected


def test_the_annotators_text_scores_full_marks(deed):
    corrected = "\n".join(splice(essay.text, essay.corrections) for essay in read_corpus(ESSAYS))
    Path("out.txt").write_text(corrected)
    summary = json.loads(deed("score", ESSAYS, "--hyp", "out.txt", "--format", "json"))
    assert summary["f"] == 1
    assert (list(summary["by_l1"]), list(summary["by_level"])) == (
        ["es", "fr", "ko", "zh"],
        ["A2", "B1", "B2"],
    )


def test_source_lines_are_what_a_hypothesis_must_match(deed):
    Path("out.txt").write_text(
        deed("score", ESSAYS, "--serial", "--show", "source").replace("to visit", "visiting")
    )
    assert counts(deed("score", ESSAYS, "--serial", "--hyp", "out.txt", "--format", "json")) == (1, 0, 7)


def test_parallel_files_with_an_m2_hypothesis(deed):
    Path("source").write_text(
        "She enjoys to swim in sea.\n"
        "The café opens at nine. He is interested to join a clubs.\nIt depends of the weather.",
        "utf-8",
    )
    Path("ref").write_text(
        "She enjoys swimming in the sea.\n"
        "The café opens at nine. He is interested in joining a club.\nIt depends of the weather.",
        "utf-8",
    )
    assert counts(deed("score", "source", "--ref", "ref", "--hyp", M2, "--format", "json")) == (5, 1, 0)


def test_cases_are_listed_in_their_sentences(deed):
    assert (
        deed("score", M2, "--hyp", OUTPUT, "--show", "misses")
        == "sample.m2:1\tM:DET\tShe enjoys to swim in [ -> the] sea .\n"
    )
    assert "opens at [ -> the] nine" in deed("score", M2, "--hyp", OUTPUT, "--show", "false-alarms")


@pytest.mark.parametrize(
    ("source", "change", "message"),
    [
        (OUTPUT, lambda lines: lines[:1] + lines[2:], "line 2: the sentences do not line up (3 lines for 4"),
        (OUTPUT, lambda lines: lines[:3], "line 4: the file ends before 'It depends"),
        (OUTPUT, lambda lines: [*lines, "More ."], "line 5: no sentence is left"),
        (
            OUTPUT,
            lambda lines: [lines[0], lines[2], lines[1], lines[3]],
            "line 2: the sentences do not line up",
        ),
        (
            M2,
            lambda lines: [line.replace("nine", "ten") for line in lines],
            "line 5: the sentences do not line up",
        ),
        (M2, lambda lines: lines[:8], "ends, after line 5, before 'He is"),
        (M2, lambda lines: [*lines, "S More ."], "line 20: the corpus ends before"),
    ],
)
def test_a_hypothesis_that_does_not_line_up_is_refused(deed, source, change, message):
    Path("out").write_text("\n".join(change(source.read_text("utf-8").splitlines())), "utf-8")
    assert message in deed("score", M2, "--hyp", "out", fails=True)


@pytest.mark.parametrize("name", ["gold.m2", "out.txt", "runs.db"])
def test_an_export_never_replaces_a_file_of_the_run(deed, name):
    for source, copy in ((M2, "gold.m2"), (OUTPUT, "out.txt"), (STORED_DATABASE, "runs.db")):
        shutil.copy(source, copy)
    before, options = Path(name).read_bytes(), ["--hyp", "out.txt", "--db", "runs.db"]
    assert "would replace" in deed("score", "gold.m2", *options, "--export", Path(name).resolve(), fails=True)
    assert Path(name).read_bytes() == before


def test_source_lines_are_utf8_in_any_locale(run_deed):
    result = run_deed("score", M2, "--show", "source", env=os.environ | {"PYTHONIOENCODING": "ascii"})
    assert "The café opens" in result.stdout


def test_grading(deed):
    Path("source").write_text("=1+1 is is two.\nHe go home.\nShe go too.\nIt go on.\n")
    Path("out").write_text("=1+1 is two.\nHe goes home.\nShe went too.\nIt goes on.\n")
    deed("score", "source", "--ref", "out", "--hyp", "out", "--export", "sheet.csv")
    header, *rows = csv.reader(Path("sheet.csv").read_text("utf-8-sig").splitlines())
    assert rows[0][1].startswith("'=1+1") and rows[1][1:4] == ["He [go -> goes] home.", "go", "goes"]
    assert "no row is graded yet" in deed("score", "sheet.csv", "--graded", fails=True)

    def save(grades):
        with open("sheet.csv", "w", encoding="utf-16", newline="") as stream:
            graded = ([*row[:-1], grade] for row, grade in zip(rows, grades, strict=True))
            csv.writer(stream, delimiter=";").writerows([["My grades"], header, [], *graded])

    save(["Good ", "wrong", "", "good"])
    shares = json.loads(deed("score", "sheet.csv", "--graded", "--format", "json"))
    assert [shares[key] for key in ("gp", "pup", "esr", "ungraded")] == [2 / 3, 0, 1 / 3, 1]
    save(["good", "fine", "", ""])
    assert "line 5: the grade 'fine'" in deed("score", "sheet.csv", "--graded", fails=True)


def test_a_database_of_the_first_format_opens_and_takes_new_runs(deed):
    shutil.copy(STORED_DATABASE, "runs.db")
    Path("out").write_text(
        OUTPUT.read_text("utf-8").replace("the nine", "nine").replace("on the", "of the"), "utf-8"
    )
    deed("score", M2, "--hyp", "out", "--db", "runs.db")
    comparison = json.loads(deed("compare", "runs.db", "--format", "json"))
    assert (comparison["first"]["tp"], comparison["second"]["tp"]) == (5, 4)
    assert [case["excerpt"] for case in comparison["corrections_lost"]] == [
        "It depends [of -> on] the weather ."
    ]
    assert [case["correction"] for case in comparison["false_alarms_removed"]] == ["the"]
    assert comparison["corrections_gained"] == comparison["false_alarms_added"] == []
    assert "Corrections gained: 1\n" in deed("compare", "runs.db", 2, 1)
    deed("score", M2, "--hyp", "out", "--db", "runs.db", "--metric", "m2")
    assert "do not compare" in deed("compare", "runs.db", 1, 3, fails=True)
    assert "there is no run 9" in deed("compare", "runs.db", 9, fails=True)
    assert len(deed("compare", "runs.db", "--list").splitlines()) == 4


@pytest.mark.parametrize(
    ("statement", "message"),
    [("pragma user_version = 3", "format 3 is newer"), ("pragma application_id = 0", "not a score database")],
)
def test_other_databases_are_left_untouched(deed, statement, message):
    path = Path(shutil.copy(STORED_DATABASE, "runs.db"))
    with closing(sqlite3.connect(path)) as connection:
        connection.execute(statement)
    before = path.read_bytes()
    assert message in deed("score", M2, "--hyp", OUTPUT, "--db", path, fails=True)
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--hyp", OUTPUT, "--preset", "paper"], "--hyp cannot be used with --preset"),
        (["--serial", "--metric", "m2"], "--metric cannot be used with --serial"),
        (["--raw"], "--raw goes with --serial"),
        (["--curve", "curve.pdf"], "SVG or PNG"),
        (["--curve", "absent/curve.svg"], "there is no folder absent"),
        (["--export", "."], "it is a folder"),
    ],
)
def test_options_that_conflict(deed, arguments, message):
    assert message in deed("score", M2, *arguments, fails=True)


def test_deed_is_scored_as_its_own_output_would_be(deed):
    Path("source.txt").write_text(deed("score", M2, "--show", "source"), "utf-8")
    direct = counts(deed("score", M2, "--format", "json"))
    for output_format in ("m2", "text"):
        Path("out").write_text(
            deed("decode", "--tokenized", "-i", "source.txt", "--format", output_format), "utf-8"
        )
        assert counts(deed("score", M2, "--hyp", "out", "--format", "json")) == direct
    assert direct[0] > 0


def test_the_papers_tables(deed):
    accuracy, error_rates, signatures = deed("score", ESSAYS, "--paper").split("\n\n")
    assert [line.split()[-4] for line in accuracy.splitlines() if " all " in line] == ["8"] * 3
    assert [line[:14].strip() for line in error_rates.splitlines()[1:]] == [
        "Phrase table",
        "With back-off",
        "Default preset",
    ]
    assert signatures.count("no-backoff") == 2


@pytest.mark.parametrize(("name", "mark"), [("curve.svg", b"<svg"), ("curve.png", b"PNG")])
def test_a_curve_and_its_area(deed, name, mark):
    pytest.importorskip("matplotlib")
    summary = json.loads(deed("score", ESSAYS, "--curve", name, "--l1", "each", "--format", "json"))
    assert mark in Path(name).read_bytes()[:400]
    assert 0 < summary["aauc"] <= 1 and 5 not in summary["unreached_recalls"]


def test_python_gives_what_the_command_prints(deed):
    printed = json.loads(deed("score", M2, "--preset", "fast", "--skip", "article", "--format", "json"))
    assert json.loads(json.dumps(score(M2, Corrector(preset="fast", skip=["article"])))) == printed
    assert "onnxruntime" not in printed["signature"]


def test_the_taggers_signature_names_onnxruntime():
    assert f" onnxruntime={version('onnxruntime')}" in deed_system(Corrector()).name


def test_runs_are_named(deed):
    for name in ("before", "after"):
        deed("score", M2, "--hyp", OUTPUT, "--db", "runs.db", "--name", name)
    assert [line.split()[:2] for line in deed("compare", "runs.db", "after", "before").splitlines()[:3]] == [
        ["Run", "Name"],
        ["2", "after"],
        ["1", "before"],
    ]


def test_settings_are_read_only_when_they_are_named(deed):
    Path("deed.toml").write_text('skip = ["article"]\nwords = ["resect"]')
    assert "skip=" not in deed("score", M2, "--preset", "fast")
    assert "preset=fast skip=article" in deed("score", M2, "--preset", "fast", "--config", "deed.toml")
