"""The options that several commands share, and the corrector that they describe."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Option

import deed
from deed.errors import DeedError
from deed.files import read_lines
from deed.parallel import MAX_JOBS

if TYPE_CHECKING:
    from deed.corrector import Corrector

Model = Annotated[
    Path | None,
    Option("--model", metavar="DIR", help="A model folder. The default model supplies the parts it lacks."),
]
Preset = Annotated[
    str, Option("--preset", metavar="default|paper", help="'paper' is the method of Wu et al. (2013).")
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
    Path | None, Option("--words", metavar="FILE", help="Words to accept as correctly spelt, one a line.")
]
Encoding = Annotated[
    str | None, Option("--encoding", metavar="NAME", help="The input's encoding, instead of detecting it.")
]
Jobs = Annotated[int, Option("--jobs", metavar="N", min=1, max=MAX_JOBS, help="Use N processes.")]


def split_commas(values: list[str] | None) -> list[str]:
    """The items of an option that may be repeated, or hold a comma-separated list, or both."""
    return [item.strip() for value in values or () for item in value.split(",") if item.strip()]


def load_corrector(
    *,
    model: Path | None = None,
    preset: str = "default",
    no_backoff: bool = False,
    only: list[str] | None = None,
    skip: list[str] | None = None,
    min_confidence: float | None = None,
    l1: str | None = None,
    tuning: str | None = None,
    words: Path | None = None,
    nbest: int = 1,
) -> "Corrector":
    """The corrector for the values of the options above."""
    if only and not split_commas(only):
        raise DeedError("--only needs at least one error type")
    return deed.Corrector(
        model,
        preset=preset,
        backoff=not no_backoff,
        only=split_commas(only) if only else None,
        skip=split_commas(skip),
        min_confidence=min_confidence,
        l1=l1,
        tuning=tuning,
        nbest=nbest,
        words=[word for line in read_lines(words) for word in line.split()] if words else (),
    )
