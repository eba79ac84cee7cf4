from deed.features.candidate import Candidate, Features
from deed.features.sentence import Sentence
from deed.model.slot_network import Answers

def add_serial_features(
    sentence: Sentence,
    candidate: Candidate,
    answers: Answers,
    new_slot: str,
    new_form: int,
    is_governed: bool,
) -> None:
    """What the network, the language model, the counts and the shallow syntax say about a candidate."""

def level_keys(sentence: Sentence, candidate: Candidate) -> dict[str, str]:
    """The complements table's key for each kind of head."""

def add_level_features(features: Features, level: str, counts: tuple[float, float, float]) -> None: ...
