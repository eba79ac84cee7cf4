"""The zip archive of XML parts that an office file is."""

import io
import posixpath
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from lzma import LZMAError
from pathlib import Path

from lxml import etree

from deed.errors import DeedError

MAX_UNPACKED_SIZE = 1_000_000_000
MAX_XML_SIZE = 100_000_000
MAX_STREAMED_SIZE = 300_000_000
MAX_NODES = 3_000_000  # elements and attributes in memory at once, at some 200 bytes each
_CHUNK_SIZE = 1 << 16
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, LZMAError, EOFError, OSError, RuntimeError, ValueError)


class Package:
    """`kind`, such as "Word", is for messages."""

    def __init__(self, data: bytes, name: str, kind: str) -> None:
        self.name, self._kind = name, kind
        self._nodes = 0
        try:
            self._archive = zipfile.ZipFile(io.BytesIO(data))
        except _ZIP_FAULTS as error:
            raise self.damaged(error) from None
        if sum(member.file_size for member in self._archive.infolist()) > MAX_UNPACKED_SIZE:
            raise DeedError(f"{name}: unpacks to more than {MAX_UNPACKED_SIZE:,} bytes")

    def has(self, part: str) -> bool:
        return part in self._archive.namelist()

    def related(self, part: str, *kinds: str) -> dict[str, str]:
        """The parts of these kinds that a part, or with "" the package, refers to, by the reference's id."""
        folder, listing = posixpath.dirname(part), listing_of(part)
        if not self.has(listing):
            return {}
        return {
            link.get("Id", ""): posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")
            for link in self.parse(listing).iterchildren("{*}Relationship")
            if link.get("Type", "").rpartition("/")[2] in kinds
        }

    def first_related(self, part: str, kind: str) -> etree._Element | None:
        return self.parse_if_present(next(iter(self.related(part, kind).values()), ""))

    def parse_if_present(self, part: str) -> etree._Element | None:
        return self.parse(part) if self.has(part) else None

    def parse(self, part: str) -> etree._Element:
        """The part's root. It is measured first, so that a refusal takes no memory."""
        for chunk in self.chunks(part, MAX_XML_SIZE):
            self._nodes = self._counted(self._nodes, chunk)
        parser = etree.XMLParser(resolve_entities=False)
        with self._parsing(part):
            for chunk in self.chunks(part):
                parser.feed(chunk)
            return parser.close()

    def stream(self, part: str, name: str) -> Iterator[etree._Element]:
        """The part's elements of that local name. Each is dropped when the next is asked for."""
        parser, held = etree.XMLPullParser(tag="{*}" + name, resolve_entities=False), 0
        with self._parsing(part):
            for chunk in self.chunks(part):
                held = self._counted(held, chunk)
                parser.feed(chunk)
                for _, element in parser.read_events():
                    if held and element.getroottree().docinfo.doctype:
                        raise self.damaged(f"{part} declares a document type")
                    yield element
                    element.clear()
                    while element.getprevious() is not None:
                        del element.getparent()[0]
                    held = 0
            parser.close()

    def chunks(self, part: str, limit: int = MAX_STREAMED_SIZE) -> Iterator[bytes]:
        try:
            if self._archive.getinfo(part).file_size > limit:
                raise DeedError(f"{self.name}: {part} is larger than {limit:,} bytes")
            with self._archive.open(part) as stream:
                yield from iter(lambda: stream.read(_CHUNK_SIZE), b"")
        except KeyError:
            raise self.damaged(f"it lacks {part}") from None
        except _ZIP_FAULTS as error:
            raise self.damaged(error) from None

    def save(self, target: Path, changed: Mapping[str, etree._Element | Iterable[bytes]]) -> None:
        """Write a copy in which only the `changed` parts differ, or are new. Each is a root, or its bytes."""
        members = {member.filename: member for member in self._archive.infolist()}
        with zipfile.ZipFile(target, "w") as copy:
            for part in dict.fromkeys([*members, *changed]):
                old = members.get(part)
                entry = zipfile.ZipInfo(part, old.date_time) if old else zipfile.ZipInfo(part)
                is_stored = old and old.compress_type == zipfile.ZIP_STORED
                entry.compress_type = zipfile.ZIP_STORED if is_stored else zipfile.ZIP_DEFLATED
                content = changed[part] if part in changed else self.chunks(part, MAX_UNPACKED_SIZE)
                if isinstance(content, etree._Element):
                    content = [etree.tostring(content.getroottree(), encoding="UTF-8", standalone=True)]
                with copy.open(entry, "w") as stream:
                    stream.writelines(content)

    def damaged(self, cause: object) -> DeedError:
        return DeedError(f"{self.name}: the {self._kind} file is damaged ({cause})")

    def _counted(self, nodes: int, chunk: bytes) -> int:
        nodes += chunk.count(b"<") - chunk.count(b"</") + chunk.count(b"=") + chunk.count(b"&")
        if nodes > MAX_NODES:
            raise DeedError(f"{self.name}: more than {MAX_NODES:,} XML elements and attributes; split it")
        return nodes

    @contextmanager
    def _parsing(self, part: str) -> Iterator[None]:
        try:
            yield
        except etree.XMLSyntaxError as error:
            raise self.damaged(f"{part}: {error}") from None


def listing_of(part: str) -> str:
    """The part that lists what this one refers to."""
    folder, file = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{file}.rels")
