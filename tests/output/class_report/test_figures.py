import csv
import io
import re

import openpyxl

from deed.output.class_report.formats import render
from deed.output.class_report.summary import Summary

NAMES = ["Müller 李", "a;=1+1;.txt", "=1+1", 'b;"@x', "c\t+1", "d\n-1", "Anne-Marie"]


def test_no_cell_is_a_formula_however_the_csv_is_split(essay):
    data = render(Summary([essay(name, "It depends [of|on] it.") for name in NAMES]), "csv")
    assert data.startswith(b"\xef\xbb\xbfessay,")
    text = data.decode("utf-8-sig")
    assert [cell for cell in re.split(r"[,;\t\n]", text) if re.match(r'[\s"]*[=+@-]', cell)] == []
    rows = list(csv.DictReader(io.StringIO(text)))
    assert [rows[0]["essay"], rows[-1]["pupil"], rows[0]["topic:verb-preposition"]] == [
        "Müller 李",
        "Anne-Marie",
        "1",
    ]


def test_a_workbook_holds_names_as_text_and_counts_as_numbers(essay):
    essays = [essay(name, "=It depends [of|on] it.\x07", "May") for name in NAMES]
    book = openpyxl.load_workbook(io.BytesIO(render(Summary(essays, assignments=["May", "June"]), "xlsx")))
    assert book.sheetnames == ["Essays", "Topics", "Corrections", "Progress", "Notes"]
    assert [row[:3] for row in book["Essays"].values][1:] == [(name, 4, 1) for name in NAMES]
    assert not any(cell.data_type == "f" for sheet in book for row in sheet for cell in row)
