"""From tokens to candidates with their features. Decoding and tuning both go through here."""

from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import repeat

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


@dataclass(frozen=True)
class Pipeline:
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
            yield proposer, list(map(_candidates, repeat(proposer), sentences, found))

    def _ask(self, sentences: list[Sentence], by_proposer: Iterable[Iterable[Sites | None]]) -> None:
        everywhere = (each for own in by_proposer for each in zip(sentences, own, strict=True))
        asked = {sentence: None for sentence, sites in everywhere if sites and sentence.expect(sites)}
        self.network.answer_ahead([sentence.reading for sentence in asked])


def _candidates(proposer: Proposer, sentence: Sentence, found: Iterable[Candidate]) -> list[Candidate]:
    candidates = with_context_features(sentence, found, proposer.needs_its_neighbours)
    for candidate in candidates:
        candidate.proposer, candidate.type = proposer, candidate.type or proposer.types[0]
    return candidates
