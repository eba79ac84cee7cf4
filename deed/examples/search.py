"""Finds the sentences that show a wording best."""

import re
import sqlite3
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from deed.errors import DeedError
from deed.examples.index import default_index, open_index
from deed.text.words import ARTICLES

MAX_PHRASE_LENGTH = 200
MAX_EXAMPLES = 100
_CANDIDATES = 200
_CONTEXT_WORDS = 8
_WORD = re.compile(r"[^\W_]+")
# The index ignores punctuation, but "difficulty, in" is no example of "difficulty in".
_BETWEEN_WORDS = r"(?:\s+|\s*['’-]\s*)"


@dataclass(frozen=True)
class Example:
    """A sentence, where the wording stands in it, and the file that it is from."""

    text: str
    start: int
    end: int
    source: str


@dataclass(frozen=True)
class Usage:
    """A wording and its examples."""

    phrase: str
    examples: list[Example]


class ExampleIndex:
    """An open index."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._connection = open_index(path)

    def find(self, phrase: str, context: str = "", limit: int = 5) -> list[Example]:
        """Sentences with the phrase: those that share most of the context's words, then the shortest."""
        if len(phrase) > MAX_PHRASE_LENGTH:
            raise DeedError(f"a phrase may have at most {MAX_PHRASE_LENGTH} characters")
        if not (words := _WORD.findall(phrase.lower())):
            return []
        # Long words say most about the topic, and are rare enough to search for quickly.
        others = {word for word in _WORD.findall(context.lower()) if len(word) > 3} - set(words)
        topic = sorted(others, key=lambda word: (-len(word), word))[:_CONTEXT_WORDS]
        # Only letters and digits get between the quotes, so nothing is read as query syntax.
        query = f'"{" ".join(words)}"'
        rows = dict(row for word in topic for row in self._rows(f'{query} AND "{word}"'))
        rows.update(self._rows(query))
        pattern = re.compile(rf"\b{_BETWEEN_WORDS.join(words)}\b", re.IGNORECASE)
        found = [
            Example(text, *match.span(), source)
            for text, source in rows.items()
            if (match := pattern.search(text))
        ]
        found.sort(
            key=lambda one: (-len(others.intersection(_WORD.findall(one.text.lower()))), len(one.text))
        )
        return found[:limit]

    def compare(self, wordings: Sequence[str], before: str, after: str, limit: int = 3) -> list[Usage]:
        """Examples of the wordings of one place in a sentence, with the neighbouring words if those occur.

        The last wording decides how many neighbours are kept. An empty wording is the neighbours alone.
        """
        left = re.search(r"[\w'’]+\s*\Z", before[-40:])
        right = re.match(r"\s*[\w'’]+", after[:40])
        head, tail = left[0] if left else "", right[0] if right else ""
        sizes = [len(wording.split()) for wording in wordings]
        frames = [(head, tail)] if min(sizes) == 0 or max(sizes) == 1 else []
        if min(sizes) > 0:
            # One neighbour always stays: "of" alone is right in most sentences, and shows nothing.
            leans_right = not head or wordings[-1].split()[-1].lower() in ARTICLES
            frames.append(("", tail) if leans_right else (head, ""))
        context = f"{before} {after}"
        for first, last in dict.fromkeys(frames):
            phrases = [" ".join(f"{first}{wording}{last}".split()) for wording in wordings]
            if self.find(phrases[-1], limit=1):
                break
        return [Usage(phrase, self.find(phrase, context, limit)) for phrase in phrases]

    def _rows(self, query: str) -> list[tuple[str, str]]:
        try:
            return self._connection.execute(
                """SELECT text, name FROM sentences JOIN sources ON source = sources.id WHERE sentences.id IN
                (SELECT rowid FROM sentences_fts WHERE sentences_fts MATCH ? ORDER BY rowid LIMIT ?)""",
                (query, _CANDIDATES),
            ).fetchall()
        except sqlite3.Error as error:
            raise DeedError(f"{self.path}: the example index is damaged ({error})") from None


def find_index(path: Path | None) -> ExampleIndex | None:
    """The index at `path`, or else the default one if it has been made."""
    return ExampleIndex(path or default_index()) if path or default_index().exists() else None
