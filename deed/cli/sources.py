"""The options that say how input is read, and the inputs that a command line names."""

import os
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Annotated

from typer import Option

from deed.cli.options import Encoding, split_commas
from deed.cli.watching import describe_passed_over
from deed.documents.folders import Listing
from deed.documents.inputs import Input, Opener
from deed.documents.kinds import SYNTAX_NAMES
from deed.documents.options import MarkupOptions
from deed.documents.patterns import compiled
from deed.documents.reading import Reader
from deed.errors import DeedError
from deed.files import checked_encoding
from deed.project.finding import SettingsFinder
from deed.project.places import absolute, matches

STANDARD_INPUT = Path("-")


@dataclass(frozen=True)
class ReadingOptions:
    """The options of every command that corrects files."""

    column: Annotated[
        str | None,
        Option(
            "--column",
            metavar="NAME",
            help="Correct this column of a CSV, TSV, XLSX or JSON lines file: its name or its letter.",
        ),
    ] = None
    syntax: Annotated[
        str | None,
        Option("--syntax", metavar="NAME", help=f"Whatever the file's name, read {', '.join(SYNTAX_NAMES)}."),
    ] = None
    encoding: Encoding = None
    keep_quotes: Annotated[
        bool,
        Option("--keep-quotes/--no-keep-quotes", show_default=False, help="Leave quotations as they are."),
    ] = False
    latex_commands: Annotated[
        list[str] | None,
        Option("--latex-commands", metavar="NAME,...", help="More LaTeX commands whose argument is prose."),
    ] = None
    latex_environments: Annotated[
        list[str] | None,
        Option("--latex-environments", metavar="NAME,...", help="More LaTeX environments that hold prose."),
    ] = None

    def __post_init__(self) -> None:
        """Refuse once what every file would be refused for."""
        if self.column is not None and not self.column.strip():
            raise DeedError("--column needs a name")
        if self.encoding:
            checked_encoding(self.encoding)

    def reader(self, notify: Callable[[str], None] | None = None) -> Reader:
        """The reader that the options describe."""
        wrappers = split_commas(self.latex_commands), split_commas(self.latex_environments)
        markup = MarkupOptions(self.keep_quotes, *wrappers)
        return Reader(self.encoding, syntax=self.syntax, notify=notify, markup=markup)


@dataclass(frozen=True)
class Exclusions:
    """What `--exclude` and the settings leave out."""

    patterns: Sequence[str] = ()
    finder: SettingsFinder | None = None

    def __post_init__(self) -> None:
        if self.patterns:
            compiled(tuple(self.patterns))

    def cover(self, path: Path, named: Path | None = None) -> bool:
        """The flag's patterns count from here and from the `named` folder, which itself is always read."""
        here = Path()
        outer = [one for one in self.patterns if not (named and matches([one], named, here))]
        if matches(outer, path, here) or matches(self.patterns, path, named or path.parent):
            return True
        return self.finder is not None and self.finder.at(absolute(path).parent).excludes(path, named)


def list_files(
    paths: Sequence[Path],
    opener: Opener,
    exclude: Sequence[str] | None = (),
    finder: SettingsFinder | None = None,
    reads: Callable[[Path], bool] | None = None,
) -> Listing:
    """The files that the paths name or hold. It is an error if folders hold none."""
    listing, exclusions = Listing(), Exclusions(exclude or (), finder)
    for path in paths:
        listing.add(path, reads or opener.reads, partial(exclusions.cover, named=path))
    if paths and not listing.files:
        if listing.faults:
            raise listing.faults[0]
        kind = "document (a table needs --column NAME)" if opener.column is None else "table"
        passed_over = f"; passed over {text}" if (text := describe_passed_over(listing)) else ""
        raise DeedError(f"{', '.join(map(str, paths))}: there is no {kind} to read{passed_over}")
    return listing


def argument_input(opener: Opener, number: int, text: str) -> Input:
    if text.encode("utf-8", "replace").decode() != text:
        raise DeedError(f"argument {number} is not valid UTF-8")
    if ("." in text and os.path.isfile(text)) or ("/" in text and os.path.isdir(text)):
        kind = "file" if os.path.isfile(text) else "folder"
        print(f"deed: correcting the name {text}; to correct the {kind}, put -i before it", file=sys.stderr)
    return opener.text(text.removesuffix("\n") + "\n", f"argument {number}")


def file_input(opener: Opener, path: Path) -> Input:
    if path != STANDARD_INPUT:
        return opener.file(path)
    if sys.stdin is None:
        raise DeedError("standard input is closed; give text, or -i FILE")
    # Unbuffered, because a thread that waits inside a buffer would hold its lock when Python exits.
    return opener.stream(getattr(sys.stdin.buffer, "raw", sys.stdin.buffer), "standard input")
