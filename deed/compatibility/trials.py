"""Joint scorers up to release 0716e76 were fitted on trials, in which the tagger reads the changed sentence.

A good correction leaves it at ease. After a wrong or a needless one, it wants to change the place again.
"""

from collections.abc import Iterator, Sequence
from math import log
from typing import TYPE_CHECKING

from deed.compatibility.trial_features import EASE
from deed.features import joint_features
from deed.features.candidate import Candidate, Features
from deed.features.rivals import overlap
from deed.features.tagger_features import doubts_beside
from deed.features.tagger_view import TaggerView, question_of
from deed.model.edit_tagger.opinion import Opinion, Question
from deed.model.tuning import EARLIER_STARTING_WEIGHTS

if TYPE_CHECKING:
    from deed.model.edit_tagger.tagger import EditTagger

# Of an arc's starting odds, and of the tagger's odds for a serial error, which has a lower threshold.
_LEAST_ODDS, _LEAST_SERIAL_ODDS = -1.25, -3.0
# A whole is never likelier than its half, so it needs a start on it.
_BONUS_FOR_A_STEP = 0.3
_FLOOR = 1e-4


class Trial:
    """`question` is the sentence with these arcs applied, which do not overlap."""

    def __init__(self, view: TaggerView, arcs: Sequence[Candidate]) -> None:
        self._places: dict[Candidate, tuple[int, int]] = {}
        written, breaks = question_of(view.sentence)
        tokens: list[str] = []
        done = 0
        for arc in sorted(arcs, key=lambda arc: (arc.start, arc.end)):
            tokens += written[done : arc.start]
            words = _cased(view, written, arc)
            self._places[arc] = len(tokens), len(tokens) + len(words)
            tokens += words
            done = arc.end
        tokens += written[done:]
        if tokens and written[0][0].isupper():
            tokens[0] = _capitalised(tokens[0])
        self.question: Question = tuple(tokens) or written, tuple(map(self._moved, breaks))

    def _moved(self, i: int) -> int:
        return i + sum(
            (end - start) - (arc.end - arc.start)
            for arc, (start, end) in self._places.items()
            if arc.end <= i
        )

    def add_features(self, opinion: Opinion) -> None:
        for arc, (start, end) in self._places.items():
            arc.features |= _features(opinion, start, end)


def try_out(tagger: "EditTagger", views: Sequence[TaggerView], arcs: Sequence[Sequence[Candidate]]) -> None:
    trials = [trial for view, own in zip(views, arcs, strict=True) for trial in trials_of(view, own)]
    for trial, opinion in zip(trials, tagger.read([trial.question for trial in trials]), strict=True):
        trial.add_features(opinion)


def trials_of(view: TaggerView, arcs: Sequence[Candidate]) -> Iterator[Trial]:
    """A reading is costly, so the likeliest arcs share one. Few of their rivals get their own."""
    together: list[Candidate] = []
    for arc in sorted(arcs, key=_promise, reverse=True):
        tagger_odds = float(arc.features[joint_features.TAGGER_ODDS])
        is_likely = joint_features.starting_odds(arc.features, EARLIER_STARTING_WEIGHTS) > _LEAST_ODDS
        is_serial = arc.type == "serial" and arc.features.get("both_change")
        is_the_taggers_choice = tagger_odds > 0 and any(
            (arc.start, arc.end) == (a.start, a.end) for a in together
        )
        is_a_fair_guess = arc.features[joint_features.GUESSED] and arc.features["tagger.steps"] == 1
        if is_likely and not any(overlap(arc, other) for other in together):
            together.append(arc)
        elif (
            is_the_taggers_choice
            or is_a_fair_guess
            or (is_serial and (is_likely or tagger_odds > _LEAST_SERIAL_ODDS))
        ):
            yield Trial(view, [arc])
    if together:
        yield Trial(view, together)


def _promise(arc: Candidate) -> float:
    return joint_features.starting_odds(arc.features, EARLIER_STARTING_WEIGHTS) + _BONUS_FOR_A_STEP * float(
        arc.features["tagger.steps"]
    )


def _cased(view: TaggerView, written: Sequence[str], arc: Candidate) -> list[str]:
    if arc.recased:
        return [arc.recased]
    kept = {view.written[i]: written[i] for i in range(max(arc.start, 1), arc.end)}
    words = [kept.get(word) or ("I" if word == "i" else word) for word in arc.words]
    if words and arc.start < arc.end and written[arc.start].istitle() and written[arc.start] != "I":
        words[0] = _capitalised(words[0])
    return words


def _capitalised(word: str) -> str:
    return word[:1].upper() + word[1:]


def _features(opinion: Opinion, start: int, end: int) -> Features:
    """Each is 0 for an arc that was not tried, as for one that leaves a sure error."""
    doubts, fills = opinion.doubts, opinion.fills
    at_the_edges = [fills[start], fills[end], *doubts[max(0, start - 1) : start], *doubts[end : end + 1]]
    return doubts_beside("trial", opinion, start, end) | {
        "trial.made": True,
        EASE: -log(_FLOOR + max(doubts[start:end], default=fills[start])),
        "trial.edge": -log(_FLOOR + max(at_the_edges)),
        "trial.nearby": -log(_FLOOR + opinion.errors_around(start, end)),
    }
