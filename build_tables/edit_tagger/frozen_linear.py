"""A linear layer whose pretrained weights stay fixed in 8 bits, beside a small trained addition (LoRA).

A processor multiplies bytes two to four times as fast as floats, and a fixed matrix needs no gradient.
The tagger also learns to live with the rounding that it will meet at run time.
"""

from typing import Any

import torch
from torch import Tensor, nn

# With 7 bits, two products cannot overflow the 16-bit sums of processors that lack VNNI.
WEIGHT_LIMIT = 63
_INPUT_LIMIT = 126  # It leaves room for the coarse arithmetic of bfloat16.
_ADDITION_SCALE = 32


def smoothing_for(inputs: Tensor) -> Tensor:
    """A few channels are far larger than the rest. Dividing by this moves half of that into the weights."""
    peaks = inputs.abs().flatten(0, -2).amax(0)
    return (peaks / peaks.median().clamp(min=1e-3)).clamp(min=1).sqrt()


class _ByteMatrix:
    def __init__(self, weight: Tensor) -> None:
        self._scales = (weight.abs().amax(1) / WEIGHT_LIMIT).clamp(min=1e-9)
        self._zeros = torch.zeros(len(weight), dtype=torch.long)
        levels = (weight / self._scales[:, None]).round().to(torch.int8).contiguous()
        self._packed = torch.ops.onednn.qlinear_prepack(levels, None)

    def times(self, rows: Tensor) -> Tensor:
        """Each row has its own scale, so that one large token does not blur the others."""
        steps = torch.maximum(rows.amax(1, True), -rows.amin(1, True)).clamp_(min=1e-20) / _INPUT_LIMIT
        levels = (rows * steps.reciprocal()).round_().to(torch.int8).view(torch.uint8).bitwise_xor_(128)
        weight = self._packed, self._scales, self._zeros
        product = torch.ops.onednn.qlinear_pointwise(
            levels, 1.0, 128, *weight, None, 1.0, 0, rows.dtype, "none", [], ""
        )
        return product.mul_(steps)


class _Product(torch.autograd.Function):
    """One step of the graph for both parts, so that their gradients are summed in place."""

    @staticmethod
    def forward(context: Any, rows: Tensor, down: Tensor, up: Tensor, layer: "FrozenLinear") -> Tensor:
        narrow = rows @ down.T
        context.save_for_backward(rows, narrow, down, up)
        context.layer = layer
        return layer.fixed_product(rows).addmm_(narrow, up.T)

    @staticmethod
    def backward(context: Any, gradient: Tensor) -> tuple[Tensor | None, Tensor, Tensor, None]:
        rows, narrow, down, up = context.saved_tensors
        of_narrow, of_rows = gradient @ up, None
        if context.needs_input_grad[0]:
            of_rows = context.layer.backwards.times(gradient).addmm_(of_narrow, down)
        return of_rows, of_narrow.T.contiguous() @ rows, (narrow.T.contiguous() @ gradient).T, None


class FrozenLinear(nn.Module):
    """It computes in floats until `pack` is called, and meanwhile notes the smoothing of its input."""

    def __init__(self, weight: Tensor, bias: Tensor, rank: int) -> None:
        super().__init__()
        self.weight, self.smoothing, self.rank = nn.Buffer(weight), torch.ones(weight.shape[1]), rank
        self.forwards: _ByteMatrix | None = None
        self.bias = nn.Parameter(bias.clone(), requires_grad=rank > 0)
        if rank:
            self.down = nn.Parameter(torch.randn(rank, weight.shape[1]) / (3 * weight.shape[1]) ** 0.5)
            self.up = nn.Parameter(torch.zeros(weight.shape[0], rank))

    def pack(self) -> None:
        self.forwards = _ByteMatrix(self.weight * self.smoothing)
        self.backwards = _ByteMatrix(self.weight.T) if self.rank else None

    def merged(self) -> Tensor:
        return self.weight + self.up @ self.down * (_ADDITION_SCALE / self.rank) if self.rank else self.weight

    def fixed_product(self, rows: Tensor) -> Tensor:
        assert self.forwards
        return self.forwards.times(rows * self.smoothing.reciprocal().to(rows.dtype))

    def forward(self, rows: Tensor) -> Tensor:
        bias = self.bias.to(rows.dtype)
        if self.forwards is None:
            self.smoothing = smoothing_for(rows.detach())
            return nn.functional.linear(rows, self.merged().to(rows.dtype), bias)
        if not self.rank:
            return self.fixed_product(rows).add_(bias)
        addition = self.down.to(rows.dtype), (self.up * (_ADDITION_SCALE / self.rank)).to(rows.dtype)
        return _Product.apply(rows, *addition, self).add_(bias)
