"""Reads a corrected sentence again, for the errors that the first corrections uncovered."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from deed.edit import Edit, apply_edits
from deed.features.candidate import Candidate
from deed.features.joint_features import FIRST_ODDS, NO_ODDS
from deed.features.lattice import Lattice
from deed.features.sentence import Sentence
from deed.model.edit_tagger.opinion import REACH
from deed.rewriting.rewrite import change_of
from deed.scoring.odds import sigmoid
from deed.search.choice import Choice
from deed.text.source import Source, Tokens

# A second reading costs as much as the first, so it needs a doubt that the first left near an edit.
_LEAST_DOUBT = 0.2


def leaves_a_doubt(choice: Choice) -> bool:
    path = choice.paths[0][1] if choice.paths else []
    changes = [arc for arc in path if not arc.recased]
    return any(map(_uncovers_a_word, changes)) or any(
        _doubt(other, arc) >= _LEAST_DOUBT
        for arc in changes
        for other in choice.candidates
        if other.start - arc.end <= REACH and arc.start - other.end <= REACH and other not in path
    )


def _uncovers_a_word(chosen: Candidate) -> bool:
    """No proposer has read the words that a respelling splits off, and one can be wrong: "he dont"."""
    return chosen.type == "spelling" and len(chosen.words) > chosen.end - chosen.start


def _doubt(rejected: Candidate, chosen: Candidate) -> float:
    """A misspelling can hide an error from the tagger, but the other proposers read it mended."""
    if chosen.type == "spelling" != rejected.type:
        return max(rejected.confidence, sigmoid(float(rejected.features.get(FIRST_ODDS, NO_ODDS))))
    return rejected.confidence


class _Place(NamedTuple):
    """A span of the corrected sentence, moved back by the growth of the edits before it."""

    start: int
    end: int
    before: list[Edit]
    touched: list[Edit]
    after: list[Edit]


@dataclass
class Rereading:
    """`sentence` is the corrected one. Its source is the stretch of `text` from `offset` on, edited."""

    sentence: Sentence
    text: str
    offset: int
    edits: Sequence[Edit]

    @classmethod
    def of(
        cls, first: Sentence, edits: Sequence[Edit], read: Callable[[Source, Tokens], Sentence]
    ) -> "Rereading | None":
        """None if nothing changed, or if the sentence has grown too long to be read in one piece."""
        start, end = first.starts[0], first.end_of(first.size - 1)
        if not edits or edits[0].start < start or edits[-1].end > end:
            return None
        source, offset, span = first.source.edited(
            start, end, [(e.start, e.end, e.replacement) for e in edits]
        )
        pieces = list(source.pieces(*span))
        return cls(read(source, pieces[0]), first.source.text, offset, edits) if len(pieces) == 1 else None

    def combined(self, later: Sequence[Edit]) -> list[Edit]:
        """Both passes' edits, as edits of the input. A later one that changes an earlier one joins it."""
        edits = list(self.edits)
        for edit in reversed(later):
            edits = self._with(edits, edit)
        return edits

    def temper(self, arcs: Iterable[Candidate], first: Lattice) -> None:
        """A change away from the edits has been judged twice, and the mean is its best confidence."""
        earlier = {change_of(first.sentence, arc.offer): arc.confidence for arc in first.arcs if arc.offer}
        for arc in arcs:
            if arc.offer and (change := change_of(self.sentence, arc.offer)):
                start, end, replacement = change
                place = self._place(self.edits, start, end)
                if not place.touched:
                    before = earlier.get((place.start, place.end, replacement), 0.0)
                    arc.confidence = (before + arc.confidence) / 2

    def _place(self, edits: Sequence[Edit], start: int, end: int) -> _Place:
        start, end = start + self.offset, end + self.offset
        before, touched, after, growth, growth_before = [], [], [], 0, 0
        for edit in edits:
            first = edit.start + growth
            last = first + len(edit.replacement)
            growth += len(edit.replacement) - len(edit.original)
            # Two changes at one point have no order of their own, so they join too.
            is_apart = first < last and start < end and edit.original
            if last < start or (last == start and is_apart):
                before.append(edit)
                growth_before = growth
            elif first > end or (first == end and is_apart):
                after.append(edit)
            else:
                touched.append(edit)
        return _Place(start - growth_before, end - growth_before, before, touched, after)

    def _with(self, edits: list[Edit], new: Edit) -> list[Edit]:
        start, end, before, touched, after = self._place(edits, new.start, new.end)
        if not touched:
            return [*before, replace(new, start=start, end=end), *after]
        grown = sum(len(edit.replacement) - len(edit.original) for edit in touched)
        first, last = min(start, touched[0].start), max(end - grown, touched[-1].end)
        middle = apply_edits(self.text[first:last], touched, first)
        replacement = middle[: start - first] + new.replacement + middle[end - first :]
        if replacement == self.text[first:last]:
            return [*before, *after]
        rule = f"{self.text[first:last].strip() or '_'} -> {replacement.strip() or '_'}".lower()
        gain = sum(edit.evidence.get("lm_gain", 0.0) for edit in [*touched, new])
        joined = replace(
            next((edit for edit in [*touched, new] if edit.type == "serial"), touched[0]),
            start=first,
            end=last,
            original=self.text[first:last],
            replacement=replacement,
            confidence=min(edit.confidence for edit in [*touched, new]),
            alternatives=(),
            evidence={"rule": rule, "counts": {}, "lm_gain": gain},
        )
        return [*before, joined, *after]
