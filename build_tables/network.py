"""Trains the slot network with PyTorch, and stores it with 8-bit weights for the compiled reader.

Two LSTMs read the sentence, one from each end. A question joins their states on either side of a
hole with a lemma's embedding, so the network never sees what the writer put in the hole.
"""

import json
import math
from collections.abc import Callable
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn

from build_tables.network_examples import GAPS_ASKED, Examples, Questions
from deed.model import slots

EMBEDDING, STATE, HIDDEN = 128, 256, (384, 256)
LEARNING_RATE, EMBEDDING_RATE = 2e-3, 0.06
WARM_UP, COOL_DOWN = 0.005, 0.6
REPORT_EVERY = 2_000_000


class SlotNetwork(nn.Module):  # type: ignore[misc]
    def __init__(self, examples: Examples) -> None:
        super().__init__()
        self.parts = _embedding_parts(examples)
        self.embedding = nn.Embedding(int(self.parts.max()) + 1, EMBEDDING, sparse=True)
        nn.init.normal_(self.embedding.weight, std=0.1)
        self.readers = nn.ModuleList(nn.LSTM(EMBEDDING, STATE) for _ in range(2))
        self.hidden = nn.ModuleList([nn.Linear(2 * STATE + EMBEDDING, HIDDEN[0]), nn.Linear(*HIDDEN)])
        self.answers = nn.ModuleList(nn.Linear(HIDDEN[1], count) for count in slots.ANSWER_COUNTS)

    def embed(self, rows: Tensor) -> Tensor:
        return self.embedding(self.parts[rows]).sum(dim=1).tanh()

    def forward(self, rows: np.ndarray, questions: list[Questions]) -> Tensor:
        """The summed loss on each of the three questions."""

        def joined(name: str) -> Tensor:
            return torch.from_numpy(np.concatenate([getattr(q, name) for q in questions]))

        length, width = rows.shape
        distinct, index = torch.cat([torch.from_numpy(rows).flatten(), joined("lemma_row")]).unique(
            return_inverse=True
        )
        vectors = self.embed(distinct).index_select(0, index).to(torch.get_autocast_dtype("cpu"))
        words, lemmas = vectors[: rows.size].view(length, width, -1), vectors[rows.size :]
        from_left = self.readers[0](words[:-1])[0].flatten(0, 1)
        from_right = self.readers[1](words[1:].flip(0))[0].flatten(0, 1)
        left = from_left.index_select(0, joined("before") * width + joined("sentence"))
        right = from_right.index_select(0, (length - 1 - joined("after")) * width + joined("sentence"))
        state = torch.cat([left, right, lemmas], dim=1)
        sizes = [len(q.answer) for q in questions]
        # The matrix library compiles a kernel for each shape, so shapes are kept few.
        state = _padded(state)
        for layer in self.hidden:
            state = layer(state).relu()
        return torch.stack(
            [
                nn.functional.cross_entropy(
                    layer(_padded(part))[: len(part)].float(), torch.from_numpy(q.answer), reduction="sum"
                )
                for layer, part, q in zip(
                    self.answers, state[: sum(sizes)].split(sizes), questions, strict=True
                )
            ]
        )


def train_network(examples: Examples, target: Path, tokens: int, report: Callable[[str], None]) -> None:
    """Train on `tokens` tokens. `target` is rewritten at every report, so a long run can be tried early."""
    torch.manual_seed(0)
    network = SlotNetwork(examples)
    weights = [value for name, value in network.named_parameters() if not name.startswith("embedding")]
    optimiser = torch.optim.AdamW(weights, betas=(0.9, 0.98), weight_decay=0.02, fused=True)
    squares = torch.zeros(len(network.embedding.weight))
    seen, losses, asked = 0, np.zeros(3), np.zeros(3)
    for rows, questions in examples.batches(np.random.default_rng(0)):
        with torch.autocast("cpu", torch.bfloat16):
            loss = network(rows, questions)
        (loss.sum() / 1000).backward()
        nn.utils.clip_grad_norm_(weights, 2.0, foreach=True)
        pace = min(seen / tokens / WARM_UP + 0.01, 1.0, (1 - seen / tokens) / COOL_DOWN)
        optimiser.param_groups[0]["lr"] = LEARNING_RATE * pace
        optimiser.step()
        _step_embedding(network.embedding.weight, squares, EMBEDDING_RATE * pace)
        network.zero_grad()
        losses += loss.detach().numpy()
        asked += [len(q.answer) for q in questions]
        before, seen = seen, seen + rows[2:].size
        if seen >= tokens or seen // REPORT_EVERY > before // REPORT_EVERY:
            report(
                f"network: {seen:,} of {tokens:,} tokens, loss {np.round(losses / np.maximum(asked, 1), 3)}"
            )
            losses[:] = asked[:] = 0
            _export(network, examples.row_names, target)
        if seen >= tokens:
            return


def _padded(matrix: Tensor) -> Tensor:
    return nn.functional.pad(matrix, (0, 0, 0, 128 - len(matrix) % 128))


def _embedding_parts(examples: Examples) -> Tensor:
    """A row's vector is the sum of its word's, lemma's, class's and tag's, so rare words learn from kin."""
    words = {word.text: word for word in examples.words}
    index: dict[tuple[int, str], int] = {}
    parts = []
    for name in examples.row_names:
        word = words.get(name)
        names = (name, word.lemma, word.word_class, slots.stand_in(word)) if word else (name,) * 4
        parts.append([index.setdefault(part, len(index)) for part in enumerate(names)])
    return torch.tensor(parts)


def _step_embedding(table: Tensor, squares: Tensor, rate: float) -> None:
    """Adagrad with one accumulator a row, which touches only the rows that the batch used."""
    assert table.grad is not None
    gradient = table.grad.coalesce()
    rows, values = gradient.indices()[0], gradient.values()
    squares[rows] += values.square().mean(dim=1)
    table.data.index_add_(0, rows, values / (squares[rows, None].sqrt() + 1e-4), alpha=-rate)


@torch.no_grad()  # type: ignore[untyped-decorator]
def _export(network: SlotNetwork, row_names: list[str], target: Path) -> None:
    layers = [
        (torch.cat([lstm.weight_ih_l0, lstm.weight_hh_l0], dim=1), lstm.bias_ih_l0 + lstm.bias_hh_l0)
        for lstm in network.readers
    ]
    layers += [(layer.weight, layer.bias.clone()) for layer in (*network.hidden, *network.answers)]
    layers[4 + slots.FILLER][1][0] -= math.log(GAPS_ASKED)
    header = {"embedding": EMBEDDING, "state": STATE, "hidden": HIDDEN, "answers": slots.ANSWER_COUNTS}
    line = json.dumps(header | {"rows": row_names}).encode()
    pieces = [line + b" " * (-(len(line) + 1) % 64) + b"\n"]
    pieces.append(
        (network.embed(torch.arange(len(row_names))) * 127).round().to(torch.int8).numpy().tobytes()
    )
    pieces += [_packed_layer(weight.detach().numpy(), bias.numpy()) for weight, bias in layers]
    target.write_bytes(b"".join(pieces))


def _packed_layer(weight: np.ndarray, bias: np.ndarray) -> bytes:
    """The layout that ext/network_kernels.h reads."""
    padding = -len(bias) % 64
    weight, bias = np.pad(weight, ((0, padding), (0, 0))), np.pad(bias, (0, padding))
    scale = np.maximum(np.abs(weight).max(axis=1), 1e-9) / 127
    steps = np.round(weight / scale[:, None]).astype(np.int8)
    blocks = steps.reshape(-1, 64, weight.shape[1] // 4, 4).transpose(0, 2, 1, 3)
    columns = (blocks, steps.sum(axis=1).astype("<i4"), scale.astype("<f4"), bias.astype("<f4"))
    return b"".join(column.tobytes() for column in columns)
