"""A model folder's manifest: its format version, and each part's size, checksums and origin."""

import json
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from zlib_ng import zlib_ng

from deed.errors import DeedError

FORMAT_VERSION = 2
MANIFEST = "manifest.json"


@dataclass(frozen=True)
class Part:
    """What the manifest says of one file. Each source is a {"name": ..., "licence": ...}."""

    size: int
    crc32: int
    sha256: str
    sources: list[dict[str, str]] = field(default_factory=list)
    settings: dict[str, Any] = field(default_factory=dict)


def _blocks(path: Path) -> Iterator[bytes]:
    with path.open("rb", buffering=0) as stream:
        while block := stream.read(1 << 18):
            yield block


def crc32(path: Path) -> int:
    """The checksum that is quick enough to test whenever a part is opened."""
    checksum = 0
    for block in _blocks(path):
        checksum = zlib_ng.crc32(block, checksum)
    return checksum


def sha256(path: Path) -> str:
    """The checksum that identifies a part."""
    import hashlib  # It loads OpenSSL, which correcting a sentence need not wait for.

    digest = hashlib.sha256()
    for block in _blocks(path):
        digest.update(block)
    return digest.hexdigest()


def _parse_part(name: str, entry: dict[str, Any]) -> Part:
    part = Part(
        int(entry["size"]),
        int(entry["crc32"]),
        str(entry["sha256"]),
        [{key: str(value) for key, value in source.items()} for source in entry["sources"]],
        dict(entry["settings"].items()),
    )
    if Path(name).name != name or not name.isprintable() or name in ("", ".."):
        raise ValueError(f"{name!r} is not a file name")
    return part


def read_manifest(folder: Path) -> dict[str, Part]:
    """The parts that a model folder lists, by file name."""
    path = folder / MANIFEST
    if not folder.is_dir():
        cause = "a model is a folder, and this is a file" if folder.exists() else "no such model folder"
        raise DeedError(f"{folder}: {cause}")
    if not path.exists():
        raise DeedError(f"{folder}: no {MANIFEST}, so this is not a model, or its build did not finish")
    try:
        manifest = json.loads(path.read_bytes())
        version = manifest["deed_model_format"]
        if version > FORMAT_VERSION:
            raise DeedError(
                f"{folder}: the model has format {version}, and this deed reads up to format "
                f"{FORMAT_VERSION}; upgrade deed"
            )
        return {name: _parse_part(name, entry) for name, entry in manifest["parts"].items()}
    except OSError as error:
        raise DeedError(f"{path}: cannot read it ({error.strerror})") from None
    except KeyError as error:
        raise DeedError(f"{path}: damaged, or not a deed model's manifest (it lacks {error})") from None
    except (ValueError, TypeError, AttributeError, OverflowError, RecursionError) as error:
        raise DeedError(f"{path}: the manifest is damaged ({error})") from None


def format_manifest(parts: dict[str, Part]) -> str:
    """The manifest's text. It holds no date, so the same build gives the same bytes."""
    listed = {name: asdict(parts[name]) for name in sorted(parts)}
    return json.dumps({"deed_model_format": FORMAT_VERSION, "parts": listed}, indent=1, default=str) + "\n"
