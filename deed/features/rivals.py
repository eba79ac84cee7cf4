"""What the other arcs at and beside a place say about an arc."""

from collections.abc import Sequence

from deed.features.candidate import Candidate
from deed.features.joint_features import starting_odds
from deed.model.edit_tagger.opinion import REACH

_NO_RIVAL_ODDS = -5.0


def overlap(a: Candidate, b: Candidate) -> bool:
    return (a.start < b.end and b.start < a.end) or (a.start, a.end) == (b.start, b.end)


def add_rival_features(arcs: Sequence[Candidate], weights: Sequence[float]) -> None:
    """Each is the starting odds of the likeliest other arc of one kind."""
    odds = {arc: starting_odds(arc.features, weights) for arc in arcs}
    for arc in arcs:
        best = dict.fromkeys(("rival.same", "rival.other", "rival.beside", "rival.near"), _NO_RIVAL_ODDS)
        for other in arcs:
            if other is not arc and (kind := _relation(arc, other)):
                best[kind] = max(best[kind], odds[other])
        arc.features |= best
        wholes = (odds[other] for other in arcs if other.type == "serial" and _is_part_of(arc, other))
        arc.features["rival.serial"] = max(wholes, default=_NO_RIVAL_ODDS)
        arc.features["rival.lead"] = odds[arc] - max(best["rival.same"], best["rival.other"])


def _is_part_of(arc: Candidate, other: Candidate) -> bool:
    return other.start <= arc.start and arc.end <= other.end and arc.end - arc.start < other.end - other.start


def _relation(arc: Candidate, other: Candidate) -> str:
    if overlap(arc, other):
        return "rival.same" if (arc.start, arc.end) == (other.start, other.end) else "rival.other"
    distance = max(arc.start - other.end, other.start - arc.end)
    return "rival.beside" if not distance else "rival.near" if distance <= REACH else ""
