"""The features of a site, and how often each was seen with each answer."""

from collections.abc import Sequence
from functools import cache
from zlib import crc32

import numpy as np

from deed.model.lexicon import Lexicon
from figures.slots.sites import Sentence, Site

# A site's row: three words each side, then what the lexicon says of its neighbours.
L3, L2, L1, R1, R2, R3, LEFT_TAG, RIGHT_TAG, NEXT_TAG, HEAD, HEAD_TAG = range(11)
NGRAMS = [(L1,), (R1,), (L2, L1), (L1, R1), (R1, R2), (L3, L2, L1), (L2, L1, R1), (L1, R1, R2), (R1, R2, R3)]
TEMPLATES = [
    *NGRAMS,
    *[
        (L2,),
        (R2,),
        (HEAD,),
        (L1, HEAD),
        (L1, HEAD_TAG),
        (LEFT_TAG, HEAD),
        (L1, RIGHT_TAG),
        (LEFT_TAG, RIGHT_TAG, NEXT_TAG),
    ],
]
_MIXER = np.uint64(0x9E3779B97F4A7C15)


def hashed_features(lexicon: Lexicon, sentences: Sequence[Sentence], sites: Sequence[Site]) -> np.ndarray:
    """One 64-bit key for each site and template. A tag is its word's commonest, so betrays nothing."""

    @cache
    def describe(word: str) -> tuple[int, int, bool]:
        tag = lexicon[word].tag if word else ""
        return crc32(word.encode()), crc32(tag.encode()), tag.startswith("NN")

    rows = np.empty((len(sites), HEAD_TAG + 1), np.uint64)
    current, padded = -1, []
    for row, (sentence, start, end, _) in enumerate(sites):
        if sentence != current:
            current, padded = (
                sentence,
                list(map(describe, ["", "", "", *sentences[sentence].words, *[""] * 5])),
            )
        left, right = padded[start : start + 3], padded[end + 3 : end + 8]
        head = next((right[i] for i in range(4) if right[i][2] and not right[i + 1][2]), right[0])
        rows[row] = (*(word[0] for word in left + right[:3]), left[2][1], right[0][1], right[1][1], *head[:2])
    keys = np.empty((len(sites), len(TEMPLATES)), np.uint64)
    for number, template in enumerate(TEMPLATES):
        key = np.full(len(sites), number + 1, np.uint64)
        for column in template:
            key = (key * _MIXER ^ key >> np.uint64(29)) + rows[:, column]
        keys[:, number] = key * _MIXER
    return keys


class FeatureCounts:
    """The features seen at least twice. Row 0 stands for all the others, and has no counts."""

    def __init__(self, keys: np.ndarray, answers: np.ndarray, answer_count: int) -> None:
        distinct, seen = np.unique(keys, return_counts=True)
        self._keys = np.concatenate([np.zeros(1, np.uint64), distinct[seen > 1]])
        self.training_rows = self.rows(keys)
        self.answers = answers
        cells = (self.training_rows.astype(np.int64) * answer_count + answers[:, None]).ravel()
        table = np.bincount(cells, minlength=len(self._keys) * answer_count)
        self.table = table.reshape(-1, answer_count).astype(np.float32)
        self.table[0] = 0
        self.totals = np.bincount(answers, minlength=answer_count)

    def rows(self, keys: np.ndarray) -> np.ndarray:
        places = np.searchsorted(self._keys, keys).clip(max=len(self._keys) - 1)
        return np.where(self._keys[places] == keys, places, 0).astype(np.int32)
