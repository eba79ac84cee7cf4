"""Writes a trained network as the parts that deed/model/edit_tagger/tagger.py reads."""

import gzip
import json
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import torch

from build_tables.edit_tagger.frozen_linear import FrozenLinear, smoothing_for
from build_tables.edit_tagger.graph import FLOAT, INDEX, MASK, Graph
from build_tables.edit_tagger.rounding import rounded
from build_tables.edit_tagger.transformer import Batch, Namer, Transformer
from deed.model.edit_tagger import EMBEDDINGS, ENCODER, HEADS, MOST_PIECES, VOCABULARY
from deed.model.edit_tagger.operations import NAMES_A_WORD, Operation

# Choosing a word is costly, so it is done only where one is at least this likely to be wanted.
_WORTH_NAMING = 0.015
_WORDS_NAMED = 10

Moments = dict[FrozenLinear, torch.Tensor]


@torch.no_grad()
def export(
    network: Transformer, sample: Sequence[Batch], vocabulary: dict[str, Any], path_of: Callable[[str], Path]
) -> None:
    """The network must not be packed. The sample shows how large each channel is, and which move together."""
    moments, final = _observed(network, sample)
    _embeddings(network, path_of(EMBEDDINGS))
    _encoder(network, moments, path_of(ENCODER))
    _heads(network, smoothing_for(final), path_of(HEADS))
    path_of(VOCABULARY).write_bytes(gzip.compress(json.dumps(vocabulary).encode(), mtime=0))


def _observed(network: Transformer, sample: Sequence[Batch]) -> tuple[Moments, torch.Tensor]:
    """The moments of each linear layer's input, and the encoder's states for the last batch."""
    moments = {linear: torch.zeros(2 * linear.weight.shape[1:]) for linear in network.linears()}
    final: list[torch.Tensor] = []

    def note(linear: FrozenLinear, inputs: tuple[torch.Tensor]) -> None:
        moments[linear].addmm_(inputs[0].T, inputs[0])

    with ExitStack() as hooks:
        for linear in moments:
            hooks.enter_context(linear.register_forward_pre_hook(note))
        last = network.layers[-1]
        hooks.enter_context(last.register_forward_hook(lambda _, __, states: final.append(states)))
        for batch in sample:
            network(batch)
    return moments, final[-1]


def _embeddings(network: Transformer, path: Path) -> None:
    g = Graph(ids=INDEX)
    scales = (network.embeddings.abs().amax(1, keepdim=True) / 127).clamp(min=1e-9)
    rows = g("Gather", (network.embeddings / scales).round().to(torch.int8), "ids")
    rows = g("Mul", g("Cast", rows, to=FLOAT), g("Gather", scales, "ids"))
    positions = g("Slice", network.positions[:MOST_PIECES].half(), [0], g("Shape", "ids", start=1))
    summed = g("Add", rows, g("Cast", positions, to=FLOAT))
    g.save(path, states=(_normalised(g, summed, network.norm), FLOAT))


def _encoder(network: Transformer, moments: Moments, path: Path) -> None:
    """Only attention sees the padding. The products take the real rows of all sentences as one list."""
    g = Graph(embedded=FLOAT, is_real=MASK)
    flags = g("Reshape", g("Cast", "is_real", to=INDEX), [-1])
    places = g("Reshape", g("Sub", g("CumSum", flags, 0), 1), g("Shape", "is_real"))
    real = g("NonZero", flags)

    def listed(padded: str) -> str:
        return g("Gather", g("Flatten", padded, axis=2), real)

    def padded(rows: str) -> str:
        return g("Gather", g("Squeeze", rows, [0]), places)

    states = listed("embedded")

    def product(rows: str, linear: FrozenLinear) -> str:
        smoothing = linear.smoothing
        weight = rounded(linear.merged() * smoothing, moments[linear] / smoothing.outer(smoothing))
        return g.narrow_product(g("Mul", rows, 1 / smoothing), len(smoothing), weight)

    def added(rows: str, linear: FrozenLinear, norm: torch.nn.LayerNorm) -> str:
        inputs = product(rows, linear), states, norm.weight, norm.bias, linear.bias
        return g("SkipLayerNormalization", *inputs, epsilon=norm.eps)

    for layer in network.layers:
        parts = g.several(3, "Split", padded(product(states, layer.attend)), axis=2)
        heard = g("MultiHeadAttention", *parts, layer.attend.bias, "is_real", num_heads=layer.heads)
        states = added(listed(heard), layer.mix, layer.first_norm)
        widened = g("BiasGelu", product(states, layer.widen), layer.widen.bias)
        states = added(widened, layer.narrow, layer.second_norm)
    g.save(path, states=(padded(states), FLOAT))


def _heads(network: Transformer, smoothing: torch.Tensor, path: Path) -> None:
    g = Graph(states=FLOAT, words=INDEX, lefts=INDEX, rights=INDEX, written=INDEX)
    words = g("Gather", "states", "words")
    gaps = g("Concat", g("Gather", "states", "lefts"), g("Gather", "states", "rights"), axis=1)
    nameable = g.rounded(network.words)

    def hidden(rows: str, dense: torch.nn.Linear) -> str:
        repeated = smoothing.repeat(dense.in_features // len(smoothing))
        return g("BiasGelu", g.smoothed_product(rows, dense.weight, repeated), dense.bias)

    def summed(rows: str, weight: torch.Tensor, bias: torch.Tensor) -> str:
        """In floats, but not by a matrix kernel, whose rounding depends on the number of rows."""
        return g("Add", g("ReduceSum", g("Mul", g("Unsqueeze", rows, [1]), weight), [2], keepdims=0), bias)

    def scores(rows: str, chances: str, namer: Namer) -> tuple[str, str]:
        wanted = g("Reshape", g("NonZero", g("Greater", chances, _WORTH_NAMING)), [-1])
        places = g("Concat", [0], wanted, axis=0)  # No kernel is then asked for an empty product.
        prepared = _normalised(g, hidden(g("Gather", rows, places), namer.dense), namer.norm)
        return places, g("Add", g.product(prepared, nameable), namer.bias)

    def best(name: str, places: str, logits: str) -> dict[str, tuple[str, int]]:
        count = min(_WORDS_NAMED, len(network.words))
        shares, numbers = g.several(2, "TopK", g("Softmax", logits), [count])
        return {f"{name}_at": (places, INDEX), name: (numbers, INDEX), f"{name}_shares": (shares, FLOAT)}

    bias = network.operation.bias + network.source_operation[0]
    operations = g("Softmax", summed(words, network.operation.weight, bias))
    fills = summed(
        hidden(gaps, network.gap_hidden), network.gap.weight, network.gap.bias + network.source_gap[0]
    )
    fills = g("Reshape", g("Sigmoid", fills), [-1])
    is_naming = torch.tensor([float(operation in NAMES_A_WORD) for operation in Operation])
    naming = g("ReduceSum", g("Mul", operations, is_naming), [1], keepdims=0)
    places, logits = scores(words, naming, network.replacer)
    own = g("Unsqueeze", g("Gather", "written", places), [1])
    penalty = g("Mul", g("Cast", g("Greater", own, 0), to=FLOAT), -1e4)
    logits = g("ScatterElements", logits, own, penalty, axis=1, reduction="add")
    g.save(
        path,
        operations=(operations, FLOAT),
        fills=(fills, FLOAT),
        **best("named", places, logits),
        **best("inserted", *scores(gaps, fills, network.inserter)),
    )


def _normalised(g: Graph, rows: str, norm: torch.nn.LayerNorm) -> str:
    return g("LayerNormalization", rows, norm.weight, norm.bias, epsilon=norm.eps)
