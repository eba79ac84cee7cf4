"""The options that several commands share, and the corrector that they describe."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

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
    Path | None, Option("--words", metavar="FILE", help="Words to accept as correctly spelt, one a line.")
]
Encoding = Annotated[
    str | None, Option("--encoding", metavar="NAME", help="The input's encoding, instead of detecting it.")
]
Index = Annotated[
    Path | None, Option("--index", metavar="FILE", help="An example index, instead of the default one.")
]
Jobs = Annotated[int, Option("--jobs", metavar="N", min=1, max=MAX_JOBS, help="Use N processes.")]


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
            words=[word for line in read_lines(self.words) for word in line.split()] if self.words else (),
        )


def load_corrector(*, nbest: int = 1, **values: Any) -> "Corrector":
    """The corrector for some values of `CorrectorOptions`, by name."""
    return CorrectorOptions(**values).load(nbest)
