import csv
import json
from pathlib import Path

import pytest

from deed.error_types import ERROR_TYPES

INDEX = str(Path(__file__).parents[1] / "fixtures" / "examples-v1.db")
ONLY = ("--only", "serial,spelling,preposition", "--index", INDEX, "--preset", "fast")
CLASS = {
    "class/ana.txt": "We look forward to meet you. I did not recieve it.",
    "class/late/ben.md": "They look forward to visit us.\n\n```\nrecieve\n```\n",
    "class/=1+1.txt": "",
    "class/chloé.txt": "Nous avons une belle maison dans la campagne.",
}


def test_csv_and_json_hold_the_same_figures(command, write_files, tmp_path):
    write_files(CLASS)
    _, messages = command("report", "class", "-o", "counts.csv", *ONLY)
    rows = list(csv.DictReader((tmp_path / "counts.csv").read_text("utf-8-sig").splitlines()))
    columns = ["essay", "words", "edits", *ERROR_TYPES, "pupil", "assignment"]
    assert list(rows[0])[: len(columns)] == columns and "a machine's" in messages
    assert [[row[name] for name in ("essay", "words", "edits", "serial", "spelling")] for row in rows] == [
        ["'=1+1.txt", "0", "0", "0", "0"],
        ["ana.txt", "11", "2", "1", "1"],
        ["late/ben.md", "6", "1", "1", "0"],
    ]
    report = json.loads(command("report", "class", "--format", "json", *ONLY)[0])
    assert [essay["edits"] for essay in report["essays"]] == [0, 2, 1]
    assert (report["words"], report["types_per_100_words"]["serial"]) == (17, 11.76)
    assert [(one["label"], one["essays"]) for one in report["patterns"] if one["essays"] > 1] == [
        ("forward to → forward to …ing", 2)
    ]
    assert report["not_english"] == ["chloé.txt"]


def test_each_cell_is_an_essay(command, write_files):
    write_files({"in/a, b.csv": "name,text\nAna,I did not recieve it.\nBen,\nCarl,It is fine.\n"})
    output, _ = command("report", "in", "--column", "text", "--format", "csv", *ONLY)
    rows = list(csv.reader(output.splitlines()))[1:]
    assert [row[:3] for row in rows] == [["a, b.csv, row 2", "5", "1"], ["a, b.csv, row 4", "3", "0"]]


def test_tables_and_files_with_names_and_what_was_left_out(command, write_files, tmp_path):
    table = "Your name,Write about your town\nMüller 李,It is small.\nBen,\nAna,Big.\nAna,Old.\n,Hi.\n"
    files = {
        "in/cy/essay.txt": "Hello.",
        "in/dee/essay.txt": "Hello.",
        "in/Eve.txt": "",
        "in/photo.jpg": b"\xff",
    }
    write_files({"in/form.csv": table, **files})
    arguments = ("in", "--column", "Write", "--name-column", "A", "--handouts", "in/sheets", *ONLY)
    for _ in range(2):
        report = json.loads(command("report", *arguments, "--format", "json")[0])
        assert [(one["name"], one["reason"]) for one in report["left_out"]] == [
            ("Ben (form.csv, row 3)", "the answer is empty"),
            ("photo.jpg", "deed does not read this kind of file"),
            ("Eve.txt", "it has no words"),
        ]
    rows = ["Müller 李", "Ana (form.csv, row 4)", "Ana (form.csv, row 5)", "form.csv, row 6"]
    assert [one["essay"] for one in report["essays"]] == ["cy/essay.txt", "dee/essay.txt", "Eve.txt", *rows]
    assert {path.stem for path in (tmp_path / "in/sheets").iterdir()} == {"cy essay", "dee essay", *rows}


def test_progress_matches_a_file_with_a_row(command, write_files):
    write_files({"may/ana_ruiz.txt": "I did not recieve it.", "june.csv": "name,text\nAna Ruiz,I got it.\n"})
    arguments = ("may", "june.csv", "--progress", "--column", "text", "--name-column", "name", *ONLY)
    progress = json.loads(command("report", *arguments, "--format", "json")[0])["progress"]
    assert progress["assignments"] == ["may", "june"] and progress["unmatched"] == []
    assert progress["pupils"][0]["trends"][0] == {
        "topic": None,
        "edits": [1, 0],
        "per_100_words": [20, 0],
        "change": "too small",
    }


def test_an_id_still_strikes_its_edit_after_a_late_essay(command, write_files, tmp_path):
    write_files(CLASS)
    report = json.loads(command("report", "class", "--format", "json", *ONLY)[0])
    wrong = report["essays"][1]["corrections"][1]
    write_files({"class/aaron.txt": "Hello."})
    arguments = ("--strike", wrong["id"], "--handouts", "all.html", "--feedback", "answer", *ONLY)
    assert json.loads(command("report", "class", "--format", "json", *arguments)[0])["edits"] == 2
    page = (tmp_path / "all.html").read_text("utf-8")
    assert wrong["replacement"] == "receive" and "<ins>receive" not in page and "<ins>meeting" in page


def test_the_settings_beside_the_essays_apply(command, write_files):
    files = {"class/deed.toml": 'exclude = ["late"]\n', "class/deed-words.txt": "recieve\n"}
    write_files(CLASS | files)
    report = json.loads(command("report", "class", "--format", "json", *ONLY)[0])
    assert report["edits"] == 1 and len(report["essays"]) == 2
    assert [one["name"] for one in report["left_out"]] == ["late", "=1+1.txt", "chloé.txt"]


def test_two_jobs_give_the_report_of_one(run_deed, write_files, tmp_path, start_method):
    write_files(CLASS)
    one, two = (run_deed("report", tmp_path / "class", "--jobs", jobs, *ONLY).stdout for jobs in (1, 2))
    assert one == two and "2 of 2 essays" in one


def test_an_earlier_report_is_no_essay_and_a_bad_file_stops_nothing(command, write_files, tmp_path):
    write_files(CLASS | {"class/bad.docx": b"PK\x03\x04"})
    for _ in range(2):
        assert "class/bad.docx" in command("report", "class", "-o", "class/all.html", *ONLY, status=2)[1]
        assert "2 of 2 essays" in (tmp_path / "class/all.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("class -o class/ana.txt", "would overwrite"),
        ("missing -o a.html", "no essay"),
        ("class -o .", "folder"),
        ("class -o report.pdf", "print it to PDF"),
        ("class -o report.DOCX", "cannot write a report as .docx"),
        ("class -o report.xlsx --format csv", "does not write a workbook"),
        ("class -o a.html --handouts sheets.pdf", "handouts go into a folder"),
        ("class -o a.html --handouts a.html", "different names"),
        ("class -o a.html --name-column Name", "needs --column"),
        ("class -o a.html --feedback code", "needs --handouts"),
        ("class -o a.html --progress", "two inputs"),
        ("class class -o a.html --progress", "given twice"),
        (
            "class -o a.html --handouts sheets --strike nosuch --preset fast",
            "no correction has the id nosuch",
        ),
    ],
)
def test_bad_usage_writes_nothing(command, write_files, tmp_path, arguments, message):
    write_files(CLASS)
    assert message in command("report", *arguments.split(), status=2)[1]
    assert [path.name for path in tmp_path.iterdir()] == ["class"]
    assert (tmp_path / "class/ana.txt").read_text() == CLASS["class/ana.txt"]
