# cython: boundscheck=False, wraparound=False
"""Runs the slot network. The file is a line of JSON, the 8-bit embeddings, then each layer.

An adaptation's file is a line of JSON, then layers of the same shapes that take their place.
Fetching the weights costs more than using them, so inputs are multiplied in batches.
Sums are integers, so a common word's share of them is worked out once and changes no result.
"""

cimport cython
from libc.math cimport expf, sqrt
from libc.stdint cimport int8_t, int32_t
from libc.stdlib cimport calloc, free
from libc.string cimport memcpy, memset

import json
import mmap
from contextlib import contextmanager

from deed.errors import DeedError

cdef extern from "slot_network_kernels.h":
    enum: BLOCK
    ctypedef struct Layer:
        int inputs, outputs, stride
        bint is_rectified
        const int8_t* weights
        const int32_t* row_sums
        const float* scales
        const float* biases
    ctypedef struct Kernels:
        void (*apply)(const Layer*, int, const int8_t*, const float*, int32_t**, float*) noexcept
        void (*sum)(const Layer*, int, const int8_t*, int32_t**) noexcept
        void (*update_state)(int, const float*, float*, int8_t*) noexcept
        float (*rectify)(int, const float*, int8_t*) noexcept
        void (*log_softmax)(int, float*) noexcept
    const Kernels* best_kernels(int level)

cdef enum:
    QUESTIONS = 3
    MOST_ANSWERS = 256
    REMEMBERED_ROWS = 768  # The rows are in order of frequency.

# Scratch space. No Python code runs while it is in use, so threads cannot meet in it.
cdef extern from *:
    """
    enum { WIDEST = MOST_INPUTS / 2, BATCH = 24 };
    static _Alignas(64) int8_t batch_inputs[BATCH * 3 * WIDEST];
    static _Alignas(64) float batch_outputs[BATCH * 4 * WIDEST];
    static _Alignas(64) int8_t batch_embeddings[BATCH * WIDEST];
    static _Alignas(64) int32_t batch_sums[BATCH * 4 * WIDEST], no_row_sums[4 * WIDEST];
    """
    enum: WIDEST
    enum: BATCH
    int8_t* batch_inputs
    float* batch_outputs
    int8_t* batch_embeddings
    int32_t* batch_sums
    int32_t* no_row_sums

cdef float UNIT_STEPS[BATCH]
for place in range(BATCH):
    UNIT_STEPS[place] = 1 / 127.0

cdef struct Progress:  # of one sentence, in one direction
    const int32_t* row  # the next word's
    int stride
    int done, wanted  # steps; the first reads the edge
    int8_t* states  # zeros, then the state after each step
    float* cell

cdef struct SplitLayer:  # whose inputs are an embedding and states
    Layer of_embedding, of_states
    int32_t* remembered  # each common row's sums
    char is_remembered[REMEMBERED_ROWS]

cdef struct Hole:
    const int8_t* left
    const int8_t* right
    Py_ssize_t lemma_row
    float* answers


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
    cdef bint knows_the_edge  # Every reading begins with the same step, so it is taken only once.
    cdef int8_t first_states[2][WIDEST]
    cdef float first_cells[2][WIDEST]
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
        free(self.readers[0].remembered)
        free(self.readers[1].remembered)
        free(self.first_layer.remembered)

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
        cdef Layer whole
        self.layer_data = data
        for i in range(2):
            offset = self.place(&whole, self.embedding + self.state, 4 * self.state, offset)
            self.split(&self.readers[i], whole, 0, self.embedding)
        offset = self.place(&whole, 2 * self.state + self.embedding, self.first_hidden, offset)
        self.split(&self.first_layer, whole, 2 * self.state, 0)
        offset = self.place(&self.second_layer, self.first_hidden, self.second_hidden, offset)
        for i in range(QUESTIONS):
            offset = self.place(&self.answers[i], self.second_hidden, self.counts[i], offset)
        if offset != len(data):
            raise ValueError("wrong length")
        cdef Reading empty = Reading(self, [])
        for i in range(2):
            memcpy(self.first_states[i], empty.state_after(i, 0), self.state)
            memcpy(self.first_cells[i], empty.progress[i].cell, self.state * sizeof(float))
        self.knows_the_edge = True

    cdef Py_ssize_t place(self, Layer* layer, int inputs, int outputs, Py_ssize_t offset):
        layer.inputs, layer.outputs = inputs, (outputs + BLOCK - 1) // BLOCK * BLOCK
        layer.stride, layer.is_rectified = inputs, True
        layer.weights = <const int8_t*>&self.layer_data[0] + offset
        layer.row_sums = <const int32_t*>(layer.weights + inputs * layer.outputs)
        layer.scales = <const float*>(layer.row_sums + layer.outputs)
        layer.biases = layer.scales + layer.outputs
        return offset + (inputs + 12) * layer.outputs

    cdef split(self, SplitLayer* layer, Layer whole, int embedding_at, int states_at):
        whole.is_rectified = False
        layer.of_embedding = layer.of_states = whole
        layer.of_embedding.inputs, layer.of_states.inputs = self.embedding, whole.inputs - self.embedding
        layer.of_embedding.weights += embedding_at * BLOCK
        layer.of_states.weights += states_at * BLOCK
        layer.of_embedding.row_sums = no_row_sums
        free(layer.remembered)
        memset(layer.is_remembered, 0, REMEMBERED_ROWS)
        layer.remembered = <int32_t*>calloc(REMEMBERED_ROWS * whole.outputs, sizeof(int32_t))
        if not layer.remembered:
            raise MemoryError

    cdef void apply_split(self, SplitLayer* layer, const Py_ssize_t* rows, int count) noexcept:
        """From these rows' embeddings and the states in `batch_inputs`, to `batch_outputs`."""
        cdef int32_t* sums[BATCH]
        cdef int32_t* unknown[BATCH]
        cdef int k, missing = 0, width = layer.of_states.outputs, size = self.embedding
        for k in range(count):
            if rows[k] < REMEMBERED_ROWS:
                sums[k] = layer.remembered + rows[k] * width
                if layer.is_remembered[rows[k]]:
                    continue
                layer.is_remembered[rows[k]] = True
            else:
                sums[k] = batch_sums + missing * width
            memcpy(batch_embeddings + missing * size, self.embeddings + rows[k] * size, size)
            unknown[missing] = sums[k]
            missing += 1
        self.kernels.sum(&layer.of_embedding, missing, batch_embeddings, unknown)
        self.kernels.apply(&layer.of_states, count, batch_inputs, UNIT_STEPS, sums, batch_outputs)

    cdef inline Py_ssize_t checked(self, Py_ssize_t row) except -1:
        if not 0 <= row < self.row_count:
            raise IndexError(f"no row {row}")
        return row

    def read(self, list rows not None):
        return Reading(self, rows)

    def read_ahead(self, list stretches not None):
        cdef Progress** waiting = <Progress**>calloc(2 * len(stretches) + 1, sizeof(Progress*))
        cdef Py_ssize_t count = len(stretches), i, first_end, last_start
        cdef Reading reading
        if not waiting:
            raise MemoryError
        try:
            for i in range(count):
                reading, first_end, last_start = stretches[i]
                if reading is None or reading.network is not self:
                    raise ValueError("not a reading of this network")
                waiting[i] = reading.want(0, last_start)
                waiting[count + i] = reading.want(1, reading.size - first_end)
            self.advance(0, waiting, count)
            self.advance(1, waiting + count, count)
        finally:
            free(waiting)

    cdef void advance(self, int direction, Progress** waiting, Py_ssize_t count) noexcept:
        """Read each sentence as far as is wanted. When one is done, the next takes its place in the batch."""
        cdef Progress* batch[BATCH]
        cdef Progress* each
        cdef Progress** stop = waiting + count
        cdef int size = 0, kept, k, state = self.state
        cdef Py_ssize_t rows[BATCH]
        while True:
            while size < BATCH and waiting < stop:
                batch[size] = waiting[0]
                size += waiting[0].done < waiting[0].wanted
                waiting += 1
            if not size:
                return
            for k in range(size):
                each = batch[k]
                rows[k] = each.row[0]
                memcpy(batch_inputs + k * state, each.states + each.done * state, state)
            self.apply_split(&self.readers[direction], rows, size)
            kept = 0
            for k in range(size):
                each = batch[k]
                if each.done < each.wanted:  # A reading may have been listed twice.
                    each.done += 1
                    each.row += each.stride
                    self.kernels.update_state(
                        state, batch_outputs + k * 4 * state, each.cell, each.states + each.done * state
                    )
                batch[kept] = each
                kept += each.done < each.wanted
            size = kept

    cdef void answer(self, int question, const Hole* holes, int count) noexcept:
        cdef float steps[BATCH]
        cdef Py_ssize_t rows[BATCH]
        cdef int i, k, width, state = self.state
        for k in range(count):
            memcpy(batch_inputs + 2 * k * state, holes[k].left, state)
            memcpy(batch_inputs + (2 * k + 1) * state, holes[k].right, state)
            rows[k] = holes[k].lemma_row
        self.apply_split(&self.first_layer, rows, count)
        for i in range(2):
            width = self.second_hidden if i else self.first_hidden
            for k in range(count):
                steps[k] = self.kernels.rectify(width, batch_outputs + k * width, batch_inputs + k * width)
            self.kernels.apply(
                &self.answers[question] if i else &self.second_layer, count, batch_inputs, steps, NULL, batch_outputs
            )
        width = self.answers[question].outputs
        for k in range(count):
            memcpy(holes[k].answers, batch_outputs + k * width, width * sizeof(float))
            self.kernels.log_softmax(self.counts[question], holes[k].answers)

    def likeness(self, Py_ssize_t first, Py_ssize_t second):
        cdef const int8_t* a = self.embeddings + self.checked(first) * self.embedding
        cdef const int8_t* b = self.embeddings + self.checked(second) * self.embedding
        cdef int both = 0, size_a = 1, size_b = 1, i
        for i in range(self.embedding):
            both += a[i] * b[i]
            size_a += a[i] * a[i]
            size_b += b[i] * b[i]
        return both / sqrt(<double>size_a * size_b)


@cython.final
@cython.no_gc
cdef class Reading:
    cdef Network network
    cdef Py_ssize_t size
    cdef Progress progress[2]
    cdef void* memory
    cdef dict known

    def __cinit__(self, Network network not None, list rows not None):
        cdef Py_ssize_t size = len(rows), state = network.state, i
        self.network, self.size, self.known = network, size, {}
        self.memory = calloc(2 * state * sizeof(float) + (size + 2) * (sizeof(int32_t) + 2 * state), 1)
        if not self.memory:
            raise MemoryError
        cdef float* cells = <float*>self.memory
        cdef int32_t* edged = <int32_t*>(cells + 2 * state)
        cdef int8_t* states = <int8_t*>(edged + size + 2)
        for i in range(size):
            edged[i + 1] = network.checked(rows[i])
        self.progress[0] = Progress(edged, 1, 0, 0, states, cells)
        self.progress[1] = Progress(edged + size + 1, -1, 0, 0, states + (size + 2) * state, cells + state)
        for i in range(2 * network.knows_the_edge):
            memcpy(self.progress[i].states + state, network.first_states[i], state)
            memcpy(self.progress[i].cell, network.first_cells[i], state * sizeof(float))
            self.progress[i].done = 1
            self.progress[i].row += self.progress[i].stride

    def __dealloc__(self):
        free(self.memory)

    cdef Progress* want(self, int direction, Py_ssize_t words) except NULL:
        if not 0 <= words <= self.size:
            raise IndexError("no such hole")
        self.progress[direction].wanted = words + 1
        return &self.progress[direction]

    cdef const int8_t* state_after(self, int direction, Py_ssize_t words) except NULL:
        """Reads only as far as anyone asks."""
        cdef Progress* progress = self.want(direction, words)
        self.network.advance(direction, &progress, 1)
        return progress.states + (words + 1) * self.network.state

    def ask(self, int question, Py_ssize_t start, Py_ssize_t end, Py_ssize_t lemma_row=0):
        return self.ask_all(question, [(start, end, lemma_row, 0)])[0]

    cpdef list ask_all(self, int question, list holes):
        cdef Hole[BATCH] batch
        cdef Py_ssize_t start, end, lemma_row, places = self.size + 1
        cdef int count = 0
        cdef Answers answers
        cdef list found = []
        if not 0 <= question < QUESTIONS:
            raise IndexError("no such question")
        try:
            for start, end, lemma_row, _ in holes:
                if not 0 <= start <= end <= self.size:
                    raise IndexError("no such hole")
                key = question + QUESTIONS * (start + places * (end + places * self.network.checked(lemma_row)))
                answers = self.known.get(key)
                if answers is None:
                    answers = self.known[key] = Answers.__new__(Answers)
                    answers.count = self.network.counts[question]
                    batch[count] = Hole(
                        self.state_after(0, start), self.state_after(1, self.size - end), lemma_row, &answers.values[0]
                    )
                    count += 1
                    if count == BATCH:
                        self.network.answer(question, batch, count)
                        count = 0
                found.append(answers)
        finally:
            self.network.answer(question, batch, count)
        return found

    def better(self, int question, list holes not None, float gain, float floor, bytes choices=None):
        cdef list all_answers = self.ask_all(question, holes), found = []
        cdef Py_ssize_t written, i, k
        cdef Answers answers
        cdef float least
        for k in range(len(all_answers)):
            start, end, _, written = holes[k]
            answers = all_answers[k]
            least = max(floor, answers.at(written) + gain)
            for i in range(answers.count if choices is None else min(answers.count, len(choices))):
                if answers.values[i] > least and i != written and (choices is None or choices[i]):
                    found.append((start, end, i, answers))
        return found


@cython.final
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
