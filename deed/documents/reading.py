"""Opens a file, a stream or a string as the kind of document that it is."""

import io
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain
from pathlib import Path, PurePath
from typing import IO, TYPE_CHECKING, NamedTuple, Protocol

from deed.documents.keeping import with_kept
from deed.documents.kinds import syntax_named, syntax_of_content, syntax_of_name
from deed.documents.options import DEFAULT_OPTIONS, MarkupOptions
from deed.documents.passage import Passage
from deed.documents.pauses import with_pauses
from deed.documents.plain import line_passages, running_passages
from deed.edit import Edit, apply_edits
from deed.errors import DeedError
from deed.files import Notify, decode_stream, detect_encoding, is_compressed, open_binary

if TYPE_CHECKING:
    from deed.documents.office.body import OfficeFile

MAX_MARKUP_LENGTH = 20_000_000
MAX_LOADED_SIZE = 500_000_000
PAUSE = 1.0  # seconds
_ZIP = b"PK\x03\x04"


class Document(Protocol):
    """A file that is held in memory, so that it can be written again."""

    def passages(self) -> Iterator[Passage]: ...

    def save(self, target: Path, edits: Sequence[Sequence[Edit]]) -> None:
        """Write the document with each passage's edits."""


@dataclass(frozen=True)
class Reader:
    """How input is read. Without a `syntax`, a file's name or its first characters choose one.

    Code and data are refused, unless the reader is `lenient`, as one that never corrects may be.
    `notify` gets a line for each guess that the user should know of, such as an encoding.
    """

    encoding: str | None = None
    lines: bool = False
    tokenized: bool = False
    markdown: bool = False  # short for syntax="markdown"
    syntax: str | None = None
    lenient: bool = False
    notify: Notify = field(default=None, compare=False)
    markup: MarkupOptions = DEFAULT_OPTIONS

    def __post_init__(self) -> None:
        syntax = syntax_named(self.syntax) if self.syntax else "markdown" if self.markdown else None
        if self.markdown and syntax != "markdown":
            raise DeedError(f"--markdown cannot go with --syntax {self.syntax}")
        if self._by_line and syntax not in (None, "text"):
            raise DeedError(f"{syntax} is read as running text; it cannot go with --lines or --tokenized")
        object.__setattr__(self, "syntax", syntax)

    def text(self, pieces: Iterable[str], name: str) -> Iterator[Passage]:
        """The passages of decoded text, which is plain unless the reader has a syntax."""
        if self._by_line:
            return with_kept(line_passages(pieces, name, tokenized=self.tokenized), name, self.markup)
        if self.syntax is None or self.syntax == "text":
            return with_kept(running_passages(pieces), name, self.markup)
        from deed.documents.syntaxes import marked_passages

        return marked_passages(_joined(pieces, name), self.syntax, name, self.markup)

    def stream(self, stream: IO[bytes], name: str) -> Iterator[Passage]:
        """The passages of an open text stream, as they arrive."""
        pieces = decode_stream(stream, name, self.encoding, self.notify)
        head = next(pieces, "")
        yield from self._for_content(head, name).text(chain([head], with_pauses(pieces, stream, PAUSE)), name)

    def file(self, path: Path) -> Iterator[Passage]:
        """The passages of a file. Plain text is streamed."""
        with open_binary(path) as stream:
            if stream.peek(4).startswith(_ZIP):
                yield from _office_file(_loaded(stream, path), str(path), self).passages()
            else:
                yield from self._for_name(path, rewriting=False).stream(stream, str(path))

    def load(self, path: Path) -> Document:
        """A file that is to be written again."""
        with path.open("rb") as stream:
            return self.document(_loaded(stream, path), str(path))

    def document(self, data: bytes, name: str) -> Document:
        """The content of a file of that name, to be written again."""
        if is_compressed(data):
            raise DeedError(f"{name}: a compressed file cannot be rewritten; use --output")
        if data.startswith(_ZIP):
            return _office_file(data, name, self)
        return TextFile(data, name, self._for_name(PurePath(name), rewriting=True))

    @property
    def _by_line(self) -> bool:
        return self.lines or self.tokenized

    def _for_name(self, path: PurePath, rewriting: bool) -> "Reader":
        if self.syntax or not (syntax := self._chosen(lambda: syntax_of_name(path))):
            return self
        if not self._by_line:
            return replace(self, syntax=syntax)
        if self.lenient or (syntax == "markdown" and not rewriting):
            return self
        raise DeedError(
            f"{path}: reading {syntax} line by line could damage it; "
            "leave out --lines and --tokenized, or give --syntax text"
        )

    def _for_content(self, head: str, name: str) -> "Reader":
        if self.syntax or self._by_line:
            return self
        return replace(self, syntax=self._chosen(lambda: syntax_of_content(head, name)))

    def _chosen(self, choose: Callable[[], str | None]) -> str | None:
        try:
            return choose()
        except DeedError:
            if self.lenient:
                return None
            raise


class TextFile:
    """Text that is written back in the bytes that it came in."""

    def __init__(self, data: bytes, name: str, reader: Reader) -> None:
        self._name = name
        text = "".join(decode_stream(io.BytesIO(data), name, reader.encoding, reader.notify))
        self._codec, self._mark = exact_encoding(text, data, name, reader.encoding)
        self._passages = list(reader._for_content(text, name).text([text], name))

    def passages(self) -> Iterator[Passage]:
        return iter(self._passages)

    def save(self, target: Path, edits: Sequence[Sequence[Edit]]) -> None:
        pairs = zip(self._passages, edits, strict=True)
        text = self._mark + "".join(apply_edits(passage.text, found) for passage, found in pairs)
        try:
            target.write_bytes(text.encode(self._codec))
        except UnicodeEncodeError as error:
            raise DeedError(
                f"{self._name}: a correction needs {text[error.start]!r}, which {self._codec} lacks; "
                "save the file as UTF-8"
            ) from None


class _Commented(NamedTuple):
    document: "OfficeFile"
    feedback: str

    def passages(self) -> Iterator[Passage]:
        return self.document.passages()

    def save(self, target: Path, edits: Sequence[Sequence[Edit]]) -> None:
        self.document.save(target, edits, self.feedback)


def with_feedback(document: Document, feedback: str | None) -> Document:
    """The document, to be saved with each edit's "code", "hint" or "answer" in a comment or in brackets."""
    if feedback is None:
        return document
    from deed.documents.marks import MarkedDocument
    from deed.documents.office.body import OfficeFile

    return (
        _Commented(document, feedback)
        if isinstance(document, OfficeFile)
        else MarkedDocument(document, feedback)
    )


def is_office_file(path: Path) -> bool:
    """Whether the file is a zip archive, as Word and OpenDocument files are."""
    with open_binary(path) as stream:
        return stream.peek(4).startswith(_ZIP)


is_word_file = is_office_file  # its name in release 0.1


def exact_encoding(text: str, data: bytes, name: str, given: str | None) -> tuple[str, str]:
    """The codec and byte-order mark that turn `text` into exactly `data`."""
    for codec in (given or detect_encoding(data[:4096], name), "cp1252", "utf-16-be", "utf-16-le", "utf-8"):
        for mark in ("", "\ufeff"):
            if (mark + text).encode(codec, "replace") == data:
                return codec, mark
    raise DeedError(f"{name}: rewriting it as {given} would change bytes outside edits; use --output")


def _office_file(data: bytes, name: str, reader: Reader) -> Document:
    from deed.documents.office.docx import WordFile
    from deed.documents.office.odt import OpenDocumentFile
    from deed.documents.office.package import Package

    is_open_document = Package(data, name, "office").has("content.xml")
    return (OpenDocumentFile if is_open_document else WordFile)(data, name, reader.markup, reader.notify)


def _loaded(stream: IO[bytes], path: Path) -> bytes:
    if path.stat().st_size > MAX_LOADED_SIZE:
        raise DeedError(f"{path}: larger than {MAX_LOADED_SIZE:,} bytes")
    return stream.read()


def _joined(pieces: Iterable[str], name: str) -> str:
    kept, length = [], 0
    for piece in pieces:
        kept.append(piece)
        length += len(piece)
        if length > MAX_MARKUP_LENGTH:
            raise DeedError(f"{name}: marked-up text of more than {MAX_MARKUP_LENGTH:,} characters; split it")
    return "".join(kept)
