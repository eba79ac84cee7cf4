"""What a run works on: a text, a stream, a file or a table, opened only when its turn comes."""

import io
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path, PurePath
from typing import IO, TYPE_CHECKING, NamedTuple

from deed.documents.kinds import is_prose_name
from deed.documents.passage import Passage
from deed.documents.reading import Document, Reader, with_feedback
from deed.documents.tables import TABLE_SUFFIXES, WORKBOOK_SUFFIXES, Answer
from deed.edit import Edit
from deed.errors import DeedError
from deed.files import Stamp, is_compressed, open_binary, replacing, stamp

if TYPE_CHECKING:
    from deed.documents.tables.column import Column

Source = tuple[str | None, Iterable[Passage]]  # a document's name, if it is in a file, and its passages
PassageEdits = Sequence[Sequence[Edit]]


class Opened(NamedTuple):
    """An input's documents. `save` and `show`, where given, take the edits of all their passages."""

    sources: Sequence[Source]
    save: Callable[[PassageEdits], None] | None = None
    show: Callable[[PassageEdits], str] | None = None
    answers: Sequence[Answer] = ()  # a table's rows, with those that have no text to correct


class Input(NamedTuple):
    name: str
    open: Callable[[], Opened]


@dataclass(frozen=True)
class Opener:
    """Makes inputs. With a `column`, files and streams are tables, which `plain_output` shows whole."""

    reader: Reader
    column: str | None = None
    plain_output: bool = False
    makes_copies: bool = False  # A compressed file cannot be written again.
    name_column: str | None = None
    mixed: bool = False  # Only files with a table's suffix are tables, and the others are documents.
    feedback: str | None = None  # Copies and shown tables get a "code", "hint" or "answer" for each edit.

    def reads(self, path: Path) -> bool:
        """Whether a file that was found in a folder is of a kind to open."""
        if self._takes_for_table(path):
            return path.suffix.lower() in TABLE_SUFFIXES
        if not is_prose_name(path):
            return False
        try:
            with path.open("rb") as stream:
                if self.makes_copies and is_compressed(stream.read(16)):
                    return False
            if not path.suffix:  # Only its content can tell a program from an essay.
                next(replace(self.reader, notify=None).file(path), None)
        except DeedError:
            return False
        except OSError:
            pass  # It is named when its turn comes.
        return True

    def text(self, text: str, name: str) -> Input:
        return Input(name, lambda: Opened([(None, self.reader.text([text], name))]))

    def stream(self, stream: IO[bytes], name: str) -> Input:
        if self.column is not None:
            return Input(name, lambda: self._shown(self._table(stream, name)))
        return Input(name, lambda: Opened([(None, self.reader.stream(stream, name))]))

    def file(self, path: Path) -> Input:
        def open_file() -> Opened:
            if not self._is_table(path):
                return Opened([(str(path), self.reader.file(path))])
            with open_binary(path) as stream:
                return self._shown(self._table(stream, str(path)))

        return Input(str(path), open_file)

    def data(self, content: bytes, name: str) -> Input:
        """The content of a file of that name, such as an upload."""

        def open_data() -> Opened:
            if self._is_table(PurePath(name)):
                return self._shown(self._table(io.BytesIO(content), name))
            return Opened([(name, self.reader.document(content, name).passages())])

        return Input(name, open_data)

    def copy(self, path: Path, target: Path, saved: Callable[[Path, int], None]) -> Input:
        """A file that is written again as `target`. `saved` is told the number of edits."""

        def open_file() -> Opened:
            before = stamp(path) if target.exists() and target.samefile(path) else None
            if not self._is_table(path):
                document = with_feedback(self.reader.load(path), self.feedback)
                return Opened(
                    [(str(path), document.passages())], saving(document, path, target, saved, before)
                )
            with path.open("rb") as stream:
                if is_compressed(stream.peek(16)):
                    raise DeedError(f"{path}: a compressed file cannot be rewritten; unpack it")
                column = self._table(stream, str(path))
            save = saving(with_feedback(column, self.feedback), path, target, saved, before)
            return Opened(column.sources, save, answers=column.answers)

        return Input(str(path), open_file)

    def _takes_for_table(self, path: PurePath) -> bool:
        suffixes = {suffix.lower() for suffix in path.suffixes[-2:]}  # The last may be ".gz".
        return self.column is not None and not (self.mixed and suffixes.isdisjoint(TABLE_SUFFIXES))

    def _is_table(self, path: PurePath) -> bool:
        if self.column is None and path.suffix.lower() in WORKBOOK_SUFFIXES:
            raise DeedError(
                f"{path}: this is a table; name the column that holds the prose with --column NAME"
            )
        return self._takes_for_table(path)

    def _table(self, stream: IO[bytes], name: str) -> "Column":
        from deed.documents.tables.column import MAX_TABLE_SIZE, Column

        data = bytearray()
        while len(data) <= MAX_TABLE_SIZE and (chunk := stream.read(1 << 20)):
            data += chunk
        return Column(bytes(data), name, self.column or "", self.reader, self.name_column)

    def _shown(self, column: "Column") -> Opened:
        from deed.documents.marks import MarkedDocument

        shown = MarkedDocument(column, self.feedback) if self.feedback else column
        return Opened(column.sources, None, shown.text if self.plain_output else None, column.answers)


def saving(
    document: Document,
    source: Path,
    target: Path,
    saved: Callable[[Path, int], None],
    unchanged_since: Stamp | None = None,
) -> Callable[[PassageEdits], None]:
    """What writes the document as `target`. A file without edits is not written over itself."""

    def save(edits: PassageEdits) -> None:
        if (count := sum(map(len, edits))) or target != source:
            with replacing(target, unchanged_since) as draft:
                document.save(draft, edits)
            saved(target, count)

    return save
