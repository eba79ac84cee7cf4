"""With the edit tagger, one scorer judges every arc. A tuning may add a second for the serial ones."""

from collections.abc import Sequence
from functools import cached_property

from deed.compatibility.precedents import precedent_features
from deed.features import joint_features
from deed.features.candidate import Candidate, Features
from deed.features.lattice import Lattice
from deed.features.rivals import add_rival_features
from deed.model.parts import Model
from deed.model.tuning import JOINT_SCORER, SERIAL_SCORER, TAGGERS_SCORERS, Scorer, Tuning
from deed.proposers.base import Proposer
from deed.scoring.base import Options
from deed.scoring.judge import refuse_unknown_features
from deed.scoring.odds import logit, sigmoid
from deed.scoring.steering import Steering
from deed.scoring.thresholds import threshold_for


class JointScoring:
    def __init__(self, model: Model, tuning: Tuning, options: Options, proposers: Sequence[Proposer]) -> None:
        self._options, self._tuning, self._scorers = options, tuning, tuning.scorers
        self._scorer, self._serial_scorer = self._scorers[JOINT_SCORER], self._scorers.get(SERIAL_SCORER)
        refuse_unknown_features(JOINT_SCORER, self._scorer, joint_features.SUPPLIED)
        if self._serial_scorer:
            supplied = joint_features.SUPPLIED_TO_THE_SERIAL_SCORER
            refuse_unknown_features(SERIAL_SCORER, self._serial_scorer, supplied)
        self._steering = Steering.of(model, tuning)

    def score(self, lattices: list[Lattice]) -> None:
        for lattice in lattices:
            merged = [arc for arc in lattice.arcs if arc.offer]
            add_rival_features(merged, self._scorer.starting_weights)
            for arc, log_odds in zip(merged, self._log_odds(merged), strict=True):
                arc.confidence = sigmoid(log_odds + self._prior_shift(arc))
            if self._steering:
                lattice.arcs += self._steering.steer(lattice.sentence, merged)

    def weigh(self, lattice: Lattice) -> None:
        rivals, least = lattice.arcs, self._options.min_confidence
        lattice.arcs = [arc for arc in rivals if self._options.allow(lattice, arc)]
        for arc in lattice.arcs:
            threshold = threshold_for(self._scorer, arc, rivals) if least is None else least
            arc.scores = {
                "margin": logit(arc.confidence) - logit(threshold),
                "lm_alone": arc.lm_gain or 0.0,
            }

    def suggested_from(self, arc: Candidate) -> float:
        return max(arc.proposer.suggested_above, self._options.min_confidence or 0.0)

    def _log_odds(self, arcs: list[Candidate]) -> list[float]:
        return joint_log_odds(self._scorer, [arc.features for arc in arcs], self._serial_scorer)

    def _prior_shift(self, arc: Candidate) -> float:
        if (name := arc.proposer.name) not in self._with_priors:
            return 0.0
        return self._scorers[name].priors.shift(arc.written, arc.intended, self._options.l1)

    @cached_property
    def _with_priors(self) -> set[str]:
        """The proposers whose priors move the odds. The others' scorers, slow to parse, are not needed."""
        names = (name for name in self._scorers if name not in TAGGERS_SCORERS)
        return {name for name in names if self._options.l1 or self._tuning.knows_own_class(name)}


def joint_log_odds(scorer: Scorer, rows: list[Features], serial_scorer: Scorer | None = None) -> list[float]:
    """A serial arc gets the mean of both scorers' opinions."""
    if scorer.precedents:
        rows = [row | precedent_features(scorer.precedents.get, row) for row in rows]
    odds = _calibrated(scorer, rows)
    if serial_scorer and (serial := [k for k, row in enumerate(rows) if row["type"] == "serial"]):
        for k, second in zip(serial, _calibrated(serial_scorer, [rows[k] for k in serial]), strict=True):
            odds[k] = (odds[k] + second) / 2
    return odds


def _calibrated(scorer: Scorer, rows: list[Features]) -> list[float]:
    odds = [
        scorer.forest.score(row) + joint_features.starting_odds(row, scorer.starting_weights) for row in rows
    ]
    if scorer.mlp and rows:
        odds = [(first + second) / 2 for first, second in zip(odds, scorer.mlp.scores(rows), strict=True)]
    slope, level = scorer.calibration
    return [logit(scorer.ceiling * sigmoid(level + slope * each)) for each in odds]
