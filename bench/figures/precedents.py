"""Counts what annotators changed in the essays, and how often they met the same words."""

from collections import Counter
from collections.abc import Container, Iterable, Iterator
from itertools import chain

from build_tables.tuning.reference import Reference
from deed.compatibility.precedents import Wording, change_key, wording_key_of
from deed.evaluation.corpora import Essay
from deed.text.tokens import normalize
from deed.text.words import STOPS

_MOST_WORDS = 2
# Rarer wordings would double the table and seldom come again.
_LEAST_USES = 3


def precedents_of(essays: Iterable[Essay]) -> dict[str, int]:
    """Only a wording that some annotator changed is kept."""
    references, counts, changed = list(map(Reference, essays)), Counter[str](), set[str]()
    for wording, correction in chain.from_iterable(map(_changes, references)):
        changed.update(wording.in_places())
        counts.update(change_key(key, correction) for key in wording.in_places())
    for reference in references:
        counts.update(_uses(reference, changed))
    return {key: count for key, count in counts.items() if counts[wording_key_of(key)] >= _LEAST_USES}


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
