"""A folder that holds each finished step of a training run, so that the same command resumes it."""

import gzip
import json
from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import Any

import torch
from safetensors.torch import load_file
from tokenizers import Tokenizer

from build_tables.edit_tagger.batches import Batcher
from build_tables.edit_tagger.corpora import Corpora
from build_tables.edit_tagger.labels import Labelled
from build_tables.edit_tagger.resuming import take_over
from build_tables.edit_tagger.stages import Stage
from build_tables.edit_tagger.training import Trainer
from build_tables.edit_tagger.transformer import Transformer
from build_tables.edit_tagger.vocabulary import known_misspellings, nameable_words, pruned_tokenizer
from deed.compatibility.split_clitics import with_whole_clitics
from deed.errors import DeedError
from deed.files import replacing
from deed.model.edit_tagger import ENCODER, VOCABULARY
from deed.model.edit_tagger.pieces import PieceEncoder
from deed.model.folder import ModelFolder

_PIECES, _WORDS = 24_000, 5_000
_RECIPE = 4  # Checkpoints fit only the network and the stages that made them.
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
    def __init__(
        self, folder: Path, encoder: Path, corpora: Corpora, start: ModelFolder | None = None
    ) -> None:
        """Training goes on from the tagger in `start`, if there is one."""
        self.folder, self.encoder, self.corpora, self.start = folder, encoder, corpora, start
        folder.mkdir(parents=True, exist_ok=True)
        torch.set_num_threads(1)  # A thread pool would not survive the workers' fork.

    def refuse_other_inputs(self) -> None:
        if self.start:
            self.start.part(ENCODER)
        corpora = self.corpora
        groups = (
            corpora.native,
            corpora.essays,
            corpora.rough,
            corpora.edited,
            corpora.labelled,
            corpora.lexicons,
            [self.encoder / "model.safetensors"],
        )
        inputs = [
            _RECIPE,
            corpora.synthetic_sentences,
            self.start and self.start.parts[ENCODER].sha256,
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
            sentences = [*corpora.clean, *corpora.model_labelled, *corpora.noisy]
            words, misspellings = (
                nameable_words(sentences, lexicon, _WORDS),
                known_misspellings(sentences, lexicon),
            )
            if self.start:
                earlier = json.loads(gzip.decompress(self.start.part(VOCABULARY).read_bytes()))
                tokenizer, known = Tokenizer.from_str(earlier["tokenizer"]), earlier["words"]
                known = list(map(with_whole_clitics, known))
                words = [*known, *(word for word in words if word not in known)][: max(_WORDS, len(known))]
                misspellings = sorted({*misspellings, *earlier["misspellings"]})
            else:
                tokenizer = pruned_tokenizer(self._whole_tokenizer, lexicon, _PIECES)
            return {"tokenizer": tokenizer.to_str(), "words": words, "misspellings": misspellings}

        return self.kept("vocabulary", make)

    def trainer(self, sample: list[Labelled], is_to_train: bool = False) -> Trainer:
        """As it is before the first stage. The sample shows how large the encoder's channels are."""
        torch.manual_seed(0)
        words = self.vocabulary["words"]
        texts = [text if text[:1] in ",.;:!?'-" else " " + text for text in words]
        spellings = [
            self._whole_tokenizer.encode(text or " the", add_special_tokens=False).ids for text in texts
        ]
        heads = json.loads((self.encoder / "config.json").read_text())["num_attention_heads"]
        weights = load_file(self.encoder / "model.safetensors")
        tokenizer = Tokenizer.from_str(self.vocabulary["tokenizer"])
        texts = list(map(tokenizer.id_to_token, range(tokenizer.get_vocab_size())))
        pieces = [self._whole_tokenizer.token_to_id(text) or 0 for text in texts]
        network, batcher = (
            Transformer(weights, heads, pieces, spellings),
            Batcher(PieceEncoder(tokenizer), words),
        )
        batch = batcher.tensors(sample[:64])
        if self.start:
            take_over(network, self.start)
        else:
            network.expect_the_labels_of(batch)
        with torch.no_grad():
            network(batch)
        if is_to_train and torch.cuda.is_available():
            network.cuda()
        elif is_to_train:
            for linear in network.linears():
                linear.pack()
        return Trainer(network, batcher)
