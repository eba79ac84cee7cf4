"""The options that several commands share, and the corrector that they describe."""

from dataclasses import dataclass, fields, replace
from enum import Enum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal, TypeVar

from typer import Context, Option

import deed
from deed.errors import DeedError
from deed.parallel import MAX_JOBS, use_one_thread
from deed.project.finding import SettingsFinder
from deed.project.settings import Settings
from deed.text.word_list import read_word_list

if TYPE_CHECKING:
    from deed.corrector import Corrector

Group = TypeVar("Group")

Model = Annotated[
    Path | None,
    Option("--model", metavar="DIR", help="A model folder. The default model supplies the parts it lacks."),
]
Preset = Annotated[
    str,
    Option(
        "--preset",
        metavar="default|fast|paper",
        help="'fast' does without the edit tagger; 'paper' is the method of Wu et al. (2013).",
    ),
]
Writer = Annotated[
    str,
    Option(
        "--writer",
        metavar="auto|learner|fluent",
        help="How many errors to expect. 'auto' judges that from the text.",
    ),
]
Quoted = Annotated[
    list[Path] | None,
    Option("--quoted", metavar="PATH", help="Leave out training sentences that these files quote or hold."),
]
NoBackoff = Annotated[bool, Option("--no-backoff", help="Do not use the back-off table.")]
Only = Annotated[
    list[str] | None, Option("--only", metavar="TYPE,...", help="Correct only these error types.")
]
Skip = Annotated[
    list[str] | None, Option("--skip", metavar="TYPE,...", help="Leave these error types alone.")
]
MinConfidence = Annotated[
    float | None,
    Option(
        "--min-confidence",
        metavar="P",
        min=0.0,
        max=1.0,
        help="Make edits at least this likely to be right, instead of using each type's own threshold.",
    ),
]
L1 = Annotated[str | None, Option("--l1", metavar="CODE", help="The writer's first language, such as 'es'.")]
Tuning = Annotated[
    str | None,
    Option("--tuning", metavar="NAME", help="The model's weights: 'learner' (the default) or 'open'."),
]
Words = Annotated[
    Path | None, Option("--words", metavar="FILE", help="Words and phrases to accept, one a line.")
]
Dialect = Annotated[
    str | None,
    Option("--dialect", metavar="british|american", help="Spell every word the way that this dialect does."),
]
Feedback = Annotated[
    Literal["code", "hint", "answer"] | None,
    Option(
        "--feedback", help="Mark each error with its code, with a hint, or with the answer and its reason."
    ),
]
Exclude = Annotated[
    list[str] | None,
    Option("--exclude", metavar="GLOB", help="In folders, pass over what this matches; repeatable."),
]
Config = Annotated[Path | None, Option("--config", metavar="FILE", help="Take the settings from this file.")]
Encoding = Annotated[
    str | None, Option("--encoding", metavar="NAME", help="The input's encoding, instead of detecting it.")
]
Index = Annotated[
    Path | None, Option("--index", metavar="FILE", help="An example index, instead of the default one.")
]


def _one_core_each(jobs: int | None) -> int | None:
    if jobs:
        use_one_thread()
    return jobs


Jobs = Annotated[
    int, Option("--jobs", metavar="N", min=1, max=MAX_JOBS, callback=_one_core_each, help="Use N processes.")
]
AutoJobs = Annotated[
    int | None,
    Option(
        "--jobs",
        metavar="N",
        min=1,
        max=MAX_JOBS,
        callback=_one_core_each,
        help="Use N processes. By default, a large input gets every core.",
    ),
]


def split_commas(values: list[str] | None) -> list[str]:
    """The items of an option that may be repeated, or hold a comma-separated list, or both."""
    return [item.strip() for value in values or () for item in value.split(",") if item.strip()]


@dataclass(frozen=True)
class CorrectorOptions:
    """The options of every command that corrects text."""

    model: Model = None
    preset: Preset = "default"
    no_backoff: NoBackoff = False
    only: Only = None
    skip: Skip = None
    min_confidence: MinConfidence = None
    l1: L1 = None
    tuning: Tuning = None
    words: Words = None
    writer: Writer = "auto"
    dialect: Dialect = None

    def load(self, nbest: int = 1) -> "Corrector":
        """The corrector that the options describe."""
        if self.only and not split_commas(self.only):
            raise DeedError("--only needs at least one error type")
        return deed.Corrector(
            self.model,
            preset=self.preset,
            backoff=not self.no_backoff,
            only=split_commas(self.only) if self.only else None,
            skip=split_commas(self.skip),
            min_confidence=self.min_confidence,
            l1=self.l1,
            tuning=self.tuning,
            nbest=nbest,
            writer=self.writer,
            words=read_word_list(self.words) if isinstance(self.words, Path) else self.words or (),
            dialect=self.dialect,
        )


@dataclass(frozen=True)
class ProjectOptions:
    """The options of every command that reads a project's settings."""

    config: Config = None
    no_config: Annotated[bool, Option("--no-config", help="Ignore deed.toml and pyproject.toml.")] = False

    def finder(self, context: Context, *groups: Any) -> SettingsFinder:
        """It gives each document its settings, with the options that were given in these groups on top."""
        given = {
            field.name: _as_setting(field.name, getattr(group, field.name))
            for group in groups
            for field in fields(group)
            if hasattr(Settings, field.name) and is_given(context, field.name)
        }
        return SettingsFinder(self.config, self.no_config, given)

    def applied(self, context: Context, group: Group, place: Path) -> Group:
        """A group of options, in which the settings for `place` supply those that were not given."""
        settings = self.finder(context, group).at(place)
        if not settings.source:
            return group
        known = {**vars(settings), "words": settings.accepted_words() or None}
        values = {name: known[name] for name in vars(group) if name in known}
        return replace(group, **values)  # type: ignore[type-var]


def is_given(context: Context, name: str) -> bool:
    """Whether the command line has the option, even with its default value."""
    source = context.get_parameter_source(name)
    return source is not None and source.name == "COMMANDLINE"


def _as_setting(name: str, value: Any) -> Any:
    if not isinstance(value, list):
        return value.value if isinstance(value, Enum) else value
    if not (items := split_commas(value)) and name == "only":
        raise DeedError("--only needs at least one error type")
    return tuple(items)


def load_corrector(*, nbest: int = 1, **values: Any) -> "Corrector":
    """The corrector for some values of `CorrectorOptions`, by name."""
    return CorrectorOptions(**values).load(nbest)
