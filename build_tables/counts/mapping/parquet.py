"""Writes a tally's three columns as Parquet, which DuckDB reads at the speed of memory.

The columns are plain little-endian arrays already, so only the headers are made here. DuckDB's own writer
takes six times as long, even without compression, and adds 50 MB to each worker.
"""

from typing import BinaryIO

# A Thrift struct, by field number. An int is an i32, and a tuple holds an i64.
Struct = dict[int, "int | tuple[int] | str | Struct | list[Struct] | list[int] | list[str]"]

_MAGIC = b"PAR1"
_INT64, _DOUBLE = 2, 5
_COLUMNS = {"key": _INT64, "member": _INT64, "count": _DOUBLE}
_PLAIN = _REQUIRED = _UNCOMPRESSED = _DATA_PAGE = 0
_RLE = 3
_THRIFT_TYPES = {int: 5, tuple: 6, str: 8, list: 9, dict: 12}
_VALUE_BYTES = 8
_ROWS_A_GROUP = 1 << 17


def _varint(number: int) -> bytes:
    return bytes([number]) if number < 0x80 else bytes([number & 0x7F | 0x80]) + _varint(number >> 7)


def _thrift(value: object) -> bytes:
    """Thrift's compact encoding."""
    if isinstance(value, tuple):
        return _thrift(value[0])
    if isinstance(value, int):
        return _varint(value << 1)
    if isinstance(value, str):
        return _varint(len(value)) + value.encode()
    if isinstance(value, list):
        kind = _THRIFT_TYPES[type(value[0]) if value else dict]
        size = (
            bytes([len(value) << 4 | kind]) if len(value) < 15 else bytes([0xF0 | kind]) + _varint(len(value))
        )
        return size + b"".join(map(_thrift, value))
    assert isinstance(value, dict)
    encoded, previous = b"", 0
    for number, item in value.items():
        encoded += bytes([(number - previous) << 4 | _THRIFT_TYPES[type(item)]]) + _thrift(item)
        previous = number
    return encoded + b"\0"


class SumsFile:
    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self._groups: list[Struct] = []
        self._rows = 0
        file.write(_MAGIC)

    def write(self, keys: bytes, members: bytes, counts: bytes) -> None:
        step = _ROWS_A_GROUP * _VALUE_BYTES
        for start in range(0, len(keys), step):
            pages = [memoryview(column)[start : start + step] for column in (keys, members, counts)]
            chunks = [self._write_chunk(name, page) for name, page in zip(_COLUMNS, pages, strict=True)]
            rows = len(pages[0]) // _VALUE_BYTES
            self._groups.append({1: chunks, 2: (sum(map(len, pages)),), 3: (rows,)})
            self._rows += rows

    def finish(self) -> None:
        schema: list[Struct] = [{4: "sums", 5: len(_COLUMNS)}]
        schema += [{1: kind, 3: _REQUIRED, 4: name} for name, kind in _COLUMNS.items()]
        footer = _thrift({1: 1, 2: schema, 3: (self._rows,), 4: self._groups})
        self._file.write(footer + len(footer).to_bytes(4, "little") + _MAGIC)

    def _write_chunk(self, name: str, page: memoryview) -> Struct:
        offset, rows = self._file.tell(), len(page) // _VALUE_BYTES
        header = _thrift(
            {1: _DATA_PAGE, 2: len(page), 3: len(page), 5: {1: rows, 2: _PLAIN, 3: _RLE, 4: _RLE}}
        )
        self._file.write(header)
        self._file.write(page)
        size = (len(header) + len(page),)
        described: Struct = {1: _COLUMNS[name], 2: [_PLAIN], 3: [name], 4: _UNCOMPRESSED, 5: (rows,)}
        return {2: (offset,), 3: described | {6: size, 7: size, 9: (offset,)}}
