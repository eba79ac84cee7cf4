"""What the driver asks of a preset's scoring."""

from typing import NamedTuple, Protocol

from deed.features.candidate import Candidate
from deed.features.lattice import Lattice


class Options(NamedTuple):
    """The user's options, as far as they bear on the search."""

    types: frozenset[str]
    backoff: bool
    min_confidence: float | None
    l1: str | None
    writer: str

    def allow(self, lattice: Lattice, arc: Candidate) -> bool:
        return arc.type in self.types and (
            self.backoff or arc.proposer.is_attested(lattice.sentence, arc.offer or arc)
        )


class Scoring(Protocol):
    def score(self, lattices: list[Lattice]) -> None:
        """Set the confidences. A user's own counts may add arcs."""

    def weigh(self, lattice: Lattice) -> None:
        """Drop the unwanted arcs, and give the decoder's scores to those that may be applied."""

    def suggested_from(self, arc: Candidate) -> float:
        """The confidence at which an arc is shown, although no path has it."""
