"""A file that the page opens as text, and saves with the writer's changes."""

import re
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path, PurePath
from typing import Any

from deed.documents.changes import word_changes
from deed.documents.kinds import syntax_of_content, syntax_of_name
from deed.documents.passage import Passage
from deed.documents.reading import Reader, TextFile
from deed.edit import Edit
from deed.errors import DeedError
from deed.server.checking import PARSING_COST, check_length
from deed.server.turns import Result, Turn, Turns

_LINE_END = re.compile(r"\r\n?|\n")
_CLAUSE = re.compile(r"(?=; |, or )")
_FLAG = re.compile(r" --[a-z]")
_UNWRITABLE = re.compile(r"[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


class Upload:
    """`text` has the line ends of a text area. The server keeps nothing: each request brings the file."""

    def __init__(self, data: bytes, name: str) -> None:
        self.notices: list[str] = []
        self._name, self._document = name, Reader(notify=self.notices.append).document(data, name)
        self._passages = list(self._document.passages())
        self._stored = "".join(passage.text for passage in self._passages)
        check_length(self._stored)
        self._is_text = isinstance(self._document, TextFile)
        self.text = _LINE_END.sub("\n", self._stored) if self._is_text else self._stored

    @property
    def syntax(self) -> str | None:
        """How the text is to be read, which keeps corrections out of a text file's markup."""
        if not self._is_text:
            return None
        return syntax_of_name(PurePath(self._name)) or syntax_of_content(self._stored, self._name)

    @property
    def locked(self) -> list[tuple[int, int]]:
        """An office file's fields, formulas and the like, in which no change can be tracked."""
        return [
            (passage.place.offset + start, passage.place.offset + end)
            for passage in (() if self._is_text else self._passages)
            for start, end in _locked(passage)
        ]

    def revised(self, text: str) -> bytes:
        """The file with `text` in place of its own: in its encoding, or with tracked changes."""
        check_length(text)
        if not self._passages:
            raise DeedError(f"{self._name} had no text to change")
        edits = self._replacing_all(text) if self._is_text else self._tracking(text)
        with tempfile.TemporaryDirectory(prefix="deed-") as folder:
            self._document.save(target := Path(folder, "copy"), edits)
            return target.read_bytes()

    def _replacing_all(self, text: str) -> list[list[Edit]]:
        ends = _LINE_END.findall(self._stored)
        # Each line keeps its own end, as long as the lines can be told apart by their number.
        own = iter(ends if len(ends) == text.count("\n") else ())
        text = re.sub("\n", lambda _: next(own, ends[0] if ends else "\n"), text)
        return [[_edit(0, passage.text, text * (i == 0))] for i, passage in enumerate(self._passages)]

    def _tracking(self, text: str) -> list[list[Edit]]:
        new_lines = text.removesuffix("\n").split("\n")
        if len(new_lines) != self._stored.removesuffix("\n").count("\n") + 1:
            raise DeedError(f"{self._name}: paragraphs were added or removed, which deed cannot track")
        lines = iter(new_lines)
        return [list(self._changes(passage, lines)) for passage in self._passages]

    def _changes(self, passage: Passage, new_lines: Iterator[str]) -> Iterator[Edit]:
        offset, locked = 0, _locked(passage)
        for line in passage.text.removesuffix("\n").split("\n"):
            for start, end, new in word_changes(_edit(offset, line, next(new_lines))):
                old = passage.text[start:end]
                if _UNWRITABLE.search(old + new) or any(a < end and start < b for a, b in locked):
                    raise DeedError(f"{self._name}: deed cannot track the change of {old!r} to {new!r}")
                yield _edit(start, old, new)
            offset += len(line) + 1


async def with_file(turns: Turns, work: Callable[..., Result], data: bytes, *arguments: object) -> Result:
    """Work on a file in a worker: parsing a large one would hold up the server's own process."""
    with turns.admitting(0):
        return await turns.take(work, data, *arguments, turn=Turn(PARSING_COST * len(data)))


def opened(data: bytes, name: str) -> dict[str, Any]:
    with without_flags():
        upload = Upload(data, name)
        notices = list(map(without_advice_on_flags, upload.notices))
        return {"text": upload.text, "syntax": upload.syntax, "locked": upload.locked, "notices": notices}


def revised(data: bytes, name: str, text: str) -> tuple[bytes, str]:
    """The file, and what the writer should know about how it was written."""
    with without_flags():
        upload = Upload(data, name)
        upload.notices.clear()
        return upload.revised(text), " ".join(map(without_advice_on_flags, upload.notices))


@contextmanager
def without_flags() -> Iterator[None]:
    """Whoever uses the page has no command line, so advice about its options is left out of a refusal."""
    try:
        yield
    except DeedError as error:
        raise DeedError(without_advice_on_flags(str(error))) from None


def without_advice_on_flags(message: str) -> str:
    fact, *advice = _CLAUSE.split(message)
    return fact + "".join(clause for clause in advice if not _FLAG.search(clause))


def _locked(passage: Passage) -> list[tuple[int, int]]:
    markup = passage.markup
    stand_ins = [(stand_in.start, stand_in.end) for stand_in in markup.stand_ins]
    return [*markup.protected, *markup.hidden, *markup.skipped, *stand_ins]


def _edit(start: int, original: str, replacement: str) -> Edit:
    return Edit(start, start + len(original), original, replacement, "", 1.0, "")
