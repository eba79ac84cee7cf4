"""Reads a finished tagger back into a network, to train it further. It undoes export.py."""

from collections.abc import Iterator
from pathlib import Path

import onnx
import torch
from onnx import numpy_helper
from torch import Tensor, nn

from build_tables.edit_tagger.frozen_linear import FrozenLinear
from build_tables.edit_tagger.rounding import LOWEST
from build_tables.edit_tagger.transformer import Transformer
from deed.errors import DeedError
from deed.model.edit_tagger import ENCODER, HEADS
from deed.model.folder import ModelFolder

_ODDS_OF_A_NEW_LABEL = -9.0


@torch.no_grad()
def take_over(network: Transformer, folder: ModelFolder) -> None:
    """The network must hold the encoder that the tagger was made from. It may have more labels and words."""
    try:
        _take_encoder(network, _constants(folder.part(ENCODER)))
        _take_heads(network, _constants(folder.part(HEADS)))
    except (StopIteration, RuntimeError):
        raise DeedError(f"{folder.path}: its edit tagger was not made from this encoder") from None


def _constants(path: Path) -> Iterator[Tensor]:
    """The weights, in the order in which they were written. Single numbers and axes are left out."""
    tensors = (torch.tensor(numpy_helper.to_array(each)) for each in onnx.load(path).graph.initializer)
    return (tensor for tensor in tensors if tensor.dim() and tensor.dtype != torch.int64)


def _fill(target: Tensor, values: Tensor) -> None:
    target[: len(values)] = values


def _take_encoder(network: Transformer, constants: Iterator[Tensor]) -> None:
    def product(linear: FrozenLinear) -> None:
        shrinking, scales, packed = next(constants), next(constants), next(constants)
        levels = torch.stack([packed & 15, packed >> 4], -1).flatten(-2).float() + LOWEST
        smoothed = (levels * scales.view(*levels.shape[:2], 1)).flatten(1)[:, : len(shrinking)]
        linear.weight.copy_(smoothed * shrinking)

    for layer in network.layers:
        for first, second, norm in (
            (layer.attend, layer.mix, layer.first_norm),
            (layer.widen, layer.narrow, layer.second_norm),
        ):
            product(first)
            first.bias.copy_(next(constants))
            product(second)
            for target in (norm.weight, norm.bias, second.bias):
                target.copy_(next(constants))


def _take_heads(network: Transformer, constants: Iterator[Tensor]) -> None:
    def matrix() -> Tensor:
        return (next(constants) * next(constants)).T

    def hidden(dense: nn.Linear) -> None:
        shrinking = next(constants)
        dense.weight.copy_(matrix() * shrinking)
        dense.bias.copy_(next(constants))

    _fill(network.words, matrix())
    network.operation.weight.zero_()
    network.operation.bias.fill_(_ODDS_OF_A_NEW_LABEL)
    _fill(network.operation.weight, next(constants))
    _fill(network.operation.bias, next(constants))
    hidden(network.gap_hidden)
    network.gap.weight.copy_(next(constants))
    network.gap.bias.copy_(next(constants))
    next(constants)  # Which operations name a word.
    for namer in (network.replacer, network.inserter):
        hidden(namer.dense)
        for target in (namer.norm.weight, namer.norm.bias, namer.bias):
            _fill(target, next(constants))
