"""Labelled sentences as tensors, in batches of like length."""

from collections.abc import Sequence
from random import Random

import torch

from build_tables.edit_tagger.labels import UNKNOWN, Labelled
from build_tables.edit_tagger.transformer import SOURCES, Batch
from deed.model.edit_tagger.operations import OTHER_WORD
from deed.model.edit_tagger.pieces import PieceEncoder
from deed.text.tokens import normalize

_PIECES_IN_A_BATCH = 1600
_FEWEST_BATCHES = 300  # A small corpus gets smaller ones, or it would have too few steps to be learnt.
_MOST_PIECES = 160
_SORTED_TOGETHER = 3000


class Batcher:
    def __init__(self, encode: PieceEncoder, words: Sequence[str]) -> None:
        # A word that an earlier tagger had in two spellings is listed twice. The first is the commoner.
        self.encode, self.numbers = encode, {text: number for number, text in reversed([*enumerate(words)])}

    def groups(self, sentences: Sequence[Labelled]) -> list[list[Labelled]]:
        """They keep the rough order of the sentences, so that repeats of one stay far apart."""
        random, groups = Random(0), list[list[Labelled]]()
        tokens = sum(len(sentence.tokens) for sentence in sentences)
        most = min(_PIECES_IN_A_BATCH, max(_MOST_PIECES, tokens // _FEWEST_BATCHES))
        for start in range(0, len(sentences), _SORTED_TOGETHER):
            run = sentences[start : start + _SORTED_TOGETHER]
            sized = [(len(self.encode(s.tokens, s.breaks).ids), s) for s in run]
            made: list[list[Labelled]] = [[]]
            for size, sentence in sorted(sized, key=lambda pair: pair[0]):
                if size <= _MOST_PIECES:
                    if size * (len(made[-1]) + 1) > most:
                        made.append([])
                    made[-1].append(sentence)
            random.shuffle(made)
            groups += filter(None, made)
        return groups

    def tensors(self, group: Sequence[Labelled]) -> Batch:
        encoded = [self.encode(sentence.tokens, sentence.breaks) for sentence in group]
        width = max(len(pieces.ids) for pieces in encoded)
        columns: dict[str, list] = {name: [] for name in Batch._fields}
        for row, (sentence, (ids, firsts, lasts)) in enumerate(zip(group, encoded, strict=True)):
            base, padding, source = row * width, width - len(ids), SOURCES.index(sentence.source)
            columns["ids"].append(ids + [0] * padding)
            columns["is_real"].append([True] * len(ids) + [False] * padding)
            columns["words"] += (base + i for i in firsts)
            columns["lefts"] += (base + i for i in (0, *lasts))
            columns["rights"] += (base + i for i in (*firsts, len(ids) - 1))
            columns["word_sources"] += [source] * len(firsts)
            columns["gap_sources"] += [source] * (len(firsts) + 1)
            columns["written"] += (self._number(normalize(token)) for token in sentence.tokens)
            columns["operations"] += sentence.operations
            columns["named"] += map(self._number, sentence.named)
            columns["inserted"] += map(self._number, sentence.inserted)
        return Batch(**{name: torch.tensor(values) for name, values in columns.items()})

    def _number(self, text: str | None) -> int:
        if not text:
            return UNKNOWN if text is None else -1
        return self.numbers.get(text, OTHER_WORD)
