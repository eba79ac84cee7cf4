"""Opens a file, a stream or a string as the kind of document that it is."""

import io
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import IO, Protocol

from deed.documents.passage import Passage
from deed.documents.plain import line_passages, running_passages
from deed.edit import Edit, apply_edits
from deed.errors import DeedError
from deed.files import decode_stream, detect_encoding, is_compressed, open_binary

MAX_MARKDOWN_LENGTH = 20_000_000
MAX_LOADED_SIZE = 500_000_000
_MARKDOWN_SUFFIXES = {".md", ".markdown", ".mdown", ".mkd", ".mdx", ".rmd", ".qmd"}
_ZIP = b"PK\x03\x04"


class Document(Protocol):
    """A file that is held in memory, so that it can be written again."""

    def passages(self) -> Iterator[Passage]: ...

    def save(self, target: Path, edits: Sequence[Sequence[Edit]]) -> None:
        """Write the document with each passage's edits."""


@dataclass(frozen=True)
class Reader:
    """How input is read. A file's name or content can make it Markdown or Word without being asked."""

    encoding: str | None = None
    lines: bool = False
    tokenized: bool = False
    markdown: bool = False

    def text(self, pieces: Iterable[str], name: str) -> Iterator[Passage]:
        """The passages of decoded text."""
        if self.lines or self.tokenized:
            return line_passages(pieces, name, tokenized=self.tokenized)
        if not self.markdown:
            return running_passages(pieces)
        from deed.documents.markdown import markdown_passages

        return markdown_passages(_joined(pieces, name))

    def stream(self, stream: IO[bytes], name: str) -> Iterator[Passage]:
        """The passages of an open text stream, as they arrive."""
        return self.text(decode_stream(stream, name, self.encoding), name)

    def file(self, path: Path) -> Iterator[Passage]:
        """The passages of a file. Plain text is streamed."""
        with open_binary(path) as stream:
            if stream.peek(4).startswith(_ZIP):
                yield from _word_file(_loaded(stream, path), path).passages()
            else:
                yield from self._for(path).stream(stream, str(path))

    def load(self, path: Path) -> Document:
        """A file that is to be written again."""
        with path.open("rb") as stream:
            data = _loaded(stream, path)
        if is_compressed(data):
            raise DeedError(f"{path}: a compressed file cannot be rewritten; use --output")
        return _word_file(data, path) if data.startswith(_ZIP) else TextFile(data, str(path), self._for(path))

    def _for(self, path: Path) -> "Reader":
        suffixes = path.suffixes[-2:] if path.suffix in (".gz", ".bz2", ".xz", ".zst") else [path.suffix]
        return replace(self, markdown=True) if suffixes[0].lower() in _MARKDOWN_SUFFIXES else self


class TextFile:
    """Text that is written back in the bytes that it came in."""

    def __init__(self, data: bytes, name: str, reader: Reader) -> None:
        self._name = name
        text = "".join(decode_stream(io.BytesIO(data), name, reader.encoding))
        self._codec, self._mark = _exact_encoding(text, data, name, reader.encoding)
        self._passages = list(reader.text([text], name))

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


def is_word_file(path: Path) -> bool:
    """Whether the file is stored as Word files are."""
    with open_binary(path) as stream:
        return stream.peek(4).startswith(_ZIP)


def _exact_encoding(text: str, data: bytes, name: str, given: str | None) -> tuple[str, str]:
    """The codec and byte-order mark that turn `text` into exactly `data`."""
    for codec in (given or detect_encoding(data[:4096], name), "cp1252", "utf-16-be", "utf-16-le", "utf-8"):
        for mark in ("", "\ufeff"):
            if (mark + text).encode(codec, "replace") == data:
                return codec, mark
    raise DeedError(f"{name}: rewriting it as {given} would change bytes outside edits; use --output")


def _word_file(data: bytes, path: Path) -> Document:
    from deed.documents.docx import WordFile

    return WordFile(data, str(path))


def _loaded(stream: IO[bytes], path: Path) -> bytes:
    if path.stat().st_size > MAX_LOADED_SIZE:
        raise DeedError(f"{path}: larger than {MAX_LOADED_SIZE:,} bytes")
    return stream.read()


def _joined(pieces: Iterable[str], name: str) -> str:
    kept, length = [], 0
    for piece in pieces:
        kept.append(piece)
        length += len(piece)
        if length > MAX_MARKDOWN_LENGTH:
            raise DeedError(f"{name}: Markdown of more than {MAX_MARKDOWN_LENGTH:,} characters; split it")
    return "".join(kept)
