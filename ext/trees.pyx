# cython: boundscheck=False, wraparound=False
"""Sums boosted decision trees over named clues."""

from libc.stdint cimport int32_t, uint32_t

cdef enum:
    MOST_CLUES = 256
    SET_WORDS = 8  # so a clue has at most 256 categories

cdef packed struct Node:
    int32_t clue  # -1 in a leaf
    int32_t categories  # the index of the set that goes left, or -1 to compare with `value`
    int32_t right  # the left child comes next
    float value


cdef class Forest:
    cdef bytes node_data, set_data
    cdef const Node* nodes
    cdef const uint32_t* sets
    cdef int32_t size, clue_count
    cdef dict positions
    cdef list categories

    def __init__(self, list clues not None, dict categories not None, bytes nodes not None, bytes sets not None):
        cdef int32_t i, size = len(nodes) // sizeof(Node), set_count = len(sets) // (4 * SET_WORDS)
        self.node_data, self.set_data = nodes, sets
        self.nodes, self.sets = <const Node*><const char*>nodes, <const uint32_t*><const char*>sets
        self.positions = {name: i for i, name in enumerate(clues)}
        self.categories = [{value: float(i) for i, value in enumerate(categories.get(name, ()), 1)} for name in clues]
        if len(clues) > MOST_CLUES or any([len(known) >= 32 * SET_WORDS for known in categories.values()]):
            raise ValueError("too many clues or categories")
        for i in range(size):
            # Every link points forwards, so that every walk ends. A leaf's link is the next tree.
            if not (
                -1 <= self.nodes[i].clue < len(clues)
                and -1 <= self.nodes[i].categories < set_count
                and i < self.nodes[i].right <= size
            ):
                raise ValueError(f"node {i} is impossible")
        self.size, self.clue_count = size, len(clues)

    def score(self, dict clues not None):
        cdef float[MOST_CLUES] values
        cdef const Node* node
        cdef double total = 0
        cdef float value
        cdef uint32_t category
        cdef int32_t at
        for at in range(self.clue_count):
            values[at] = 0
        for name, clue in clues.items():
            position = self.positions.get(name)
            if position is not None:
                at = position
                values[at] = (<dict>self.categories[at]).get(clue, 0.0) if type(clue) is str else clue
        at = 0
        while at < self.size:
            node = self.nodes + at
            if node.clue < 0:
                total += node.value
                at = node.right
                continue
            value = values[node.clue]
            if node.categories < 0:
                at = at + 1 if value <= node.value else node.right
            else:
                category = <uint32_t>value if 0 <= value < 32 * SET_WORDS else 0
                at = at + 1 if self.sets[node.categories * SET_WORDS + category // 32] >> category % 32 & 1 else node.right
        return total
