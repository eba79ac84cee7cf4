"""A folder that holds each finished step of a training run, so that the same command resumes it."""

import json
from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import Any

import torch
from safetensors.torch import load_file
from tokenizers import Tokenizer

from build_tables.edit_tagger.batches import Batcher
from build_tables.edit_tagger.labels import Labelled
from build_tables.edit_tagger.network import Network
from build_tables.edit_tagger.stages import Corpora, Stage
from build_tables.edit_tagger.training import Trainer
from build_tables.edit_tagger.vocabulary import nameable_words, pruned_tokenizer
from deed.errors import DeedError
from deed.files import replacing
from deed.model.edit_tagger.pieces import PieceEncoder

_PIECES, _WORDS = 24_000, 4_500
_RECIPE = 3  # Checkpoints fit only the network and the stages that made them.
_ENCODER_FILES = ["config.json", "model.safetensors", "tokenizer.json"]


def encoder_folder(name: str) -> Path:
    """A folder as it is, or the name of a model on the Hugging Face hub, which is then downloaded."""
    folder = Path(name)
    if not folder.is_dir():
        from huggingface_hub import snapshot_download

        try:
            folder = Path(snapshot_download(name, allow_patterns=_ENCODER_FILES))
        except (OSError, ValueError) as error:
            raise DeedError(f"{name}: not a folder, and cannot be downloaded ({error})") from None
    if missing := [file for file in _ENCODER_FILES if not (folder / file).is_file()]:
        raise DeedError(f"{name}: the encoder lacks {', '.join(missing)}")
    if json.loads((folder / "config.json").read_text()).get("model_type") != "roberta":
        raise DeedError(f"{name}: the encoder must be of the RoBERTa family")
    return folder


class Workshop:
    def __init__(self, folder: Path, encoder: Path, corpora: Corpora) -> None:
        self.folder, self.encoder, self.corpora = folder, encoder, corpora
        folder.mkdir(parents=True, exist_ok=True)
        torch.set_num_threads(1)  # A thread pool would not survive the workers' fork.

    def refuse_other_inputs(self) -> None:
        corpora = self.corpora
        groups = (
            corpora.native,
            corpora.essays,
            corpora.rough,
            corpora.edited,
            [self.encoder / "model.safetensors"],
        )
        inputs = [
            _RECIPE,
            corpora.synthetic_sentences,
            *([[p.name, p.stat().st_size] for p in paths] for paths in groups),
        ]
        if self.kept("inputs", lambda: inputs) != inputs:
            raise DeedError(
                f"{self.folder}: it holds a run with other inputs; delete it, or name another --work"
            )

    def kept(self, name: str, make: Callable[[], Any]) -> Any:
        path = self.folder / f"{name}.json"
        if not path.exists():
            made = json.dumps(make())
            with replacing(path) as partial:
                partial.write_text(made)
        return json.loads(path.read_text())

    def sentences(self, stage: Stage) -> list[Labelled]:
        return [Labelled(*row) for row in self.kept(stage.name, lambda: stage.sentences(self.corpora))]

    def checkpoint(self, stage: Stage) -> Path:
        return self.folder / f"{stage.name}.safetensors"

    @cached_property
    def _whole_tokenizer(self) -> Tokenizer:
        return Tokenizer.from_file(str(self.encoder / "tokenizer.json"))

    @cached_property
    def vocabulary(self) -> dict[str, Any]:
        def make() -> dict[str, Any]:
            corpora, lexicon = self.corpora, self.corpora.model.lexicon
            tokenizer, pieces = pruned_tokenizer(self._whole_tokenizer, lexicon, _PIECES)
            words = nameable_words([*corpora.clean, *corpora.noisy], lexicon, _WORDS)
            return {"tokenizer": tokenizer.to_str(), "pieces": pieces, "words": words}

        return self.kept("vocabulary", make)

    def trainer(self, sample: list[Labelled]) -> Trainer:
        """An untrained one. The sample shows how large the encoder's channels are."""
        torch.manual_seed(0)
        words = self.vocabulary["words"]
        texts = [text if text[:1] in ",.;:!?'-" else " " + text for text in words]
        spellings = [
            self._whole_tokenizer.encode(text or " the", add_special_tokens=False).ids for text in texts
        ]
        heads = json.loads((self.encoder / "config.json").read_text())["num_attention_heads"]
        weights = load_file(self.encoder / "model.safetensors")
        network = Network(weights, heads, self.vocabulary["pieces"], spellings)
        batcher = Batcher(PieceEncoder(Tokenizer.from_str(self.vocabulary["tokenizer"])), words)
        batch = batcher.tensors(sample[:64])
        with torch.no_grad():
            network(batch)
            counts = batch.operations.clamp(min=0).bincount(minlength=len(network.operation.bias)) + 1
            network.operation.bias.copy_((counts / counts.sum()).log())
            network.operation.weight.mul_(0.1)
            network.gap.bias.fill_(((batch.inserted >= 0).float().mean() + 1e-3).logit())
        return Trainer(network, batcher)
