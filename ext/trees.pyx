# cython: boundscheck=False, wraparound=False
"""Sums boosted decision trees over named clues."""

cimport cython
from libc.stdint cimport int32_t, uint32_t

from array import array

cdef enum:
    MOST_CLUES = 256
    LANES = 8
    SET_WORDS = 8  # so a clue has at most 256 categories

cdef packed struct Node:
    int32_t clue  # -1 in a leaf
    int32_t categories  # the index of the set that goes left, or -1 to compare with `value`
    int32_t right  # the left child comes next
    float value


@cython.final
cdef class Forest:
    cdef bytes node_data, set_data
    cdef const Node* nodes
    cdef const uint32_t* sets
    cdef int32_t clue_count
    cdef const int[::1] roots
    cdef dict positions
    cdef list categories

    def __init__(self, list clues not None, dict categories not None, bytes nodes not None, bytes sets not None):
        cdef int32_t i, size = len(nodes) // sizeof(Node), set_count = len(sets) // (4 * SET_WORDS)
        self.node_data, self.set_data = nodes, sets + bytes(4 * SET_WORDS)  # never empty
        self.nodes, self.sets = <const Node*><const char*>nodes, <const uint32_t*><const char*>self.set_data
        self.positions = {name: i for i, name in enumerate(clues)}
        self.categories = [{value: float(i) for i, value in enumerate(categories.get(name, ()), 1)} for name in clues]
        if len(clues) > MOST_CLUES or any([len(known) >= 32 * SET_WORDS for known in categories.values()]):
            raise ValueError("too many clues or categories")
        for i in range(size):
            # Every link points forwards, so that every walk ends. A leaf's link is the next tree.
            if not (
                -1 <= self.nodes[i].clue < len(clues)
                and -1 <= self.nodes[i].categories < set_count
                and i < self.nodes[i].right <= size - (self.nodes[i].clue >= 0)
            ):
                raise ValueError(f"node {i} is impossible")
        roots = {self.nodes[i].right for i in range(size) if self.nodes[i].clue < 0} | {0}
        self.roots, self.clue_count = array("i", sorted(roots - {size})), max(1, len(clues))

    def score(self, dict clues not None):
        cdef float[MOST_CLUES] values
        cdef double total = 0
        cdef int32_t at
        for at in range(self.clue_count):
            values[at] = 0
        for name, clue in clues.items():
            position = self.positions.get(name)
            if position is not None:
                at = position
                values[at] = (<dict>self.categories[at]).get(clue, 0.0) if type(clue) is str else clue
        cdef int32_t[LANES] places
        cdef Py_ssize_t first, lane, lanes
        cdef bint walking
        # Several trees are walked side by side, without branching on the data, which is much faster.
        for first in range(0, len(self.roots), LANES):
            lanes = min(LANES, len(self.roots) - first)
            for lane in range(lanes):
                places[lane] = self.roots[first + lane]
            walking = True
            while walking:
                walking = False
                for lane in range(lanes):
                    at = self.step(places[lane], values)
                    walking |= at != places[lane]
                    places[lane] = at
            for lane in range(lanes):
                total += self.nodes[places[lane]].value
        return total

    cdef inline int32_t step(self, int32_t at, const float* values) noexcept:
        """The next node, or the same one in a leaf."""
        cdef const Node* node = self.nodes + at
        cdef int is_split = node.clue >= 0, is_set = node.categories >= 0
        cdef float value = values[node.clue * is_split]
        cdef uint32_t category = <uint32_t><int32_t>min(max(0.0, value), 255.0) & 255
        cdef int in_set = self.sets[node.categories * is_set * SET_WORDS + (category >> 5)] >> (category & 31) & 1
        cdef int left = (is_set & in_set) | ((1 - is_set) & (value <= node.value))
        return at + is_split * (left + (1 - left) * (node.right - at))
