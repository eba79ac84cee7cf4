"""The report's figures for programs and spreadsheets."""

import csv
import io
import json
import re
from collections import Counter
from typing import Any

from deed.error_types import ERROR_TYPES
from deed.output.class_report.essays import Essay, Finding
from deed.output.class_report.patterns import Pattern
from deed.output.class_report.progress import Progress, Trend
from deed.output.class_report.summary import MEASURED_PRECISION, NOTICE, Summary, per_100_words
from deed.output.labels import rule_label

# Wherever a spreadsheet may begin a cell, for many split a CSV file at semicolons.
_BEFORE_A_FORMULA = re.compile(r"""(?:\A|(?<=[;,\t\r\n]))(?=[\s"]*[=+@-])""")


def essay_rows(summary: Summary) -> list[list[str | int]]:
    """The headings, and a row for each essay. Each error type has a column, and each topic that occurs."""
    topics = [pattern.topic.id for pattern in summary.patterns]
    rows: list[list[str | int]] = [
        ["essay", "words", "edits", *ERROR_TYPES, "pupil", "assignment", *(f"topic:{one}" for one in topics)]
    ]
    for essay in summary.essays:
        rows.append(
            [essay.name, essay.words, essay.types.total(), *(essay.types[one] for one in ERROR_TYPES)]
        )
        rows[-1] += [essay.pupil, essay.assignment, *(essay.topics[one] for one in topics)]
    return rows


def as_csv(summary: Summary) -> str:
    """What a spreadsheet would run as a formula, such as "=cmd.txt", gets an apostrophe before it."""
    table = io.StringIO()
    csv.writer(table).writerows(
        [_BEFORE_A_FORMULA.sub("'", cell) if isinstance(cell, str) else cell for cell in row]
        for row in essay_rows(summary)
    )
    return table.getvalue()


def as_json(summary: Summary) -> str:
    """One object."""
    record = {
        "notice": NOTICE,
        "precision": MEASURED_PRECISION,
        **_counts(summary.words, summary.types),
        "types_per_100_words": {one: per_100_words(summary.types[one], summary.words) for one in ERROR_TYPES},
        "patterns": list(map(_pattern, summary.patterns)),
        "essays": list(map(_essay, summary.essays)),
        "not_english": summary.not_english,
        "left_out": [{"name": one.name, "reason": one.reason} for one in summary.left_out],
        "struck": [finding.id for finding in summary.struck],
        "exercises": [exercise._asdict() for exercise in summary.exercises],
        "progress": summary.progress and _progress(summary.progress),
    }
    return json.dumps(record, indent=1) + "\n"


def _counts(words: int, types: Counter[str]) -> dict[str, Any]:
    return {
        "words": words,
        "edits": types.total(),
        "per_100_words": per_100_words(types.total(), words),
        "types": {one: types[one] for one in ERROR_TYPES},
    }


def _essay(essay: Essay) -> dict[str, Any]:
    return {
        "essay": essay.name,
        "pupil": essay.pupil,
        "assignment": essay.assignment,
        **_counts(essay.words, essay.types),
        "topics": dict(essay.topics.most_common()),
        "corrections": list(map(_correction, essay.findings)),
    }


def _correction(finding: Finding) -> dict[str, Any]:
    fields = ("start", "end", "original", "replacement", "type", "topic", "message")
    return {"id": finding.id, **{name: getattr(finding.edit, name) for name in fields}}


def _pattern(pattern: Pattern) -> dict[str, Any]:
    return {
        "topic": pattern.topic.id,
        "title": pattern.topic.title,
        "type": pattern.type,
        "rule": pattern.rule,
        "label": rule_label(pattern.rule),
        "essays": pattern.essays,
        "edits": len(pattern.findings),
        "examples": [
            {
                "essay": finding.essay,
                "original": finding.sentence.original,
                "corrected": finding.sentence.text,
                "message": finding.edit.message,
            }
            for finding in pattern.examples(pattern.essays)
        ],
    }


def _progress(progress: Progress) -> dict[str, Any]:
    return {
        "assignments": progress.assignments,
        "class": list(map(_trend, progress.whole_class)),
        "pupils": [
            {"pupil": one.name, "trends": list(map(_trend, trends))} for one, trends in progress.pupils
        ],
        "unmatched": [pupil.essays[0].name for pupil in progress.unmatched],
    }


def _trend(trend: Trend) -> dict[str, Any]:
    return {
        "topic": trend.topic or None,
        "edits": [sample and sample.errors for sample in trend.samples],
        "per_100_words": trend.rates,
        "change": trend.change,
    }
