"""The paper's decoding: each rule is weighed against the language model, and nothing else."""

from collections.abc import Iterable

from deed.features.sentence import Sentence
from deed.model.parts import Model
from deed.paper.proposer import WEIGHTS, Paper
from deed.search.choice import Choice
from deed.search.paths import best_paths
from deed.text.source import Source, Tokens


class PaperSearch:
    def __init__(
        self, model: Model, types: Iterable[str], backoff: bool, min_confidence: float | None
    ) -> None:
        self._proposers = [Paper(model, backoff)] if Paper.types[0] in types else []
        self._model, self._least = model, min_confidence or 0.0

    def read(self, source: Source, piece: Tokens) -> Sentence:
        return Sentence(self._model, source, piece)

    def choose(self, sentences: list[Sentence], nbest: int) -> list[Choice]:
        return [self._choice(sentence, nbest) for sentence in sentences]

    def _choice(self, sentence: Sentence, nbest: int) -> Choice:
        arcs = []
        for proposer in self._proposers:
            for arc in proposer.propose(sentence):
                if arc.confidence >= self._least and sentence.is_editable(arc.start, arc.end):
                    arc.proposer, arc.type = proposer, proposer.types[0]
                    arcs.append(arc)
        paths = best_paths(sentence, arcs, WEIGHTS, nbest) if arcs or nbest > 1 else []
        return Choice(paths, arcs, [])
