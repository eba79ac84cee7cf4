"""Collects the driver's choices into a corrected sentence, with its reasons and its other wordings."""

from collections.abc import Callable
from heapq import nlargest
from operator import attrgetter, itemgetter

from deed.edit import CorrectedSentence, Edit, apply_edits
from deed.features.sentence import Sentence
from deed.rewriting.edits import edit_of, edits_of
from deed.rewriting.rewrite import change_of
from deed.search.choice import Choice

_Finish = Callable[[Sentence, list[Edit]], list[Edit]]


class SentenceResult:
    """Collects the pieces of one line or sentence."""

    def __init__(self, text: str, start: int, end: int, nbest: int, reasons: bool = True) -> None:
        self._reasons, self._finished = reasons, _explained if reasons else _made_whole
        self._original, self._start, self._end, self._nbest = text[start:end], start, end, nbest
        self._edits: list[Edit] = []
        self._suggestions: list[Edit] = []
        self._best_score = 0.0
        # Other wordings: the score lost, and the edits that replace a slice of the best ones.
        self._others: list[tuple[float, tuple[tuple[int, int, list[Edit]], ...]]] = [(0.0, ())]

    def add(self, sentence: Sentence, choice: Choice) -> None:
        if not (choice.paths or choice.suggestions):
            return
        score = choice.paths[0][0] if choice.paths else 0.0
        edits = self._finished(sentence, choice.edits(sentence, self._reasons))
        if len(choice.paths) > 1:
            place = (len(self._edits), len(self._edits) + len(edits))
            own = [(s - score, (*place, edits_of(sentence, arcs, []))) for s, arcs in choice.paths[1:]]
            combined = [(a + b, (*swaps, swap)) for a, swaps in self._others for b, swap in own]
            self._others = nlargest(self._nbest + 1, self._others + combined, key=itemgetter(0))
        self._best_score += score
        self._edits += edits
        if choice.suggestions:
            self._suggestions += _suggestions(sentence, choice, edits, self._finished)

    def finish(self) -> CorrectedSentence:
        original, start, end = self._original, self._start, self._end
        if self._nbest == 1:
            return CorrectedSentence(start, end, original, tuple(self._edits), tuple(self._suggestions))
        nbest: dict[str, float] = {}
        for loss, swaps in self._others:
            edits = self._edits[:]
            for first, last, others in reversed(swaps):
                edits[first:last] = others
            nbest.setdefault(apply_edits(original, edits, start), round(self._best_score + loss, 4))
        wordings = tuple(nbest.items())[: self._nbest]
        return CorrectedSentence(start, end, original, tuple(self._edits), tuple(self._suggestions), wordings)


def _explained(sentence: Sentence, edits: list[Edit]) -> list[Edit]:
    if not edits:
        return edits
    from deed.teaching.explaining import explained  # A text with no errors need not wait for it.

    return explained(sentence, edits)


def _made_whole(sentence: Sentence, edits: list[Edit]) -> list[Edit]:
    if not edits:
        return edits
    from deed.teaching.whole_edits import made_whole

    return made_whole(sentence, edits)


def _suggestions(sentence: Sentence, choice: Choice, edits: list[Edit], finished: _Finish) -> list[Edit]:
    found: list[Edit] = []
    for arc in sorted(choice.suggestions, key=attrgetter("confidence"), reverse=True):
        change = change_of(sentence, arc)
        if change and _is_clear_of(edits + found, change[0], change[1]):
            (edit,) = finished(sentence, [edit_of(sentence, arc, change, choice.candidates)])
            found += [edit] * _is_clear_of(edits + found, edit.start, edit.end)
    return sorted(found, key=attrgetter("start"))


def _is_clear_of(edits: list[Edit], start: int, end: int) -> bool:
    return not any(start <= edit.end and edit.start <= end for edit in edits)
