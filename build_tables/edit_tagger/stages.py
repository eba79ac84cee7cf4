"""The recipe: what the tagger is trained on, from noisy to clean."""

from collections.abc import Callable
from typing import NamedTuple

from build_tables.edit_tagger.corpora import Corpora
from build_tables.edit_tagger.labels import Labelled


class Schedule(NamedTuple):
    """The learning rate falls in a line from `first` to `last`, as shares of its peak."""

    first: float
    last: float
    dropout: float


class Stage(NamedTuple):
    name: str
    sentences: Callable[[Corpora], list[Labelled]]
    schedule: Schedule


# Each later stage has at most so many synthetic sentences, or they would drown the real ones.
_SYNTHETIC_BESIDE_ESSAYS = 20_000


def _synthetic(corpora: Corpora, stage: int) -> list[Labelled]:
    size = min(_SYNTHETIC_BESIDE_ESSAYS, len(corpora.synthetic) // 3)
    return corpora.synthetic[(stage - 1) * size : stage * size] if stage else corpora.synthetic[2 * size :]


def _half(sentences: list[Labelled]) -> list[Labelled]:
    return sentences[: len(sentences) // 2]


def _broad(c: Corpora) -> list[Labelled]:
    return c.mixed(_synthetic(c, 0), c.noisy)


def _corrected(c: Corpora) -> list[Labelled]:
    return c.mixed(c.model_labelled, _half(c.half_corrected), c.prose, _synthetic(c, 1))


def _finish(c: Corpora) -> list[Labelled]:
    return c.mixed(c.clean, _half(c.model_labelled), c.prose, _synthetic(c, 2))


STAGES = (
    Stage("broad", _broad, Schedule(0.9, 0.8, 0.0)),
    Stage("corrected", _corrected, Schedule(0.8, 0.5, 0.05)),
    Stage("finish", _finish, Schedule(0.5, 0.0, 0.1)),
)
