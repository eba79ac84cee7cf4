"""A file of the user's own words and phrases, one a line."""

import os
import re
from collections.abc import Iterable
from pathlib import Path

from deed.errors import DeedError
from deed.files import StrPath, read_lines, read_text, replacing

_FILE_NAME = re.compile(
    r"(?i)\A[.~]*[/\\]|\A[a-z]:[/\\]|\.(?:txt|text|dic|dict|lst|list|words|csv|tsv|add)\Z"
)


def read_word_list(path: StrPath) -> list[str]:
    """The entries, without blank lines and those that begin with `#`."""
    entries = (" ".join(line.split()) for line in read_lines(path))
    return [entry for entry in entries if entry and not entry.startswith("#")]


def add_to_word_list(path: StrPath, entry: str) -> None:
    """Append an entry, unless the list has it. The file is made if need be, and is written as UTF-8."""
    entry, exists = " ".join(entry.split()), os.path.exists(path)
    if exists and entry in read_word_list(path):
        return
    text = read_text(path) if exists else ""
    line_end = "\r\n" if "\r\n" in text else "\n"
    if text and not text.endswith(("\n", "\r")):
        text += line_end
    with replacing(path) as draft:
        draft.write_bytes((text + entry + line_end).encode())


def entries_of(words: Iterable[str] | StrPath) -> tuple[str, ...]:
    """The entries that the option `words` gives. A lone string may name a file."""
    if isinstance(words, os.PathLike):
        return tuple(read_word_list(Path(words)))
    if isinstance(words, str):
        return tuple(read_word_list(words)) if os.path.isfile(words) or _FILE_NAME.search(words) else (words,)
    entries = tuple(words)
    for entry in entries:
        if not isinstance(entry, str):
            raise DeedError(f"words must be strings, and {entry!r} is not")
    return entries
