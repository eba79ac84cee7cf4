"""`deed decode`: correct arguments, files, folders or standard input."""

import gc
import os
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import typer
from typer import Option

from deed.cli import options, sources
from deed.cli.decoding.correcting import carry_out
from deed.cli.decoding.request import Request
from deed.cli.groups import with_groups
from deed.output.formats import Format

app = typer.Typer()


@dataclass(frozen=True)
class _DecodeOptions:
    """The options that only this command has, and that a settings file can give too."""

    lines: Annotated[bool, Option("--lines", help="Each line stands alone, and gives one line.")] = False
    tokenized: Annotated[bool, Option("--tokenized", help="Keep the given tokens; implies --lines.")] = False
    markdown: Annotated[bool, Option("--markdown", help="Short for --syntax markdown.")] = False
    format: Annotated[Format, Option("--format", help="How to print the result.")] = Format.text
    feedback: options.Feedback = None
    explain: Annotated[bool, Option("--explain", help="Show each edit's rule, counts and gain.")] = False
    nbest: Annotated[int, Option("--nbest", metavar="N", min=1, help="List the N best wordings.")] = 1
    check: Annotated[bool, Option("--check", help="Exit with 1 if anything was found.")] = False
    since: Annotated[
        str | None,
        Option("--since", metavar="REF", help="Only lines that have changed since this git commit."),
    ] = None
    baseline: Annotated[
        Path | None,
        Option("--baseline", metavar="FILE", help="Leave out the findings that this file accepts."),
    ] = None
    jobs: options.AutoJobs = None


@app.command()
@with_groups
def decode(
    *,
    context: typer.Context,
    texts: Annotated[
        list[str] | None, typer.Argument(metavar="[TEXT]...", help="Text to correct.", show_default=False)
    ] = None,
    inputs: Annotated[
        list[Path] | None, Option("--input", "-i", metavar="PATH", help="A file or a folder; repeatable.")
    ] = None,
    files: Annotated[bool, Option("--files", help="The arguments are files or folders.")] = False,
    hook: Annotated[
        bool,
        Option(
            "--hook", help="Like --files, but pass over what is excluded or is not prose, as a git hook must."
        ),
    ] = False,
    exclude: options.Exclude = None,
    reading: sources.ReadingOptions,
    output: Annotated[
        str | None,
        Option(
            "--output",
            "-o",
            metavar="PATH",
            help="Write to this file, or copies into this folder. Office files get tracked changes.",
        ),
    ] = None,
    in_place: Annotated[bool, Option("--in-place", help="Rewrite the input files.")] = False,
    interactive: Annotated[
        bool, Option("--interactive", help="Ask about each change, and write those that you accept.")
    ] = False,
    own: _DecodeOptions,
    write_baseline: Annotated[
        bool, Option("--write-baseline", help="Accept today's findings, by writing them into the baseline.")
    ] = False,
    settings: options.CorrectorOptions,
    project: options.ProjectOptions,
) -> None:
    """Correct the arguments, files, folders or standard input, and print the corrected text.

    Options can also stand in a deed.toml file beside the documents, or in a folder above them.

    \b
    Examples:
      deed decode "I have difficulty to understand English."
      deed decode -i essay.md --format diff
      deed decode -i essay.docx -o corrected.docx
      deed decode -i essay.docx -o marked.docx --feedback hint
      deed decode -i class/ -o corrected/
      deed decode -i answers.csv --column Essay -o corrected.csv
      deed decode -i thesis/ --interactive --since main
    """
    texts, paths = texts or [], inputs or []
    if files or hook:
        texts, paths = [], paths + [Path(text) for text in texts]
    request = Request(
        texts,
        paths,
        project.finder(context, reading, own, settings),
        exclude=exclude or [],
        output=output,
        in_place=in_place or (interactive and not output),
        interactive=interactive,
        write_baseline=write_baseline,
        hook=hook,
    )
    sys.setswitchinterval(0.0005)  # The tagger's threads need the interpreter only for moments, but at once.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # Its threads would spin, and deed never uses them.
    status = carry_out(request)
    gc.freeze()  # Python would otherwise inspect every object once more as it exits.
    raise typer.Exit(status)
