import csv
import io
import json

import openpyxl
import pytest

from deed.documents.inputs import Opener
from deed.documents.reading import Reader
from deed.documents.tables.column import Column, column_names
from deed.errors import DeedError

FORM = [
    ["Timestamp", "Your name", "Write about a trip, a meal, or a friend", "Your class", "Comments"],
    ["1 May", " Müller  李", "I went home.", "7b", ""],
    ["", "", "", "", ""],
    ["2 May", "Ben", " ", "7b", "sorry"],
    ["2 May", "", "We ate.", "7c", ""],
]


def stored(kind, *sheets):
    if kind == "xlsx":
        book, stream = openpyxl.Workbook(write_only=True), io.BytesIO()
        for rows in sheets:
            sheet = book.create_sheet()
            for row in rows:
                sheet.append([value or None for value in row])
        book.save(stream)
        return stream.getvalue()
    if kind == "jsonl":
        records = (dict(zip(FORM[0], row, strict=True)) if any(row) else {} for row in sheets[0][1:])
        return "".join(f"\n{json.dumps(record)}" for record in records).encode()
    csv.writer(text := io.StringIO(), delimiter=kind).writerows(sheets[0])
    return text.getvalue().encode()


@pytest.mark.parametrize("kind", [",", ";", "\t", "xlsx", "jsonl"])
@pytest.mark.parametrize(("column", "names"), [("write", "your n"), ("C", "b"), (FORM[0][2], "Your name")])
def test_a_column_is_chosen_by_name_start_or_letter_with_its_pupils(kind, column, names):
    if kind == "jsonl" and column == "C":
        column, names = "W", "your n"  # Fields have no letters.
    table = Column(stored(kind, FORM), "a", column, Reader(), names)
    found = [(each.source[-1], each.pupil, each.text.strip(), each.unread) for each in table.answers]
    assert found == [
        ("2", "Müller 李", "I went home.", ""),
        ("4", "Ben", "", "empty"),
        ("5", "", "We ate.", ""),
    ]
    assert [name for name, _ in table.sources] == [each.source for each in table.answers if not each.unread]
    assert column_names(stored(kind, FORM), "a") == FORM[0]


@pytest.mark.parametrize("kind", [";", "xlsx"])
@pytest.mark.parametrize(
    ("column", "names", "message"),
    [
        ("Your", None, r"2 columns begin with 'Your' \('Your name', 'Your class'\)"),
        ("F", None, "there is no column 'F'"),
        ("C", "Pupil", "there is no column 'Pupil'"),
        ("C", "Write", "both in the column 'Write about"),
    ],
)
def test_an_unclear_choice_is_refused(kind, column, names, message):
    with pytest.raises(DeedError, match=message):
        Column(stored(kind, FORM), "a", column, Reader(), names)


def test_a_name_beats_a_letter_and_only_a_guess_is_announced():
    said = []
    for column, text in {"A": "two", "B": "two", "Es": "one"}.items():
        table = Column(b"Essay,A\none,two\n", "t", column, Reader(notify=said.append))
        assert table.answers[0].text == text
    assert said == ["t: column 'B' is the one headed 'A'", "t: column 'Es' is the one headed 'Essay'"]


def test_a_letter_reaches_only_the_sheets_with_the_same_heading():
    data = stored("xlsx", [["n", "essay"], ["a", "one"]], [["n", "mark"], ["a", "B"]], [["essay"], ["two"]])
    assert [each.text for each in Column(data, "a", "B", Reader()).answers] == ["one", "two"]


def test_tables_and_documents_can_be_opened_together(tmp_path):
    opener = Opener(Reader(), "C", name_column="B", mixed=True)
    for name, data, count in [("a.csv", stored(",", FORM), 3), ("b.txt", b"An essay.", 0)]:
        (tmp_path / name).write_bytes(data)
        assert opener.reads(tmp_path / name)
        assert len(opener.file(tmp_path / name).open().answers) == count
        assert len(opener.data(data, name).open().answers) == count
