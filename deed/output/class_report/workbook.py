"""The report's figures as an Excel workbook, which opens alike in every country."""

import io
from collections.abc import Iterator, Sequence
from typing import Any

from deed.output.class_report.figures import essay_rows
from deed.output.class_report.progress import Progress
from deed.output.class_report.summary import NOTICE, Summary, per_100_words
from deed.teaching.catalogue import topic_of

_WIDEST = 400  # pixels


def as_workbook(summary: Summary) -> bytes:
    """Every name and sentence is stored as text, so none can be a formula."""
    from xlsxwriter import Workbook

    stream = io.BytesIO()
    with Workbook(stream, {"in_memory": True}) as book:
        bold = book.add_format({"bold": True})
        for title, rows in _sheets(summary):
            sheet = book.add_worksheet(title)
            for number, row in enumerate(rows):
                for column, cell in enumerate(row):
                    if isinstance(cell, str):
                        text = cell.encode("utf-8", "backslashreplace").decode()
                        sheet.write_string(number, column, text, None if number else bold)
                    elif cell is not None:
                        sheet.write_number(number, column, cell)
            sheet.freeze_panes(1, 1)
            sheet.autofit(_WIDEST)
    return stream.getvalue()


def _sheets(summary: Summary) -> Iterator[tuple[str, Sequence[Sequence[Any]]]]:
    yield "Essays", essay_rows(summary)
    topics = [
        (
            one.topic.title,
            one.topic.code,
            one.essays,
            count,
            per_100_words(count, summary.words),
            one.topic.rule,
        )
        for one in summary.patterns
        for count in [len(one.findings)]
    ]
    yield "Topics", [("topic", "code", "essays", "edits", "per 100 words", "rule"), *topics]
    corrections = [
        (
            name,
            sentence.original,
            edit.original,
            edit.replacement,
            topic_of(edit.topic).title,
            edit.message,
            id,
        )
        for essay in summary.essays
        for name, sentence, edit, id in essay.findings
    ]
    yield (
        "Corrections",
        [("essay", "sentence", "written", "corrected", "topic", "reason", "id"), *corrections],
    )
    if summary.progress:
        yield "Progress", list(_progress_rows(summary.progress))
    yield (
        "Notes",
        [
            ("note", "about"),
            (NOTICE,),
            *((f"Not counted: {one.reason}", one.name) for one in summary.left_out),
        ],
    )


def _progress_rows(progress: Progress) -> Iterator[Sequence[Any]]:
    yield "who", "errors per 100 words", *progress.assignments, "change"
    for who, trends in [
        ("The class", progress.whole_class),
        *((one.name, own) for one, own in progress.pupils),
    ]:
        for trend in trends:
            yield (
                who,
                topic_of(trend.topic).title if trend.topic else "All errors",
                *trend.rates,
                trend.change,
            )
