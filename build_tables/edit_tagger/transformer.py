"""A RoBERTa encoder with a head for words and a head for gaps."""

from typing import NamedTuple

import torch
from torch import Tensor, nn
from torch.nn import functional

from build_tables.edit_tagger.frozen_linear import FrozenLinear
from deed.model.edit_tagger.operations import Operation

Weights = dict[str, Tensor]

# Corpora differ in how many errors they have and mark. A bias for each absorbs that; the first is shipped.
SOURCES = ("essays", "more essays", "rough", "synthetic", "edited", "model-labelled")
_FIRST_POSITION = 2  # RoBERTa keeps the rows below it for padding.
_RANK = 32
_MASK_STRIDE = 7
_FIXED_SHARE_OF_LAYERS = 1 / 4


class Batch(NamedTuple):
    """Words and gaps are listed flat, as indexes into the flattened `ids`."""

    ids: Tensor
    is_real: Tensor
    words: Tensor
    lefts: Tensor
    rights: Tensor
    word_sources: Tensor
    gap_sources: Tensor
    written: Tensor  # each word's own number among the nameable ones
    operations: Tensor
    named: Tensor
    inserted: Tensor  # -1 where nothing is inserted


class _Norm(nn.LayerNorm):
    def forward(self, states: Tensor) -> Tensor:
        """Only a processor's kernel takes weights of a higher precision than the states."""
        return super().forward(states) if states.is_cpu else super().forward(states.float()).to(states.dtype)


def _norm(weights: Weights, name: str, is_trained: bool = True) -> nn.LayerNorm:
    norm = _Norm(len(weights[f"{name}.bias"]))
    norm.load_state_dict({part: weights[f"{name}.{part}"] for part in ("weight", "bias")})
    return norm.requires_grad_(is_trained)


def _dropped(states: Tensor, share: float) -> Tensor:
    """Drawing a mask is slow, so each row's is a window on one drawn run."""
    if not share:
        return states
    rows, width = states.shape
    run = functional.dropout(states.new_ones(rows * _MASK_STRIDE + width), share)
    return states * run.as_strided((rows, width), (_MASK_STRIDE, 1))


class Layer(nn.Module):
    def __init__(self, weights: Weights, number: int, heads: int, rank: int) -> None:
        super().__init__()
        prefix = f"roberta.encoder.layer.{number}"

        def linear(*names: str) -> FrozenLinear:
            weight, bias = ([weights[f"{prefix}.{n}.{part}"] for n in names] for part in ("weight", "bias"))
            return FrozenLinear(torch.cat(weight), torch.cat(bias), rank)

        self.heads = heads
        self.attend = linear(*(f"attention.self.{name}" for name in ("query", "key", "value")))
        self.mix = linear("attention.output.dense")
        self.widen, self.narrow = linear("intermediate.dense"), linear("output.dense")
        self.first_norm = _norm(weights, f"{prefix}.attention.output.LayerNorm", rank > 0)
        self.second_norm = _norm(weights, f"{prefix}.output.LayerNorm", rank > 0)

    def forward(self, states: Tensor, is_real: Tensor, dropout: float) -> Tensor:
        parts = self.attend(states).view(*is_real.shape, 3, self.heads, -1).permute(2, 0, 3, 1, 4)
        query, key, value = parts.contiguous()
        # For single sentences on a processor, this is three times as fast as PyTorch's fused attention.
        scores = (query @ key.mT).mul_(query.shape[-1] ** -0.5).masked_fill_(~is_real[:, None, None], -1e4)
        heard = scores.softmax(-1) @ value
        heard = self.mix(heard.transpose(1, 2).reshape(states.shape))
        states = self.first_norm(states + _dropped(heard, dropout))
        fed = self.narrow(functional.gelu(self.widen(states)))
        return self.second_norm(states + _dropped(fed, dropout))


class Namer(nn.Module):
    """Prepares a state for choosing a word. It starts as the encoder's own masked-word head."""

    def __init__(self, weights: Weights, inputs: int, bias: Tensor) -> None:
        super().__init__()
        weight = weights["lm_head.dense.weight"]
        self.dense = nn.Linear(inputs * len(weight), len(weight))
        self.dense.weight.data = weight.repeat(1, inputs) / inputs
        self.dense.bias.data = weights["lm_head.dense.bias"].clone()
        self.norm = _norm(weights, "lm_head.layer_norm")
        self.bias = nn.Parameter(bias.clone())

    def forward(self, states: Tensor, words: Tensor) -> Tensor:
        return functional.linear(self.norm(functional.gelu(self.dense(states))), words, self.bias)


class Transformer(nn.Module):
    def __init__(self, weights: Weights, heads: int, pieces: list[int], spellings: list[list[int]]) -> None:
        """`pieces` are the encoder's rows to keep, and `spellings` the rows of each nameable word."""
        super().__init__()
        table, positions, kinds = (
            weights[f"roberta.embeddings.{name}_embeddings.weight"]
            for name in ("word", "position", "token_type")
        )
        self.embeddings = nn.Buffer(table[pieces])
        self.positions = nn.Buffer(positions[_FIRST_POSITION:] + kinds[0])
        self.norm = _norm(weights, "roberta.embeddings.LayerNorm", False)
        depth = sum(name.endswith("intermediate.dense.bias") for name in weights)
        self.layers = nn.ModuleList(
            Layer(weights, n, heads, _RANK * (n >= round(_FIXED_SHARE_OF_LAYERS * depth)))
            for n in range(depth)
        )
        width = table.shape[1]
        self.words = nn.Parameter(torch.stack([table[rows].mean(0) for rows in spellings]))
        bias = torch.stack([weights["lm_head.bias"][rows].mean() - 2 * (len(rows) - 1) for rows in spellings])
        self.replacer, self.inserter = Namer(weights, 1, bias), Namer(weights, 2, bias)
        self.operation = nn.Linear(width, len(Operation))
        self.gap_hidden, self.gap = nn.Linear(2 * width, width // 6), nn.Linear(width // 6, 1)
        self.source_operation = nn.Parameter(torch.zeros(len(SOURCES), len(Operation)))
        self.source_gap = nn.Parameter(torch.zeros(len(SOURCES)))

    def linears(self) -> list[FrozenLinear]:
        return [module for module in self.modules() if isinstance(module, FrozenLinear)]

    @torch.no_grad()
    def expect_the_labels_of(self, batch: Batch) -> None:
        counts = batch.operations.clamp(min=0).bincount(minlength=len(Operation)) + 1
        self.operation.bias.copy_((counts / counts.sum()).log())
        self.operation.weight.mul_(0.1)
        self.gap.bias.fill_(((batch.inserted >= 0).float().mean() + 1e-3).logit())

    def states(self, batch: Batch, dropout: float, precision: torch.dtype) -> Tensor:
        states = self.norm(self.embeddings[batch.ids] + self.positions[: batch.ids.shape[1]]).flatten(0, 1)
        states = states.to(precision)
        for layer in self.layers:
            states = layer(states, batch.is_real, dropout)
        return states.float()

    def heads(self, states: Tensor, batch: Batch) -> tuple[Tensor, Tensor, Tensor, Tensor]:
        """The states of the words and of the gaps, and then their logits."""
        words, gaps = states[batch.words], torch.cat([states[batch.lefts], states[batch.rights]], 1)
        operations = self.operation(words) + self.source_operation[batch.word_sources]
        fills = self.gap(functional.gelu(self.gap_hidden(gaps)))[:, 0] + self.source_gap[batch.gap_sources]
        return words, gaps, operations, fills

    def replacements(self, words: Tensor, written: Tensor) -> Tensor:
        """A masked-word head would choose the word that it sees, which is no replacement."""
        own = written[:, None]
        return self.replacer(words, self.words).float().scatter_add(1, own, -1e4 * (own > 0))

    def forward(self, batch: Batch, dropout: float = 0.0, precision: torch.dtype = torch.float32) -> Tensor:
        """The loss for each word, in four parts: operations, gaps, replacements and insertions."""
        states = self.states(batch, dropout, precision)
        with torch.autocast(states.device.type, precision, enabled=precision != torch.float32):
            return self._losses(states, batch)

    def _losses(self, states: Tensor, batch: Batch) -> Tensor:
        words, gaps, operations, fills = self.heads(states, batch)
        is_named, is_filled, is_known = batch.named >= 0, batch.inserted >= 0, batch.inserted >= -1
        replacements = self.replacements(words[is_named], batch.written[is_named])
        insertions = self.inserter(gaps[is_filled], self.words)
        losses = (
            functional.cross_entropy(operations, batch.operations, reduction="sum"),
            functional.binary_cross_entropy_with_logits(
                fills[is_known], is_filled[is_known].float(), reduction="sum"
            ),
            functional.cross_entropy(replacements, batch.named[is_named], reduction="sum"),
            functional.cross_entropy(insertions, batch.inserted[is_filled], reduction="sum"),
        )
        return torch.stack(losses).float() / len(words)
