"""The error types. A new one is a file in this folder and a line here."""

from collections.abc import Sequence

from deed.errors import DeedError
from deed.proposers.adjective import AdjectiveProposer
from deed.proposers.agreement import AgreementProposer
from deed.proposers.article import ArticleProposer
from deed.proposers.auxiliary import AuxiliaryProposer
from deed.proposers.base import Proposer
from deed.proposers.collocation import CollocationProposer
from deed.proposers.noun_number import NounNumberProposer
from deed.proposers.preposition import PrepositionProposer
from deed.proposers.serial import SerialProposer
from deed.proposers.spelling import SpellingProposer
from deed.proposers.verb_form import VerbFormProposer
from deed.proposers.word_order import WordOrderProposer

_ALL: tuple[type[Proposer], ...] = (
    SerialProposer,
    ArticleProposer,
    PrepositionProposer,
    NounNumberProposer,
    AgreementProposer,
    VerbFormProposer,
    AuxiliaryProposer,
    AdjectiveProposer,
    WordOrderProposer,
    CollocationProposer,
    SpellingProposer,
)
PROPOSERS = {proposer.name: proposer for proposer in _ALL}
TYPES = {proposer.name: proposer.description for proposer in _ALL}


def type_names(names: Sequence[str]) -> Sequence[str]:
    """The names, once all are known to be error types."""
    for name in names:
        if name not in TYPES:
            raise DeedError(f"unknown error type {name!r}; the types are: {', '.join(TYPES)}")
    return names
