"""Trains one stage, on a GPU or in several processes that share the weights, with checkpoints to resume from.

Processes, unlike threads, do not wait for each other, so a busy machine slows them only by its share.
"""

import multiprocessing
import os
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import torch
from safetensors.torch import load_file, save_file

from build_tables.counts.mapping.progress import note, showing_progress
from build_tables.edit_tagger.batches import Batcher
from build_tables.edit_tagger.labels import Labelled
from build_tables.edit_tagger.stages import Schedule
from build_tables.edit_tagger.transformer import Batch, Transformer
from build_tables.slot_network.precision import layer_type
from deed.errors import DeedError
from deed.files import replacing

_SECONDS_BETWEEN_CHECKPOINTS, _LONGEST_WAIT = 180, 900
_WARMING_BATCHES = 60
_RATE_OF_ADDITIONS, _RATE_OF_HEADS, _RATE_OF_PRETRAINED = 5e-4, 1.5e-3, 2e-4
_LOSS_WEIGHTS = (1.0, 1.0, 0.6, 0.6)
_MOMENTS = ("exp_avg", "exp_avg_sq", "step")


class Trainer:
    def __init__(self, network: Transformer, batcher: Batcher) -> None:
        self.network, self.batcher, self.device = network, batcher, network.words.device
        self.precision = layer_type() if self.device.type == "cpu" else torch.bfloat16
        self.trained = {name: value for name, value in network.named_parameters() if value.requires_grad}
        by_rate: dict[float, list[torch.Tensor]] = {}
        for name, value in self.trained.items():
            by_rate.setdefault(_rate_of(name), []).append(value.share_memory_())
        groups = [{"params": values, "peak": rate} for rate, values in by_rate.items()]
        self.optimiser = torch.optim.AdamW(groups, betas=(0.9, 0.99), weight_decay=0.01, fused=True)
        self.state = {name: value.data for name, value in self.trained.items()}
        for name, value in self.trained.items():
            for moment in _MOMENTS:
                zeros = torch.zeros(
                    () if moment == "step" else value.shape, device=self.device
                ).share_memory_()
                self.optimiser.state[value][moment] = self.state[f"{name}:{moment}"] = zeros
        self.begun = self.state["batches"] = torch.zeros((), dtype=torch.long).share_memory_()
        self.losses = self.state["losses"] = torch.zeros(len(_LOSS_WEIGHTS)).share_memory_()

    def batch_of(self, group: Sequence[Labelled]) -> Batch:
        return Batch(*(column.to(self.device) for column in self.batcher.tensors(group)))

    def load(self, checkpoint: Path) -> None:
        for name, value in load_file(checkpoint).items():
            self.state[name].copy_(value)

    def run(self, sentences: Sequence[Labelled], schedule: Schedule, checkpoint: Path, jobs: int) -> None:
        """Go on from the checkpoint if there is one, and otherwise from the weights as they are."""
        groups = self.batcher.groups(sentences)
        sizes = [sum(len(sentence.tokens) for sentence in group) for group in groups]
        self.begun.zero_()
        if checkpoint.exists():
            self.load(checkpoint)
        if (resumed := int(self.begun)) >= len(groups):
            return
        if resumed:
            note(f"Resuming at batch {resumed:,} of {len(groups):,}.")
        lock = multiprocessing.Lock()
        work, workers = partial(self._work, groups, schedule, checkpoint, lock), []
        if self.device.type == "cpu" and "fork" in multiprocessing.get_all_start_methods():
            fork = multiprocessing.get_context("fork")
            workers = [fork.Process(target=work, args=(os.getpid(),), daemon=True) for _ in range(jobs - 1)]
        for worker in workers:
            worker.start()

        def progress() -> tuple[int, int]:
            return (sum(sizes[resumed : int(self.begun)]),) * 2

        with showing_progress("words", sum(sizes[resumed:]), progress):
            work(None)
        for worker in workers:
            worker.join()
        self._save(checkpoint)

    def _save(self, checkpoint: Path) -> None:
        with replacing(checkpoint) as draft:
            save_file(self.state, draft)

    def _work(
        self,
        groups: list[list[Labelled]],
        schedule: Schedule,
        checkpoint: Path,
        lock: Any,
        parent: int | None,
    ) -> None:
        """The process without a `parent` keeps the checkpoints."""
        torch.manual_seed(os.getpid())
        saved, weights = time.monotonic(), torch.tensor(_LOSS_WEIGHTS, device=self.device)
        while parent in (None, os.getppid()):  # A killed command must not leave its workers running.
            with _holding(lock):
                if (number := int(self.begun)) >= len(groups):
                    return
                if parent is None and time.monotonic() - saved > _SECONDS_BETWEEN_CHECKPOINTS:
                    self._save(checkpoint)
                    saved = time.monotonic()
                self.begun += 1
            losses = self.network(self.batch_of(groups[number]), schedule.dropout, self.precision)
            self.optimiser.zero_grad()
            (losses @ weights).backward()
            torch.nn.utils.clip_grad_norm_(self.trained.values(), 1.0, foreach=True)
            share = schedule.first + (schedule.last - schedule.first) * number / len(groups)
            for group in self.optimiser.param_groups:
                group["lr"] = group["peak"] * share * min(1, (number + 1) / _WARMING_BATCHES)
            with _holding(lock):
                self.optimiser.step()
                self.losses.lerp_(losses.detach().cpu(), 0.02)


@contextmanager
def _holding(lock: Any) -> Iterator[None]:
    """A process that is killed with the lock never gives it back."""
    if not lock.acquire(timeout=_LONGEST_WAIT):
        raise DeedError("a training process stopped; run the same command to resume")
    try:
        yield
    finally:
        lock.release()


def _rate_of(name: str) -> float:
    if name.endswith((".up", ".down")):
        return _RATE_OF_ADDITIONS
    if name.startswith(("source", "replacer.bias", "inserter.bias")):
        return 4 * _RATE_OF_HEADS
    return _RATE_OF_HEADS if name.startswith(("operation", "gap")) else _RATE_OF_PRETRAINED
