"""The recipe: what the tagger is trained on, from noisy to clean."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from random import Random
from typing import NamedTuple

from build_tables.edit_tagger.data import (
    Quotations,
    corrected_lines,
    lines_like_essays,
    native_lines,
    sentences_of,
    worth_a_step,
)
from build_tables.edit_tagger.labels import Labelled
from build_tables.edit_tagger.synthetic.confusions import Confusions
from build_tables.edit_tagger.synthetic.sentences import Synthesiser
from build_tables.edit_tagger.synthetic.templates import templated
from build_tables.edit_tagger.training import Schedule
from build_tables.splits import Use, edited_runs, essays_for
from deed.evaluation.corpora import Essay, read_corpus
from deed.model.parts import Model

# Each is a share of `synthetic_sentences`.
_TEMPLATED_SHARE, _RESPOILT_SHARE, _DRILLED_SHARE, _LIFELIKE_SHARE, _FRESH_SHARE = (
    0.025,
    0.42,
    0.11,
    0.82,
    0.25,
)
_LONGEST_DRILL = 70


@dataclass
class Corpora:
    """The shipped tagger takes the error rate of the first file of `essays` for its own."""

    model: Model
    native: Sequence[Path]
    essays: Sequence[Path]
    rough: Sequence[Path] = ()
    edited: Sequence[Path] = ()
    quoted: Sequence[Path] = ()
    synthetic_sentences: int = 57_000
    fluent: Sequence[Path] = ()

    @cached_property
    def clean(self) -> list[Labelled]:
        sources = ("more essays" if number else "essays" for number in range(len(self.essays)))
        pairs = zip(self.essays, sources, strict=True)
        return [
            s
            for path, source in pairs
            for s in sentences_of(self.model, essays_for(path, Use.TAGGER), source)
        ]

    def first_corpus(self) -> list[Labelled]:
        return [sentence for sentence in self.clean if sentence.source == "essays"]

    def mostly_wrong(self) -> list[Labelled]:
        """A correct sentence teaches less, so half of them wait for the last stage."""
        return [sentence for number, sentence in enumerate(self.clean) if sentence.has_errors or number % 2]

    @cached_property
    def noisy(self) -> list[Labelled]:
        essays = (essay for path in self.rough for essay in read_corpus(path))
        return list(worth_a_step(self.model, sentences_of(self.model, essays, "rough")))

    @cached_property
    def prose(self) -> list[Labelled]:
        runs: list[Essay] = [run for path in self.edited for run in edited_runs(path, Use.TAGGER)]
        return [s for s in sentences_of(self.model, runs, "edited") if s.tokens[-1] in (".", "?", "!")]

    @cached_property
    def _confusions(self) -> Confusions:
        return Confusions(self.model, [*self.clean, *self.noisy])

    @cached_property
    def _native_lines(self) -> list[str]:
        return native_lines(self.native)

    def _count(self, share: float) -> int:
        return round(share * self.synthetic_sentences)

    def _spoilt(self, lines: list[str], share: float, seed: int = 0) -> list[Labelled]:
        synthesiser = Synthesiser(self.model, lines, seed)
        return synthesiser.sentences(self._count(share), self._confusions) if lines else []

    @cached_property
    def synthetic(self) -> list[Labelled]:
        return self._spoilt(self._native_lines, 1)

    @cached_property
    def fresh(self) -> list[Labelled]:
        """More of the synthetic kind, so that the later stages do not forget it."""
        return self._spoilt(self._native_lines, _FRESH_SHARE, seed=1)

    @cached_property
    def respoilt(self) -> list[Labelled]:
        """Made errors in corrected essays, whose subjects and wording are those of learners."""
        lines = corrected_lines(essay for path in self.essays for essay in essays_for(path, Use.TAGGER))
        return self._spoilt(lines, _RESPOILT_SHARE)

    @cached_property
    def lifelike(self) -> list[Labelled]:
        lines = lines_like_essays(self.native, self.clean)
        synthesiser = Synthesiser(self.model, lines)
        return synthesiser.lifelike(self._count(_LIFELIKE_SHARE), self._confusions) if lines else []

    @cached_property
    def drills(self) -> list[Labelled]:
        """Short sentences with one plain mistake or none, of the kinds that essays have too seldom."""
        lines = [line for line in self._native_lines if len(line) <= _LONGEST_DRILL]
        drafts = Synthesiser(self.model, lines).constructions(self._count(_DRILLED_SHARE)) if lines else []
        return self.mixed([draft.labelled("synthetic") for draft in drafts])

    def patterns(self, seed: int) -> list[Labelled]:
        drafts = templated(self.model, self._count(_TEMPLATED_SHARE), Random(seed))
        return [draft.labelled("synthetic") for draft in drafts]

    def mixed(self, *parts: Sequence[Labelled]) -> list[Labelled]:
        quotations = Quotations(self.quoted)
        sentences = [s for part in parts for s in part if " ".join(s.tokens) not in quotations]
        Random(len(sentences)).shuffle(sentences)
        return sentences


def _part(sentences: list[Labelled], start: float, end: float) -> list[Labelled]:
    return sentences[round(start * len(sentences)) : round(end * len(sentences))]


class Stage(NamedTuple):
    name: str
    sentences: Callable[[Corpora], list[Labelled]]
    schedule: Schedule


def _stage(name: str, schedule: Schedule, parts: Callable[[Corpora], list[list[Labelled]]]) -> Stage:
    return Stage(name, lambda corpora: corpora.mixed(*parts(corpora)), schedule)


STAGES = (
    _stage("synthetic", Schedule(1.0, 1.0, 0.0), lambda c: [_part(c.synthetic, 0, 0.7)]),
    _stage("rough", Schedule(1.0, 0.85, 0.0), lambda c: [c.noisy, _part(c.respoilt, 0, 0.7), c.patterns(0)]),
    _stage(
        "essays",
        Schedule(0.85, 0.45, 0.05),
        lambda c: [c.mostly_wrong(), c.prose, _part(c.synthetic, 0.7, 0.87), _part(c.respoilt, 0.7, 0.9)],
    ),
    _stage(
        "first-corpus",
        Schedule(0.45, 0.0, 0.1),
        lambda c: [
            c.first_corpus(),
            c.prose,
            _part(c.synthetic, 0.87, 1),
            _part(c.respoilt, 0.9, 1),
            c.patterns(1),
        ],
    ),
    _stage("rough-again", Schedule(0.9, 0.8, 0.05), lambda c: [c.noisy, _part(c.fresh, 0, 0.1)]),
    _stage(
        "lifelike",
        Schedule(0.9, 0.7, 0.0),
        lambda c: [
            _part(c.lifelike, 0, 0.84),
            _part(c.fresh, 0.1, 0.58),
            _part(c.drills, 0, 0.23),
            c.patterns(2),
        ],
    ),
    _stage(
        "all-essays",
        Schedule(0.6, 0.0, 0.1),
        lambda c: [
            *(c.clean, c.prose, c.patterns(3), c.patterns(4)),
            *(_part(c.lifelike, 0.84, 1), _part(c.fresh, 0.58, 1), _part(c.drills, 0.23, 1)),
        ],
    ),
)
