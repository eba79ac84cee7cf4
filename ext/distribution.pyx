"""The byte format of a table's values: a run of (member, count) pairs made of LEB128 numbers.

A member is its index in the table's list of shared members plus one, or else a zero, a length and
that many bytes of UTF-8.
"""

from libc.stdint cimport uint64_t


cdef void write_number(bytearray out, uint64_t number) except *:
    while number >= 0x80:
        out.append(number & 0x7F | 0x80)
        number >>= 7
    out.append(number)


cdef inline uint64_t read_number(const unsigned char** at, const unsigned char* end) except? 0:
    cdef uint64_t number = 0
    cdef unsigned char byte
    cdef int shift = 0
    while at[0] < end and shift < 64:
        byte = at[0][0]
        at[0] += 1
        number |= <uint64_t>(byte & 0x7F) << shift
        if byte < 0x80:
            return number
        shift += 7
    raise ValueError("a number is cut short or too long")


def pack(dict counts not None, dict shared not None, Py_ssize_t max_shared):
    """Encode `counts`, commonest first. New members join `shared` while it has room."""
    cdef bytearray out = bytearray()
    cdef bytes text
    for negated, member in sorted([(-count, member) for member, count in counts.items()]):
        index = shared.get(member)
        if index is None and len(shared) < max_shared:
            index = len(shared)
            shared[member] = index
        if index is None:
            text = member.encode()
            write_number(out, 0)
            write_number(out, len(text))
            out += text
        else:
            write_number(out, index + 1)
        write_number(out, -negated)
    return bytes(out)


def unpack(bytes data not None, list shared not None):
    """Decode what `pack` wrote, raising ValueError for anything else."""
    cdef const unsigned char* at = data
    cdef const unsigned char* end = at + len(data)
    cdef uint64_t code, length
    cdef dict counts = {}
    while at < end:
        code = read_number(&at, end)
        if code > <uint64_t>len(shared):
            raise ValueError("a member is not in the shared list")
        if code:
            member = shared[code - 1]
        else:
            length = read_number(&at, end)
            if length > <uint64_t>(end - at):
                raise ValueError("a member is cut short")
            member = (<const char*>at)[:length].decode("utf-8")
            at += length
        counts[member] = read_number(&at, end)
    return counts
