"""Rounds a matrix to 4 bits a weight, so that a large encoder fits in the package.

Each column's rounding error is made up for by the columns still to come, as far as their inputs move with its
own (GPTQ: Frantar et al. 2023).
"""

from typing import NamedTuple

import torch
from torch import Tensor
from torch.nn import functional

BLOCK = 128
LOWEST, HIGHEST = -8, 7
_DAMPING = 0.01
_CLIPPINGS = (1.0, 0.93, 0.86, 0.8, 0.74, 0.68)


class Rounded(NamedTuple):
    """Each row is in blocks, padded to be whole, and each block has a scale."""

    levels: Tensor
    scales: Tensor


def rounded(weight: Tensor, moments: Tensor) -> Rounded:
    """`moments` has the sums of products of each two inputs, over a sample of text."""
    scales = _scales(weight, moments.diagonal())
    order = moments.diagonal().argsort(descending=True)
    moments = moments[order][:, order]
    moments.diagonal().add_(_DAMPING * moments.diagonal().mean() + 1e-9)
    spread = torch.linalg.cholesky(torch.cholesky_inverse(torch.linalg.cholesky(moments)), upper=True)
    columns, steps = weight.T[order].contiguous(), scales.T[order // BLOCK].contiguous()
    levels, errors = torch.empty_like(columns), torch.empty_like(columns)
    for start in range(0, len(columns), BLOCK):
        end = min(start + BLOCK, len(columns))
        for i in range(start, end):
            column = columns[i] - spread[start:i, i] @ errors[start:i]
            levels[i] = (column / steps[i]).round().clamp(LOWEST, HIGHEST)
            errors[i] = (column - levels[i] * steps[i]) / spread[i, i]
        columns[end:] -= spread[start:end, end:].T @ errors[start:end]
    return Rounded(_in_blocks(levels[order.argsort()].T), scales)


def _in_blocks(rows: Tensor) -> Tensor:
    return functional.pad(rows, (0, -rows.shape[-1] % BLOCK)).unflatten(-1, (-1, BLOCK))


def _scales(weight: Tensor, importance: Tensor) -> Tensor:
    """Clipping a block's largest weights makes the steps finer for the rest. The scales are half floats."""
    blocks, importance = _in_blocks(weight), _in_blocks(importance.sqrt())
    peaks = blocks.gather(2, blocks.abs().argmax(2, keepdim=True))
    peaks = peaks.where(peaks.abs() > 1e-4, 1e-4)
    choices = torch.stack([(peaks * clipping / LOWEST).half().float() for clipping in _CLIPPINGS])
    costs = [
        (((blocks / scale).round().clamp(LOWEST, HIGHEST) * scale - blocks).square() * importance).sum(2)
        for scale in choices
    ]
    return choices[..., 0].gather(0, torch.stack(costs).argmin(0, keepdim=True))[0]
