"""Finds the files that a LaTeX, Typst or Quarto document includes, inside the project's folder only."""

import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from deed.documents.kinds import syntax_of_name
from deed.documents.passage import Place
from deed.documents.spans import MarkupError
from deed.errors import DeedError
from deed.files import decode_stream, open_binary

if TYPE_CHECKING:
    from deed.documents.reading import Reader
    from deed.documents.syntaxes.canvas import Include

_SUFFIXES = {"latex": (".tex", ".ltx", ".latex"), "typst": (".typ",), "markdown": (".qmd", ".md")}
_MAY_INCLUDE = re.compile(r"include|\\(?:sub)?(?:[iI]nput|import|file)")  # Parsing takes far longer.


class Included(NamedTuple):
    """The files in reading order, and a line about each that could not be followed."""

    files: list[Path]
    notes: list[str]


def included_files(path: Path, root: Path, reader: "Reader") -> Included:
    """All that `path` includes, however indirectly. An unreadable file is left for its reader to name."""
    found = Included([], [])
    try:
        syntax = reader.syntax or syntax_of_name(path)
    except DeedError:
        return found
    if syntax not in _SUFFIXES or not path.is_file():  # A pipe can be read only once.
        return found
    root, seen = root.resolve(), {path.resolve()}
    waiting = [(path, path.parent)]  # each with the folder that LaTeX would search first
    while waiting:
        file, base = waiting.pop()
        found.files.append(file)
        inner = []
        for line, include in _includes(file, syntax, reader):
            target, folder = _located(include, file, base, root, syntax)
            if cause := _obstacle(target, root):
                found.notes.append(f"{file}, line {line}: {include.folder}{include.target} {cause}")
            elif target.suffix.lower() in _SUFFIXES[syntax] and target.resolve() not in seen:
                seen.add(target.resolve())
                inner.append((target, folder))
        waiting += reversed(inner)
    return Included(found.files[1:], found.notes)


def _includes(path: Path, syntax: str, reader: "Reader") -> Iterator[tuple[int, "Include"]]:
    from deed.documents.reading import MAX_MARKUP_LENGTH
    from deed.documents.syntaxes import painted
    from deed.documents.syntaxes.canvas import Canvas

    try:
        with open_binary(path) as stream:
            text = ""
            for piece in decode_stream(stream, str(path), reader.encoding):
                if len(text := text + piece) > MAX_MARKUP_LENGTH:
                    return
        if not _MAY_INCLUDE.search(text):
            return
        painted(canvas := Canvas(text, str(path), reader.markup), syntax)
    except (DeedError, OSError, MarkupError, RecursionError):
        return
    place = Place()
    for include in sorted(canvas.includes):
        place = place.after(text[place.offset : include.position])
        yield place.line, include


def _located(include: "Include", file: Path, base: Path, root: Path, syntax: str) -> tuple[Path, Path]:
    """The file, or where it was expected, and the folder from which its own includes are sought."""
    name = include.target
    if syntax != "latex":
        own = [file.parent] if syntax == "typst" else [base, file.parent]
        folders = [base, root] if name.startswith("/") else own
        names = [name.lstrip("/")]
    else:
        # A chapter that is checked alone names its files as the main one, in some folder above, would.
        above = [each for each in base.absolute().parents if each.resolve().is_relative_to(root)]
        above = [base / os.path.relpath(each, base) for each in above]
        folders = [file.parent, base, *above] if include.is_relative else [base, file.parent, *above]
        names = [name] if name.endswith(".tex") else [f"{name}.tex", name]
    places = [(folder / include.folder, each) for folder in folders for each in names]
    folder, name = next((place for place in places if os.path.isfile(place[0] / place[1])), places[0])
    return Path(os.path.normpath(folder / name)), folder if include.folder else base


def _obstacle(target: Path, root: Path) -> str | None:
    if "\0" in str(target) or not Path(os.path.realpath(target)).is_relative_to(root):
        return "is outside the project's folder, and was not read"
    return None if os.path.isfile(target) else "was not found, and so not read"
