"""From tokens to candidates with their features. Decoding and tuning both go through here."""

from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import chain, repeat
from typing import NamedTuple

from deed.features.candidate import Candidate
from deed.features.lattice import Lattice
from deed.features.respelling import respell
from deed.features.sentence import Sentence
from deed.features.shared_features import with_context_features
from deed.model.parts import Model
from deed.model.slot_network import Network
from deed.model.slots import Sites
from deed.proposers.base import AskingProposer, Proposer
from deed.text.source import Source, Tokens


class Pipeline(NamedTuple):
    """`accepted` are normalised words that count as correctly spelt."""

    model: Model
    proposers: Sequence[Proposer]
    network: Network
    accepted: Container[str] = ()

    def read(self, source: Source, piece: Tokens) -> Sentence:
        sentence = Sentence(self.model, source, piece, self.network)
        respell(sentence, self.accepted)
        return sentence

    def lattices(self, sentences: list[Sentence], earlier: Sequence[Lattice] = ()) -> list[Lattice]:
        lattices = [Lattice(sentence, []) for sentence in sentences]
        for _, found in self.propose(sentences):
            for lattice, candidates in zip(lattices, found, strict=True):
                if candidates:
                    lattice.arcs += candidates
        return lattices

    def propose(self, sentences: list[Sentence]) -> Iterator[tuple[Proposer, list[list[Candidate]]]]:
        """Each proposer, and its candidates in each sentence.

        Each step runs over all the sentences, so that its weights stay in the processor's cache.
        """
        asking = [proposer for proposer in self.proposers if isinstance(proposer, AskingProposer)]
        sites = {proposer: list(map(proposer.sites, sentences)) for proposer in asking}
        self._ask(sentences, sites.values())
        self._ask(sentences, [map(proposer.further_sites, sentences, own) for proposer, own in sites.items()])
        for proposer in self.proposers:
            if isinstance(proposer, AskingProposer):
                found = map(proposer.propose_at, sentences, sites[proposer])
            else:
                found = map(proposer.propose, sentences)
            needs_neighbours, usual_type = proposer.needs_its_neighbours, proposer.types[0]
            described = list(map(with_context_features, sentences, found, repeat(needs_neighbours)))
            for candidate in chain.from_iterable(described):
                candidate.proposer, candidate.type = proposer, candidate.type or usual_type
            yield proposer, described

    def _ask(self, sentences: list[Sentence], by_proposer: Iterable[Iterable[Sites | None]]) -> None:
        asked = {
            sentence: None
            for own in by_proposer
            for sentence, sites in zip(sentences, own, strict=True)
            if sites and sentence.expect(sites)
        }
        self.network.answer_ahead([sentence.reading for sentence in asked])
