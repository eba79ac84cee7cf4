# cython: boundscheck=False, wraparound=False
"""Runs the slot network. The file is a line of JSON, the 8-bit embeddings, then each layer."""

cimport cython
from libc.math cimport expf, sqrt
from libc.stdint cimport int8_t, int32_t
from libc.stdlib cimport calloc, free
from libc.string cimport memcpy

import json
import mmap

from deed.errors import DeedError

cdef extern from "network_kernels.h":
    enum: BLOCK
    enum: WIDEST
    ctypedef struct Layer:
        int inputs, outputs
        const int8_t* weights
        const int32_t* row_sums
        const float* scales
        const float* biases
    ctypedef struct Kernels:
        void (*apply)(const Layer*, const int8_t*, float, float*) noexcept
        void (*update_state)(int, const float*, float*, int8_t*) noexcept
        float (*rectify)(int, const float*, int8_t*) noexcept
        void (*log_softmax)(int, float*) noexcept
    const Kernels* best_kernels(int level)

cdef enum:
    QUESTIONS = 3
    MOST_ANSWERS = 256

cdef float UNIT_STEP = 1 / 127.0


@cython.final
cdef class Network:
    cdef readonly dict rows
    cdef readonly tuple answer_counts
    cdef const unsigned char[::1] data
    cdef const Kernels* kernels
    cdef const int8_t* embeddings
    cdef Py_ssize_t row_count
    cdef int embedding, state
    cdef Layer readers[2]
    cdef Layer hidden[2]
    cdef Layer answers[QUESTIONS]

    def __init__(self, path, int kernel_level=2):
        self.kernels = best_kernels(kernel_level)
        try:
            with open(path, "rb") as file:
                line = file.readline()
                self.data = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
            self.lay_out(json.loads(line), len(line))
        except (ValueError, KeyError, TypeError, OverflowError, RecursionError) as error:
            raise DeedError(f"{path}: the network is damaged ({error})") from None

    cdef lay_out(self, header, Py_ssize_t offset):
        self.rows = {name: row for row, name in enumerate(header["rows"])}
        self.row_count = len(header["rows"])
        self.answer_counts = tuple(header["answers"])
        self.embedding, self.state = header["embedding"], header["state"]
        first, second = header["hidden"]
        if (
            offset % BLOCK
            or not self.row_count
            or any([size % BLOCK or not 0 < size <= WIDEST // 4 for size in (self.embedding, self.state, first, second)])
            or [0 < count <= MOST_ANSWERS for count in self.answer_counts] != [True] * QUESTIONS
        ):
            raise ValueError("impossible sizes")
        self.embeddings = <const int8_t*>&self.data[0] + offset
        offset += self.row_count * self.embedding
        for i in range(2):
            offset = self.place(&self.readers[i], self.embedding + self.state, 4 * self.state, offset)
        offset = self.place(&self.hidden[0], 2 * self.state + self.embedding, first, offset)
        offset = self.place(&self.hidden[1], first, second, offset)
        for i in range(QUESTIONS):
            offset = self.place(&self.answers[i], second, self.answer_counts[i], offset)
        if offset != len(self.data):
            raise ValueError("wrong length")

    cdef Py_ssize_t place(self, Layer* layer, int inputs, int outputs, Py_ssize_t offset):
        layer.inputs, layer.outputs = inputs, (outputs + BLOCK - 1) // BLOCK * BLOCK
        layer.weights = <const int8_t*>&self.data[0] + offset
        layer.row_sums = <const int32_t*>(layer.weights + inputs * layer.outputs)
        layer.scales = <const float*>(layer.row_sums + layer.outputs)
        layer.biases = layer.scales + layer.outputs
        return offset + (inputs + 12) * layer.outputs

    cdef inline copy_embedding(self, Py_ssize_t row, int8_t* target):
        if not 0 <= row < self.row_count:
            raise IndexError(f"no row {row}")
        memcpy(target, self.embeddings + row * self.embedding, self.embedding)

    def read(self, list rows not None):
        return Reading(self, rows)

    def likeness(self, Py_ssize_t first, Py_ssize_t second):
        cdef int8_t[WIDEST] a, b
        cdef int both = 0, size_a = 1, size_b = 1, i
        self.copy_embedding(first, a)
        self.copy_embedding(second, b)
        for i in range(self.embedding):
            both += a[i] * b[i]
            size_a += a[i] * a[i]
            size_b += b[i] * b[i]
        return both / sqrt(<double>size_a * size_b)


@cython.final
cdef class Reading:
    cdef Network network
    cdef list rows
    cdef Py_ssize_t size
    cdef Py_ssize_t steps[2]
    cdef int8_t* states  # for each direction: zeros, then the state after the edge and after each word
    cdef float* cells
    cdef dict known

    def __cinit__(self, Network network not None, list rows not None):
        self.network, self.rows, self.size = network, [0, *rows, 0], len(rows)
        self.known = {}
        self.states = <int8_t*>calloc(2 * (self.size + 2), network.state)
        self.cells = <float*>calloc(2 * network.state, sizeof(float))
        if not self.states or not self.cells:
            raise MemoryError

    def __dealloc__(self):
        free(self.states)
        free(self.cells)

    cdef const int8_t* state_after(self, int direction, Py_ssize_t words) except NULL:
        """Reads only as far as anyone asks."""
        cdef Network network = self.network
        cdef int8_t* states = self.states + direction * (self.size + 2) * network.state
        cdef int8_t[WIDEST] joined
        cdef float[WIDEST] gates
        cdef Py_ssize_t step
        for step in range(self.steps[direction], words + 1):
            network.copy_embedding(self.rows[self.size + 1 - step if direction else step], joined)
            memcpy(joined + network.embedding, states + step * network.state, network.state)
            network.kernels.apply(&network.readers[direction], joined, UNIT_STEP, gates)
            network.kernels.update_state(
                network.state, gates, self.cells + direction * network.state, states + (step + 1) * network.state
            )
            self.steps[direction] = step + 1
        return states + (words + 1) * network.state

    def finish(self, bint from_right):
        self.state_after(from_right, self.size)

    def better(self, int question, list holes not None, float gain, float floor, bytes choices=None):
        cdef Py_ssize_t start, end, lemma_row, written
        cdef Answers answers
        cdef float least
        cdef int i
        cdef list found = []
        for start, end, lemma_row, written in holes:
            answers = self.ask(question, start, end, lemma_row)
            least = max(floor, answers.at(written) + gain)
            for i in range(answers.count if choices is None else min(answers.count, len(choices))):
                if answers.values[i] > least and i != written and (choices is None or choices[i]):
                    found.append((start, end, i, answers))
        return found

    cpdef Answers ask(self, int question, Py_ssize_t start, Py_ssize_t end, Py_ssize_t lemma_row=0):
        if not (0 <= question < QUESTIONS and 0 <= start <= end <= self.size):
            raise IndexError("no such question or hole")
        key = (question, start, end, lemma_row)
        answers = self.known.get(key)
        if answers is None:
            answers = self.known[key] = self.answer(question, start, end, lemma_row)
        return answers

    cdef Answers answer(self, int question, Py_ssize_t start, Py_ssize_t end, Py_ssize_t lemma_row):
        cdef Network network = self.network
        cdef int8_t[WIDEST] steps
        cdef float[WIDEST] values
        cdef float step = UNIT_STEP
        cdef int i
        memcpy(steps, self.state_after(0, start), network.state)
        memcpy(steps + network.state, self.state_after(1, self.size - end), network.state)
        network.copy_embedding(lemma_row, steps + 2 * network.state)
        for i in range(2):
            network.kernels.apply(&network.hidden[i], steps, step, values)
            step = network.kernels.rectify(network.hidden[i].outputs, values, steps)
        cdef Answers answers = Answers.__new__(Answers)
        answers.count = network.answer_counts[question]
        network.kernels.apply(&network.answers[question], steps, step, answers.values)
        network.kernels.log_softmax(answers.count, answers.values)
        return answers


@cython.final
@cython.freelist(64)
cdef class Answers:
    cdef float values[MOST_ANSWERS]
    cdef int count

    def __getitem__(self, Py_ssize_t answer):
        return self.at(answer)

    cdef inline float at(self, Py_ssize_t answer) except? 1:
        if not 0 <= answer < self.count:
            raise IndexError(answer)
        return self.values[answer]

    def summary(self):
        cdef float best = self.values[0], entropy = 0, value
        for value in self.values[:self.count]:
            best = max(best, value)
            if value > -9:
                entropy -= expf(value) * value
        return best, entropy
