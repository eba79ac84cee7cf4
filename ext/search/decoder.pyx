"""Monotone beam search over a lattice of candidate edits.

Each gap between words has two nodes, one before and one after its optional insertion. At a node,
paths with the same language-model state are recombined: they face the same future, so only the
best `nbest` of them can matter.
"""

cimport cython
from libc.stdint cimport uint64_t

cdef double TIE = 1e-9
cdef uint64_t HASH_MULTIPLIER = 0x9E3779B97F4A7C15


@cython.final
@cython.no_gc
cdef class Path:
    cdef double score
    cdef Py_ssize_t edits
    cdef uint64_t wording  # A hash of the output so far.
    cdef tuple trail  # (last arc, earlier trail), or None.


cdef inline bint is_better(Path a, Path b) noexcept:
    """Of paths that score the same, the one with fewer edits wins."""
    return a.score > b.score + TIE or (a.score >= b.score - TIE and a.edits < b.edits)


cdef int keep(list paths, Path path, Py_ssize_t limit) except -1:
    """Put `path` in its place among the best `limit` paths, which all differ in wording."""
    cdef Py_ssize_t index
    if len(paths) == limit and not is_better(path, paths[-1]):
        return 0
    for index in range(len(paths)):
        if (<Path>paths[index]).wording == path.wording:
            if not is_better(path, paths[index]):
                return 0
            del paths[index]
            break
    index = len(paths)
    while index and is_better(path, paths[index - 1]):
        index -= 1
    paths.insert(index, path)
    del paths[limit:]
    return 0


def _best_first(item):
    cdef Path best = item[1][0]
    return -best.score, best.edits


@cython.final
cdef class Search:
    cdef object advance
    cdef double lm_weight
    cdef Py_ssize_t beam, nbest
    cdef dict nodes  # node -> {state: its best paths}, only for nodes not yet expanded

    cdef list take(self, Py_ssize_t node):
        """Remove a node, and return the (state, paths) pairs that fit the beam."""
        cdef list hypotheses = list(self.nodes.pop(node).items())
        if len(hypotheses) > self.beam:
            hypotheses.sort(key=_best_first)
            del hypotheses[self.beam :]
        return hypotheses

    cdef int extend(self, list hypotheses, tuple words, double cost, arc, Py_ssize_t node) except -1:
        """Follow each hypothesis with `words`, arriving at `node`. `arc` is None where nothing is edited."""
        cdef dict arrivals = self.nodes.setdefault(node, {})
        cdef Path old, new
        cdef double log_probability
        for state, paths in hypotheses:
            log_probability, state = self.advance(state, words)
            kept = arrivals.setdefault(state, [])
            for old in paths:
                new = Path.__new__(Path)
                new.score = old.score + cost + self.lm_weight * log_probability
                new.edits = old.edits + (arc is not None)
                new.trail = old.trail if arc is None else (arc, old.trail)
                new.wording = old.wording
                for word in words:
                    new.wording = (new.wording ^ new.wording >> 29) * HASH_MULTIPLIER + <uint64_t>hash(word)
                keep(kept, new, self.nbest)
        return 0


cdef dict arcs_by_node(arcs, Py_ssize_t first, Py_ssize_t last, weights):
    """For each node, its arcs as (words, weighted features, arc, destination)."""
    cdef dict leaving = {}
    cdef Py_ssize_t start, end
    for arc in arcs:
        start, end = arc.start, arc.end
        if not first <= start <= end <= last:
            raise ValueError(f"the arc {start}:{end} lies outside the words {first}:{last}")
        cost = sum([weights.get(name, 0.0) * value for name, value in arc.scores.items()])
        origin, destination = (2 * start, 2 * start + 1) if start == end else (2 * start + 1, 2 * end)
        leaving.setdefault(origin, []).append((tuple(arc.words), cost, arc, destination))
    return leaving


cdef list arcs_of(Path path):
    cdef list arcs = []
    trail = path.trail
    while trail is not None:
        arc, trail = trail
        arcs.append(arc)
    arcs.reverse()
    return arcs


def decode(words, arcs, language_model, weights, *, Py_ssize_t beam=32, Py_ssize_t nbest=1, window=None):
    """The `nbest` best different wordings of a sentence, best first, each as (score, arcs taken).

    A path scores weights["lm"] times its log10 probability, plus its arcs' weighted features. A word
    that no chosen arc covers stays as it is, at no cost. `beam` bounds the states kept at a node.
    With a `window`, which is a span around the arcs, the words outside it are not read or scored.
    """
    if beam < 1 or nbest < 1:
        raise ValueError("beam and nbest must be at least 1")
    cdef list sentence = list(words), hypotheses, best = []
    cdef Py_ssize_t node, first, last
    first, last = window or (0, len(sentence))
    sentence[last:] = ["</s>"]
    cdef dict leaving = arcs_by_node(arcs, first, len(sentence) - 1, weights)
    cdef Path path
    cdef Search search = Search.__new__(Search)
    search.advance, search.lm_weight = language_model.advance, weights.get("lm", 0.0)
    search.beam, search.nbest = max(beam, nbest), nbest
    search.nodes = {2 * first: {language_model.start_state(): [Path.__new__(Path)]}}

    for node in range(2 * first, 2 * len(sentence)):
        if node % 2 == 0 and node not in leaving:
            search.nodes[node + 1] = search.nodes.pop(node)
            continue
        hypotheses = search.take(node)
        search.extend(hypotheses, (sentence[node // 2],) if node % 2 else (), 0, None, node + 1)
        for replacement, cost, arc, destination in leaving.get(node, ()):
            search.extend(hypotheses, replacement, cost, arc, destination)

    for paths in search.nodes[2 * len(sentence)].values():
        for path in paths:
            keep(best, path, nbest)
    return [(path.score, arcs_of(path)) for path in best]
