"""A preset is data: its proposers, its scoring and its passes. `paper` has its own search, in deed/paper."""

from collections.abc import Callable, Container, Sequence
from typing import NamedTuple, Protocol

from deed.features.lattice import Lattice
from deed.features.sentence import Sentence
from deed.model.parts import Model
from deed.model.tuning import JOINT_SCORER, Tuning
from deed.proposers import PROPOSERS, proposers_of
from deed.proposers.base import Proposer
from deed.scoring.base import Options, Scoring
from deed.scoring.separate import SeparateScoring
from deed.search.paths import FindPaths, joint_paths, separate_paths
from deed.search.pipeline import Pipeline
from deed.text.source import Source, Tokens


class Proposing(Protocol):
    @property
    def proposers(self) -> Sequence[Proposer]: ...

    def read(self, source: Source, piece: Tokens) -> Sentence: ...

    def lattices(self, sentences: list[Sentence], earlier: Sequence[Lattice] = ()) -> list[Lattice]:
        """Sentences of one text, in order. Those that are read again come with their `earlier` lattices."""


class Preset(NamedTuple):
    proposing: Callable[[Model, str, Options, Container[str]], Proposing]
    scoring: Callable[[Model, Tuning, Options, Sequence[Proposer]], Scoring]
    paths: FindPaths
    passes: int


def preset_of(name: str, tuning: Tuning) -> Preset:
    """A tuning that was fitted without the edit tagger always runs as `fast` does."""
    if name == "fast" or JOINT_SCORER not in tuning.scorers:
        return Preset(_tuned_proposers, SeparateScoring, separate_paths, passes=1)
    from deed.scoring.joint import JointScoring  # The fast preset need not wait for these.
    from deed.search.joint_pipeline import JointPipeline

    return Preset(JointPipeline.of, JointScoring, joint_paths, passes=2)


def _tuned_proposers(model: Model, tuning: str, options: Options, accepted: Container[str]) -> Pipeline:
    """Those that have a scorer in the tuning, and offer one of the wanted types."""
    names = (name for name in proposers_of(options.types) if name in model.tuning(tuning).scorers)
    return Pipeline(model, [PROPOSERS[name](model) for name in names], model.network_of(tuning), accepted)
