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


def _broad(c: Corpora) -> list[Labelled]:
    return c.mixed(c.synthetic, c.noisy, c.model_labelled, c.prose)


def _corrected(c: Corpora) -> list[Labelled]:
    return c.mixed(c.synthetic[::3], c.noisy, c.clean, c.model_labelled, c.half_corrected, c.prose)


def _finish(c: Corpora) -> list[Labelled]:
    return c.mixed(c.synthetic[1::12], c.clean, c.model_labelled[::2], c.prose)


STAGES = (
    Stage("broad", _broad, Schedule(1.0, 1.0, 0.05)),
    Stage("corrected", _corrected, Schedule(1.0, 0.5, 0.1)),
    Stage("finish", _finish, Schedule(0.5, 0.0, 0.1)),
)
