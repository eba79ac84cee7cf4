"""Without the edit tagger, each proposer's candidates are judged by a scorer of their own."""

from collections.abc import Sequence
from math import log

from deed.features.candidate import Candidate
from deed.features.lattice import Lattice
from deed.features.sentence import Sentence
from deed.features.terms import Terms
from deed.features.writer import windows
from deed.model.parts import Model
from deed.model.tuning import Tuning
from deed.proposers import PROPOSERS
from deed.proposers.base import Proposer
from deed.scoring.base import Options
from deed.scoring.judge import Judge
from deed.scoring.odds import logit
from deed.scoring.steering import Steering

# Edits in a word: of a learner's essay, of the best essays, and of edited prose. With every proposer on.
_USUAL_RATE, _LOW_RATE, _FLUENT_RATE = 0.04, 0.012, 0.001
_PRIOR_WORDS, _ODDS_PER_RATE = 40, 0.6


class SeparateScoring:
    def __init__(self, model: Model, tuning: Tuning, options: Options, proposers: Sequence[Proposer]) -> None:
        self._model, self._options = model, options
        self._judges = {
            p.name: Judge(p, tuning.scorers[p.name], options.min_confidence, options.l1) for p in proposers
        }
        self._steering = Steering.of(model, tuning) if "serial" in self._judges else None
        # A few types' edits are too few to judge a writer by.
        is_judged = 2 * len(proposers) > len(PROPOSERS) and tuning.judges_writer
        self._writer = "learner" if options.writer == "auto" and not is_judged else options.writer

    def score(self, lattices: list[Lattice]) -> None:
        allow, judges = self._options.allow, self._judges
        waiting: dict[str, list[tuple[Sentence, Candidate]]] = {name: [] for name in judges}
        for lattice in lattices:
            lattice.arcs = [arc for arc in lattice.arcs if allow(lattice, arc)]
            for arc in lattice.arcs:
                waiting[arc.proposer.name].append((lattice.sentence, arc))
        for name, judge in judges.items():  # One at a time, so that its trees stay in the processor's cache.
            for sentence, arc in waiting[name]:
                judge.score(sentence, arc)
        if self._writer == "fluent" or (self._writer == "auto" and not lattices[0].sentence.source.lines):
            self._quieten(lattices)
        if self._steering:
            for lattice in lattices:
                lattice.arcs += self._steering.steer(lattice.sentence, lattice.arcs)
                for arc in lattice.arcs:
                    judges[arc.proposer.name].weigh(arc, logit(arc.confidence))

    def weigh(self, lattice: Lattice) -> None:
        """Each judge has done that."""

    def suggested_from(self, arc: Candidate) -> float:
        return self._judges[arc.proposer.name].shown_from

    def _quieten(self, lattices: list[Lattice]) -> None:
        """Lower the odds where the writer makes fewer errors than the best learners do."""
        sentences = [lattice.sentence for lattice in lattices]
        errors = [
            sum({arc.start: arc.confidence for arc in lattice.arcs if arc.confidence > 0.5}.values())
            for lattice in lattices
        ]
        around = windows(errors, [sentence.size for sentence in sentences], self._writer, _FLUENT_RATE)
        terms = Terms(self._model, sentences, (), ())
        for sentence, lattice, window in zip(sentences, lattices, around, strict=True):
            shift = _ODDS_PER_RATE * (
                window.log_ratio(_USUAL_RATE, _PRIOR_WORDS) + log(_USUAL_RATE / _LOW_RATE)
            )
            for arc in lattice.arcs if shift < 0 else ():
                written = sentence.lexicon.of_token(sentence.tokens[arc.start]).text
                is_a_term = arc.type == "spelling" and written in terms
                self._judges[arc.proposer.name].weigh(
                    arc, logit(0.0 if is_a_term else arc.confidence) + shift
                )
