"""Runs the proposers over annotated essays, and marks each candidate right or wrong."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from itertools import combinations

from rapidfuzz.distance import Levenshtein

from deed.evaluation.corpora import Essay, serial_errors
from deed.evaluation.m2.tokens import split_tokens, whole_token_edits
from deed.features.candidate import Features
from deed.features.sentence import Sentence
from deed.model.parts import Model
from deed.model.slot_network import Network
from deed.proposers import PROPOSERS
from deed.search.pipeline import Pipeline
from deed.text.source import Source, Tokens
from deed.text.tokens import normalize

TokenChange = tuple[int, int, tuple[str, ...]]
NetworkFor = Callable[[str], Network]  # for an essay's id, a network that was not trained on it

# The worth of a change that is only part of what the annotator did there. Any rewrite deletes words.
PART_OF_A_CORRECTION, DELETION_IN_A_REWRITE = 0.6, 0.3


@dataclass(slots=True)
class Example:
    essay: str
    l1: str | None
    site: tuple[int, int, int]  # the essay's number, and the tokens that the candidate claims
    written: str
    intended: str
    features: Features
    label: float
    at_serial_error: bool
    weight: float = 1.0
    type: str = ""

    @property
    def clues(self) -> Features:
        """The earlier name of `features`."""
        return self.features


@dataclass
class Examples:
    by_proposer: dict[str, list[Example]] = field(default_factory=lambda: defaultdict(list))
    serial_errors: dict[str, int] = field(default_factory=lambda: defaultdict(int))  # in each essay

    @property
    def by_type(self) -> dict[str, list[Example]]:
        """The earlier name of `by_proposer`."""
        return self.by_proposer


def collect_examples(
    model: Model,
    essays: Iterable[Essay],
    names: Iterable[str] = PROPOSERS,
    network_for: NetworkFor | None = None,
) -> Examples:
    proposers = [PROPOSERS[name](model) for name in names]
    examples = Examples()
    for number, essay in enumerate(essays):
        reference = _Reference(essay)
        examples.serial_errors[essay.id] += len(reference.serial_spans)
        pipeline = Pipeline(model, proposers, network_for(essay.id) if network_for else model.network)
        sentences = essay_sentences(pipeline.read, essay)
        for proposer, found in pipeline.propose(sentences):
            for sentence, candidates in zip(sentences, found, strict=True):
                offset = bisect_left(reference.starts, sentence.starts[0])
                for candidate in candidates:
                    start, end = offset + candidate.start, offset + candidate.end
                    example = Example(
                        essay.id,
                        essay.l1,
                        (number, start, end),
                        candidate.written,
                        candidate.intended,
                        candidate.features,
                        reference.label((start, end, candidate.words)),
                        any(start < last and first < end for first, last in reference.serial_spans),
                        type=candidate.type,
                    )
                    examples.by_proposer[proposer.name].append(example)
    return examples


def essay_sentences(read: Callable[[Source, Tokens], Sentence], essay: Essay) -> list[Sentence]:
    source = Source(essay.text, essay.tokenized)
    spans = (span for _, sentences in source.units(essay.tokenized) for span in sentences)
    return [read(source, piece) for span in spans for piece in source.pieces(*span)]


class _Reference:
    """An essay's corrections, on normalised tokens."""

    def __init__(self, essay: Essay) -> None:
        tokens = split_tokens(essay.text, essay.tokenized)
        self.starts, self.words = tokens.starts, list(map(normalize, tokens.words))
        changes = [(edit.start, edit.end, edit.correction or "") for edit in essay.corrections]
        edits = [
            (edit.start, edit.end, tuple(map(normalize, edit.correction.split())))
            for edit, _ in whole_token_edits(tokens, changes)
        ]
        self.edits = [edit for edit in edits if tuple(self.words[edit[0] : edit[1]]) != edit[2]]
        self.serial_spans = [tokens.covering(error.start, error.end) for error in serial_errors(essay)]

    def label(self, change: TokenChange) -> float:
        start, end, words = change
        first = bisect_left(self.edits, start, key=lambda edit: edit[1])
        touching = self.edits[first : bisect_right(self.edits, end, key=lambda edit: edit[0])]
        if not touching:
            return 0.0
        window = min(start, touching[0][0]), max(end, touching[-1][1])
        result = self._applied([change], *window)
        for size in range(1, len(touching) + 1):
            if any(self._applied(some, *window) == result for some in combinations(touching, size)):
                return 1.0
        written, target = self._applied([], *window), self._applied(touching, *window)
        distance = Levenshtein.distance
        if distance(written, result) + distance(result, target) > distance(written, target):
            return 0.0
        return PART_OF_A_CORRECTION if len(words) >= end - start else DELETION_IN_A_REWRITE

    def _applied(self, changes: Iterable[TokenChange], done: int, stop: int) -> list[str]:
        result = []
        for start, end, words in changes:
            result += [*self.words[done:start], *words]
            done = end
        return result + self.words[done:stop]
