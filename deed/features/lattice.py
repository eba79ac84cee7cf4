"""A sentence and its candidates, on their way from the proposers to the decoder."""

from collections.abc import Container
from dataclasses import dataclass, field

from deed.features.candidate import Candidate, Features
from deed.features.sentence import Sentence


@dataclass(slots=True)
class Lattice:
    """`terms` and `writer` come from the text around it, so a second reading takes them from the first."""

    sentence: Sentence
    arcs: list[Candidate]
    terms: Container[str] = ()
    writer: Features = field(default_factory=dict)


def text_of(sentence: Sentence) -> str:
    return sentence.source.read[sentence.starts[0] : sentence.end_of(sentence.size - 1)]
