"""The formats that a report is written in."""

from pathlib import PurePath

from deed.errors import DeedError
from deed.output.class_report.figures import as_csv, as_json
from deed.output.class_report.page import as_page
from deed.output.class_report.summary import Summary
from deed.output.class_report.workbook import as_workbook

FORMATS = {
    "html": "text/html",
    "csv": "text/csv",
    "json": "application/json",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_ADVICE = {
    "write {}.html, open it in a browser and print it to PDF": ".pdf .ps .xps .png .jpg .jpeg .svg",
    "write {}.html, which Word and LibreOffice can open": ".docx .docm .doc .odt .rtf .pages .pptx .ppt .odp "
    ".md .tex .epub",
    "write {}.xlsx or .csv": ".xls .xlsm .xlsb .ods .numbers .tsv .xml .jsonl .zip",
}


def format_for(output: PurePath | None, wanted: str | None = None) -> str:
    """The format to write. A name that promises another one is refused."""
    if output is None:
        return wanted or "html"
    suffix = output.suffix.lower()
    for advice, suffixes in _ADVICE.items():
        if suffix in suffixes.split():
            raise DeedError(f"{output}: deed cannot write a report as {suffix}; {advice.format(output.stem)}")
    if suffix == ".xlsx" and wanted not in (None, "xlsx"):
        raise DeedError(f"{output}: --format {wanted} does not write a workbook; end the name in .{wanted}")
    return wanted or (suffix[1:] if suffix[1:] in FORMATS else "html")


def render(summary: Summary, name: str, *, as_file: bool = True) -> bytes:
    """The report in one of FORMATS. A CSV file begins with the mark by which Excel knows UTF-8."""
    if name == "xlsx":
        return as_workbook(summary)
    text = {"html": as_page, "csv": as_csv, "json": as_json}[name](summary)
    return text.encode("utf-8-sig" if name == "csv" and as_file else "utf-8", "backslashreplace")
