"""A corpus as arrays of word and tag ids, for the builders that need tags."""

from array import array
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import count
from pathlib import Path

import numpy as np

from deed.model.parts_of_speech import PartsOfSpeech

EDGE = 0


@dataclass
class TaggedCorpus:
    """Every token as an index into `types` and into `tag_names`. EDGE stands around each sentence."""

    types: list[str]
    tag_names: list[str]
    tokens: np.ndarray
    tags: np.ndarray


def tag_corpus(tokenized: Iterable[Path], tagger: PartsOfSpeech) -> TaggedCorpus:
    def sentences() -> Iterator[list[str]]:
        for path in tokenized:
            with path.open(encoding="utf-8") as lines:
                yield from map(str.split, lines)

    return tag_sentences(sentences(), tagger)


def tag_sentences(sentences: Iterable[list[str]], tagger: PartsOfSpeech) -> TaggedCorpus:
    ids = defaultdict(count(1).__next__, {"": EDGE})
    tag_ids = {tag: i for i, tag in enumerate(tagger.tags)}
    tokens, tags = array("i", [EDGE]), bytearray(1)
    for sentence in sentences:
        tokens.extend(map(ids.__getitem__, sentence))
        tags.extend(map(tag_ids.__getitem__, tagger.tag(sentence)))
        tokens.append(EDGE)
        tags.append(0)
    return TaggedCorpus(
        list(ids), tagger.tags, np.frombuffer(tokens, np.int32), np.frombuffer(tags, np.uint8)
    )
