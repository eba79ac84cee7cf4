"""One column of a CSV, TSV or Excel file, or one field of JSON lines. Each cell is a document."""

from typing import NamedTuple

TABLE_SUFFIXES = (".csv", ".tsv", ".tab", ".psv", ".xlsx", ".xlsm", ".jsonl", ".ndjson")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
EMPTY, FORMULA, NOT_TEXT = "empty", "a formula", "not text"


class Answer(NamedTuple):
    """The chosen cell of a row that has anything in it."""

    source: str  # such as "answers.csv, row 4"
    pupil: str  # from the column of names, if there is one
    text: str
    unread: str = ""  # why it is not corrected: EMPTY, FORMULA or NOT_TEXT
