"""The example index: an SQLite file of sentences with a full-text index.

Rows are numbered from the shortest sentence to the longest. The full-text index returns rows in that
order, so a search meets the short ones first and can stop early, however common the phrase is.
"""

import os
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing
from pathlib import Path

import typer

from deed.documents.passage import Passage
from deed.errors import DeedError
from deed.files import replacing
from deed.text.sentences import sentence_spans

FORMAT_VERSION = 1
APPLICATION_ID = int.from_bytes(b"dExm", "big")
FEWEST_WORDS, MOST_CHARACTERS = 4, 300


def default_index() -> Path:
    """Where the index is kept unless another place is given."""
    return Path(os.environ.get("DEED_EXAMPLES") or Path(typer.get_app_dir("deed"), "examples.db"))


def open_index(path: Path) -> sqlite3.Connection:
    """A read-only connection to an index of a format that this version knows."""
    version = _stored_version(path)
    if version is None:
        raise DeedError(f"{path}: this is no example index; make one with `deed examples index`")
    if version > FORMAT_VERSION:
        raise DeedError(f"{path}: the index has format {version}, newer than {FORMAT_VERSION}; upgrade deed")
    # The server's threads share the connection, and from Python 3.12 on would share a cached statement too.
    address = f"{path.resolve().as_uri()}?mode=ro"
    return sqlite3.connect(address, uri=True, check_same_thread=False, cached_statements=0)


def build_index(sources: Iterable[tuple[str, Iterable[Passage]]], target: Path) -> int:
    """Replace `target` with an index of the named sources, and return its number of sentences."""
    from sqlite_utils import Database

    if target.is_file() and target.stat().st_size and _stored_version(target) is None:
        raise DeedError(f"{target}: this is no example index, so it is not replaced")
    try:
        with replacing(target) as draft, closing(sqlite3.connect(draft)) as connection:
            connection.executescript(
                f"""PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -64000;
                PRAGMA application_id = {APPLICATION_ID}; PRAGMA user_version = {FORMAT_VERSION};
                CREATE TABLE sources (id INTEGER PRIMARY KEY, name TEXT);
                CREATE TABLE sentences (id INTEGER PRIMARY KEY, text TEXT, source INTEGER REFERENCES sources);
                CREATE TEMP TABLE found (text TEXT, source INTEGER);"""
            )
            for number, (name, passages) in enumerate(sources, 1):
                connection.execute("INSERT INTO sources VALUES (?, ?)", (number, name))
                rows = ((sentence, number) for passage in passages for sentence in _sentences(passage))
                connection.executemany("INSERT INTO found VALUES (?, ?)", rows)
            count = connection.execute(
                """INSERT INTO sentences (text, source) SELECT text, min(source) FROM found
                GROUP BY length(text), text ORDER BY length(text), text"""
            ).rowcount
            if not count:
                raise DeedError(f"found no sentence of {FEWEST_WORDS} words to {MOST_CHARACTERS} characters")
            connection.commit()
            table = Database(connection).table("sentences")
            table.enable_fts(["text"], tokenize="unicode61")
            table.optimize()
            connection.commit()
    except sqlite3.Error as error:
        raise DeedError(f"{target}: cannot write the index ({error})") from None
    return count


def _stored_version(path: Path) -> int | None:
    """The format version in the file's header; None if it is no example index."""
    try:
        with path.open("rb") as stream:
            header = stream.read(72)
    except OSError as error:
        raise DeedError(f"{path}: cannot read it ({error.strerror})") from None
    is_index = header.startswith(b"SQLite format 3") and int.from_bytes(header[68:], "big") == APPLICATION_ID
    return int.from_bytes(header[60:64], "big") if is_index else None


def _sentences(passage: Passage) -> Iterator[str]:
    for start, end in passage.prose():
        text = passage.text[start:end]
        if hidden := passage.markup.within(start, end).hidden:
            bounds = [0, *(bound for span in hidden for bound in span), len(text)]
            text = "".join(text[first:last] for first, last in zip(bounds[::2], bounds[1::2], strict=True))
        for part in text.splitlines() if passage.lines else [text]:
            for first, last in sentence_spans(part):
                words = part[first:last].split()
                if len(words) >= FEWEST_WORDS and len(sentence := " ".join(words)) <= MOST_CHARACTERS:
                    yield sentence
