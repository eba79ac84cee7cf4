"""The default preset: one scorer judges every arc, with the edit tagger's opinion among its clues."""

from collections.abc import Container

from deed.features import joint_clues
from deed.features.candidate import Candidate, Clues
from deed.features.sentence import Sentence
from deed.features.tagger_view import TaggerView
from deed.features.terms import Terms
from deed.model.parts import Model
from deed.model.tuning import JOINT_SCORER, SERIAL_SCORER
from deed.proposers.base import Proposer
from deed.proposers.spacing import Spacing
from deed.search import second_pass
from deed.search.choice import Choice
from deed.search.joint_pipeline import JointPipeline
from deed.search.judge import joint_confidence, refuse_unknown_clues
from deed.search.lattice import Wishes
from deed.search.merging import Offers
from deed.search.odds import logit, sigmoid
from deed.search.paths import joint_paths
from deed.search.results import edits_of
from deed.search.steering import Steering
from deed.search.thresholds import threshold_for
from deed.text.language import Language, language_of
from deed.text.source import Source, Tokens


class JointLattice:
    _is_worth_rereading = staticmethod(second_pass.is_worthwhile)

    def __init__(self, model: Model, tuning: str, wishes: Wishes, accepted: Container[str]) -> None:
        self._wishes, self._scorers = wishes, model.tuning(tuning).scorers
        self._scorer = self._scorers[JOINT_SCORER]
        refuse_unknown_clues(JOINT_SCORER, self._scorer, joint_clues.SUPPLIED)
        self._serial_scorer = self._scorers.get(SERIAL_SCORER)
        if self._serial_scorer:
            refuse_unknown_clues(
                SERIAL_SCORER, self._serial_scorer, joint_clues.SUPPLIED_TO_THE_SERIAL_SCORER
            )
        self._wants_trials = not joint_clues.TRIAL.isdisjoint(self._scorer.clue_names)  # Older ones do not.
        self._pipeline = JointPipeline(model, accepted)
        self._steering = Steering.of(model, model.tuning(tuning))

    def read(self, source: Source, piece: Tokens) -> Sentence:
        return self._pipeline.read(source, piece)

    def read_ahead(self, sentences: list[Sentence]) -> None:
        """The tagger remembers its readings, those of trials too."""
        views = self._pipeline.views(_in_english(sentences))
        self._arcs(views, self._pipeline.terms(views))

    def choose(self, sentences: list[Sentence], nbest: int) -> list[Choice]:
        english = _in_english(sentences)
        views = self._pipeline.views(english)
        terms = self._pipeline.terms(views)
        arcs = self._arcs(views, terms)
        writers = self._pipeline.writers(views, arcs, self._wishes.writer)
        for each in zip(english, arcs, writers, strict=True):
            self._judge(*each)
        # The second pass may arrive at one of the other wordings, so there is one to spare.
        choices = [self._choice(*each, nbest + (nbest > 1)) for each in zip(english, arcs, strict=True)]
        rereadings = [
            (k, reading)
            for k, (view, choice) in enumerate(zip(views, choices, strict=True))
            if self._is_worth_rereading(choice)
            and (
                reading := second_pass.Rereading.of(view.sentence, edits_of(view.sentence, choice), self.read)
            )
        ]
        again = self._pipeline.views([reading.sentence for _, reading in rereadings])
        later = self._arcs(again, [terms[k] for k, _ in rereadings])
        for (k, reading), own in zip(rereadings, later, strict=True):
            self._judge(reading.sentence, own, writers[k])
            reading.temper(own, arcs[k])
            choice = self._choice(reading.sentence, own, 1)
            choices[k] = choices[k]._replace(revised=reading.combined(edits_of(reading.sentence, choice)))
        chosen = dict(zip(english, choices, strict=True))
        return [chosen.get(sentence) or Choice([], [], []) for sentence in sentences]

    def _arcs(self, views: list[TaggerView], terms: list[Terms]) -> list[list[Candidate]]:
        arcs = self._pipeline.arcs(views, terms)
        if self._wants_trials:
            wanted = [k for k, own in enumerate(arcs) if any(map(self._may_matter, own))]
            self._pipeline.try_out([views[k] for k in wanted], [arcs[k] for k in wanted])
        return arcs

    def _may_matter(self, arc: Candidate) -> bool:
        """Steering weighs arcs of several types against each other."""
        return arc.type in self._wishes.types or self._steering is not None

    def _judge(self, sentence: Sentence, arcs: list[Candidate], writer: Clues) -> None:
        """Set the confidences. A user's counts may add arcs."""
        for arc in arcs:
            joint_clues.add_writer_clues(arc.clues, writer)
            arc.confidence = sigmoid(self._log_odds(arc))
        if self._steering:
            arcs += self._steering.steer(sentence, arcs)

    def _choice(self, sentence: Sentence, arcs: list[Candidate], nbest: int) -> Choice:
        wishes, rivals = self._wishes, arcs
        arcs = [
            arc
            for arc in [*arcs, *Spacing().propose(sentence)]
            if arc.type in wishes.types and (wishes.backoff or _is_attested(sentence, arc))
        ]
        for arc in arcs:
            margin = logit(arc.confidence) - logit(self._threshold(arc, rivals))
            arc.features = {"margin": margin, "lm_alone": arc.lm_gain or 0.0}
        paths = joint_paths(sentence, arcs, nbest)
        shown = [a for a in arcs if a.confidence >= max(_suggested_above(a), wishes.min_confidence or 0.0)]
        return Choice(paths, arcs, shown)

    def _log_odds(self, arc: Candidate) -> float:
        log_odds = logit(joint_confidence(self._scorer, arc.clues, self._serial_scorer))
        if scorer := self._scorers.get(str(arc.clues["first.name"])):
            log_odds += scorer.priors.shift(arc.written, arc.intended, self._wishes.l1)
        return log_odds

    def _threshold(self, arc: Candidate, rivals: list[Candidate]) -> float:
        least = self._wishes.min_confidence
        return threshold_for(self._scorer, arc, rivals) if least is None else least


def _in_english(sentences: list[Sentence]) -> list[Sentence]:
    """A sentence too short to tell is taken to be in the language of the last one that could be told."""
    english, is_foreign = [], False
    for sentence in sentences:
        language = language_of(sentence.source.read[sentence.starts[0] : sentence.end_of(sentence.size - 1)])
        if language is not Language.UNCLEAR or sentence.source.lines:
            is_foreign = language is Language.OTHER
        if not is_foreign:
            english.append(sentence)
    return english


def _first_offer(arc: Candidate) -> Candidate:
    return arc.proposer.candidates[0] if isinstance(arc.proposer, Offers) else arc


def _is_attested(sentence: Sentence, arc: Candidate) -> bool:
    first = _first_offer(arc)
    return not isinstance(first.proposer, Proposer) or first.proposer.is_attested(sentence, first)


def _suggested_above(arc: Candidate) -> float:
    proposer = _first_offer(arc).proposer
    return proposer.suggested_above if isinstance(proposer, Proposer) else 1.0
