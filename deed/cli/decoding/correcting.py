"""Carries a request out: corrects its documents, and prints or saves the results."""

import sys
from collections import deque
from collections.abc import Callable, Sequence
from functools import partial
from itertools import groupby, takewhile
from pathlib import Path

import typer

from deed.cli import sources, targets
from deed.cli.decoding.correctors import Correctors
from deed.cli.decoding.gathering import Task, gather
from deed.cli.decoding.printing import Printer, wants_colour
from deed.cli.decoding.request import Request
from deed.cli.decoding.selecting import Selector
from deed.cli.decoding.settling import Settler
from deed.cli.decoding.sharing import jobs_for
from deed.cli.watching import Watcher, counted, watching
from deed.documents.batch import Event, InputEnds
from deed.documents.inputs import Input, Opened, PassageEdits
from deed.documents.omissions import Omissions
from deed.documents.reviewing import Review, in_turn
from deed.documents.run import Run
from deed.files.writing import ChangedMeanwhile
from deed.output.formats import Format
from deed.parallel import use_one_thread

_MOST_RETRIES = 5


def carry_out(request: Request) -> int:
    """The exit status."""
    gathered, selector = gather(request), Selector(request)
    correctors = Correctors(request.settings.nbest, request.shows_reasons)
    tasks = [
        task for task in gathered.tasks if _is_written_whole(task, request) or not selector.is_unchanged(task)
    ]
    for task in tasks:
        correctors.of(task.settings)  # Bad settings must stop the run before it changes a file.
        selector.reviews(task)
    has_copies = request.in_place or any(task.target for task in tasks)
    output = Path(request.output) if request.output and not has_copies else None
    with (
        watching(gathered.listing, len(tasks)) as watcher,
        targets.destination(output, gathered.listing.files) as stream,
    ):
        for note in gathered.notes:
            watcher.note(note)
        printer = Printer(request, stream, watcher, has_copies)
        edits_found = _Correcting(request, selector, correctors, printer, watcher).correct(tasks)
        if watcher.failed and not watcher.succeeded:
            raise typer.Exit(2)  # An earlier output file is kept.
        printer.finish()
    for baseline in selector.baselines.values() if request.write_baseline else ():
        baseline.write()
        watcher.say(f"{baseline.path}: {counted(sum(map(len, baseline.files.values())), 'accepted finding')}")
    if watcher.failed:
        return 2
    return int(request.settings.check and edits_found > 0 and not request.write_baseline)


def _is_written_whole(task: Task, request: Request) -> bool:
    """Whether a document is in the output even if nothing is found in it."""
    if request.in_place or task.is_included:
        return False
    return bool(task.target) or request.writer.format in (Format.text, Format.json, Format.m2)


class _Correcting:
    def __init__(
        self, request: Request, selector: Selector, correctors: Correctors, printer: Printer, watcher: Watcher
    ) -> None:
        self._request, self._selector, self._correctors = request, selector, correctors
        self._printer, self._watcher = printer, watcher
        self._omissions: deque[Omissions] = deque()  # of the inputs that are open
        self._asker = None
        self._to_ask_again: list[str] = []  # files that were saved by another program during the questions
        self._retries = 0
        if request.interactive:
            from deed.cli.decoding.asking import Asker

            self._asker = Asker(watcher, wants_colour(sys.stderr.isatty()))
        settles = request.in_place and not (request.interactive or request.settings.feedback)
        self._settler = Settler(watcher) if settles else None

    def correct(self, tasks: Sequence[Task]) -> int:
        """The number of edits found."""
        try:
            found = self._run(tasks, self._first_reading, self._printer.print, self._watch)
            while again := [task for task in tasks if task.name in self._to_ask_again]:
                self._to_ask_again, self._retries = [], self._retries + 1
                self._run(again, self._later_reading, lambda _: None, self._watch_for_faults)
            # Only the diff is made for people; the other formats describe a file as it was found.
            write = self._printer.print if self._request.writer.format is Format.diff else lambda _: None
            for changed in self._settler.later_readings(tasks) if self._settler else ():
                self._run(changed, self._later_reading, write, self._watch_for_faults)
            return found
        finally:
            if self._settler:
                self._settler.report()

    def _run(
        self,
        tasks: Sequence[Task],
        reading: Callable[[Task], tuple[Input, list[Review]]],
        write: Callable[[str], None],
        watch: Callable[[Event], None],
    ) -> int:
        run, jobs = None, self._request.settings.jobs
        if jobs:
            use_one_thread()
        for corrector, alike in groupby(tasks, lambda task: self._correctors.of(task.settings)):
            group = list(alike)
            inputs, reviews = zip(*map(reading, group), strict=True)
            run = run or Run(corrector, self._printer.writer.render, write, watch=watch)
            run.corrector = corrector
            run.jobs, run.alone_for = (jobs, 0) if jobs else jobs_for(group, corrector.uses_tagger)
            wanted = takewhile(lambda _: self._retries or not self._is_done, inputs)
            run.correct(wanted, [in_turn(each) for each in reviews])
        return run.edits_found if run else 0

    @property
    def _is_done(self) -> bool:
        """After the user quits, an output still needs the rest of the documents."""
        return bool(self._asker and self._asker.has_quit and self._request.in_place)

    def _first_reading(self, task: Task) -> tuple[Input, list[Review]]:
        source = self._input(task, self._watcher.note)
        reviews = self._reviews(task) + self._printer.reviews(task)
        return Input(source.name, partial(self._open, task, source)), reviews

    def _later_reading(self, task: Task) -> tuple[Input, list[Review]]:
        return self._input(task, None), self._reviews(task)

    def _reviews(self, task: Task) -> list[Review]:
        if self._asker and task.path:
            return self._selector.reviews(task, [partial(self._asker.review, task, task.path)])
        return self._selector.reviews(task, self._settler.reviews(task) if self._settler else [])

    def _input(self, task: Task, notify: Callable[[str], None] | None) -> Input:
        opener = self._request.opener(task.settings, notify)
        if task.argument:
            return sources.argument_input(opener, *task.argument)
        if task.path and task.target:
            return opener.copy(task.path, task.target, partial(self._saved, task))
        if task.path and self._request.writer.format is Format.patch:
            from deed.output.patch import patched

            return patched(opener, task.path, self._printer.write)
        return sources.file_input(opener, task.path or sources.STANDARD_INPUT)

    def _open(self, task: Task, source: Input) -> Opened:
        self._omissions.append(omissions := Omissions())
        opened = source.open()
        opened = opened._replace(
            sources=[(name, omissions.watching(parts)) for name, parts in opened.sources]
        )
        if (
            task.is_included
            and self._request.writer.is_plain
            and not (task.target or self._request.write_baseline)
        ):
            return opened._replace(show=partial(self._count_unprinted, task))
        return opened

    def _count_unprinted(self, task: Task, edits: PassageEdits) -> str:
        """An included file's text does not belong in the text that is printed."""
        if count := sum(map(len, edits)):
            self._watcher.say(f"{task.name}: {counted(count, 'finding')}; --format diff shows them")
        return ""

    def _saved(self, task: Task, target: Path, count: int) -> None:
        if self._settler:
            self._settler.saved(target, count)
        else:
            noun = "mark" if self._request.settings.feedback else "correction"
            self._watcher.say(f"{target}: {counted(count, noun)}")
        self._selector.rewritten(task)

    def _watch(self, event: Event) -> None:
        if isinstance(event, InputEnds):
            if message := self._omissions.popleft().message(event.name):
                self._watcher.note(message)
            event = self._retried(event)
        self._watcher(event)

    def _watch_for_faults(self, event: Event) -> None:
        if isinstance(event, InputEnds) and (fault := self._retried(event).fault):
            self._watcher.succeeded -= 1
            self._watcher.fail(fault)

    def _retried(self, end: InputEnds) -> InputEnds:
        """A save in the user's editor must not cost her the answers that she has given."""
        if not (self._asker and isinstance(end.fault, ChangedMeanwhile) and self._retries < _MOST_RETRIES):
            return end
        self._watcher.note(f"{end.name} was saved meanwhile, so your answers will go to its new text")
        self._to_ask_again.append(end.name)
        return end._replace(fault=None)
