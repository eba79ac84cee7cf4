# One sentence as the slot network reads it, and the answers about its holes.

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
        if progress.done < progress.wanted:
            self.network.advance(direction, &progress, 1)
        return progress.states + (words + 1) * self.network.state

    def ask(self, int question, Py_ssize_t start, Py_ssize_t end, Py_ssize_t lemma_row=0):
        return self.ask_all(question, [(start, end, lemma_row, 0)])[0]

    cpdef list ask_all(self, int question, list holes):
        cdef Queue queue = Queue(self.network)
        try:
            return self.enqueue(question, holes, queue)
        finally:
            queue.flush()

    cdef list enqueue(self, int question, list holes, Queue queue):
        """The answers that were not known are filled in when the queue is flushed."""
        cdef Py_ssize_t start, end, lemma_row, places = self.size + 1
        cdef Answers answers
        cdef list found = []
        if not 0 <= question < QUESTIONS:
            raise IndexError("no such question")
        for start, end, lemma_row, _ in holes:
            if not 0 <= start <= end <= self.size:
                raise IndexError("no such hole")
            key = question + QUESTIONS * (start + places * (end + places * self.network.checked(lemma_row)))
            answers = self.known.get(key)
            if answers is None:
                answers = self.known[key] = Answers.__new__(Answers)
                answers.count = self.network.counts[question]
                queue.add(question, self.state_after(0, start), self.state_after(1, self.size - end), lemma_row, answers)
            found.append(answers)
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
@cython.no_gc
@cython.freelist(1)
cdef class Queue:
    """Holes that wait to be answered together. Their readings keep the states and the answers alive."""

    cdef Network network
    cdef Hole holes[BATCH]
    cdef int count

    def __cinit__(self, Network network not None):
        self.network = network

    cdef void add(self, int question, const int8_t* left, const int8_t* right, Py_ssize_t row, Answers answers) noexcept:
        cdef Hole* hole = &self.holes[self.count]
        hole.question, hole.lemma_row, hole.answers = question, row, &answers.values[0]
        hole.states[0], hole.states[1] = left, right
        self.count += 1
        if self.count == BATCH:
            self.flush()

    cdef void flush(self) noexcept:
        if self.count:
            self.network.answer(self.holes, self.count)
        self.count = 0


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
