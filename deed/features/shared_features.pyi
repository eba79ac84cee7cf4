from collections.abc import Iterable, Sequence

from deed.features.candidate import Candidate, Features, Pruning
from deed.features.sentence import Sentence
from deed.model.lexicon import Word
from deed.model.slot_network import Answers
from deed.text.sentences import Span

# A context says nothing until it has been seen this often, and then counts as much as the shorter one.
ENOUGH: float

def with_context_features(
    sentence: Sentence, candidates: Iterable[Candidate], need_neighbours: bool
) -> list[Candidate]:
    """The candidates that may be applied, each with the features that every scorer knows."""

def network_features(answers: Answers, written: int, intended: int) -> Features: ...
def better_fillers(
    sentence: Sentence, spans: Sequence[Span], choices: frozenset[str], least: Pruning
) -> list[Candidate]:
    """In each span, a function word or a gap, the choices that the network prefers. "" is no word."""

def smoothed_gain(levels: Iterable[tuple[float, float, float]]) -> float:
    """The log odds of the intended wording, from counts as Table.scaled gives them.

    Levels go from general to specific, each the next one's prior.
    """

def neighbours(sentence: Sentence, start: int, end: int) -> tuple[str, str]: ...
def add_count_features(sentence: Sentence, candidate: Candidate) -> None:
    """ESL-WEPS's evidence for a function word: counts between both neighbours, then beside only one."""

def add_noun_features(sentence: Sentence, noun: Word, features: Features) -> None:
    """How countable a noun is."""
