"""`deed build`: counts, tables, a language model, a whole model or the edit tagger."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option, Typer

from deed.cli.build_edit_tagger import edit_tagger
from deed.cli.groups import with_groups
from deed.cli.options import Quoted, split_commas
from deed.errors import DeedError, needing_extra
from deed.files import read_lines

if TYPE_CHECKING:
    from build_tables.counts.mapping.resources import Resources
    from build_tables.counts.mapping.sources import Dumps

app = Typer(no_args_is_help=True)

_FORMATS = "web1t|books2|books3|srilm|coca|csv"

Texts = Annotated[
    list[Path], Argument(metavar="TEXT...", help="Text files, plain or compressed, or folders.")
]
Output = Annotated[
    Path, Option("--output", "-o", metavar="DIR", help="The model folder. Its other parts are kept.")
]
Weights = Annotated[
    list[str] | None, Option("--weights", metavar="W,...", help="Multiply each dump's counts by its weight.")
]
Years = Annotated[
    str | None, Option("--years", metavar="FROM-TO", help="Count only these years of Google Books.")
]
SkipBadRows = Annotated[
    bool, Option("--skip-bad-rows", help="Count and report bad rows instead of stopping.")
]
Jobs = Annotated[int, Option("--jobs", "-j", metavar="N", min=0, help="Cores to use; 0 is all of them.")]
Memory = Annotated[str, Option("--memory", metavar="SIZE", help="Memory for all processes together.")]
Scheduler = Annotated[
    str | None, Option("--scheduler", metavar="ADDRESS", help="Read the files on this Dask cluster.")
]


@dataclass(frozen=True)
class _Machine:
    jobs: Jobs = 0
    memory: Memory = "2G"
    scheduler: Scheduler = None

    def resources(self) -> "Resources":
        from build_tables.counts.mapping.resources import Resources, parse_size

        return Resources(self.jobs, parse_size(self.memory, "--memory"), self.scheduler)


@app.callback()
def build() -> None:
    """Build counts, tables, a language model or a whole model.

    \b
    Example:
      deed build tables data/sample-dump -o my-model
    """


@app.command()
@with_groups
def counts(
    texts: Texts,
    output: Annotated[Path, Option("--output", "-o", metavar="DIR", help="The folder for the counts.")],
    order: Annotated[int, Option(metavar="N", min=1, max=5, help="The longest n-grams.")] = 5,
    min_count: Annotated[int, Option(metavar="N", min=1, help="Leave out rarer n-grams.")] = 1,
    *,
    machine: _Machine,
) -> None:
    """Count the n-grams of text, in the layout of Web1T.

    \b
    Example:
      deed build counts data/sample-corpus.txt -o my-counts
    """
    from build_tables.counts.building import build_counts

    build_counts(texts, output, order=order, min_count=min_count, resources=machine.resources())


@app.command()
@with_groups
def tables(
    dumps: Annotated[list[Path], Argument(metavar="DUMP...", help="Files or folders of n-gram counts.")],
    output: Output,
    input_format: Annotated[str | None, Option(metavar=_FORMATS, help="Detected unless given.")] = None,
    weights: Weights = None,
    years: Years = None,
    vocabulary: Annotated[
        Path | None, Option(metavar="FILE", help="Keep phrases whose head and verb are listed here.")
    ] = None,
    min_count: Annotated[int, Option(metavar="N", min=1, help="Leave out rarer wordings.")] = 1,
    max_keys: Annotated[
        int, Option(metavar="N", min=1, help="Keep the commonest keys of each table.")
    ] = 1_000_000,
    skip_bad_rows: SkipBadRows = False,
    name: Annotated[
        str | None,
        Option(metavar="TEXT", help="What the evidence calls these counts; else the dumps' names."),
    ] = None,
    *,
    machine: _Machine,
) -> None:
    """Build the phrase, back-off and context tables from n-gram dumps. Trigrams are enough.

    If the build is stopped, the same command resumes it.

    \b
    Example:
      deed build tables data/sample-dump -o my-model
    """
    from build_tables.tables.building import Limits, build_tables_from_dumps

    build_tables_from_dumps(
        _dumps(dumps, weights, input_format, years, skip_bad_rows),
        output,
        name=name,
        limits=Limits(min_count, max_keys),
        vocabulary=[word for line in read_lines(vocabulary) for word in line.split()] if vocabulary else None,
        resources=machine.resources(),
    )


@app.command()
@with_groups
def lm(
    inputs: Annotated[
        list[Path], Argument(metavar="INPUT...", help="Text or counts, or one ARPA or KenLM binary file.")
    ],
    output: Output,
    order: Annotated[int, Option(metavar="N", min=2, max=5, help="The longest n-grams.")] = 4,
    size: Annotated[
        str | None, Option("--size", metavar="SIZE", help="Prune the model to this size. For counts: 100M.")
    ] = None,
    input_format: Annotated[
        str | None, Option(metavar=f"text|{_FORMATS}", help="Detected unless given.")
    ] = None,
    weights: Weights = None,
    years: Years = None,
    skip_bad_rows: SkipBadRows = False,
    *,
    machine: _Machine,
) -> None:
    """Build a language model from text or n-gram dumps, or take in a finished one.

    \b
    Example:
      deed build lm data/sample-corpus.txt -o my-model
    """
    from build_tables.counts.mapping.resources import parse_size
    from build_tables.language_model.building import build_sized_language_model

    is_text = input_format == "text"
    build_sized_language_model(
        _dumps(inputs, weights, None if is_text else input_format, years, skip_bad_rows),
        output,
        is_text=is_text,
        order=order,
        size=None if size is None else parse_size(size, "--size"),
        resources=machine.resources(),
    )


@app.command()
def model(
    texts: Texts,
    output: Output,
    tagged: Annotated[
        list[Path] | None,
        Option(
            metavar="FILE",
            help="Train the part-of-speech tagger on this CoNLL-U or word_TAG text. Repeatable.",
        ),
    ] = None,
    licence: Annotated[
        str, Option(metavar="TEXT", help="The text's licence, for the manifest.")
    ] = "not stated",
    jobs: Jobs = 0,
    memory: Annotated[str, Option("--memory", metavar="SIZE", help="Memory for building the tables.")] = "2G",
    quoted: Quoted = None,
) -> None:
    """Build a whole model from text. It needs the train extra.

    \b
    Example:
      deed build model data/sample-corpus.txt -o my-model
    """
    from build_tables.counts.mapping.progress import note

    resources = _Machine(jobs, memory).resources()
    with needing_extra("train", "`deed build model`"):
        from build_tables.model import build_model

    build_model(
        texts,
        output,
        tagged=tagged or (),
        licence=licence,
        resources=resources,
        report=note,
        quoted=quoted or (),
    )


app.command("edit-tagger")(edit_tagger)


def _dumps(
    paths: list[Path],
    weights: list[str] | None,
    input_format: str | None,
    years: str | None,
    skip_bad_rows: bool,
) -> "Dumps":
    from build_tables.counts.dumps.reader import ReadOptions, parse_years
    from build_tables.counts.mapping.sources import Dumps

    try:
        numbers = [float(weight) for weight in split_commas(weights)]
    except ValueError:
        raise DeedError("--weights: give one number for each dump, such as 1,0.5") from None
    return Dumps(paths, numbers, ReadOptions(input_format, parse_years(years), skip_bad_rows))
