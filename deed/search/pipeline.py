"""From tokens to candidates with their clues. Decoding and tuning both go through here."""

from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import repeat

from deed.features.candidate import Candidate
from deed.features.clues import with_context_clues
from deed.features.respelling import respell
from deed.features.sentence import Sentence
from deed.model.parts import Model
from deed.model.slot_network import Network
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

    def propose(self, sentences: list[Sentence]) -> Iterator[tuple[Proposer, list[list[Candidate]]]]:
        """Each proposer, and its candidates in each sentence.

        Each step runs over all the sentences, so that its weights stay in the processor's cache.
        """
        asking = [proposer for proposer in self.proposers if isinstance(proposer, AskingProposer)]
        sites = {proposer: list(map(proposer.sites, sentences)) for proposer in asking}
        everywhere = (each for own in sites.values() for each in zip(sentences, own, strict=True))
        asked = {sentence: None for sentence, own in everywhere if sentence.expect(own)}
        self.network.answer_ahead([sentence.reading for sentence in asked])
        for proposer in self.proposers:
            if isinstance(proposer, AskingProposer):
                found = map(proposer.propose_at, sentences, sites[proposer])
            else:
                found = map(proposer.propose, sentences)
            yield proposer, list(map(_candidates, repeat(proposer), sentences, found))


def _candidates(proposer: Proposer, sentence: Sentence, found: Iterable[Candidate]) -> list[Candidate]:
    candidates = with_context_clues(sentence, found, proposer.needs_its_neighbours)
    for candidate in candidates:
        candidate.proposer, candidate.type = proposer, candidate.type or proposer.types[0]
    return candidates
