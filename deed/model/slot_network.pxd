cimport cython
from libc.stdint cimport int8_t, int32_t

cdef struct Progress:  # of one sentence, in one direction
    const int32_t* row  # the next word's
    int stride
    int done, wanted  # steps; the first reads the edge
    int8_t* states  # zeros, then the state after each step
    float* cell

cdef struct Hole:
    int question, start, end, lemma_row
    int earlier  # the number of the last hole with the same start, or -1
    float* answers


@cython.final
cdef class Reading:
    cdef object network
    cdef Py_ssize_t size
    cdef Progress progress[2]
    cdef void* memory
    cdef int32_t* last_at  # for each start, the number of its last hole
    cdef Hole* holes
    cdef int count, capacity, answered
    cdef list stores
    cdef dict shown

    cdef Progress* want(self, int direction, Py_ssize_t words) except NULL
    cdef int hole(self, int question, Py_ssize_t start, Py_ssize_t end, Py_ssize_t lemma_row) except -1
    cdef make_room_for_answers(self)
    cdef const float* values(self, int hole) except NULL
    cdef object answers(self, int hole)
    cdef add_rivals(self, list found, int hole, Py_ssize_t written, float gain, float floor, bytes choices)
