"""From sentences to arcs with their clues, when the edit tagger takes part. Tuning goes through here too."""

from collections.abc import Container

from deed.features import joint_clues
from deed.features.candidate import Candidate, Clues
from deed.features.complements import changed_complement
from deed.features.respelling import respell
from deed.features.rivals import add_rival_clues
from deed.features.sentence import Sentence
from deed.features.tagger_view import TaggerView, question_of
from deed.features.tense import leanings_to_the_past
from deed.features.terms import Terms
from deed.features.trial import trials_of
from deed.features.writer import windows
from deed.model.parts import Model
from deed.model.tuning import OPEN_TUNING
from deed.proposers import PROPOSERS
from deed.proposers.serial import SerialProposer
from deed.proposers.tagger.proposer import TaggerProposer
from deed.search.judge import Judge
from deed.search.merging import merged_arcs
from deed.search.odds import sigmoid
from deed.search.pipeline import Pipeline
from deed.text.source import Source, Tokens


class JointPipeline:
    """The other proposers' candidates are first judged by the open tuning, which has seen no essay.

    So the joint scorer can be fitted on any essays, and still learn how far to trust those judgements.
    """

    def __init__(self, model: Model, accepted: Container[str] = ()) -> None:
        self._model, self._accepted, self._tagger = model, accepted, TaggerProposer(model)
        scorers = model.tuning(OPEN_TUNING).scorers
        self._serial = SerialProposer(model)
        others = [PROPOSERS[name](model) for name in PROPOSERS if name != self._serial.name]
        self._pipeline = Pipeline(
            model, [p for p in (self._serial, *others) if p.name in scorers], model.network
        )
        self._judges = {p.name: Judge(p, scorers[p.name], None, None) for p in self._pipeline.proposers}

    def read(self, source: Source, piece: Tokens) -> Sentence:
        return Sentence(self._model, source, piece)

    def views(self, sentences: list[Sentence]) -> list[TaggerView]:
        questions = [question_of(sentence) for sentence in sentences]
        opinions = self._model.edit_tagger.read(questions)
        return [TaggerView(*parts) for parts in zip(sentences, questions, opinions, strict=True)]

    def terms(self, views: list[TaggerView]) -> list[Terms]:
        sentences, known = [view.sentence for view in views], self._model.edit_tagger.misspellings
        if sentences and sentences[0].source.lines:
            return [Terms(self._model, [sentence], self._accepted, known) for sentence in sentences]
        return [Terms(self._model, sentences, self._accepted, known)] * len(sentences)

    @staticmethod
    def writers(views: list[TaggerView], arcs: list[list[Candidate]], writer: str) -> list[Clues]:
        """For each sentence, what those around it say about the writer."""
        if writer == "auto" and views and views[0].sentence.source.lines:
            writer = "learner"
        sizes = [view.sentence.size for view in views]
        errors = (
            [view.expected for view in views],
            [view.surely_expected for view in views],
            [_agreed_errors(own) for own in arcs],
        )
        pairs = zip(errors, joint_clues.FLUENT_RATES, strict=True)
        rates = (windows(each, sizes, writer, rate) for each, rate in pairs)
        sentences = [view.sentence for view in views]
        pasts = leanings_to_the_past(sentences) if writer == "auto" else [0.0] * len(views)
        return list(map(joint_clues.writer_clues, *rates, pasts))

    def arcs(self, views: list[TaggerView], terms: list[Terms]) -> list[list[Candidate]]:
        """They still lack the clues about the writer, and those of a trial."""
        sentences = [view.sentence for view in views]
        for sentence, own_terms in zip(sentences, terms, strict=True):
            respell(sentence, own_terms)
        scored: list[list[Candidate]] = [[] for _ in views]
        for proposer, found in self._pipeline.propose(sentences):
            for sentence, candidates, own in zip(sentences, found, scored, strict=True):
                for candidate in candidates:
                    self._judges[proposer.name].score(sentence, candidate)
                own += candidates
        arcs = []
        for view, own, own_terms in zip(views, scored, terms, strict=True):
            tagged = list(self._tagger.offers(view))
            own += self._as_serial(view.sentence, tagged, own) if self._serial.name in self._judges else []
            arcs.append(merged_arcs(view, own, tagged, own_terms))
        return arcs

    def try_out(self, views: list[TaggerView], arcs: list[list[Candidate]]) -> None:
        """Add the clues from reading each sentence with its likely changes made, and then from the rivals."""
        trials = [trial for view, own in zip(views, arcs, strict=True) for trial in trials_of(view, own)]
        opinions = self._model.edit_tagger.read([trial.question for trial in trials])
        for trial, opinion in zip(trials, opinions, strict=True):
            trial.add_clues(opinion)
        for own in arcs:
            add_rival_clues(own)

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


def _agreed_errors(arcs: list[Candidate]) -> float:
    """How many errors both the tagger and another proposer expect."""
    tagger, first = joint_clues.TAGGER_ODDS, joint_clues.FIRST_ODDS
    return sum(sigmoid(float(arc.clues[tagger])) * sigmoid(float(arc.clues[first])) for arc in arcs)
