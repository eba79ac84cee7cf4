"""A KenLM model, and sentences in which an edit is scored by reading only the words that it affects."""

cimport cython

import os

import kenlm

from deed.errors import DeedError
from deed.model.c_paths import paths_in_utf8

cdef bytes BINARY_MARK = b"mmap lm http://kheafield.com/code format version"


@cython.final
cdef class LanguageModel:
    """A KenLM binary file, mapped into memory as it is read. Words are normalised; scores are log10."""

    cdef object model, base_score, new_state
    cdef readonly int order

    def __init__(self, path):
        config = kenlm.Config()
        config.load_method = kenlm.LoadMethod.LAZY
        try:
            with open(path, "rb") as stream:
                if stream.read(len(BINARY_MARK)) != BINARY_MARK:
                    raise DeedError(f"{path}: not a finished KenLM binary file; run `deed build lm`")
            with paths_in_utf8():
                self.model = kenlm.Model(os.fsencode(path), config)
        except (OSError, ValueError, MemoryError) as error:
            raise DeedError(f"{path}: cannot load the language model ({error})") from None
        self.order = self.model.order
        self.base_score = self.model.BaseScore
        self.new_state = kenlm.State

    def __contains__(self, str word not None):
        try:
            return word in self.model
        except UnicodeEncodeError:
            return False

    def read(self, words):
        """Prepare to score `words` and edits to them. The result belongs to one thread."""
        return ScoredSentence(self, words)

    cpdef start_state(self):
        """The state before a sentence's first word. States can be compared and hashed."""
        state = self.new_state()
        self.model.BeginSentenceWrite(state)
        return state

    def advance(self, state, words):
        """The log10 probability of `words` after `state`, and the state after them."""
        cdef double total = 0
        if not isinstance(state, self.new_state):
            raise TypeError("not a language-model state")
        for word in words:
            following = self.new_state()
            total += self.step(state, word, following)
            state = following
        return total, state

    cdef double step(self, state, word, next_state) except? 1:
        """Score `word` after `state`, and write the state that follows into `next_state`."""
        try:
            return self.base_score(state, <str?>word, next_state)
        except UnicodeEncodeError:  # A lone surrogate.
            return self.base_score(state, "<unk>", next_state)


@cython.final
cdef class ScoredSentence:
    """A sentence whose word scores and states are computed when first needed, and then kept."""

    cdef LanguageModel language_model
    cdef list words, states, scores
    cdef object scratch, spare

    def __cinit__(self, LanguageModel language_model not None, words):
        self.language_model = language_model
        self.words = [*words, "</s>"]
        self.scores = [None] * len(self.words)
        self.states = [language_model.start_state()] + self.scores
        self.scratch, self.spare = language_model.new_state(), language_model.new_state()

    cdef object state(self, Py_ssize_t position):
        """The state before the word at `position`."""
        cdef Py_ssize_t first = position, index
        while self.states[first] is None and position - first < self.language_model.order - 1:
            first -= 1
        state = self.states[first]
        if state is not None:
            for index in range(first, position):
                self.score(index)
            return self.states[position]
        # No word further back can matter, so start from an empty context.
        state, following = self.language_model.new_state(), self.language_model.new_state()
        self.language_model.model.NullContextWrite(state)
        for index in range(first, position):
            self.language_model.step(state, self.words[index], following)
            state, following = following, state
        self.states[position] = state
        return state

    cpdef double score(self, Py_ssize_t position) except? 1:
        """The log10 probability of the word at `position`. The sentence's end follows the last word."""
        if not 0 <= position < len(self.words):
            raise IndexError(f"no word {position} in a sentence of {len(self.words) - 1}")
        known = self.scores[position]
        if known is None:
            following = self.language_model.new_state()
            known = self.language_model.step(self.state(position), self.words[position], following)
            self.scores[position] = known
            self.states[position + 1] = following
        return known

    def total(self):
        """The log10 probability of the whole sentence."""
        cdef double total = 0
        cdef Py_ssize_t position
        for position in range(len(self.words)):
            total += self.score(position)
        return total

    def gain(self, Py_ssize_t start, Py_ssize_t end, replacement, bint following=True):
        """How much `total` would rise if words[start:end] became `replacement`.

        Without `following`, the effect on the words after them is left out.
        """
        if not 0 <= start <= end < len(self.words):
            raise IndexError(f"no span {start}:{end} in a sentence of {len(self.words) - 1}")
        cdef LanguageModel model = self.language_model
        cdef double gain = 0
        cdef Py_ssize_t position
        state, target, spare = self.state(start), self.scratch, self.spare
        for position in range(start, end):
            gain -= self.score(position)
        for word in replacement:
            gain += model.step(state, word, target)
            state, target, spare = target, spare, target
        for position in range(end, min(end + model.order - 1, len(self.words)) if following else end):
            if state == self.state(position):
                break  # From here on, both wordings score alike.
            gain += model.step(state, self.words[position], target) - self.score(position)
            state, target, spare = target, spare, target
        return gain
