"""Reading and replacing files: the one place that decompresses and decodes input."""

import codecs
import importlib
import io
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from typing import IO, Any, BinaryIO

from deed.errors import DeedError
from deed.files.writing import Stamp as Stamp
from deed.files.writing import StrPath as StrPath
from deed.files.writing import replacing as replacing
from deed.files.writing import stamp as stamp

Notify = Callable[[str], None] | None  # takes a line that the user should see

MAX_LINE_LENGTH = 50_000_000
_CHUNK_SIZE = 1 << 16
_ZSTD = "compression.zstd" if sys.version_info >= (3, 14) else "backports.zstd"
_DECOMPRESSORS = {
    b"\x1f\x8b": "zlib_ng.gzip_ng",  # Three times as fast as gzip.
    b"\xfd7zXZ\x00": "lzma",
    b"\x28\xb5\x2f\xfd": _ZSTD,
    # "BZh" alone could be text, so include the start of the first block or of the end marker.
    **{b"BZh%d%s" % (level, mark): "bz2" for level in range(1, 10) for mark in (b"1AY&", b"\x17rE8")},
}
# UTF-32 comes first, because its little-endian mark begins with UTF-16's.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_WESTERN_PUNCTUATION = set("‚„…‹›‘’“”•–—\xa0¡¿«»·".encode("cp1252"))
_BINARY_FORMATS = {
    b"PK\x03\x04": "a zip archive or an Office document",
    b"%PDF-": "a PDF",
    b"\xd0\xcf\x11\xe0": "an old Office document",
    b"SQLite format 3": "an SQLite database",
}


class _Decompressed(io.RawIOBase):
    """A decompressing stream whose faults are DeedErrors, whichever library reads it."""

    def __init__(self, module: str, source: BinaryIO, name: StrPath) -> None:
        self._source, self._name = source, name
        self._stream = importlib.import_module(module).open(source, "rb")

    def readable(self) -> bool:
        return True

    def fileno(self) -> int:
        """The compressed file's descriptor, whose position shows progress."""
        return self._source.fileno()

    def readinto(self, buffer: Any) -> int:
        try:
            return self._stream.readinto1(buffer)
        except EOFError:
            raise DeedError(f"{self._name}: the compressed file is truncated") from None
        except Exception as error:  # Each decompressor has exception types of its own.
            raise DeedError(f"{self._name}: the compressed file is damaged ({error})") from None

    def close(self) -> None:
        self._stream.close()
        self._source.close()
        super().close()


def _decompressor(head: bytes) -> str | None:
    return next((module for magic, module in _DECOMPRESSORS.items() if head.startswith(magic)), None)


def is_compressed(head: bytes) -> bool:
    """Whether a file that begins with these bytes is one that `open_binary` decompresses."""
    return _decompressor(head) is not None


def open_binary(path: StrPath) -> io.BufferedReader:
    """Open a file or a pipe, decompressing gzip, bzip2, xz and Zstandard whatever its name."""
    try:
        stream = open(path, "rb")  # noqa: SIM115 (the caller closes it)
        module = _decompressor(stream.peek(8))
    except OSError as error:
        raise DeedError(f"{path}: cannot read it ({error.strerror})") from None
    return io.BufferedReader(_Decompressed(module, stream, path), _CHUNK_SIZE) if module else stream


def detect_encoding(head: bytes, name: StrPath) -> str:
    """The codec of text that begins with `head`. None of them strips a byte-order mark."""
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if head.startswith(mark):
            return encoding
    for magic, kind in _BINARY_FORMATS.items():
        if head.startswith(magic):
            raise DeedError(f"{name}: this is {kind}, not text")
    if b"\0" in head:
        # English in UTF-16 has a zero in nearly every second byte, and hardly any in the others.
        even, odd = head[::2].count(0), head[1::2].count(0)
        if max(even, odd) > len(head) / 4 and min(even, odd) <= len(head) / 50:
            return "utf-16-be" if even > odd else "utf-16-le"
        line = head.count(b"\n", 0, head.index(0)) + 1
        raise DeedError(f"{name}, line {line}: a zero byte; this is binary data, not text")
    if _is_utf8(head):
        return "utf-8"
    _refuse_other_code_pages(head, name, 1)
    return "cp1252"


def _is_utf8(data: bytes) -> bool:
    """Mostly valid UTF-8 is damaged UTF-8: better to name the bad line than to garble all the others."""
    text = codecs.getincrementaldecoder("utf-8")("replace").decode(data)
    invalid = text.count("\ufffd") - data.count("\ufffd".encode())
    return len(text) - len(text.encode("ascii", "ignore")) >= 2 * invalid


def _refuse_other_code_pages(data: bytes, name: StrPath, first_line: int) -> None:
    """Western words have an accent here and there. A Russian or Chinese one is a run of high bytes."""
    for run in re.finditer(rb"[\x80-\xff]{4,}", data):
        if len(set(run[0]) - _WESTERN_PUNCTUATION) >= 3:
            line = first_line + data.count(b"\n", 0, run.start())
            raise DeedError(
                f"{name}, line {line}: this is neither Unicode nor Windows-1252; save the file as UTF-8"
            )


def _new_decoder(encoding: str) -> codecs.IncrementalDecoder:
    try:
        "".encode(encoding, "ignore")  # Refuses codecs that are not for text files: "hex", "idna".
        return codecs.getincrementaldecoder(encoding)()
    except (LookupError, ValueError):
        raise DeedError(f"unknown encoding {encoding!r}") from None


def checked_encoding(name: str) -> str:
    """The name, if it is that of a text file's encoding."""
    _new_decoder(name)
    return name


def decode_stream(
    stream: IO[bytes], name: StrPath, encoding: str | None = None, notify: Notify = None
) -> Iterator[str]:
    """Yield a stream's text as soon as it arrives, with its line ends and without a byte-order mark.

    `notify` is told once if the text is taken for Windows-1252.
    """
    read = getattr(stream, "read1", stream.read)
    chunk = read(_CHUNK_SIZE)
    while 0 < len(chunk) < 4 and not chunk.endswith(b"\n") and (more := read(_CHUNK_SIZE)):
        chunk += more
    codec = encoding or detect_encoding(chunk, name)
    decoder = _new_decoder(codec)
    # ASCII fits both UTF-8 and Windows-1252, so the choice stays open until another character comes.
    undecided = encoding is None and codec == "utf-8"
    line, at_start = 1, True
    while True:
        if codec == "cp1252" and not encoding:
            _refuse_other_code_pages(chunk, name, line)
        try:
            text = decoder.decode(chunk, final=not chunk)
        except UnicodeDecodeError as error:
            if undecided and (not chunk or not _is_utf8(error.object)):
                codec, undecided, chunk = "cp1252", False, error.object
                decoder = _new_decoder(codec)
                continue
            line += error.object[: error.start].decode(codec, "ignore").count("\n")
            raise DeedError(
                f"{name}, line {line}: byte 0x{error.object[error.start]:02x} is not valid {codec}; "
                "save the file as UTF-8"
            ) from None
        except UnicodeError as error:
            raise DeedError(f"{name}, line {line}: not valid {codec} ({error})") from None
        if "\0" in text:
            line += text.count("\n", 0, text.index("\0"))
            raise DeedError(f"{name}, line {line}: a zero byte; this is binary data, not text")
        if notify and codec == "cp1252" and not encoding:
            notify(f"{name}: read as Windows-1252; if that is wrong, name its encoding with --encoding")
            notify = None
        if text:
            undecided = undecided and text.isascii()
            line += text.count("\n")
            yield text.removeprefix("\ufeff") if at_start else text
            at_start = False
        if not chunk:
            return
        chunk = read(_CHUNK_SIZE)


def with_line_feeds(text: str) -> str:
    """Each line end as LF. Programs that translate CRLF a second time write CR CR LF, which is one."""
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def whole_line_ends(pieces: Iterable[str]) -> Iterator[str]:
    """The same text, in pieces that cut no line end in two."""
    held = ""
    for piece in pieces:
        text = held + piece
        cut = max(len(text.rstrip("\r")), len(text) - 2)
        held = text[cut:]
        yield text[:cut]
    yield held


def split_lines(pieces: Iterable[str], name: StrPath) -> Iterator[str]:
    """Cut streamed text at its line ends, and drop them."""
    unfinished: list[str] = []
    length, number = 0, 1
    for text in map(with_line_feeds, whole_line_ends(pieces)):
        *lines, rest = text.split("\n")
        if lines:
            lines[0] = "".join([*unfinished, lines[0]])
            unfinished, length, number = [], 0, number + len(lines)
            yield from lines
        unfinished.append(rest)
        length += len(rest)
        if length > MAX_LINE_LENGTH:
            raise DeedError(f"{name}, line {number}: longer than {MAX_LINE_LENGTH:,} characters")
    if length:
        yield "".join(unfinished)


def read_lines(path: StrPath, encoding: str | None = None) -> Iterator[str]:
    """Stream the lines of a plain or compressed text file, without their ends."""
    with open_binary(path) as stream:
        yield from split_lines(decode_stream(stream, path, encoding), path)


def read_text(path: StrPath, encoding: str | None = None) -> str:
    """The whole of a plain or compressed text file, with its line ends as they are."""
    with open_binary(path) as stream:
        return "".join(decode_stream(stream, path, encoding))
