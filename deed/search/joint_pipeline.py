"""From sentences to arcs with their features, when the edit tagger takes part. Tuning does the same."""

from collections.abc import Container, Sequence
from functools import cached_property

from deed.compatibility.trial_features import TRIAL
from deed.compatibility.trials import try_out
from deed.features import joint_features
from deed.features.candidate import Candidate, Features
from deed.features.complements import changed_complement
from deed.features.lattice import Lattice, text_of
from deed.features.respelling import respell
from deed.features.sentence import Sentence
from deed.features.tagger_view import TaggerView, question_of
from deed.features.tense import leanings_to_the_past
from deed.features.terms import Terms
from deed.features.writer import windows
from deed.model.parts import Model
from deed.model.tuning import JOINT_SCORER, OPEN_TUNING
from deed.proposers import PROPOSERS
from deed.proposers.serial import SerialProposer
from deed.proposers.spacing import SpacingProposer
from deed.proposers.tagger.proposer import TaggerProposer
from deed.scoring.base import Options
from deed.scoring.judge import Judge
from deed.scoring.odds import sigmoid
from deed.search.merging import merged_arcs
from deed.search.pipeline import Pipeline
from deed.text.language import Language, language_of
from deed.text.source import Source, Tokens


class JointPipeline:
    """The other proposers' candidates are first judged by the open tuning, which has seen no essay.

    So the joint scorer can be fitted on any essays, and still learn how far to trust those judgements.
    """

    def __init__(
        self, model: Model, accepted: Container[str] = (), writer: str = "auto", makes_trials: bool = False
    ) -> None:
        self.model, self._accepted, self._writer, self._makes_trials = model, accepted, writer, makes_trials
        self._tagger, self._serial = TaggerProposer(model), SerialProposer(model)
        self._spacing, scorers = SpacingProposer(model), model.tuning(OPEN_TUNING).scorers
        others = [PROPOSERS[name](model) for name in PROPOSERS if name != self._serial.name]
        self._judged = [proposer for proposer in (self._serial, *others) if proposer.name in scorers]
        self.proposers = (*self._judged, self._tagger, self._spacing)

    @cached_property
    def _judges(self) -> dict[str, Judge]:
        """Their scorers are slow to parse, so that waits until the tagger is at work."""
        scorers = self.model.tuning(OPEN_TUNING).scorers
        return {p.name: Judge(p, scorers[p.name], None, None) for p in self._judged}

    @classmethod
    def of(cls, model: Model, tuning: str, options: Options, accepted: Container[str]) -> "JointPipeline":
        scorer = model.tuning(tuning).scorers[JOINT_SCORER]
        return cls(model, accepted, options.writer, not TRIAL.isdisjoint(scorer.feature_names))

    def read(self, source: Source, piece: Tokens) -> Sentence:
        _ = self.model.edit_tagger  # If it opens first, the parts that a sentence needs open beside it.
        return Sentence(self.model, source, piece)

    def lattices(self, sentences: list[Sentence], earlier: Sequence[Lattice] = ()) -> list[Lattice]:
        """A sentence in another language gets no arcs, and says nothing about the writer."""
        english = sentences if earlier else _in_english(sentences)
        questions = list(map(question_of, english))
        with self.model.edit_tagger.reading(questions) as opinions:
            terms = [each.terms for each in earlier] or self._terms(english)
            scored = self._first_judged(english, terms)
        views = list(map(TaggerView, english, questions, opinions))
        arcs = list(map(self._merged, views, scored, terms))
        if self._makes_trials:
            try_out(self.model.edit_tagger, views, arcs)
        writers = [each.writer for each in earlier] or _writers(views, arcs, self._writer)
        found = {}
        for view, own, own_terms, writer in zip(views, arcs, terms, writers, strict=True):
            for arc in own:
                joint_features.add_writer_features(arc.features, writer)
            own += self._spacing.propose(view.sentence)
            found[view.sentence] = Lattice(view.sentence, own, own_terms, writer)
        return [found.get(sentence) or Lattice(sentence, []) for sentence in sentences]

    def views(self, sentences: list[Sentence]) -> list[TaggerView]:
        questions = [question_of(sentence) for sentence in sentences]
        opinions = self.model.edit_tagger.read(questions)
        return [TaggerView(*parts) for parts in zip(sentences, questions, opinions, strict=True)]

    def terms(self, views: list[TaggerView]) -> list[Container[str]]:
        return self._terms([view.sentence for view in views])

    def _terms(self, sentences: list[Sentence]) -> list[Container[str]]:
        known = self.model.edit_tagger.misspellings
        if sentences and sentences[0].source.lines:
            return [Terms(self.model, [sentence], self._accepted, known) for sentence in sentences]
        return [Terms(self.model, sentences, self._accepted, known)] * len(sentences)

    def arcs(self, views: list[TaggerView], terms: Sequence[Container[str]]) -> list[list[Candidate]]:
        """They still lack the features about the writer and about their rivals."""
        scored = self._first_judged([view.sentence for view in views], terms)
        return list(map(self._merged, views, scored, terms))

    def _first_judged(
        self, sentences: list[Sentence], terms: Sequence[Container[str]]
    ) -> list[list[Candidate]]:
        """The other proposers' candidates, which owe nothing to the tagger."""
        for sentence, own_terms in zip(sentences, terms, strict=True):
            respell(sentence, own_terms)
        scored: list[list[Candidate]] = [[] for _ in sentences]
        for proposer, found in Pipeline(self.model, self._judged, self.model.network).propose(sentences):
            for sentence, candidates, own in zip(sentences, found, scored, strict=True):
                for candidate in candidates:
                    self._judges[proposer.name].score(sentence, candidate)
                own += candidates
        return scored

    def _merged(self, view: TaggerView, scored: list[Candidate], terms: Container[str]) -> list[Candidate]:
        tagged = list(self._tagger.offers(view))
        serial = self._as_serial(view.sentence, tagged, scored) if self._serial.name in self._judges else []
        return merged_arcs(view, scored + serial, tagged, terms)

    def _as_serial(
        self, sentence: Sentence, tagged: list[Candidate], scored: list[Candidate]
    ) -> list[Candidate]:
        """The tagger's changes of a complement that the serial proposer had pruned, with the counts' view."""
        offered = {(c.start, c.end, c.words) for c in scored if c.type == self._serial.name}
        wanted = dict.fromkeys(changed_complement(sentence, c.start, c.end, c.words) for c in tagged)
        candidates = [
            candidate
            for complement in wanted
            if complement
            and (complement.start, complement.verb + 1, complement.words(sentence)) not in offered
            for candidate in self._serial.described(sentence, complement)
        ]
        for candidate in candidates:
            self._judges[self._serial.name].score(sentence, candidate)
        return candidates


def _in_english(sentences: list[Sentence]) -> list[Sentence]:
    """In running text, a sentence whose language is unclear has that of the one before."""
    english, is_foreign = [], False
    for sentence in sentences:
        language = language_of(text_of(sentence))
        if language is not Language.UNCLEAR or sentence.source.lines:
            is_foreign = language is Language.OTHER
        if not is_foreign:
            english.append(sentence)
    return english


def _writers(views: list[TaggerView], arcs: list[list[Candidate]], writer: str) -> list[Features]:
    """For each sentence, what those around it say about the writer."""
    if writer == "auto" and views and views[0].sentence.source.lines:
        writer = "learner"
    sizes = [view.sentence.size for view in views]
    errors = (
        [view.expected for view in views],
        [view.surely_expected for view in views],
        [_agreed_errors(own) for own in arcs],
    )
    pairs = zip(errors, joint_features.FLUENT_RATES, strict=True)
    rates = (windows(each, sizes, writer, rate) for each, rate in pairs)
    sentences = [view.sentence for view in views]
    pasts = leanings_to_the_past(sentences) if writer == "auto" else [0.0] * len(views)
    return list(map(joint_features.writer_features, *rates, pasts))


def _agreed_errors(arcs: list[Candidate]) -> float:
    """How many errors both the tagger and another proposer expect."""
    tagger, first = joint_features.TAGGER_ODDS, joint_features.FIRST_ODDS
    return sum(sigmoid(float(arc.features[tagger])) * sigmoid(float(arc.features[first])) for arc in arcs)
