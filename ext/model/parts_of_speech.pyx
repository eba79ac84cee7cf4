# cython: boundscheck=False
"""A greedy averaged-perceptron tagger on hashed features.

The file is a line of tags, then 32-bit words: the number of slots, the slots (a key's check bits
and the index of its row) and the rows (a length, then entries of weight << 8 | tag).
"""

cimport cython
from libc.stdint cimport int32_t, int64_t, uint32_t, uint64_t
from libc.stdlib cimport calloc, free
from libc.string cimport memset

from array import array
from sys import intern

from deed.errors import DeedError

cdef extern from "compiler.h":
    void prefetch "deed_prefetch"(const void*) noexcept

cdef enum:
    FEATURES = 20
    MOST_TAGS = 256
    MARGIN = 2

cdef struct Hashes:
    uint64_t word, last1, last2, last3, last4, first, shape


cdef inline uint64_t mix(uint64_t a, uint64_t b) noexcept:
    a = (a ^ b) * <uint64_t>0x9E3779B97F4A7C15ULL + 1
    return a ^ (a >> 29)


cdef void hash_token(str token, bint initial, Hashes* out):
    cdef Py_ssize_t size = len(token), i
    cdef uint64_t word = 7, shape = 0, code
    cdef Py_UCS4 c
    out.last1 = out.last2 = out.last3 = out.last4 = out.first = 0
    for i in range(size):  # backwards, so that each suffix is a step on the way
        c = token[size - 1 - i]
        code = <uint64_t>c
        if "A" <= c <= "Z":
            code += 32
            shape |= 1 if i == size - 1 else 2
        elif "0" <= c <= "9":
            code = 48
            shape |= 4
        elif c in "’‘´`ʼ":
            code = 39
        elif c in "“”":
            code = 34
        elif not c.isalpha():
            shape |= 8
        word = mix(word, code)
        out.first = code
        if i < 1: out.last1 = word
        if i < 2: out.last2 = word
        if i < 3: out.last3 = word
        if i < 4: out.last4 = word
    out.word = word
    out.shape = shape | (16 if initial else 0)


cdef void feature_keys(const Hashes* at, uint64_t tag1, uint64_t tag2, uint64_t* keys) noexcept:
    cdef uint64_t[FEATURES] values = [
        at.word, at.last1, at.last2, at.last3, at.last4, at.first, at.shape,
        tag1, tag2, tag1 * MOST_TAGS + tag2, mix(at.word, tag1), mix(at.last2, tag1),
        at[-1].word, at[-1].last3, at[-2].word, at[1].word, at[1].last3, at[2].word,
        mix(at.word, at[1].word * 3), at.shape + 32 * at[1].shape + 1024 * at[-1].shape,
    ]
    cdef int i
    for i in range(FEATURES):
        keys[i] = mix(mix(i, 1), values[i])


cdef inline uint64_t certain_key(const Hashes* at) noexcept:
    return mix(at.word, 1000 + (at.shape & 15))


cdef class HashedSentence:
    cdef Hashes* padded

    def __cinit__(self, list tokens not None):
        cdef Py_ssize_t i
        self.padded = <Hashes*>calloc(len(tokens) + 2 * MARGIN, sizeof(Hashes))
        if not self.padded:
            raise MemoryError
        for i in range(len(tokens)):
            if tokens[i] is None:
                raise TypeError("a token must be a string")
            hash_token(tokens[i], i == 0, self.padded + MARGIN + i)

    def __dealloc__(self):
        free(self.padded)


def features(list tokens not None, Py_ssize_t index, uint64_t tag1, uint64_t tag2):
    cdef uint64_t[FEATURES] keys
    # One token more than the features see, so that the window's first is not taken as initial.
    cdef Py_ssize_t start = max(0, index - MARGIN - 1)
    if not 0 <= index < len(tokens):
        raise IndexError(index)
    cdef HashedSentence window = HashedSentence(tokens[start:index + MARGIN + 1])
    feature_keys(window.padded + MARGIN + index - start, tag1, tag2, keys)
    return keys


def unambiguous_key(str token not None):
    cdef Hashes hashes
    hash_token(token, False, &hashes)
    return certain_key(&hashes)


def pack(list tags, dict rows):
    slots = 1 << (len(rows) * 3 // 2 + 1).bit_length()
    table, entries = array("I", bytes(8 * slots)), array("I", [0])
    for key, weights in sorted(rows.items()):
        slot = key % slots
        while table[2 * slot + 1]:
            slot = (slot + 1) % slots
        table[2 * slot], table[2 * slot + 1] = key >> 32, len(entries)
        entries.append(len(weights))
        entries.extend([(weight << 8 | tag) & 0xFFFFFFFF for tag, weight in sorted(weights.items())])
    return " ".join(tags).encode() + b"\n" + (array("I", [slots]) + table + entries).tobytes()


@cython.final
cdef class PartsOfSpeech:
    cdef readonly list tags
    cdef bytes data
    cdef const uint32_t* table
    cdef const uint32_t* entries
    cdef size_t slots, size

    def __init__(self, path):
        with open(path, "rb", buffering=0) as file:
            header, self.data = file.readline(), file.read()
        self.tags = [intern(tag) for tag in header.decode(errors="replace").split()]
        cdef const uint32_t* words = <const uint32_t*><const char*>self.data
        cdef size_t length = len(self.data) // 4
        self.slots = words[0] if length else 0
        if not 0 < len(self.tags) < MOST_TAGS or not self.slots or length < 2 + 2 * self.slots:
            raise DeedError(f"{path}: the tagger is damaged")
        self.table = words + 1
        self.entries = self.table + 2 * self.slots
        self.size = length - 1 - 2 * self.slots

    cdef inline const uint32_t* row_at(self, uint64_t key) noexcept:
        """The row in the key's first slot, which is most often its own."""
        return self.entries + min(self.table[2 * (key & (self.slots - 1)) + 1], self.size)

    cdef inline bint add_row(self, uint64_t key, int64_t* scores) noexcept:
        cdef size_t slot = key & (self.slots - 1), row, i, _
        for _ in range(self.slots):
            row = self.table[2 * slot + 1]
            if row == 0 or row >= self.size:
                break
            if self.table[2 * slot] == key >> 32:
                for i in range(row + 1, min(row + 1 + self.entries[row], self.size)):
                    scores[self.entries[i] & 255] += <int32_t>self.entries[i] >> 8
                return True
            slot = (slot + 1) & (self.slots - 1)
        return False

    def tag(self, list tokens not None):
        cdef HashedSentence sentence = HashedSentence(tokens)
        cdef int64_t[MOST_TAGS] scores
        cdef uint64_t[FEATURES] keys
        cdef int count = len(self.tags), tag1 = count, tag2 = count, best, k
        cdef Py_ssize_t i
        cdef list found = []
        memset(scores, 0, sizeof(scores))  # a damaged file can score a tag that it does not list
        for i in range(MARGIN, MARGIN + len(tokens)):
            prefetch(self.table + 2 * (certain_key(sentence.padded + i) & (self.slots - 1)))
        for i in range(MARGIN, MARGIN + len(tokens)):
            prefetch(self.row_at(certain_key(sentence.padded + i)))
        for i in range(MARGIN, MARGIN + len(tokens)):
            memset(scores, 0, count * sizeof(int64_t))
            if not self.add_row(certain_key(sentence.padded + i), scores):
                feature_keys(sentence.padded + i, tag1, tag2, keys)
                # The table is larger than the cache, so ask for every slot before reading any.
                for k in range(FEATURES):
                    prefetch(self.table + 2 * (keys[k] & (self.slots - 1)))
                for k in range(FEATURES):
                    prefetch(self.row_at(keys[k]))
                for k in range(FEATURES):
                    self.add_row(keys[k], scores)
            best = 0
            for k in range(1, count):
                if scores[k] > scores[best]:
                    best = k
            found.append(self.tags[best])
            tag1, tag2 = best, tag1
        return found
