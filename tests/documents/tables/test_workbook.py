import io
import re
import shutil
import subprocess
import zipfile

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.worksheet.formula import ArrayFormula, DataTableFormula

from deed.documents.office import package
from deed.errors import DeedError

BOLD = InlineFont(b=True)


def workbook(**sheets):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(stream)
    return stream.getvalue()


def values(data, **options):
    return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(io.BytesIO(data), **options)}


def test_only_the_text_cells_of_the_column_change(rewrite):
    def sheets(word):
        rows = [
            ("Survey", None, None),
            ("name", None, "Essay"),
            ("teh", 1, word),
            ("teh", 2, '="teh"'),
            (3, 4, 5),
        ]
        return {
            "Monday": rows,
            "Marks": [("name",), ("teh",)],
            "Friday": [("essay",), (f" {word}\n{word} ",)],
        }

    data = workbook(**sheets("teh"))
    saved = rewrite(data, "a.xlsx")
    assert values(saved) == sheets("the")
    old, new = (zipfile.ZipFile(io.BytesIO(one)) for one in (data, saved))
    changed = [part for part in old.namelist() if old.read(part) != new.read(part)]
    assert changed == ["xl/worksheets/sheet1.xml", "xl/worksheets/sheet3.xml"]


def test_formatting_inside_a_cell_stays(rewrite):
    data = workbook(A=[["essay"], [CellRichText("At ", TextBlock(BOLD, "teh end t"), "eh end")]])
    (_, (cell,)) = values(rewrite(data, "a.xlsx"), rich_text=True)["A"]
    assert list(map(str, cell)) == ["At ", "the end the", " end"] and cell[1].font.b


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_libreoffice_reads_the_copy_of_its_own_workbook(rewrite, tmp_path):
    def convert(path, kind):
        profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
        command = ["soffice", profile, "--headless", "--convert-to", kind, "--outdir", "out", path]
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=120)
        return tmp_path / "out" / f"a.{kind}"

    (tmp_path / "a.csv").write_text("name,essay\nteh end,teh end\n")
    if not (converted := convert("a.csv", "xlsx")).exists():
        pytest.skip("needs LibreOffice Calc")
    rewrite(converted.read_bytes(), "a.xlsx")
    assert convert("a.xlsx", "csv").read_text() == "name,essay\nteh end,the end\n"


@pytest.mark.parametrize("formula", [ArrayFormula("A3:B4", "=D1:E2"), DataTableFormula("A3:B4")])
def test_the_cached_cells_of_an_array_formula_stay(rewrite, formula):
    data = workbook(A=[["n", "essay"], [1, "teh"], [formula, "teh"], [3, "teh"], [4, "teh"]])
    assert [row[1] for row in values(rewrite(data, "a.xlsx"))["A"]] == ["essay", "the", "teh", "teh", "the"]


def test_a_sheet_is_streamed_and_only_its_corrected_cells_are_written_anew(rewrite, monkeypatch):
    monkeypatch.setattr(package, "MAX_NODES", 2000)
    monkeypatch.setattr(package, "_CHUNK_SIZE", 97)
    cell = '<c t="inlineStr"><is><t>{}</t></is></c >'.format
    rows = f"<row>{cell('essay')}</row>" + "<row><c s='0'/><c s='0'/></row>\n" * 1000
    rows += "".join(f"<row>{cell('teh')}{after}</row>" for after in ("", "\n", "<c/>", "<!-- <c> -->") * 5)
    stream, sheet = io.BytesIO(), "xl/worksheets/sheet1.xml"
    with zipfile.ZipFile(io.BytesIO(workbook(A=[]))) as old, zipfile.ZipFile(stream, "w") as new:
        content = re.sub("<sheetData.*Data */?>", f"<sheetData>{rows}</sheetData>", old.read(sheet).decode())
        for part in old.namelist():
            new.writestr(part, content if part == sheet else old.read(part))
    saved = rewrite(stream.getvalue(), "a.xlsx")
    assert [row[0] for row in values(saved)["A"] if row[0]] == ["essay", *["the"] * 20]
    rewritten = zipfile.ZipFile(io.BytesIO(saved)).read(sheet).decode()
    assert re.sub("<c xmlns.*?</c>", cell("teh"), rewritten) == content


def test_faults_are_named(rewrite):
    data = workbook(A=[["name", "text"]], B=[["mark"]])
    with pytest.raises(DeedError, match="names are: 'name', 'text', 'mark'"):
        rewrite(data, "a.xlsx")
    with pytest.raises(DeedError, match="the Excel file is damaged"):
        rewrite(data[:500], "a.xlsx")
