"""Counts what annotators changed in the essays, and how often they met the same words."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Iterator
from functools import partial

from build_tables.tuning.reference import Reference
from deed.evaluation.corpora import Essay
from deed.model.precedents import Count, Wording, change_key, wording_key_of
from deed.text.tokens import normalize
from deed.text.words import STOPS

_MOST_WORDS = 2
# Rarer wordings would double the table and seldom come again.
_LEAST_USES = 3


class Precedents:
    def __init__(self, essays: Iterable[Essay]) -> None:
        references = [(essay.id, Reference(essay)) for essay in essays]
        # For each essay: its wordings and changes, and apart from them the wordings that were changed.
        self._own, self._own_changed = (defaultdict[str, Counter[str]](Counter) for _ in range(2))
        for name, reference in references:
            for wording, correction in _changes(reference):
                self._own_changed[name].update(wording.in_places())
                self._own[name].update(change_key(key, correction) for key in wording.in_places())
        self._changed = _total(self._own_changed.values())
        for name, reference in references:
            self._own[name].update(_uses(reference, self._changed))
        self._counts = _total(self._own.values())

    def table(self) -> dict[str, int]:
        count = self.without("")
        return {key: found for key in self._counts if (found := count(key))}

    def without(self, essay: str) -> Count:
        """The table as it would be without that essay, whose answers it would give away."""
        return partial(self._count, self._own.get(essay, Counter()), self._own_changed.get(essay, Counter()))

    def _count(self, own: Counter[str], own_changed: Counter[str], key: str) -> int:
        """Only a wording that some annotator changed is kept."""
        wording = wording_key_of(key)
        is_kept = self._changed[wording] > own_changed[wording]
        is_kept = is_kept and self._counts[wording] - own[wording] >= _LEAST_USES
        return self._counts[key] - own[key] if is_kept else 0


def _total(counters: Iterable[Counter[str]]) -> Counter[str]:
    return Counter(key for counter in counters for key in counter.elements())


def _wording(words: list[str], start: int, end: int) -> Wording:
    before = words[start - 1] if start and words[start - 1] not in STOPS else ""
    after = words[end] if end < len(words) and (start == end or words[end - 1] not in STOPS) else ""
    return Wording(before, " ".join(words[start:end]), after)


def _changes(reference: Reference) -> Iterator[tuple[Wording, str]]:
    words = list(map(normalize, reference.words))
    for start, end, correction in ((e.start, e.end, e.correction) for e in reference.edits):
        wording, new = _wording(words, start, end), list(map(normalize, correction.split()))
        if new == words[start:end]:
            yield wording, "lower case" if correction.islower() else "capital"
        elif max(end - start, len(new)) <= _MOST_WORDS:
            yield wording, " ".join(new)


def _uses(reference: Reference, wanted: Container[str]) -> Iterator[str]:
    words = list(map(normalize, reference.words))
    for size in range(_MOST_WORDS + 1):
        for start in range(len(words) - size + 1):
            yield from (key for key in _wording(words, start, start + size).in_places() if key in wanted)
