"""A candidate edit: what a proposer offers, its scorer judges and the decoder may choose."""

from typing import Any, ClassVar, NamedTuple, Protocol

from deed.features.sentence import Sentence

# A string is a category, such as a tag; anything else is a quantity.
Features = dict[str, float | str]
Clues = Features  # its earlier name


class Origin(Protocol):
    """What a candidate knows of its proposer."""

    name: ClassVar[str]
    suggested_above: ClassVar[float]

    def is_attested(self, sentence: Sentence, candidate: "Candidate") -> bool: ...
    def message(self, sentence: Sentence, candidate: "Candidate") -> str: ...
    def evidence(self, sentence: Sentence, candidate: "Candidate") -> dict[str, Any]: ...


class Candidate:
    """An arc of the lattice: the tokens from `start` to `end` become `words`, which are normalised.

    The span is what the candidate claims, so it may take in tokens that it leaves as they are.
    `written` and `intended` name the kind of change, such as "to VERB" and "in VERB-ing".
    The proposer's scorer turns `features` into `confidence`; the decoder weighs `scores`.

    `type` names the error type, and is the proposer's first unless it is given. A change of case or spacing
    leaves `words` as they were, and has the token's new spelling in `recased`.

    An arc that merges several proposers' offers of one change has the first of them in `offer`.
    """

    __slots__ = (
        "start",
        "end",
        "words",
        "written",
        "intended",
        "features",
        "scores",
        "confidence",
        "lm_gain",
        "type",
        "recased",
        "proposer",
        "offer",
    )
    proposer: Origin

    def __init__(
        self,
        start: int,
        end: int,
        words: tuple[str, ...],
        written: str,
        intended: str,
        features: Features,
        lm_gain: float | None = None,
        *,
        type: str = "",
    ) -> None:
        self.start, self.end, self.words = start, end, words
        self.written, self.intended, self.features = written, intended, features
        self.type, self.recased = type, ""
        self.scores: dict[str, float] = {}
        self.confidence = 0.0
        self.offer: Candidate | None = None
        self.lm_gain = lm_gain  # on its own; worked out later if the proposer had no need of it

    @property
    def clues(self) -> Features:
        """The earlier name of `features`."""
        return self.features


class Pruning(NamedTuple):
    """What a candidate must reach to be worth scoring. Few that fall short would ever be applied."""

    log_probability: float
    network_gain: float
    lm_gain: float
