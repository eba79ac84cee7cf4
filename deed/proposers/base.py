"""What every proposer is."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import Any, ClassVar

from deed.features.candidate import Candidate, Features
from deed.features.sentence import Sentence
from deed.model.parts import Model
from deed.model.slots import Sites

# A false alarm harms a learner more than a miss, so most edits must be right. F0.5 peaks a little lower.
USUAL_THRESHOLD = 0.45


class Proposer(ABC):
    """Offers candidates. It decides nothing."""

    # A tuning keeps the proposer's scorer under this name.
    name: ClassVar[str]
    # The error types that it offers. A candidate that names none has the first.
    types: ClassVar[tuple[str, ...]]
    # The features that it can give, beside feature_names.CONTEXT. A candidate that lacks one has 0 there.
    supplies: ClassVar[frozenset[str]] = frozenset()
    # A candidate this likely is shown as a suggestion, even when it is too uncertain to apply.
    suggested_above: ClassVar[float] = 1.0
    # Whether it holds back beside a protected span, which could stand for any phrase.
    needs_its_neighbours: ClassVar[bool] = True
    # Combinations of features with too many values for trees. The tuning counts them in the essays instead.
    remembered: ClassVar[tuple[str, ...]] = ("word.before+change", "word.after+change")

    def __init_subclass__(cls) -> None:
        if hasattr(cls, "name") and not hasattr(cls, "types"):
            cls.types = (cls.name,)

    def __init__(self, model: Model) -> None:
        self.model = model

    @staticmethod
    def least_threshold(features: Features) -> float:
        """A confidence that this candidate needs even if its scorer's threshold is lower."""
        return 0.0

    def is_attested(self, sentence: Sentence, candidate: Candidate) -> bool:
        """Whether the candidate stands without back-off."""
        return True

    @abstractmethod
    def propose(self, sentence: Sentence) -> Iterable[Candidate]: ...

    def message(self, sentence: Sentence, candidate: Candidate) -> str:
        """Only for a proposer whose edits deed/teaching cannot explain. Otherwise that words the message."""
        return ""

    def evidence(self, sentence: Sentence, candidate: Candidate) -> dict[str, Any]:
        """The rule behind a candidate, and the corpus counts of both wordings where there are any."""
        return {"rule": f"{candidate.written or '_'} -> {candidate.intended or '_'}", "counts": {}}


class AskingProposer(Proposer):
    """Names its sites first, so that the slot network can answer those of many sentences together."""

    @abstractmethod
    def sites(self, sentence: Sentence) -> Sites: ...

    def further_sites(self, sentence: Sentence, sites: Sites) -> Sites | None:
        """Where it will ask once it has the answers at `sites`. Only speed depends on it."""
        return None

    @abstractmethod
    def propose_at(self, sentence: Sentence, sites: Sites) -> Iterable[Candidate]: ...

    def propose(self, sentence: Sentence) -> Iterable[Candidate]:
        return self.propose_at(sentence, self.sites(sentence))
