"""Adapts the slot network to learners: to their subjects and style, and to errors beside the hole.

It goes on training on the essays, as corrected and with some errors left in. It is asked only about
holes whose words are right. The embeddings stay as they are, so only the layers need storing.
"""

from collections.abc import Iterator, Sequence
from pathlib import Path
from random import Random

import numpy as np
import torch

from build_tables.slot_network.examples import Examples
from build_tables.slot_network.file import read_network, write_network
from build_tables.slot_network.training import SlotNetwork
from build_tables.tagged_corpus import EDGE, tag_sentences
from deed.evaluation.corpora import Essay, splice
from deed.model.parts import NETWORK, Model
from deed.text.sentences import sentence_spans
from deed.text.tokens import tokenize

# One pass over each essay for each share.
SHARES_LEFT_IN = (0.0, 0.6)
LEARNING_RATE, WARM_UP, BATCH_TOKENS = 1.6e-3, 1 / 15, 1600
# Going only part of the way keeps nearly all of the gain on essays, and forgets half as much other English.
SHARE_OF_THE_CHANGE = 0.7
_BESIDE_A_GAP = 2  # characters, enough to reach over a space


class Adapter:
    def __init__(self, model: Model, essays: Sequence[Essay]) -> None:
        self._header, self._embeddings, self._layers = read_network(model.folder.part(NETWORK))
        random, sentences, wrong, owners = Random(0), [], [False], []
        for share in SHARES_LEFT_IN:
            for essay in essays:
                for tokens, marks in _partly_corrected(essay, share, random):
                    sentences.append(tokens)
                    wrong += [*marks, False]
                    owners.append(essay.id)
        corpus = tag_sentences(sentences, model.parts_of_speech)
        self._examples = Examples(corpus, model.lexicon, self._header["rows"], np.array(wrong))
        self._owners, self._sizes = owners, np.diff(np.flatnonzero(corpus.tokens == EDGE))

    def adapt(self, held_out: set[str], target: Path) -> None:
        """Train on every essay but those `held_out`, and write the layers to `target`."""
        network = SlotNetwork.with_fixed_embeddings(self._header, self._embeddings, self._layers)
        optimiser = torch.optim.Adam(network.layer_weights(), fused=True)
        chosen = np.array([owner not in held_out for owner in self._owners])
        seen, tokens = 0, self._sizes[chosen].sum()
        for rows, questions in self._examples.one_pass(chosen, BATCH_TOKENS, np.random.default_rng(0)):
            network.add_gradients(rows, questions)
            network.clip_gradients()
            pace = min(seen / tokens / WARM_UP + 0.01, 1 - seen / tokens)
            optimiser.param_groups[0]["lr"] = LEARNING_RATE * pace
            optimiser.step()
            optimiser.zero_grad()
            seen += rows[1:].size
        layers = [
            (_part_way(old[0], new[0]), _part_way(old[1], new[1]))
            for old, new in zip(self._layers, network.stored_layers(), strict=True)
        ]
        write_network(target, {}, None, layers)


def _part_way(old: np.ndarray, new: np.ndarray) -> np.ndarray:
    return old + SHARE_OF_THE_CHANGE * (new - old)


def _partly_corrected(essay: Essay, share: float, random: Random) -> Iterator[tuple[list[str], list[bool]]]:
    """Each sentence's tokens, and which are still wrong, with this share of the errors left in."""
    text, done, spans, made = "", 0, [], []
    for error in essay.corrections:
        if random.random() >= share:
            made.append(error)
            continue
        text += splice(essay.text, made, done, error.start)
        reach = _BESIDE_A_GAP * (error.start == error.end)
        spans.append((max(0, len(text) - reach), len(text) + error.end - error.start + reach))
        text, done, made = text + essay.text[error.start : error.end], error.end, []
    text += splice(essay.text, made, done)
    wrong = np.zeros(len(text), bool)
    for start, end in spans:
        wrong[start:end] = True
    marks = wrong.tobytes()  # Slicing bytes is far quicker than slicing an array.
    for start, end in sentence_spans(text):
        tokens, starts = tokenize(text[start:end], start)
        if tokens:
            yield tokens, [any(marks[at : at + len(token)]) for token, at in zip(tokens, starts, strict=True)]
