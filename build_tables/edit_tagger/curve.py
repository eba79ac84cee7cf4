"""A quick measure of the tagger between stages, on labels that it is not trained on."""

from collections.abc import Iterator, Sequence

import torch
from torch import Tensor

from build_tables.edit_tagger.labels import UNKNOWN, Labelled
from build_tables.edit_tagger.training import Trainer
from build_tables.edit_tagger.transformer import Batch, Transformer
from deed.model.edit_tagger.operations import NAMES_A_WORD, Operation

_LEAST_PROBABILITY = 0.2


@torch.no_grad()
def best_f_half(trainer: Trainer, sentences: Sequence[Labelled]) -> float:
    """F0.5 of the single labels, at the threshold that suits these sentences best."""
    guesses: list[tuple[float, bool]] = []
    for group in trainer.batcher.groups(sentences):
        batch = trainer.batch_of(group)
        states = trainer.network.states(batch, 0.0, trainer.precision)
        for probabilities, are_right in _guesses(trainer.network, states, batch):
            guesses += zip(probabilities.tolist(), are_right.tolist(), strict=True)
    errors, right, best = sum(sentence.errors for sentence in sentences), 0, 0.0
    for made, (_, is_right) in enumerate(sorted(guesses, reverse=True), 1):
        right += is_right
        best = max(best, 1.25 * right / (0.25 * errors + made))
    return best


def _guesses(network: Transformer, states: Tensor, batch: Batch) -> Iterator[tuple[Tensor, Tensor]]:
    """For the words and then the gaps: how probable each likeliest change is, and whether it is right."""
    words, gaps, operations, fills = network.heads(states, batch)
    changes = operations.softmax(1).index_fill(1, batch.words.new_tensor([Operation.KEEP]), 0)
    probabilities, chosen = changes.max(1)
    at = (probabilities > _LEAST_PROBABILITY) & (batch.operations != UNKNOWN)
    shares, named = network.replacements(words[at], batch.written[at]).softmax(1).max(1)
    names = torch.isin(chosen[at], chosen.new_tensor(list(NAMES_A_WORD)))
    are_right = torch.where(names, named == batch.named[at], chosen[at] == batch.operations[at])
    yield probabilities[at] * torch.where(names, shares, 1), are_right
    at = (fills.sigmoid() > _LEAST_PROBABILITY) & (batch.inserted != UNKNOWN)
    shares, inserted = network.inserter(gaps[at], network.words).softmax(1).max(1)
    yield fills[at].sigmoid() * shares, inserted == batch.inserted[at]
