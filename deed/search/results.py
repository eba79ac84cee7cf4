"""Turns the decoder's choice into edits of the input text."""

from collections.abc import Iterator
from heapq import nlargest
from operator import attrgetter, itemgetter

from deed.edit import CorrectedSentence, Edit, apply_edits
from deed.features.candidate import Candidate
from deed.features.sentence import Sentence
from deed.search.choice import Choice
from deed.search.rewrite import Change, change_of, joined_words, rewrite

_MOST_ALTERNATIVES = 3
# An alternative is listed if it is at least this likely beside the edit itself.
_LEAST_SHARE = 0.15


class SentenceResult:
    """Collects the pieces of one line or sentence."""

    def __init__(self, text: str, start: int, end: int, nbest: int) -> None:
        self._original, self._start, self._end, self._nbest = text[start:end], start, end, nbest
        self._edits: list[Edit] = []
        self._suggestions: list[Edit] = []
        self._best_score = 0.0
        # Other wordings: the score lost, and the edits that replace a slice of the best ones.
        self._others: list[tuple[float, tuple[tuple[int, int, list[Edit]], ...]]] = [(0.0, ())]

    def add(self, sentence: Sentence, choice: Choice) -> None:
        score = choice.paths[0][0] if choice.paths else 0.0
        edits = edits_of(sentence, choice) if choice.revised is None else list(choice.revised)
        edits = _explained(sentence, edits)
        if len(choice.paths) > 1:
            place = (len(self._edits), len(self._edits) + len(edits))
            own = [(s - score, (*place, _edits_of(sentence, arcs, []))) for s, arcs in choice.paths[1:]]
            combined = [(a + b, (*swaps, swap)) for a, swaps in self._others for b, swap in own]
            self._others = nlargest(self._nbest + 1, self._others + combined, key=itemgetter(0))
        self._best_score += score
        self._edits += edits
        if choice.suggestions:
            self._suggestions += _suggestions(sentence, choice, edits)

    def finish(self) -> CorrectedSentence:
        original, start, end = self._original, self._start, self._end
        nbest: dict[str, float] = {}
        for loss, swaps in self._others if self._nbest > 1 else ():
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


def edits_of(sentence: Sentence, choice: Choice) -> list[Edit]:
    """The edits of the best path, not yet explained."""
    return _edits_of(sentence, choice.paths[0][1], choice.candidates) if choice.paths else []


def _edits_of(sentence: Sentence, path: list[Candidate], candidates: list[Candidate]) -> list[Edit]:
    groups: list[tuple[list[Candidate], Change]] = []
    for arc in path:
        arcs, change = [arc], change_of(sentence, arc)
        # Two neighbours can both need the same space or capital. Then they are one edit.
        while change and groups and change[0] < groups[-1][1][1]:
            arcs = [each for each in groups.pop()[0] + arcs if not each.recased]
            change = rewrite(sentence, arcs[0].start, arcs[-1].end, joined_words(sentence, arcs))
        if change:
            groups.append((arcs, change))
    return [
        _edit(sentence, max(arcs, key=attrgetter("confidence")), change, candidates if len(arcs) == 1 else [])
        for arcs, change in groups
    ]


def _suggestions(sentence: Sentence, choice: Choice, edits: list[Edit]) -> list[Edit]:
    found: list[Edit] = []
    for arc in sorted(choice.suggestions, key=attrgetter("confidence"), reverse=True):
        change = change_of(sentence, arc)
        if change and _is_clear_of(edits + found, change[0], change[1]):
            (edit,) = _explained(sentence, [_edit(sentence, arc, change, choice.candidates)])
            found += [edit] * _is_clear_of(edits + found, edit.start, edit.end)
    return sorted(found, key=attrgetter("start"))


def _is_clear_of(edits: list[Edit], start: int, end: int) -> bool:
    return not any(start <= edit.end and edit.start <= end for edit in edits)


def _edit(sentence: Sentence, arc: Candidate, change: Change, candidates: list[Candidate]) -> Edit:
    start, end, replacement = change
    proposer = arc.proposer
    gain = arc.clues.get("spelling.lm_gain") or arc.lm_gain
    gain = sentence.scored.gain(arc.start, arc.end, arc.words) if gain is None else float(gain)
    return Edit(
        start,
        end,
        sentence.source.text[start:end],
        replacement,
        arc.type,
        round(arc.confidence, 3),
        proposer.message(sentence, arc),
        tuple(dict.fromkeys(_alternatives(sentence, arc, change, candidates)))[:_MOST_ALTERNATIVES],
        proposer.evidence(sentence, arc) | {"lm_gain": round(gain, 2)},
    )


def _alternatives(
    sentence: Sentence, arc: Candidate, change: Change, candidates: list[Candidate]
) -> Iterator[str]:
    """The rivals for the same tokens, as far as they fit inside the edit's span."""
    text, (start, end, replacement) = sentence.source.text, change
    rivals = [
        other
        for other in candidates
        if other.start == arc.start and other.end == arc.end and other is not arc
    ]
    for other in sorted(rivals, key=attrgetter("confidence"), reverse=True):
        if other.confidence < _LEAST_SHARE * arc.confidence:
            return
        if (rival := change_of(sentence, other)) and start <= rival[0] <= rival[1] <= end:
            wording = text[start : rival[0]] + rival[2] + text[rival[1] : end]
            if wording != replacement:
                yield wording
