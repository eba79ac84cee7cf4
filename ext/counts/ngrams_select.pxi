# What each n-gram adds to the five tables. A wording is counted only from n-grams of its own length,
# so a dump's orders never recount one another.

cpdef enum Kind:
    PHRASE_NPV = 1
    PHRASE_VPV
    PHRASE_APV
    PHRASE_RPV
    BACKOFF_NPV
    BACKOFF_VPV
    BACKOFF_APV
    BACKOFF_RPV
    HEAD_WORD
    HEAD_LEMMA
    HEAD_CLASS
    HEAD_AND_VERB
    ANY_HEAD
    HEAD_PAIR
    DISTANT_HEAD
    BETWEEN
    AFTER
    BEFORE
    VERBS_OF
    ADJECTIVES_OF


cpdef enum Part:
    # The first four are in the order of the trigram types in Kind.
    NOUN = 0
    VERB
    ADJECTIVE
    ADVERB
    PRONOUN
    MODIFIER  # determiners, possessives and numbers
    OTHER


cpdef enum Trait:
    PREPOSITION = 1
    TO = 2
    DETERMINER = 4
    OFTEN_A_VERB = 8
    LISTED = 16  # in the user's vocabulary, if there is one
    PROPER = 32


cdef struct Word:
    # Ids, or 0 for none.
    int32_t lemma
    int32_t verb
    int32_t noun
    int32_t word_class
    int32_t form
    int32_t filler  # itself for a preposition or article, "a" for "an"
    int32_t part  # by the most frequent tag
    int32_t traits


@cython.final
cdef class Selector(Sink):
    """`words` holds the eight fields of Word for each id.

    `new_head(spelling, count)` gives an id to a head that has none, and says whether it is listed. 0 is no id.
    """

    cdef const int32_t[::1] fields
    cdef const Word* words
    cdef object new_head

    def __init__(self, Tally tally not None, const int32_t[::1] words not None, new_head=None):
        self.new_head = new_head
        self.tally = tally
        self.fields = words
        self.words = <const Word*>&words[0]
        self.id_limit = words.shape[0] * sizeof(int32_t) // sizeof(Word)
        self.records, self.record_size = <const char*>self.words, sizeof(Word)
        self.shortest = 2
        self.longest = LONGEST

    cdef int take(self, const int32_t* ids, const uint8_t* parts, int length, double count) except -1:
        cdef uint8_t usual[LONGEST]
        cdef int i, before = self.words[ids[length - 2]].traits
        cdef const Word* last = &self.words[ids[length - 1]]
        if length <= 3 and not self.is_ending:
            self.contexts(ids, length, count)
            if length == 2 and self.spelling and ids[0] == UNKNOWN and self.new_head is not None:
                self.unknown_word(ids[1], count)
        if not last.verb and not last.noun:
            return 0
        if parts == NULL:
            for i in range(length):
                usual[i] = self.words[ids[i]].part
            parts = usual
            # With no context to go by, "work" in "to work" is a verb.
            if last.form == BASE_FORM and last.traits & Trait.OFTEN_A_VERB and before & Trait.TO:
                usual[length - 1] = Part.VERB
        # Taggers call "swimming" a noun in "enjoy swimming" and "good at swimming".
        cdef bint is_gerund = (
            last.form == ING_FORM
            and last.traits & Trait.OFTEN_A_VERB
            and parts[length - 1] == Part.NOUN
            and (before & Trait.PREPOSITION or parts[length - 2] == Part.VERB)
        )
        cdef bint is_verb = last.verb and (parts[length - 1] == Part.VERB or is_gerund)
        if length == 3 and (is_verb or last.verb and last.part == Part.VERB):
            self.phrases(ids, count)
        if is_verb:
            self.complements(ids, parts, length, count)
            if self.spelling and ids[0] == UNKNOWN and self.new_head is not None:
                self.unknown_head(ids, length, count)
        if last.noun and not self.is_ending and parts[length - 1] == Part.NOUN and not last.traits & Trait.PROPER:
            self.collocations(ids, parts, length, count)
        return 0

    cdef inline int phrases(self, const int32_t* ids, double count) except -1:
        """The paper's trigrams. The head's most frequent tag gives the type, even where there is context."""
        cdef const Word* head = &self.words[ids[0]]
        cdef const Word* verb = &self.words[ids[2]]
        if (
            self.words[ids[1]].traits & Trait.PREPOSITION
            and head.part <= Part.ADVERB
            and head.traits & verb.traits & Trait.LISTED
        ):
            self.tally.add(
                pack(<int>Kind.PHRASE_NPV + head.part, head.lemma, verb.verb), pack(ids[0], ids[1], ids[2]), count
            )
            self.tally.add(pack(<int>Kind.BACKOFF_NPV + head.part, ids[0], 0), pack(0, ids[1], verb.form), count)
        return 0

    cdef inline int complements(self, const int32_t* ids, const uint8_t* parts, int length, double count) except -1:
        cdef const Word* verb = &self.words[ids[length - 1]]
        cdef bint has_preposition = self.words[ids[length - 2]].traits & Trait.PREPOSITION
        if has_preposition and length > 2:
            self.heads(ids, parts, length - 2, pack(0, ids[length - 2], verb.form), verb.verb, count)
        # A preposition is a head too, as in "look forward to" and "go on talking".
        if (verb.form == BASE_FORM or verb.form == ING_FORM) and length < LONGEST:
            self.heads(ids, parts, length - 1, self.bare(verb.form), verb.verb, count)
        return 0

    cdef inline int64_t bare(self, int32_t form) noexcept:
        """A pattern with no preposition. Its first id marks a count from the end of a trigram."""
        return pack(self.is_ending, 0, form)

    cdef inline int unknown_word(self, int32_t right, double count) except -1:
        """A word that the counts have often is no misspelling. One with a capital is mostly a name, and safe."""
        cdef int64_t word
        if 97 <= self.spelling[0] <= 122:
            word, _ = self.new_head(self.spelling[:self.spelling_size], count)
            if 0 < word <= MASK:
                self.tally.add(pack(Kind.AFTER, word, 0), self.words[right].filler, count)
        return 0

    cdef int unknown_head(self, const int32_t* ids, int length, double count) except -1:
        """At run time such a word is its own lemma, and is taken for a noun."""
        cdef const Word* verb = &self.words[ids[length - 1]]
        cdef int64_t head, pattern
        if length == 3 and self.words[ids[1]].traits & Trait.PREPOSITION:
            pattern = pack(0, ids[1], verb.form)
        elif length == 2 and (verb.form == BASE_FORM or verb.form == ING_FORM):
            pattern = self.bare(verb.form)
        else:
            return 0
        head, is_listed = self.new_head(self.spelling[:self.spelling_size], count)
        if not 0 < head <= MASK:
            return 0
        self.tally.add(pack(Kind.HEAD_WORD, head, 0), pattern, count)
        self.tally.add(pack(Kind.HEAD_LEMMA, head, 0), pattern, count)
        self.tally.add(pack(Kind.HEAD_AND_VERB, head, verb.verb), pattern, count)
        if length == 3 and is_listed and verb.traits & Trait.LISTED:
            self.tally.add(pack(Kind.PHRASE_NPV, head, verb.verb), pack(head, ids[1], ids[2]), count)
            self.tally.add(pack(Kind.BACKOFF_NPV, head, 0), pattern, count)
        return 0

    cdef int heads(
        self, const int32_t* ids, const uint8_t* parts, int length, int64_t pattern, int32_t verb, double count
    ) except -1:
        """Counts a pattern for the `length` words before it."""
        cdef const Word* first = &self.words[ids[0]]
        cdef const Word* head = &self.words[ids[length - 1]]
        if length == 1:
            if pattern >> BITS & MASK or not head.traits & Trait.PREPOSITION:
                self.tally.add(pack(Kind.ANY_HEAD, verb, 0), pattern, count)
            if head.lemma:
                self.tally.add(pack(Kind.HEAD_WORD, ids[0], 0), pattern, count)
                self.tally.add(pack(Kind.HEAD_LEMMA, head.lemma, 0), pattern, count)
                self.tally.add(pack(Kind.HEAD_AND_VERB, head.lemma, verb), pattern, count)
            if head.word_class:
                self.tally.add(pack(Kind.HEAD_CLASS, head.word_class, 0), pattern, count)
            return 0
        if first.lemma and head.lemma and not first.traits & Trait.DETERMINER:
            if length == 2 or self.words[ids[1]].traits & Trait.DETERMINER:
                self.tally.add(pack(Kind.HEAD_PAIR, first.lemma, head.lemma), pattern, count)
        if first.verb and parts[0] == Part.VERB and parts[length - 1] in (Part.NOUN, Part.PRONOUN, Part.ADVERB):
            if length == 2 or parts[1] != Part.VERB and parts[1] != Part.OTHER:
                self.tally.add(pack(Kind.DISTANT_HEAD, first.verb, 0), pattern, count)
        return 0

    cdef inline int contexts(self, const int32_t* ids, int length, double count) except -1:
        cdef int32_t left = ids[0], right = ids[length - 1]
        cdef int32_t filler = self.words[ids[1]].filler if length == 3 else 0
        if length == 2:
            if left != UNKNOWN:
                self.tally.add(pack(Kind.AFTER, left, 0), self.words[right].filler, count)
            if right != UNKNOWN:
                self.tally.add(pack(Kind.BEFORE, right, 0), self.words[left].filler, count)
        elif not filler:
            return 0
        if left != UNKNOWN and right != UNKNOWN:
            self.tally.add(pack(Kind.BETWEEN, left, right), filler, count)
        return 0

    cdef inline int collocations(self, const int32_t* ids, const uint8_t* parts, int length, double count) except -1:
        cdef int32_t noun = self.words[ids[length - 1]].noun, verb = self.words[ids[0]].verb
        cdef int i = 1
        if length == 2 and parts[0] == Part.ADJECTIVE and ids[0] != UNKNOWN:
            self.tally.add(pack(Kind.ADJECTIVES_OF, noun, 0), ids[0], count)
        elif verb and parts[0] == Part.VERB:
            if self.words[ids[i]].traits & Trait.DETERMINER:
                i += 1
            if i < length and parts[i] == Part.ADJECTIVE:
                i += 1
            if i == length - 1:
                self.tally.add(pack(Kind.VERBS_OF, noun, 0), verb, count)
        return 0
