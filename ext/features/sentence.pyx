"""One sentence as the proposers see it. deed/features/sentence.pyi describes each method."""

cimport cython

from deed.model.lexicon cimport Lexicon, Word
from deed.model.slot_network cimport Reading

from deed.model import slots
from deed.text.source import PROTECTED

MARGIN = 4

cdef long RARE_COUNT = 2000
cdef frozenset JOINERS = frozenset("-‐‑/\\@#=<>&+^~|")
cdef frozenset OPENERS = frozenset(['"', "'", "(", ".", "!", "?", ":", "--", "*", "•"])
cdef dict VERB_ANSWER = slots.VERB_ANSWER, NOUN_ANSWER = slots.NOUN_ANSWER
cdef int FILLER = slots.FILLER, VERB = slots.VERB, NOUN = slots.NOUN
cdef list EMPTY_MARGIN = [""] * MARGIN


cdef bint is_shouted(list tokens) except -1:
    cdef str token
    for token in tokens:
        if token[0].islower():
            return False
    return len(tokens) > 2 and "".join(tokens).isupper()


@cython.final
cdef class Sentence:
    def __cinit__(self, model, source, piece, network=None):
        cdef Word word
        self.model, self.source, self.network, self.lexicon = model, source, network, <Lexicon?>model.lexicon
        self.marked, self.tokenized = bool(source.marks), source.tokenized
        self.tokens, self.starts = piece
        self.size, self.shouted = len(self.tokens), is_shouted(self.tokens)
        self.words, self.texts, self.respellings = [], [], {}
        for token in self.tokens:
            word = self.lexicon.of_token(token)
            self.words.append(word)
            self.texts.append(word.text)
        self.describe(self.texts if self.shouted else self.tokens)
        self.words.extend([self.lexicon.lookup("")] * MARGIN)
        self.texts.extend(EMPTY_MARGIN)

    def read_as(self, dict words not None):
        cdef list to_tag = self.texts[: self.size] if self.shouted else self.tokens[:]
        for i, text in words.items():
            to_tag[i] = self.texts[i] = text
            self.words[i] = self.lexicon.lookup(text)
        self.known_scores = self.known_reading = None
        self.describe(to_tag)

    cdef describe(self, list to_tag):
        cdef Word word
        cdef Py_ssize_t i, rare = 0
        self.tags, self.verb_sites = self.model.parts_of_speech.tag(to_tag), []
        self.tags.extend(EMPTY_MARGIN)
        for i in range(self.size):
            word = self.word(i)
            rare += word.count < RARE_COUNT
            if word.is_verb_site:
                self.verb_sites.append(i)
        self.rare_share = <double>rare / self.size

    cdef Word word(self, Py_ssize_t i):
        return <Word?>self.words[i]

    @property
    def scored(self):
        if self.known_scores is None:
            self.known_scores = self.model.language_model.read(self.texts[: self.size])
        return self.known_scores

    @property
    def reading(self):
        return self.read()

    cdef Reading read(self):
        cdef Word word
        if self.known_reading is None:
            network, rows = self.network or self.model.network, []
            for word in self.words[: self.size]:
                if word.row is None:
                    word.row = network.rows.get(word.text) or self.model.row(word.text)
                rows.append(word.row)
            self.known_reading = network.read(rows)
        return self.known_reading

    @property
    def doubtful_sites(self):
        cdef Py_ssize_t i
        return [i for i in range(self.size) if self.word(i).doubtful]

    @property
    def noun_sites(self):
        cdef Py_ssize_t i
        return [i for i in range(self.size) if self.word(i).other_number]

    @property
    def sites_with_relatives(self):
        cdef Py_ssize_t i
        return [i for i in range(self.size) if self.word(i).relatives]

    def among(self, words):
        cdef Py_ssize_t i
        return [i for i in range(self.size) if self.texts[i] in words]

    def tagged(self, frozenset tags not None, frozenset after=None):
        cdef Py_ssize_t i
        return [i for i in range(self.size) if self.tags[i] in tags and (after is None or self.tags[i - 1] in after)]

    def filler(self, start, end):
        return self.read().ask(FILLER, start, end)

    def verb(self, Py_ssize_t i):
        return self.read().answers(self.verb_hole(i)), VERB_ANSWER.get(self.texts[i - 1], 0)

    def noun(self, Py_ssize_t i):
        return self.read().answers(self.noun_hole(i)), NOUN_ANSWER.get(self.texts[i - 1], 0)

    def better_verbs(self, sites, float gain, float floor, bytes choices):
        cdef list found = []
        cdef Py_ssize_t i, written
        for i in sites:
            written = <Py_ssize_t>VERB_ANSWER.get(self.texts[i - 1], 0) + self.word(i).verb_form
            self.read().add_rivals(found, self.verb_hole(i), written, gain, floor, choices)
        return found

    def other_number_gains(self, sites):
        cdef list gains = []
        cdef const float* values
        cdef Py_ssize_t i, written
        for i in sites:
            values = self.read().values(self.noun_hole(i))
            written = <Py_ssize_t>NOUN_ANSWER.get(self.texts[i - 1], 0) + self.word(i).plural
            # A singular's answer is even, and its plural's is the next one.
            gains.append(<double>values[written ^ 1] - values[written])
        return gains

    def expect(self, sites):
        spans, verbs, nouns = sites
        for start, end in spans:
            self.read().hole(FILLER, start, end, 0)
        for i in verbs:
            self.verb_hole(i)
        for i in nouns:
            self.noun_hole(i)
        return bool(spans or verbs or nouns)

    cdef int verb_hole(self, Py_ssize_t i) except -1:
        cdef Word word = self.word(i)
        if word.verb_row is None:
            word.verb_row = self.model.row(word.verb)
        row = word.verb_row
        # In "instead of click the button", the network must not excuse "click" as a noun.
        if word.noun and self.tags[i] == "VB" and self.tags[i - 1] == "IN" and self.has_object(i):
            row = self.model.row(slots.PLAIN_VERB_ROW)
        return self.read().hole(VERB, i - <bint>VERB_ANSWER.get(self.texts[i - 1]), i + 1, row)

    cdef int noun_hole(self, Py_ssize_t i) except -1:
        cdef Word word = self.word(i)
        if word.noun_row is None:
            word.noun_row = self.model.row(word.noun)
        return self.read().hole(NOUN, i - <bint>NOUN_ANSWER.get(self.texts[i - 1]), i + 1, word.noun_row)

    cpdef bint has_object(self, Py_ssize_t i) except -1:
        return self.tags[i + 1] in ("DT", "PRP", "PRP$")

    cpdef bint is_protected(self, Py_ssize_t i) except -1:
        return self.marked and 0 <= i < self.size and self.source.has(PROTECTED, self.starts[i], self.end_of(i))

    cpdef Py_ssize_t end_of(self, Py_ssize_t i) except -1:
        return <Py_ssize_t>self.starts[i] + len(self.tokens[i])

    cpdef bint is_attached(self, Py_ssize_t i) except -1:
        cdef Py_UCS4 character
        if not 0 < i < self.size:
            return False
        for character in <str?>self.source.text[self.end_of(i - 1) : self.starts[i]]:
            if character.isspace():
                return False
        return True

    cpdef bint is_name(self, Py_ssize_t i) except -1:
        if self.shouted or not 0 <= i < self.size or not (<str?>self.tokens[i])[0].isupper() or self.texts[i] == "i":
            return False
        return self.word(i).capital_share > 0.8 if self.opens(i) else True

    cpdef bint opens(self, Py_ssize_t i) except -1:
        if i == 0 or self.texts[i - 1] in OPENERS:
            return True
        return self.word(i).capital_share < 0.3 and "\n" in self.source.text[self.end_of(i - 1) : self.starts[i]]

    cpdef bint is_editable(self, Py_ssize_t start, Py_ssize_t end) except -1:
        if start == end:
            return start < self.size and not self.is_joined(start) and not self.is_attached(start)
        if self.marked and self.source.has(PROTECTED, self.starts[start], self.end_of(end - 1)):
            return False
        return not self.is_joined(start) and not self.is_joined(end)

    cdef bint is_joined(self, Py_ssize_t i) except -1:
        if not 0 < i < self.size:
            return False
        cdef str left = self.tokens[i - 1], right = self.tokens[i]
        if self.tokenized:
            return left == "-" or right == "-"
        if <Py_ssize_t>self.starts[i] != self.end_of(i - 1) and not self.marked or not self.is_attached(i):
            return False
        if right == ".":
            return self.is_attached(i + 1) and self.tokens[i + 1].islower()
        if left == ".":
            return right.islower()
        in_one_word = left[-1].isalnum() and right[0].isalnum() and self.texts[i] != "n't"
        return in_one_word or left in JOINERS or right in JOINERS
