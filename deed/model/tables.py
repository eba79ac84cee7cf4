"""A table is one LMDB file that maps each key to a distribution of counts."""

import json
import os
import threading
import weakref
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import islice

import lmdb

from deed.errors import DeedError
from deed.files import StrPath
from deed.model.distribution import pack, pick, unpack

MAX_KEY_BYTES = 511
_HEADER_KEY = b"\xff"  # No UTF-8 text has this byte, and it sorts last.
_MAX_SHARED_MEMBERS = 16_383  # Their numbers then fit two bytes.
_ROWS_PER_TRANSACTION = 100_000


def write_table(path: StrPath, rows: Iterable[tuple[str, dict[str, int]]], scale: float = 1.0) -> int:
    """Write rows, which come sorted by key, and return how many were stored.

    `scale` is what to multiply the counts by to get counts from a corpus of the default model's size.
    The same rows give the same bytes. Empty rows and keys that LMDB cannot hold are left out.
    """
    shared: dict[str, int] = {}
    stored = 0

    def records() -> Iterator[tuple[bytes, bytes]]:
        nonlocal stored
        previous = b""
        for text, counts in rows:
            key = text.encode()
            if not counts or not 0 < len(key) <= MAX_KEY_BYTES:
                continue
            if key <= previous:
                raise ValueError(f"table keys must ascend, but {text!r} follows {previous.decode()!r}")
            previous, stored = key, stored + 1
            yield key, pack(counts, shared, _MAX_SHARED_MEMBERS)
        yield _HEADER_KEY, json.dumps({"scale": min(scale, 1.0), "members": list(shared)}).encode()

    if os.path.exists(path):
        os.remove(path)
    pending, room = records(), 1 << 20
    try:
        with lmdb.open(os.fspath(path), subdir=False, lock=False, mode=0o666, sync=False) as environment:
            while batch := list(islice(pending, _ROWS_PER_TRANSACTION)):
                # A record wastes less than its own size again, even when it overflows its page.
                room += sum(3 * (len(key) + len(value) + 16) for key, value in batch) + (1 << 20)
                environment.set_mapsize(room >> 20 << 20)
                with environment.begin(write=True) as transaction:
                    transaction.cursor().putmulti(batch, append=True)
            size = _bytes_in_use(environment)
    except lmdb.Error as error:
        raise DeedError(f"{path}: cannot write the table ({error})") from None
    os.truncate(path, size)  # On Windows the file is as large as its map.
    return stored


def _bytes_in_use(environment: lmdb.Environment) -> int:
    return (environment.info()["last_pgno"] + 1) * environment.stat()["psize"]


class _OpenFile:
    """LMDB lets a process open a file only once, so all Tables of one file share this."""

    def __init__(self, path: str) -> None:
        self.path = path
        # Without locks an environment is only a read-only memory map, which a fork can inherit.
        self.environment = lmdb.open(path, subdir=False, readonly=True, lock=False, readahead=False)
        if _bytes_in_use(self.environment) > os.path.getsize(path):
            raise ValueError("it is truncated")  # Reading past the end would be a bus error.
        self.transaction = self.environment.begin()
        header = json.loads(self.transaction.get(_HEADER_KEY) or b"{}")
        self.scale, self.members = float(header["scale"]), [str(member) for member in header["members"]]


_open_files: "weakref.WeakValueDictionary[tuple[int, int], _OpenFile]" = weakref.WeakValueDictionary()
_opening = threading.Lock()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=_opening.acquire, after_in_parent=_opening.release, after_in_child=_opening.release
    )


def _damaged(path: StrPath, error: Exception) -> DeedError:
    return DeedError(f"{path}: the table is damaged ({error}); build it again")


def _open(path: str) -> _OpenFile:
    try:
        status = os.stat(path)
        identity = (status.st_dev, status.st_ino)
        with _opening:
            file = _open_files.get(identity)
            if file is None:
                file = _open_files[identity] = _OpenFile(path)
            return file
    except OSError as error:
        raise DeedError(f"{path}: cannot read it ({error.strerror})") from None
    except (lmdb.Error, ValueError, KeyError, TypeError) as error:
        raise _damaged(path, error) from None


class Table:
    """A read-only table. It may be shared between threads and used after a fork.

    Multiplying a count by `scale`, which is at most 1, puts it on the default model's scale.
    `owner` names whose counts they are, and is empty for the default model's.
    """

    def __init__(self, path: StrPath, owner: str = "") -> None:
        self.owner = owner
        self._file = _open(os.fspath(path))
        self.scale = self._file.scale

    @cached_property
    def _codes(self) -> dict[str, int]:
        return {member: code for code, member in enumerate(self._file.members)}

    def get(self, key: str, most: int = -1) -> dict[str, int]:
        """The key's counts, commonest first, or only the `most` commonest."""
        try:
            return unpack(self._value(key), self._file.members, most)
        except (lmdb.Error, ValueError) as error:
            raise _damaged(self._file.path, error) from None

    def scaled(self, key: str, written: str, intended: str) -> tuple[float, float, float]:
        """Two members' counts and the key's total, on the default model's scale."""
        try:
            first, second, total = pick(self._value(key), self._codes, written, intended)
        except (lmdb.Error, ValueError) as error:
            raise _damaged(self._file.path, error) from None
        return first * self.scale, second * self.scale, total * self.scale

    def total(self, key: str) -> int:
        """The sum of the key's counts, unscaled."""
        try:
            return int(pick(self._value(key), self._codes, "", "")[2])
        except (lmdb.Error, ValueError) as error:
            raise _damaged(self._file.path, error) from None

    def answering(self, key: str) -> "Table":
        """Itself. In a LayeredTable, the scale and the owner depend on the key."""
        return self

    def _value(self, text: str) -> bytes:
        key = text.encode("utf-8", "surrogatepass")
        return self._file.transaction.get(key, b"") if 0 < len(key) <= MAX_KEY_BYTES else b""

    def __len__(self) -> int:
        return self._file.environment.stat()["entries"] - 1

    def items(self, prefix: str = "") -> Iterator[tuple[str, dict[str, int]]]:
        """Stream the rows whose keys begin with `prefix`, in key order."""
        start = prefix.encode("utf-8", "surrogatepass")
        try:
            with self._file.environment.begin() as transaction:
                cursor = transaction.cursor()
                if len(start) > MAX_KEY_BYTES or not cursor.set_range(start):
                    return
                for key, value in cursor:
                    if key == _HEADER_KEY or not key.startswith(start):
                        return
                    yield key.decode(), unpack(value, self._file.members)
        except (lmdb.Error, ValueError) as error:
            raise _damaged(self._file.path, error) from None
