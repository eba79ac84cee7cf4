# One sentence as the slot network reads it, and the answers about its holes.

@cython.final
@cython.no_gc
cdef class Reading:
    """Holes are numbered as they are named. All that wait are answered when the first answer is needed."""

    def __cinit__(self, Network network not None, list rows not None):
        cdef Py_ssize_t size = len(rows), state = network.state, i
        self.network, self.size, self.stores, self.shown = network, size, [], {}
        self.memory = calloc(2 * state * sizeof(float) + (size + 2) * (2 * sizeof(int32_t) + 2 * state), 1)
        if not self.memory:
            raise MemoryError
        cdef float* cells = <float*>self.memory
        cdef int32_t* edged = <int32_t*>(cells + 2 * state)
        self.last_at = <int32_t*>memset(edged + size + 2, 255, (size + 2) * sizeof(int32_t))
        cdef int8_t* states = <int8_t*>(self.last_at + size + 2)
        for i in range(size):
            edged[i + 1] = network.checked(rows[i])
        self.progress[0] = Progress(edged, 1, 0, 0, states, cells)
        self.progress[1] = Progress(edged + size + 1, -1, 0, 0, states + (size + 2) * state, cells + state)

    def __dealloc__(self):
        free(self.memory)
        free(self.holes)

    cdef Progress* want(self, int direction, Py_ssize_t words) except NULL:
        """Reads only as far as anyone asks."""
        if not 0 <= words <= self.size:
            raise IndexError("no such hole")
        self.progress[direction].wanted = max(self.progress[direction].wanted, words + 1)
        return &self.progress[direction]

    cdef int hole(self, int question, Py_ssize_t start, Py_ssize_t end, Py_ssize_t lemma_row) except -1:
        if not 0 <= question < QUESTIONS:
            raise IndexError("no such question")
        if not 0 <= start <= end <= self.size:
            raise IndexError("no such hole")
        cdef int number = self.last_at[start], row = (<Network>self.network).checked(lemma_row)
        cdef Hole* each
        while number >= 0:
            each = &self.holes[number]
            if each.question == question and each.end == end and each.lemma_row == row:
                return number
            number = each.earlier
        if self.count == self.capacity:
            each = <Hole*>realloc(self.holes, (2 * self.capacity + BATCH) * sizeof(Hole))
            if not each:
                raise MemoryError
            self.holes, self.capacity = each, 2 * self.capacity + BATCH
        self.holes[self.count] = Hole(question, start, end, row, self.last_at[start], NULL)
        self.last_at[start] = self.count
        self.count += 1
        self.want(0, start)
        self.want(1, self.size - end)
        return self.count - 1

    cdef make_room_for_answers(self):
        cdef const int* counts = (<Network>self.network).counts
        cdef Py_ssize_t total = 0, k
        for k in range(self.answered, self.count):
            total += counts[self.holes[k].question]
        self.stores.append(PyByteArray_FromStringAndSize(NULL, total * sizeof(float)))
        cdef float* free_part = <float*>PyByteArray_AS_STRING(self.stores[len(self.stores) - 1])
        for k in range(self.answered, self.count):
            self.holes[k].answers = free_part
            free_part += counts[self.holes[k].question]

    cdef const float* values(self, int hole) except NULL:
        if hole >= self.answered:
            (<Network>self.network).answer_ahead([self])
        return self.holes[hole].answers

    cdef object answers(self, int hole):
        cdef Answers answers = self.shown.get(hole)
        if answers is None:
            answers = Answers.__new__(Answers)
            answers.values, answers.stores = self.values(hole), self.stores
            answers.count = (<Network>self.network).counts[self.holes[hole].question]
            self.shown[hole] = answers
        return answers

    cdef add_rivals(self, list found, int hole, Py_ssize_t written, float gain, float floor, bytes choices):
        cdef const float* values = self.values(hole)
        cdef Py_ssize_t count = (<Network>self.network).counts[self.holes[hole].question], i
        if not 0 <= written < count:
            raise IndexError(written)
        cdef float least = max(floor, values[written] + gain)
        for i in range(count if choices is None else min(count, len(choices))):
            if (choices is None or choices[i]) and values[i] > least and i != written:
                found.append((self.holes[hole].start, self.holes[hole].end, i, self.answers(hole)))

    def ask(self, int question, Py_ssize_t start, Py_ssize_t end, Py_ssize_t lemma_row=0):
        return self.answers(self.hole(question, start, end, lemma_row))

    def ask_all(self, int question, list holes not None):
        return [self.answers(each) for each in [self.hole(question, start, end, row) for start, end, row, _ in holes]]

    def better(self, int question, list holes not None, float gain, float floor, bytes choices=None):
        cdef list found = []
        for start, end, row, written in holes:
            self.add_rivals(found, self.hole(question, start, end, row), written, gain, floor, choices)
        return found


@cython.final
@cython.no_gc
cdef class Answers:
    cdef const float* values
    cdef list stores  # One of them holds the values.
    cdef int count

    def __getitem__(self, Py_ssize_t answer):
        if not 0 <= answer < self.count:
            raise IndexError(answer)
        return self.values[answer]

    def summary(self):
        cdef float best = self[0], entropy = 0, value
        for value in self.values[:self.count]:
            best = max(best, value)
            if value > -9:
                entropy -= expf(value) * value
        return best, entropy
