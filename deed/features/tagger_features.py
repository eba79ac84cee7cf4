"""What the edit tagger thinks of an arc, and of the words around it."""

from collections.abc import Sequence
from math import log, prod

from deed.features.candidate import Candidate, Features
from deed.features.joint_features import GUESSED, NO_ODDS, TAGGER_ODDS
from deed.features.tagger_view import Step, TaggerView
from deed.model.edit_tagger.operations import NAMES_A_WORD, Operation
from deed.model.edit_tagger.opinion import OTHER, Opinion


def _odds(probability: float) -> float:
    return log((probability + 1e-6) / (1 - min(probability, 1.0) + 1e-4))


def doubts_beside(prefix: str, opinion: Opinion, start: int, end: int) -> Features:
    """The odds of an error in each of two words, and two gaps, on either side."""

    def at(probabilities: Sequence[float], i: int) -> float:
        return _odds(probabilities[i]) if 0 <= i < len(probabilities) else NO_ODDS

    features: Features = {}
    for far in (1, 2):
        features[f"{prefix}.word-{far}"] = at(opinion.doubts, start - far)
        features[f"{prefix}.word+{far}"] = at(opinion.doubts, end + far - 1)
        features[f"{prefix}.gap-{far}"] = at(opinion.fills, start - far + 1)
        features[f"{prefix}.gap+{far}"] = at(opinion.fills, end + far - 1)
    return features


def tagger_features(view: TaggerView, arc: Candidate, steps: list[Step]) -> Features:
    doubts, fills = view.opinion.doubts, view.opinion.fills
    start, end, probabilities = arc.start, arc.end, [step.probability for step in steps]
    weakest = min(steps, key=lambda step: step.probability)
    at = [fills[step.start] if step.operation is None else doubts[step.start] for step in steps]
    own_gaps = {step.start for step in steps if step.operation is None}
    before, after = (fills[gap] * (gap not in own_gaps) for gap in (start, end))
    naming = (
        sum(view.opinion.operations[weakest.start][o] for o in NAMES_A_WORD) if weakest.operation else 0.0
    )
    others = max(1, view.sentence.size - 1)
    return doubts_beside("tagger", view.opinion, start, end) | {
        TAGGER_ODDS: _odds(weakest.probability),
        "tagger.product.gain": _odds(prod(probabilities)),
        "tagger.most.gain": _odds(max(probabilities)),
        "tagger.any.gain": _odds(min(at)),
        "tagger.lead": log((weakest.probability + 1e-4) / (view.best_rival(weakest) + 1e-4)),
        GUESSED: any(step.is_guessed for step in steps),
        "tagger.steps": len(steps),
        "tagger.operation": " ".join("INSERT" if s.operation is None else s.operation.name for s in steps),
        "tagger.before": max(before, doubts[start - 1] if start else 0.0),
        "tagger.after": max(after, doubts[end] if end < len(doubts) else 0.0),
        "tagger.new_sentence": view.opinion.operations[end][Operation.CAPITAL] if end < len(doubts) else 0.0,
        "tagger.nearby": view.opinion.errors_around(start, end) - sum(at),
        "tagger.unnamed": naming * view.opinion.named.get(weakest.start, {}).get(OTHER, 0.0),
        "tagger.sentence.gain": (view.expected - sum(at)) / others,
        "tagger.sure.gain": (view.surely_expected - sum(p * p for p in at)) / others,
    }
