"""`deed report`: what a class of essays gets wrong."""

import gc
import os
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Annotated, Literal

import typer
from typer import Argument, Option

from deed.cli import options, sources, targets
from deed.cli.groups import with_groups
from deed.cli.watching import counted, watching
from deed.documents.batch import InputEnds
from deed.documents.folders import Listing, refuse_overwriting
from deed.documents.inputs import Opener
from deed.documents.tables import TABLE_SUFFIXES
from deed.errors import DeedError
from deed.examples.search import find_index
from deed.output.class_report.classwork import (
    Assignment,
    ClassWork,
    LeftOut,
    correct_scripts,
    open_class,
    proofread,
)
from deed.output.class_report.formats import format_for, render
from deed.output.class_report.handouts import check_place, write_handouts
from deed.output.class_report.page import is_a_report
from deed.output.class_report.summary import NOTICE, summarise
from deed.output.report import one_line
from deed.parallel import available_cores
from deed.project.settings import BASELINE_NAME, SETTINGS_NAME, WORDS_NAME

app = typer.Typer()


class _EssayOpener(Opener):
    def reads(self, path: Path) -> bool:
        return super().reads(path) and not is_a_report(path)


@app.command()
@with_groups
def report(
    *,
    context: typer.Context,
    inputs: Annotated[list[Path], Argument(metavar="INPUT...", help="Essays: files, folders or tables.")],
    output: Annotated[Path | None, Option("--output", "-o", metavar="FILE", help="Write here.")] = None,
    output_format: Annotated[
        Literal["html", "csv", "json", "xlsx"] | None,
        Option("--format", help="By default that of the output's name, or else a page."),
    ] = None,
    reading: sources.ReadingOptions,
    name_column: Annotated[
        str | None, Option("--name-column", metavar="NAME", help="The table's column of pupils' names.")
    ] = None,
    handouts: Annotated[
        Path | None,
        Option("--handouts", metavar="DIR", help="Write a sheet for each pupil here, or all into NAME.html."),
    ] = None,
    feedback: Annotated[
        Literal["code", "hint", "answer"] | None,
        Option("--feedback", help="How the handouts mark an error. By default they give a hint."),
    ] = None,
    progress: Annotated[
        bool, Option("--progress", help="Each input is one assignment, in order. Plot the changes.")
    ] = False,
    strike: Annotated[
        list[str] | None,
        Option(
            "--strike", metavar="ID,...", help="Leave out these wrong corrections. The report gives the ids."
        ),
    ] = None,
    index: options.Index = None,
    jobs: options.AutoJobs = None,
    settings: options.CorrectorOptions,
    exclude: options.Exclude = None,
    project: options.ProjectOptions,
) -> None:
    """Report what a class gets wrong: topics, exercises, the marked essays, handouts and progress.

    \b
    Examples:
      deed report class/ -o report.html --handouts handouts/
      deed report answers.xlsx --column Essay --name-column Name -o counts.xlsx
      deed report september/ october/ november/ --progress -o progress.html
    """
    settings = project.applied(context, settings, inputs[0])
    reading = project.applied(context, reading, inputs[0])
    form = format_for(output, output_format)
    has_no_place = form in ("html", "xlsx") and not output and sys.stdout.isatty()
    if has_no_place and not handouts:
        raise DeedError(f"give the report a name, as in -o report.{form}")
    if name_column is not None and reading.column is None:
        raise DeedError("--name-column needs --column, which names the column of essays")
    if feedback and not handouts:
        raise DeedError("--feedback chooses the marks on the handouts, so it needs --handouts DIR")
    if handouts:
        check_place(handouts)
        if output and os.path.abspath(output) == os.path.abspath(handouts):
            raise DeedError(f"{output}: the report and the handouts need different names")
    if progress and len(inputs) < 2:
        raise DeedError("--progress needs two inputs or more: a folder or a table for each assignment")
    # A lone table may have any name. Beside a folder or a known table, other files are essays.
    mixed = any(path.is_dir() or path.suffix.lower() in TABLE_SUFFIXES for path in inputs)
    opener = _EssayOpener(reading.reader(_notify), reading.column, name_column=name_column, mixed=mixed)
    list_files = partial(sources.list_files, opener=opener, exclude=exclude, finder=project.finder(context))
    listing = list_files(inputs)
    refuse_overwriting([output] if output else [], listing.files)
    groups = dict(zip(_titles(inputs), inputs, strict=True)) if progress else {}
    assignments = [_assignment(title, list_files([path]), opener) for title, path in groups.items()] or [
        _assignment("", listing, opener)
    ]
    gc.set_threshold(200_000)  # Loading and correcting make many small objects, and hardly a cycle.
    corrector, examples = settings.load(), find_index(index)
    with targets.destination(output) as stream:
        scripts, left_out = open_class(assignments)
        faults = [InputEnds(one.name, one.fault) for one in left_out if one.fault]
        with watching(listing, len(scripts) + len(faults)) as watcher:
            for fault in faults:
                watcher(fault)
            essays = correct_scripts(corrector, scripts, jobs or available_cores(), watcher, 0 if jobs else 1)
        if not essays:
            reasons = dict.fromkeys(one.reason for one in left_out if not one.fault)
            raise DeedError("; ".join(["there is no essay to report on", *reasons]))
        work = ClassWork(
            essays, [*left_out, *filter(_may_be_an_essay, _passed_over(listing, inputs))], list(groups)
        )
        if form in ("html", "json") and not has_no_place:  # The others hold no exercises.
            work = proofread(corrector, work)
        summary = summarise(work, options.split_commas(strike), examples, with_handouts=bool(handouts))
        if handouts:
            write_handouts(summary, handouts, feedback or "hint")
            watcher.say(f"{handouts}: {counted(len(summary.pupils), 'handout')}")
        if not has_no_place:
            stream.write(render(summary, form, as_file=output not in (None, sources.STANDARD_INPUT)))
    if output:
        watcher.say(f"{output}: {counted(summary.counted_essays, 'essay')}, {counted(summary.words, 'word')}")
    if has_no_place:
        watcher.say("The answers to the exercises are in the report; add -o report.html to get it.")
    if form == "csv":  # A table has no place for these.
        for name, reason, _ in (one for one in left_out if not one.fault):
            watcher.say(f"deed: {name}: {reason}")
        watcher.say(NOTICE)
    gc.freeze()  # Python would otherwise inspect every object once more as it exits.
    if watcher.failed:
        raise typer.Exit(2)


def _notify(notice: str) -> None:
    print(one_line(f"deed: {notice}"), file=sys.stderr)


def _assignment(title: str, listing: Listing, opener: Opener) -> Assignment:
    names = listing.short_names()
    inputs = [sources.file_input(opener, path) for path in names]
    return Assignment(title, inputs, {str(path): name.as_posix() for path, name in names.items()})


def _titles(inputs: list[Path]) -> list[str]:
    """The names of the folders and tables, or their whole paths if two are alike."""
    names = [Path(os.path.abspath(path)).name if path.is_dir() else path.stem for path in inputs]
    titles = names if len(set(names)) == len(names) else [path.as_posix() for path in inputs]
    if len(set(titles)) < len(titles):
        raise DeedError("--progress needs different inputs, but one is given twice")
    return titles


def _may_be_an_essay(file: LeftOut) -> bool:
    return Path(file.name).name not in (SETTINGS_NAME, WORDS_NAME, BASELINE_NAME)


def _passed_over(listing: Listing, inputs: list[Path]) -> Iterator[LeftOut]:
    """All but hidden files, lock files and earlier reports."""

    def name(path: Path) -> str:
        top = next((top for top in inputs if path.is_relative_to(top)), path.parent)
        return path.relative_to(top.parent if len(inputs) > 1 else top).as_posix()

    for path in listing.other_kinds:
        if not is_a_report(path):
            is_table = path.suffix.lower() in TABLE_SUFFIXES
            yield LeftOut(
                name(path), "a table needs --column" if is_table else "deed does not read this kind of file"
            )
    yield from (LeftOut(name(path), "a .gitignore file lists it") for path in listing.ignored)
    yield from (LeftOut(name(path), "it was excluded") for path in listing.excluded)
    yield from (LeftOut(name(Path(fault.filename)), str(fault.strerror)) for fault in listing.faults)
