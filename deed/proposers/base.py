"""What every proposer is, and what it offers to the decoder."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import Any, ClassVar, NamedTuple

from deed.model.parts import Model
from deed.sentence import Sentence

# A string is a category, such as a tag; anything else is a quantity.
Clues = dict[str, float | str]

# A false alarm harms a learner more than a miss, so most edits must be right. F0.5 peaks a little lower.
USUAL_THRESHOLD = 0.45


class Candidate:
    """An arc of the lattice: the tokens from `start` to `end` become `words`, which are normalised.

    The span is what the candidate claims, so it may take in tokens that it leaves as they are.
    `written` and `intended` name the kind of change, such as "to VERB" and "in VERB-ing".
    The type's scorer turns `clues` into `confidence`; the decoder weighs `features`.
    """

    __slots__ = (
        "start",
        "end",
        "words",
        "written",
        "intended",
        "clues",
        "features",
        "confidence",
        "lm_gain",
        "proposer",
    )
    proposer: "Proposer"

    def __init__(
        self,
        start: int,
        end: int,
        words: tuple[str, ...],
        written: str,
        intended: str,
        clues: Clues,
        lm_gain: float | None = None,
    ) -> None:
        self.start, self.end, self.words = start, end, words
        self.written, self.intended, self.clues = written, intended, clues
        self.features: dict[str, float] = {}
        self.confidence = 0.0
        self.lm_gain = lm_gain  # on its own; worked out later if the proposer had no need of it


class Pruning(NamedTuple):
    """What a candidate must reach to be worth scoring. Few that fall short would ever be applied."""

    log_probability: float
    network_gain: float
    lm_gain: float


class Proposer(ABC):
    """Offers candidates for one error type. It decides nothing."""

    name: ClassVar[str]
    description: ClassVar[str]
    # A candidate this likely is shown as a suggestion, even when it is too uncertain to apply.
    suggested_above: ClassVar[float] = 1.0
    # Whether the type holds back beside a protected span, which could stand for any phrase.
    needs_its_neighbours: ClassVar[bool] = True
    # Combinations of clues with too many values for trees. The tuning counts them in the essays instead.
    remembered: ClassVar[tuple[str, ...]] = ("word.before+change", "word.after+change")

    def __init__(self, model: Model) -> None:
        self.model = model

    @staticmethod
    def least_threshold(clues: Clues) -> float:
        """A confidence that this candidate needs even if its type's threshold is lower."""
        return 0.0

    def is_attested(self, sentence: Sentence, candidate: Candidate) -> bool:
        """Whether the candidate stands without back-off."""
        return True

    def reach(self, sentence: Sentence) -> tuple[int, int]:
        """The first end and the last start of the holes that it asks about. Only speed depends on it."""
        return 0, sentence.size

    @abstractmethod
    def propose(self, sentence: Sentence) -> Iterable[Candidate]: ...

    @abstractmethod
    def message(self, sentence: Sentence, candidate: Candidate) -> str: ...

    def evidence(self, sentence: Sentence, candidate: Candidate) -> dict[str, Any]:
        """The rule behind a candidate, and the corpus counts of both wordings where there are any."""
        return {"rule": f"{candidate.written or '_'} -> {candidate.intended or '_'}", "counts": {}}
