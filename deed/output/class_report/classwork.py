"""From a class's files and tables to corrected essays with their pupils' names."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import PurePath
from typing import TYPE_CHECKING, NamedTuple

from deed.documents.batch import Event
from deed.documents.inputs import Input, Opened
from deed.documents.passage import Passage
from deed.documents.run import stop_at_a_fault
from deed.errors import DeedError, describe
from deed.output.class_report.essays import Essay, read_essays
from deed.output.class_report.proofreading import clean_findings
from deed.output.class_report.pupils import name_key

if TYPE_CHECKING:
    from deed.corrector import Corrector


class Assignment(NamedTuple):
    """What the class handed in at one time. `names` holds shorter names for its inputs."""

    title: str
    inputs: Sequence[Input]
    names: Mapping[str, str] = {}


class LeftOut(NamedTuple):
    """A file or an answer that is not counted. With a `fault`, it could not be read."""

    name: str
    reason: str
    fault: DeedError | OSError | None = None


class Script(NamedTuple):
    """An essay that is not yet corrected. `source` is its file, or its place in a table."""

    name: str
    pupil: str
    assignment: str
    passages: list[Passage]
    source: str

    @property
    def text(self) -> str:
        return "".join(passage.text for passage in self.passages)


@dataclass(frozen=True)
class ClassWork:
    """`clean` has the ids of the findings whose sentences are fit for exercises."""

    essays: Sequence[Essay]
    left_out: Sequence[LeftOut] = ()
    assignments: Sequence[str] = ()
    clean: frozenset[str] = field(default_factory=frozenset)


def open_class(assignments: Sequence[Assignment]) -> tuple[list[Script], list[LeftOut]]:
    """The essays, each under a name of its own, and what could not be taken. A bad input stops no other."""
    if repeated := [title for title, n in Counter(one.title for one in assignments).items() if n > 1]:
        raise DeedError(f"two assignments are called {repeated[0]!r}; give each once, under its own name")
    scripts: list[Script] = []
    left_out: list[LeftOut] = []
    for assignment in assignments:
        found: list[Script | LeftOut] = []
        for one in assignment.inputs:
            name = assignment.names.get(one.name, one.name)
            try:
                found += list(_contents(one, name, assignment.title))
            except (DeedError, OSError) as fault:
                found.append(LeftOut(name, describe(fault).removeprefix(one.name).lstrip(":, "), fault))
        prefix = f"{assignment.title}: " if len(assignments) > 1 else ""
        own = _told_apart([one for one in found if isinstance(one, Script)])
        scripts += [one._replace(name=prefix + one.name) for one in own]
        left_out += [one._replace(name=prefix + one.name) for one in found if isinstance(one, LeftOut)]
    return scripts, left_out


def correct_scripts(
    corrector: "Corrector",
    scripts: Sequence[Script],
    jobs: int = 1,
    watch: Callable[[Event], None] = stop_at_a_fault,
    alone_for: float = 0,
) -> list[Essay]:
    """To `watch`, each essay is an input of its own. No worker starts for `alone_for` seconds."""
    inputs = [Input(one.source, partial(Opened, [(one.source, one.passages)])) for one in scripts]
    return [
        replace(essay, name=script.name, pupil=script.pupil, assignment=script.assignment)
        for script, essay in zip(scripts, read_essays(corrector, inputs, jobs, watch, alone_for), strict=True)
    ]


def proofread(corrector: "Corrector", work: ClassWork) -> ClassWork:
    """The same work, knowing which of its sentences can be exercises."""
    return replace(work, clean=clean_findings(corrector, work.essays))


def _contents(one: Input, name: str, assignment: str) -> Iterator[Script | LeftOut]:
    opened = one.open()
    answers = {answer.source: answer for answer in opened.answers}
    for source, passages in opened.sources:
        source = source or one.name
        pupil = answers[source].pupil if source in answers else PurePath(name).stem
        yield Script(name + source.removeprefix(one.name), pupil, assignment, list(passages), source)
    for answer in opened.answers:
        if answer.unread:
            place = name + answer.source.removeprefix(one.name)
            yield LeftOut(
                f"{answer.pupil} ({place})" if answer.pupil else place, f"the answer is {answer.unread}"
            )
    if not opened.sources and not opened.answers:
        yield LeftOut(name, "the table has no answers")


def _told_apart(scripts: list[Script]) -> Iterator[Script]:
    """A row is called after its pupil. Files of one name, as in "Ana/essay.docx", add their folders."""
    pupils = Counter(name_key(script.pupil) for script in scripts)
    taken: Counter[str] = Counter()
    for script in scripts:
        name, pupil, path = script.name, script.pupil, PurePath(script.name)
        is_shared = pupils[name_key(pupil)] > 1
        if pupil == path.stem and PurePath(script.source).name == path.name:
            pupil = (path.parent / path.stem).as_posix() if is_shared else pupil
        elif pupil:
            name = f"{pupil} ({name})" if is_shared else pupil
        taken[name] += 1
        yield script._replace(name=name + f" ({taken[name]})" * (taken[name] > 1), pupil=pupil)
