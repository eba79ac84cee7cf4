# cython: boundscheck=False, wraparound=False, cdivision=True
"""Counting on word ids: dump rows or sentences go in, sums by packed key and member come out.

    RowScanner, or Sink.add_sentence  ->  Selector or NgramCounter  ->  Tally  ->  a callback
"""

cimport cython
from cpython.bytes cimport PyBytes_AS_STRING, PyBytes_FromStringAndSize
from libc.stdint cimport int32_t, int64_t, uint8_t, uint64_t
from libc.stdlib cimport calloc, free
from libc.string cimport memchr, memcmp, memset

cdef enum:
    BITS = 21  # three ids fill a 64-bit integer
    MASK = (1 << BITS) - 1
    LONGEST = 5
    # Id 0 stands for no word at all. The verb forms have fixed ids, from BASE_FORM on.
    UNKNOWN = 1
    START = 2
    END = 3
    BASE_FORM = 4
    ING_FORM = 6

ID_BITS = BITS
MAX_ORDER = LONGEST


cdef inline int64_t pack(int64_t first, int64_t second, int64_t third) noexcept nogil:
    return first << (2 * BITS) | second << BITS | third


cdef void* allocate(size_t items, size_t size) except NULL:
    cdef void* memory = calloc(items, size)
    if memory == NULL:
        raise MemoryError
    return memory


include "ngrams_tally.pxi"
include "ngrams_select.pxi"
include "ngrams_rows.pxi"
