# cython: boundscheck=False, wraparound=False
"""Runs the slot network. The file is a line of JSON, the 8-bit embeddings, then each layer.

An adaptation's file is a line of JSON, then layers of the same shapes that take their place.
Fetching the weights costs more than using them, so inputs are multiplied in batches.
Sums are integers, so a common word's share of them is worked out once and changes no result.
"""

cimport cython
from cpython.bytearray cimport PyByteArray_AS_STRING, PyByteArray_FromStringAndSize
from libc.math cimport expf, sqrt
from libc.stdint cimport int8_t, int16_t, int32_t, uint8_t
from libc.stdlib cimport calloc, free, realloc
from libc.string cimport memcpy, memset

import json
import mmap
from contextlib import contextmanager

from deed.errors import DeedError

cdef extern from "slot_network_kernels.h":
    enum: BLOCK
    enum: RUN
    ctypedef struct Layer:
        int inputs, outputs, stride
        bint is_rectified
        const int8_t* weights
        const int32_t* row_sums
        const float* scales
        const float* biases
        uint8_t* raised
        int16_t* limits
    ctypedef struct Kernels:
        void (*arrange)(const Layer*) noexcept
        void (*sum)(const Layer*, int, const int8_t*, int32_t**) noexcept
        void (*sum_states)(const Layer*, int, const int8_t*, int32_t**) noexcept
        void (*rescale)(const Layer*, float, const int32_t*, const int32_t*, const int32_t*, float*) noexcept
        void (*update_state)(int, const float*, float*, int8_t*) noexcept
        float (*rectify)(int, const float*, int8_t*) noexcept
        void (*log_softmax)(int, float*) noexcept
    const Kernels* best_kernels(int level)

cdef enum:
    QUESTIONS = 3
    MOST_ANSWERS = 256
    REMEMBERED_ROWS = 768  # The rows are in order of frequency.
    OPENINGS = REMEMBERED_ROWS + 1
    READ_TOGETHER = 12

cdef float UNIT_STEP = 1 / 127.0

include "slot_network_layers.pxi"

cdef struct Batch:
    int count
    const Hole* holes[BATCH]
    const int8_t* states[2][BATCH]  # on each one's left, and on its right


cdef inline int opening_at(const Progress* progress) noexcept:
    """The number of the next step among OPENINGS, or -1. The edge is the last."""
    if progress.done >= min(progress.wanted, 2) or progress.row[0] >= REMEMBERED_ROWS:
        return -1
    return progress.row[0] if progress.done else REMEMBERED_ROWS


@contextmanager
def damage_reported(path):
    try:
        yield
    except (ValueError, KeyError, TypeError, OverflowError, RecursionError) as error:
        raise DeedError(f"{path}: the network is damaged ({error})") from None


cdef tuple mapped(path):
    """A file's header, its bytes, and where its numbers begin."""
    with open(path, "rb") as file:
        line = file.readline()
        if len(line) % BLOCK:
            raise ValueError("the header is not padded")
        return json.loads(line), mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ), len(line)


@cython.final
cdef class Network:
    cdef readonly dict rows
    cdef readonly tuple answer_counts
    cdef const unsigned char[::1] data, layer_data
    cdef const Kernels* kernels
    cdef const int8_t* embeddings
    cdef Py_ssize_t row_count
    cdef int embedding, state, first_hidden, second_hidden
    cdef int counts[QUESTIONS]
    # Many readings begin alike: with the edge, and then with a common word. Those steps are taken only once.
    cdef float* openings  # for each direction and each of OPENINGS, a cell and then a state
    cdef char knows_opening[2][OPENINGS]
    cdef SplitLayer readers[2]
    cdef SplitLayer first_layer
    cdef Layer second_layer
    cdef Layer answers[QUESTIONS]

    def __init__(self, path, int kernel_level=2):
        cdef Py_ssize_t offset
        self.kernels = best_kernels(kernel_level)
        with damage_reported(path):
            header, self.data, offset = mapped(path)
            self.read_header(header)
            self.embeddings = <const int8_t*>&self.data[0] + offset
            self.lay_out(self.data, offset + self.row_count * self.embedding)

    def __dealloc__(self):
        free(self.readers[0].memory)
        free(self.readers[1].memory)
        free(self.first_layer.memory)
        free(self.openings)

    def adapted(self, path):
        cdef Network other = Network.__new__(Network)
        other.rows, other.row_count, other.answer_counts = self.rows, self.row_count, self.answer_counts
        other.data, other.embeddings, other.kernels = self.data, self.embeddings, self.kernels
        other.embedding, other.state, other.counts = self.embedding, self.state, self.answer_counts
        other.first_hidden, other.second_hidden = self.first_hidden, self.second_hidden
        with damage_reported(path):
            _, data, offset = mapped(path)
            other.lay_out(data, offset)
        return other

    cdef read_header(self, header):
        self.rows = {name: row for row, name in enumerate(header["rows"])}
        self.row_count = len(header["rows"])
        self.answer_counts = tuple(header["answers"])
        self.embedding, self.state = header["embedding"], header["state"]
        self.first_hidden, self.second_hidden = header["hidden"]
        sizes = (self.embedding, self.state, self.first_hidden, self.second_hidden)
        if (
            not self.row_count
            or any([size % BLOCK or not 0 < size <= WIDEST for size in sizes])
            or [0 < count <= MOST_ANSWERS for count in self.answer_counts] != [True] * QUESTIONS
        ):
            raise ValueError("impossible sizes")
        self.counts = self.answer_counts

    cdef lay_out(self, const unsigned char[::1] data, Py_ssize_t offset):
        cdef Layer wholes[3]
        self.layer_data = data
        for i in range(2):
            offset = self.place(&wholes[i], self.embedding + self.state, 4 * self.state, offset)
        offset = self.place(&wholes[2], 2 * self.state + self.embedding, self.first_hidden, offset)
        offset = self.place(&self.second_layer, self.first_hidden, self.second_hidden, offset)
        for i in range(QUESTIONS):
            offset = self.place(&self.answers[i], self.second_hidden, self.counts[i], offset)
        if offset != len(data):
            raise ValueError("wrong length")
        for i in range(3):  # This reads the weights, so the length had to be right.
            split(&self.readers[i] if i < 2 else &self.first_layer, wholes[i], self.embedding, self.state, self.kernels)
        free(self.openings)
        memset(self.knows_opening, 0, sizeof(self.knows_opening))
        self.openings = <float*>calloc(2 * OPENINGS, self.state * (sizeof(float) + 1))
        if not self.openings:
            raise MemoryError

    cdef Py_ssize_t place(self, Layer* layer, int inputs, int outputs, Py_ssize_t offset):
        layer.inputs, layer.outputs = inputs, (outputs + BLOCK - 1) // BLOCK * BLOCK
        layer.stride, layer.is_rectified, layer.raised, layer.limits = inputs, True, NULL, NULL
        layer.weights = <const int8_t*>&self.layer_data[0] + offset
        layer.row_sums = <const int32_t*>(layer.weights + inputs * layer.outputs)
        layer.scales = <const float*>(layer.row_sums + layer.outputs)
        layer.biases = layer.scales + layer.outputs
        return offset + (inputs + 12) * layer.outputs

    cdef inline Py_ssize_t checked(self, Py_ssize_t row) except -1:
        if not 0 <= row < self.row_count:
            raise IndexError(f"no row {row}")
        return row

    def read(self, list rows not None):
        return Reading(self, rows)

    def read_ahead(self, list stretches not None):
        cdef Reading reading
        for reading, first_end, last_start in stretches:
            self.own(reading).want(0, last_start)
            reading.want(1, reading.size - first_end)
        self.read_all([reading for reading, _, _ in stretches])

    cpdef answer_ahead(self, list readings):
        cdef Batch batch
        cdef Reading reading
        cdef const Hole* hole
        cdef int question, k
        self.read_all(readings)
        for reading in readings:
            reading.make_room_for_answers()
        batch.count = 0
        for reading in readings:
            if 2 * batch.count > BATCH:  # A sentence's holes share more if they stay together.
                self.answer(&batch)
            for question in range(QUESTIONS):
                for k in range(reading.answered, reading.count):
                    hole = batch.holes[batch.count] = &reading.holes[k]
                    batch.states[0][batch.count] = reading.progress[0].states + (hole.start + 1) * self.state
                    batch.states[1][batch.count] = reading.progress[1].states + (reading.size - hole.end + 1) * self.state
                    batch.count += hole.question == question
                    if batch.count == BATCH:
                        self.answer(&batch)
            reading.answered = reading.count
        self.answer(&batch)

    cdef Reading own(self, Reading reading):
        if reading is None or reading.network is not self:
            raise ValueError("not a reading of this network")
        return reading

    cdef read_all(self, list readings):
        cdef Progress** waiting = <Progress**>calloc(len(readings) + 1, sizeof(Progress*))
        cdef Py_ssize_t i
        cdef int direction
        if not waiting:
            raise MemoryError
        try:
            for direction in range(2):
                for i in range(len(readings)):
                    waiting[i] = &self.own(readings[i]).progress[direction]
                self.advance(direction, waiting, len(readings))
        finally:
            free(waiting)

    cdef void advance(self, int direction, Progress** waiting, Py_ssize_t count) noexcept:
        """Read each sentence as far as is wanted. When one is done, the next takes its place in the batch."""
        cdef Progress* batch[READ_TOGETHER]
        cdef Progress** stop = waiting + count
        cdef int size = 0, kept, k
        while True:
            while size < READ_TOGETHER and waiting < stop:
                self.recall_opening(direction, waiting[0])
                batch[size] = waiting[0]
                size += waiting[0].done < waiting[0].wanted
                waiting += 1
            if not size:
                return
            self.step(direction, batch, size)
            kept = 0
            for k in range(size):
                batch[kept] = batch[k]
                kept += batch[k].done < batch[k].wanted
            size = kept

    cdef void step(self, int direction, Progress** batch, int count) noexcept:
        cdef SplitLayer* layer = &self.readers[direction]
        cdef Py_ssize_t rows[READ_TOGETHER]
        cdef const int8_t* states[READ_TOGETHER]
        cdef int32_t* sums[2][READ_TOGETHER]
        cdef Progress* each
        cdef int k, opening, state = self.state
        for k in range(count):
            rows[k], states[k] = batch[k].row[0], batch[k].states + batch[k].done * state
        sum_embeddings(layer, self.embeddings, rows, count, sums[0], self.kernels)
        sum_states(layer, 0, states, count, sums[1], self.kernels)
        for k in range(count):
            each = batch[k]
            if each.states + each.done * state != states[k]:  # A reading may have been listed twice.
                continue
            opening = opening_at(each)
            each.done += 1
            each.row += each.stride
            self.kernels.rescale(&layer.of_embedding, UNIT_STEP, sums[0][k], sums[1][k], NULL, layer_outputs)
            self.kernels.update_state(state, layer_outputs, each.cell, each.states + each.done * state)
            if opening >= 0:
                memcpy(self.opening(direction, opening), each.cell, state * sizeof(float))
                memcpy(self.opening(direction, opening) + state, each.states + each.done * state, state)
                self.knows_opening[direction][opening] = True

    cdef inline float* opening(self, int direction, int number) noexcept:
        return self.openings + (direction * OPENINGS + number) * (self.state + self.state // sizeof(float))

    cdef void recall_opening(self, int direction, Progress* progress) noexcept:
        cdef int number = opening_at(progress), state = self.state
        while number >= 0 and self.knows_opening[direction][number]:
            progress.done += 1
            progress.row += progress.stride
            memcpy(progress.cell, self.opening(direction, number), state * sizeof(float))
            memcpy(progress.states + progress.done * state, self.opening(direction, number) + state, state)
            number = opening_at(progress)

    cdef void answer(self, Batch* batch) noexcept:
        """That empties the batch."""
        cdef const Kernels* kernels = self.kernels
        cdef const Hole** holes = batch.holes
        cdef float steps[BATCH]
        cdef Py_ssize_t rows[BATCH]
        cdef int32_t* sums[3][BATCH]
        cdef int side, k, first = 0, count = batch.count, width = self.first_hidden
        if not count:
            return
        batch.count = 0
        for k in range(count):
            rows[k] = holes[k].lemma_row
        sum_embeddings(&self.first_layer, self.embeddings, rows, count, sums[2], kernels)
        for side in range(2):
            sum_states(&self.first_layer, side, batch.states[side], count, sums[side], kernels)
        for k in range(count):
            kernels.rescale(&self.first_layer.of_embedding, UNIT_STEP, sums[0][k], sums[1][k], sums[2][k], layer_outputs)
            steps[k] = kernels.rectify(width, layer_outputs, batch_inputs + k * width)
        width = self.second_hidden
        for k in range(count):
            sums[0][k] = batch_sums + k * max(width, MOST_ANSWERS)
        kernels.sum(&self.second_layer, count, batch_inputs, sums[0])
        for k in range(count):
            kernels.rescale(&self.second_layer, steps[k], sums[0][k], NULL, NULL, layer_outputs)
            steps[k] = kernels.rectify(width, layer_outputs, batch_inputs + k * width)
        for k in range(count):
            if k + 1 == count or holes[k + 1].question != holes[k].question:
                kernels.sum(&self.answers[holes[k].question], k + 1 - first, batch_inputs + first * width, &sums[0][first])
                first = k + 1
        for k in range(count):
            kernels.rescale(&self.answers[holes[k].question], steps[k], sums[0][k], NULL, NULL, layer_outputs)
            kernels.log_softmax(self.counts[holes[k].question], layer_outputs)
            memcpy(holes[k].answers, layer_outputs, self.counts[holes[k].question] * sizeof(float))

    def likeness(self, Py_ssize_t first, Py_ssize_t second):
        cdef const int8_t* a = self.embeddings + self.checked(first) * self.embedding
        cdef const int8_t* b = self.embeddings + self.checked(second) * self.embedding
        cdef int both = 0, size_a = 1, size_b = 1, i
        for i in range(self.embedding):
            both += a[i] * b[i]
            size_a += a[i] * a[i]
            size_b += b[i] * b[i]
        return both / sqrt(<double>size_a * size_b)


include "slot_network_reading.pxi"
