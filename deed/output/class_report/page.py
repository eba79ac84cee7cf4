"""The report as one page."""

from collections import defaultdict
from pathlib import Path

from deed.error_types import ERROR_TYPES
from deed.output.class_report.marking import Piece as Piece
from deed.output.class_report.marking import excerpt
from deed.output.class_report.summary import NOTICE, Summary, own_patterns, per_100_words
from deed.output.class_report.templating import SIGNATURE, fill
from deed.teaching.catalogue import topics

_SIGNATURES = {".html": SIGNATURE, ".htm": SIGNATURE, ".csv": "essay,words,edits,"}


def as_page(summary: Summary) -> str:
    essays = {essay.name: essay for essay in summary.essays}
    by_type = defaultdict(list)
    for essay in summary.essays:
        for finding in essay.findings:
            by_type[finding.edit.type].append(finding)
    handed_out = {pattern.topic for pupil in summary.pupils for pattern in own_patterns(pupil)}
    return fill(
        "report.html",
        summary=summary,
        notice=NOTICE,
        error_types=ERROR_TYPES,
        rate=per_100_words,
        by_type=by_type,
        numbers={name: number for number, name in enumerate(essays, 1)},
        excerpt=lambda finding: excerpt(essays[finding.essay], finding),
        handed_out=[topic for topic in topics().values() if summary.with_handouts and topic in handed_out],
    )


def is_a_report(path: Path) -> bool:
    """Whether the file is an earlier report or handout, which may lie among the essays."""
    if not (signature := _SIGNATURES.get(path.suffix.lower())):
        return False
    try:
        with path.open("rb") as stream:
            return signature.encode() in stream.read(500)
    except OSError:
        return False  # Reading it as an essay will name the fault.
