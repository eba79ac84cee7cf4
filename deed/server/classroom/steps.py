"""The work on a class that runs in a worker, all of it by the functions of `deed report`."""

import io
import zipfile
from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePath

from deed.corrector import Corrector
from deed.documents.changes import Change
from deed.documents.inputs import Opener
from deed.documents.reading import Reader
from deed.documents.tables import TABLE_SUFFIXES
from deed.documents.tables.column import column_names
from deed.edit import CorrectedSentence, Correction
from deed.output.class_report.classwork import Assignment, ClassWork, LeftOut, Script, open_class, proofread
from deed.output.class_report.essays import Essay, Finding, essay_of
from deed.output.class_report.formats import render
from deed.output.class_report.handouts import handouts, handouts_page
from deed.output.class_report.summary import Summary, summarise
from deed.server.checking import Options, Plan, check_length, plan_of, with_options
from deed.server.classroom import schemas
from deed.server.uploads import without_advice_on_flags, without_flags
from deed.text.language import tally_sentences

Sentences = tuple[CorrectedSentence, ...]


def columns(data: bytes, name: str) -> list[str] | None:
    with without_flags():
        return column_names(data, name) if PurePath(name).suffix.lower() in TABLE_SUFFIXES else None


def opened(
    corrector: Corrector, options: Options, handed_in: Sequence[schemas.HandedIn]
) -> tuple[list[Script], list[Plan], list[schemas.PassedOver]]:
    """The essays, the plans of all their passages in order, and what could not be read."""
    assignments = [
        Assignment(
            one.title,
            [
                Opener(Reader(), f.column, name_column=f.name_column).data(f.content, f.name)
                for f in one.files
            ],
        )
        for one in handed_in
    ]
    scripts, left_out = open_class(assignments)
    check_length("".join(script.text for script in scripts))
    chosen = with_options(corrector, options)
    plans = [plan_of(passage, chosen) for script in scripts for passage in script.passages]
    reasons = [
        schemas.PassedOver(name=one.name, reason=without_advice_on_flags(one.reason)) for one in left_out
    ]
    return scripts, plans, reasons


def gathered(
    corrector: Corrector, options: Options, scripts: Sequence[Script], corrected: Sequence[Sentences]
) -> tuple[list[schemas.CorrectedEssay], list[str], list[list[schemas.Strikable]]]:
    """The essays that the passages make up, the ids fit for exercises, and each essay's findings."""
    found, essays = iter(corrected), []
    for script in scripts:
        parts = [(passage, Correction(passage.text, next(found))) for passage in script.passages]
        tally = tally_sentences(one.original for _, correction in parts for one in correction.sentences)
        essay = essay_of(parts, script.source, tally.is_english)
        essays.append(replace(essay, name=script.name, pupil=script.pupil, assignment=script.assignment))
    clean = proofread(with_options(corrector, options), ClassWork(essays)).clean
    findings = [[_strikable(essay, one) for one in essay.findings] for essay in essays]
    return list(map(_as_sent, essays)), sorted(clean), findings


def report(request: schemas.ReportRequest) -> bytes:
    return render(_summary(request.work, request.struck), request.format)


def sheets(request: schemas.HandoutsRequest) -> bytes:
    summary = _summary(request.work, request.struck)
    if request.format == "html":
        return handouts_page(summary, request.feedback).encode("utf-8", "backslashreplace")
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, page in handouts(summary, request.feedback).items():
            archive.writestr(name, page.encode("utf-8", "backslashreplace"))
    return stream.getvalue()


def _strikable(essay: Essay, finding: Finding) -> schemas.Strikable:
    sentence, edit = finding.sentence, finding.edit
    return schemas.Strikable(
        id=finding.id,
        before=essay.shown(sentence.start, edit.start),
        original=essay.shown(edit.start, edit.end),
        replacement=edit.replacement,
        after=essay.shown(edit.end, sentence.end),
        type=edit.type,
        message=edit.message,
    )


def _as_sent(essay: Essay) -> schemas.CorrectedEssay:
    return schemas.CorrectedEssay(
        name=essay.name,
        pupil=essay.pupil,
        assignment=essay.assignment,
        text=essay.text,
        is_english=essay.is_english,
        sentences=[replace(line.sentence, suggestions=(), nbest=()) for line in essay.lines],
        tags=list(essay.tags),
    )


def _as_received(sent: schemas.CorrectedEssay) -> Essay:
    fields = sent.model_dump(include={"pupil", "assignment", "is_english"})
    return Essay.of(sent.name, sent.text, sent.sentences, tags=[Change(*tag) for tag in sent.tags], **fields)


def _summary(work: schemas.Work, struck: Sequence[str]) -> Summary:
    left_out = [LeftOut(one.name, one.reason) for one in work.left_out]
    return summarise(
        ClassWork(list(map(_as_received, work.essays)), left_out, work.assignments, frozenset(work.clean)),
        struck,
        with_handouts=True,
    )
