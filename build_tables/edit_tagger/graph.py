"""Writes ONNX graphs whose matrix products are worked out in 8 bits.

Each row of a product's input has its own scale. Stock dynamic quantisation has one for the whole batch,
which would let a sentence's result depend on the others.
"""

from pathlib import Path
from typing import Any

import numpy as np
import torch
from onnx import TensorProto, helper, numpy_helper

from build_tables.edit_tagger.frozen_linear import WEIGHT_LIMIT
from build_tables.edit_tagger.rounding import BLOCK, LOWEST, Rounded

_RUNTIME = "com.microsoft"
_RUNTIME_OPERATORS = (
    "MatMulIntegerToFloat MatMulNBits SkipLayerNormalization BiasGelu MultiHeadAttention".split()
)
_IN_BYTES = 4  # The accuracy level at which MatMulNBits multiplies whole numbers.
FLOAT, INDEX, MASK = TensorProto.FLOAT, TensorProto.INT64, TensorProto.INT32


class Graph:
    """`graph("Add", a, b)` adds a node and gives its result's name. Any input but a name is a constant."""

    def __init__(self, **inputs: int) -> None:
        self._inputs = [helper.make_tensor_value_info(name, kind, None) for name, kind in inputs.items()]
        self._nodes: list[Any] = []
        self._constants: list[Any] = []

    def __call__(self, operator: str, *inputs: Any, **attributes: Any) -> str:
        return self.several(1, operator, *inputs, **attributes)[0]

    def several(self, count: int, operator: str, *inputs: Any, **attributes: Any) -> list[str]:
        results = [f"{operator}{len(self._nodes)}.{number}" for number in range(count)]
        names = [value if isinstance(value, str) else self.constant(value) for value in inputs]
        domain = _RUNTIME if operator in _RUNTIME_OPERATORS else ""
        self._nodes.append(helper.make_node(operator, names, results, domain=domain, **attributes))
        return results

    def constant(self, value: Any) -> str:
        array = value.detach().numpy() if isinstance(value, torch.Tensor) else np.asarray(value)
        array = array.astype(np.float32) if array.dtype == np.float64 else array
        self._constants.append(numpy_helper.from_array(array, f"constant{len(self._constants)}"))
        return self._constants[-1].name

    def rounded(self, weight: torch.Tensor) -> tuple[str, str]:
        """A matrix's bytes, and a scale for each output."""
        scales = (weight.abs().amax(1) / WEIGHT_LIMIT).clamp(min=1e-9)
        return self.constant((weight / scales[:, None]).round().to(torch.int8).T.contiguous()), self.constant(
            scales
        )

    def product(self, rows: str, weight: tuple[str, str]) -> str:
        """The rows lie along the last axis."""
        highest, lowest = (self(reduction, rows, axes=[-1]) for reduction in ("ReduceMax", "ReduceMin"))
        peaks = self("Max", highest, self("Neg", lowest), 1e-6)
        middle = np.uint8(128)
        rounded = self("QuantizeLinear", self("Div", rows, peaks), 1 / 127, middle)
        return self(
            "Mul", self("MatMulIntegerToFloat", rounded, weight[0], 1 / 127, weight[1], middle), peaks
        )

    def smoothed_product(self, rows: str, weight: torch.Tensor, smoothing: torch.Tensor) -> str:
        return self.product(self("Mul", rows, 1 / smoothing), self.rounded(weight * smoothing))

    def narrow_product(self, rows: str, inputs: int, weight: Rounded) -> str:
        """By a matrix of 4 bits a weight. The kernel rounds each block of each row by itself."""
        halves = (weight.levels - LOWEST).to(torch.uint8)
        packed = (halves[..., ::2] | halves[..., 1::2] << 4).contiguous()
        scales = self("Cast", weight.scales.flatten().half(), to=FLOAT)
        shape = {"K": inputs, "N": len(packed), "bits": 4, "block_size": BLOCK}
        return self("MatMulNBits", rows, packed, scales, accuracy_level=_IN_BYTES, **shape)

    def save(self, path: Path, **outputs: tuple[str, int]) -> None:
        self._nodes += (helper.make_node("Identity", [value], [name]) for name, (value, _) in outputs.items())
        declared = [helper.make_tensor_value_info(name, kind, None) for name, (_, kind) in outputs.items()]
        graph = helper.make_graph(self._nodes, "edit tagger", self._inputs, declared, self._constants)
        versions = [helper.make_opsetid("", 17), helper.make_opsetid(_RUNTIME, 1)]
        path.write_bytes(helper.make_model(graph, opset_imports=versions, ir_version=8).SerializeToString())
