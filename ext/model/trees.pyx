# cython: boundscheck=False, wraparound=False
"""Sums boosted decision trees over named features, by the QuickScorer method (Lucchese et al. 2015).

No tree is walked. Each split that sends the features right strikes out the leaves on its left, and a
tree's first remaining leaf is the one that a walk would reach.
"""

cimport cython
from libc.stdint cimport int32_t, uint32_t
from libc.stdlib cimport calloc, free, qsort
from libc.string cimport memcpy, memset

from sys import intern

cdef extern from "compiler.h":
    int lowest_bit "deed_lowest_bit"(uint32_t) noexcept

cdef enum:
    MOST_FEATURES = 256
    MOST_TREES = 2048
    MOST_LEAVES = 32
    SET_WORDS = 8  # so a feature has at most 256 categories

cdef packed struct Node:  # as it is stored
    int32_t feature  # -1 in a leaf
    int32_t categories  # the index of the set that goes left, or -1 to compare with `value`
    int32_t right  # the left child comes next; a leaf's link is the next tree
    float value

cdef struct Strike:
    uint32_t tree
    uint32_t spared  # every leaf but those on the left

cdef struct Split:
    int32_t group  # twice the feature, plus one for a split on categories
    int32_t categories
    float threshold
    Strike strike


cdef int by_group_and_threshold(const void* first, const void* second) noexcept nogil:
    cdef const Split* a = <const Split*>first
    cdef const Split* b = <const Split*>second
    return a.group - b.group or (a.threshold > b.threshold) - (a.threshold < b.threshold)


cpdef str memory_key(dict features, list parts):
    return " ".join([str(features.get(part, "")) for part in parts])


@cython.final
cdef class Forest:
    cdef dict positions
    cdef list categories, memories
    cdef int32_t feature_count, tree_count, split_count, leaf_count
    cdef int32_t first_split[2 * MOST_FEATURES + 1]
    cdef int32_t first_leaf[MOST_TREES]
    cdef Split* splits  # only while the trees are read; then their parts are kept apart, for the cache's sake
    cdef Strike* strikes
    cdef float* thresholds
    cdef float* leaves
    cdef uint32_t* set_words  # for each word of a set, that word of every split's set

    def __cinit__(
        self, list features not None, dict categories not None, bytes nodes not None, bytes sets not None, memories=()
    ):
        cdef Py_ssize_t size = len(nodes) // sizeof(Node), set_count = len(sets) // (4 * SET_WORDS), at = 0
        if len(features) > MOST_FEATURES or any([len(known) >= 32 * SET_WORDS for known in categories.values()]):
            raise ValueError("too many features or categories")
        self.feature_count, self.positions = len(features), {intern(name): i for i, name in enumerate(features)}
        self.categories = [{intern(value): float(i) for i, value in enumerate(categories.get(name, ()), 1)} for name in features]
        self.memories = [
            (list(parts), <dict?>table, self.positions[rate], self.positions[seen])
            for parts, table, rate, seen in memories
        ]
        self.splits = <Split*>calloc(size + 1, sizeof(Split))
        self.leaves = <float*>calloc(size + 1, sizeof(float))
        if not self.splits or not self.leaves:
            raise MemoryError
        while at < size:
            if self.tree_count == MOST_TREES:
                raise ValueError("too many trees")
            self.first_leaf[self.tree_count] = self.leaf_count
            at = self.read_subtree(<const Node*><const char*>nodes, at, size, set_count, 0)
            self.tree_count += 1
        self.arrange(sets)

    def __dealloc__(self):
        free(self.splits)
        free(self.strikes)
        free(self.thresholds)
        free(self.leaves)
        free(self.set_words)

    cdef Py_ssize_t read_subtree(
        self, const Node* nodes, Py_ssize_t at, Py_ssize_t size, Py_ssize_t set_count, int depth
    ) except -1:
        """Returns the node after it."""
        cdef int32_t first = self.leaf_count - self.first_leaf[self.tree_count]
        if not (
            at < size
            and max(first, depth) < MOST_LEAVES
            and -1 <= nodes[at].feature < self.feature_count
            and -1 <= nodes[at].categories < set_count
            and nodes[at].value == nodes[at].value
        ):
            raise ValueError(f"node {at} is impossible")
        cdef Node node = nodes[at]
        if node.feature < 0:
            self.leaves[self.leaf_count] = node.value
            self.leaf_count += 1
            return at + 1
        if self.read_subtree(nodes, at + 1, size, set_count, depth + 1) != node.right:
            raise ValueError(f"node {at} has a wrong link")
        cdef int32_t middle = self.leaf_count - self.first_leaf[self.tree_count]
        at = self.read_subtree(nodes, node.right, size, set_count, depth + 1)
        cdef uint32_t left = (<uint32_t>1 << middle) - (<uint32_t>1 << first)
        self.splits[self.split_count] = Split(
            2 * node.feature + (node.categories >= 0), node.categories, node.value, Strike(self.tree_count, ~left)
        )
        self.split_count += 1
        return at

    cdef arrange(self, const char* sets):
        cdef int32_t i, word
        qsort(self.splits, self.split_count, sizeof(Split), by_group_and_threshold)
        self.set_words = <uint32_t*>calloc(SET_WORDS * self.split_count + 1, 4)
        self.strikes = <Strike*>calloc(self.split_count + 1, sizeof(Strike))
        self.thresholds = <float*>calloc(self.split_count + 1, sizeof(float))
        if not (self.set_words and self.strikes and self.thresholds):
            raise MemoryError
        for i in range(self.split_count):
            self.strikes[i], self.thresholds[i] = self.splits[i].strike, self.splits[i].threshold
            self.first_split[self.splits[i].group + 1] += 1
            for word in range(SET_WORDS if self.splits[i].categories >= 0 else 0):
                memcpy(
                    self.set_words + word * self.split_count + i,
                    sets + 4 * (<Py_ssize_t>self.splits[i].categories * SET_WORDS + word),
                    4,
                )
        for i in range(2 * MOST_FEATURES):
            self.first_split[i + 1] += self.first_split[i]
        free(self.splits)
        self.splits = NULL

    def score(self, dict features not None):
        cdef float[MOST_FEATURES] values
        cdef Py_ssize_t at, rate, seen
        memset(values, 0, self.feature_count * sizeof(float))
        for name, feature in features.items():
            position = self.positions.get(name)
            if position is not None:
                at = position
                values[at] = (<dict>self.categories[at]).get(feature, 0.0) if type(feature) is str else feature
        for parts, table, rate, seen in self.memories:
            if found := (<dict>table).get(memory_key(features, parts)):
                values[rate], values[seen] = found
        return self.total(values)

    cdef double total(self, const float* values) noexcept:
        cdef uint32_t[MOST_TREES] remaining
        cdef const Strike* strikes = self.strikes
        cdef const float* thresholds = self.thresholds
        cdef const uint32_t* words
        cdef uint32_t category, bit
        cdef Py_ssize_t feature, i
        cdef float value
        cdef double total = 0
        memset(remaining, 255, self.tree_count * sizeof(uint32_t))
        for feature in range(self.feature_count):
            value = values[feature]
            for i in range(self.first_split[2 * feature], self.first_split[2 * feature + 1]):
                if value <= thresholds[i]:
                    break
                remaining[strikes[i].tree] &= strikes[i].spared
            category = <uint32_t>value if 0 <= value < 32 * SET_WORDS else 0
            words, bit = self.set_words + (category >> 5) * self.split_count, 1u << (category & 31)
            for i in range(self.first_split[2 * feature + 1], self.first_split[2 * feature + 2]):
                remaining[strikes[i].tree] &= strikes[i].spared | -<uint32_t>(words[i] & bit != 0)
        for i in range(self.tree_count):
            total += self.leaves[self.first_leaf[i] + lowest_bit(remaining[i])]
        return total
