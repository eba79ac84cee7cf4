# cython: boundscheck=False, wraparound=False
"""Finds the words near a misspelling, and prices the slips between them."""

from libc.stdint cimport uint32_t
from libc.stdlib cimport calloc, free
from libc.string cimport memcpy

cdef extern from *:
    """
    static inline int count_bits(uint32_t x) {
        x -= (x >> 1) & 0x55555555;
        x = (x & 0x33333333) + ((x >> 2) & 0x33333333);
        return (((x + (x >> 4)) & 0x0F0F0F0F) * 0x01010101) >> 24;
    }
    """
    int count_bits(uint32_t) noexcept

cdef enum:
    LONGEST = 23
    # The price of a slip, in tenths. Writers mostly get the consonants and the first letter right.
    DOUBLING = 5
    VOWEL = 7
    SAME_SOUND = 7
    SWAP = 7
    OTHER = 10
    FIRST_LETTER = 4

cdef struct Entry:
    int index
    char text[LONGEST + 1]

cdef char SOUND[128]
for group, letters in enumerate(["aeiouy", "ckq", "sz", "mn", "bpv", "dt", "gj", "lr"], 1):
    for letter in letters:
        SOUND[ord(letter)] = group


cdef inline bint is_plain(str word):
    cdef Py_UCS4 c
    for c in word:
        if not "a" <= c <= "z":
            return False
    return 0 < len(word) <= LONGEST


cdef inline uint32_t letter_set(str word):
    cdef uint32_t letters = 0
    cdef Py_UCS4 c
    for c in word:
        letters |= 1 << (<int>c - 97)
    return letters


cdef inline int extra_letter(const char* word, int i) noexcept:
    if i and word[i] == word[i - 1]:
        return DOUBLING
    return (VOWEL if SOUND[<int>word[i]] == 1 else OTHER) + (0 if i else FIRST_LETTER)


cdef inline int wrong_letter(char a, char b) noexcept:
    if SOUND[<int>a] and SOUND[<int>a] == SOUND[<int>b] or (a in b"cs" and b in b"cst") or (a == c"t" and b == c"s"):
        return SAME_SOUND
    return OTHER


cdef int price(const char* a, int size_a, const char* b, int size_b, int limit) noexcept:
    """A weighted Damerau-Levenshtein distance, or anything above `limit` as soon as it passes that."""
    cdef int[LONGEST + 1][LONGEST + 1] table
    cdef int[LONGEST] missing
    cdef int i, j, cost, extra, least, least_before = 0
    table[0][0] = 0
    for j in range(size_b):
        missing[j] = extra_letter(b, j)
        table[0][j + 1] = table[0][j] + missing[j]
    for i in range(size_a):
        extra = extra_letter(a, i)
        least = table[i + 1][0] = table[i][0] + extra
        for j in range(size_b):
            cost = table[i][j]
            if a[i] != b[j]:
                cost += wrong_letter(a[i], b[j]) + (0 if i or j else FIRST_LETTER)
                if i and j and a[i] == b[j - 1] and a[i - 1] == b[j]:
                    cost = min(cost, table[i - 1][j - 1] + SWAP)
            cost = min(cost, table[i][j + 1] + extra, table[i + 1][j] + missing[j])
            table[i + 1][j + 1] = cost
            least = min(least, cost)
        if least > limit and least_before + SWAP > limit:
            return limit + 1
        least_before = least
    return table[size_a][size_b]


cdef class Neighbours:
    cdef Entry* entries  # by length
    cdef uint32_t* letters
    cdef int first_of_length[LONGEST + 2]

    def __cinit__(self, list words not None):
        cdef list by_length = [[] for _ in range(LONGEST + 1)]
        cdef int at = 0, length, index
        cdef str word
        self.entries = <Entry*>calloc(len(words) + 1, sizeof(Entry))
        self.letters = <uint32_t*>calloc(len(words) + 1, sizeof(uint32_t))
        if not self.entries or not self.letters:
            raise MemoryError
        for index, word in enumerate(words):
            if word is not None and is_plain(word):
                by_length[len(word)].append(index)
        for length in range(LONGEST + 1):
            for index in by_length[length]:
                spelling = (<str>words[index]).encode()
                memcpy(self.entries[at].text, <const char*>spelling, length)
                self.entries[at].index, self.letters[at] = index, letter_set(words[index])
                at += 1
            self.first_of_length[length + 1] = at

    def __dealloc__(self):
        free(self.entries)
        free(self.letters)

    def find(self, str word not None, int limit):
        if not is_plain(word):
            return []
        cdef bytes spelling = word.encode()
        cdef const char* text = spelling
        cdef uint32_t letters = letter_set(word)
        cdef int size = len(word), length, at, cost, differing
        cdef list found = []
        for length in range(max(1, size - 2), min(LONGEST, size + 2) + 1):
            for at in range(self.first_of_length[length], self.first_of_length[length + 1]):
                differing = count_bits(letters ^ self.letters[at])
                # A word that also starts with another letter has to be closer in the rest.
                if differing <= 3 and (differing <= 1 + (length == size) or self.entries[at].text[0] == text[0]):
                    cost = price(text, size, self.entries[at].text, length, limit)
                    if 0 < cost <= limit:
                        found.append((cost, self.entries[at].index))
        return found
