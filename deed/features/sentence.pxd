cimport cython

from deed.model.lexicon cimport Lexicon, Word
from deed.model.slot_network cimport Reading


@cython.final
cdef class Sentence:
    cdef readonly object model, source
    cdef readonly Lexicon lexicon
    cdef readonly list tokens, starts, words, texts, tags, verb_sites
    cdef readonly Py_ssize_t size
    cdef readonly bint shouted
    cdef readonly double rare_share
    cdef readonly dict respellings
    cdef bint marked, tokenized
    cdef object network, known_scores
    cdef Reading known_reading

    cdef Word word(self, Py_ssize_t i)
    cdef Reading read(self)
    cdef int verb_hole(self, Py_ssize_t i) except -1
    cdef int noun_hole(self, Py_ssize_t i) except -1
    cpdef bint has_object(self, Py_ssize_t i) except -1
    cpdef bint is_protected(self, Py_ssize_t i) except -1
    cpdef Py_ssize_t end_of(self, Py_ssize_t i) except -1
    cpdef bint is_attached(self, Py_ssize_t i) except -1
    cpdef bint is_name(self, Py_ssize_t i) except -1
    cpdef bint opens(self, Py_ssize_t i) except -1
    cpdef bint is_editable(self, Py_ssize_t start, Py_ssize_t end) except -1
    cdef bint is_joined(self, Py_ssize_t i) except -1
    cdef describe(self, list to_tag)
