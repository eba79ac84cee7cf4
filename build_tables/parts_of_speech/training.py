"""Trains the tagger with NLTK's averaged perceptron, and stores its weights as data."""

import random
from collections.abc import Iterable, Iterator
from pathlib import Path

from nltk.tag.perceptron import PerceptronTagger

from deed.errors import DeedError
from deed.files import read_lines
from deed.model.parts_of_speech import PartsOfSpeech, features, pack, unambiguous_key

TaggedSentence = list[tuple[str, str]]

PASSES = 5
WEIGHT_STEPS = 100
SMALLEST_WEIGHT = 0.5
_TREEBANK_TAGS = {"(": "-LRB-", ")": "-RRB-", "#": "$"}


class _HashedPerceptron(PerceptronTagger):  # type: ignore[misc]
    """NLTK's trainer on the features that the compiled tagger computes."""

    def __init__(self, tags: list[str]) -> None:
        super().__init__(load=False)
        self.index = {tag: i for i, tag in enumerate(tags)}

    def normalize(self, word: str) -> str:
        return word

    def _get_features(self, i: int, word: str, context: list[str], prev: str, prev2: str) -> dict[int, int]:
        none = len(self.index)
        keys = features(context[2:-2], i, self.index.get(prev, none), self.index.get(prev2, none))
        return dict.fromkeys(keys, 1)


def read_tagged(path: Path) -> Iterator[TaggedSentence]:
    """The sentences of a CoNLL-U file, or of a file of word_TAG tokens."""
    return _read_conllu(path) if ".conllu" in path.suffixes else _read_word_tag(path)


def train_tagger(paths: Iterable[Path], target: Path) -> None:
    """Learn from word_TAG files first and from treebanks last, because their tags are more consistent."""
    loose: list[TaggedSentence] = []
    treebank: list[TaggedSentence] = []
    for path in paths:
        (treebank if ".conllu" in path.suffixes else loose).extend(read_tagged(path))
    if not loose and not treebank:
        raise DeedError("there are no tagged sentences to train the tagger on")
    tags = sorted({tag for sentence in loose + treebank for _, tag in sentence})
    random.seed(0)  # NLTK shuffles with the global generator
    trainer = _HashedPerceptron(tags)
    for sentences, passes in ((loose, 1 if treebank else PASSES), (treebank, PASSES)):
        if sentences:
            learnt, trainer = trainer.model.weights, _HashedPerceptron(tags)
            trainer.model.weights = learnt
            random.shuffle(sentences)
            trainer.train(sentences, nr_iter=passes)
    rows = {unambiguous_key(word): {trainer.index[tag]: 1} for word, tag in trainer.tagdict.items()}
    for key, weights in trainer.model.weights.items():
        kept = {
            trainer.index[t]: round(w * WEIGHT_STEPS) for t, w in weights.items() if abs(w) >= SMALLEST_WEIGHT
        }
        if kept:
            rows[key] = kept
    target.write_bytes(pack(tags, rows))


def tagging_accuracy(tagger: PartsOfSpeech, path: Path) -> float:
    """The share of a tagged file's tokens that get their tag."""
    verdicts = [
        guess == tag
        for sentence in read_tagged(path)
        for guess, (_, tag) in zip(tagger.tag([word for word, _ in sentence]), sentence, strict=True)
    ]
    return sum(verdicts) / len(verdicts)


def _read_conllu(path: Path) -> Iterator[TaggedSentence]:
    sentence: TaggedSentence = []
    for number, line in enumerate(read_lines(path), 1):
        if not line.strip():
            if sentence:
                yield sentence
            sentence = []
        elif not line.startswith("#"):
            fields = line.split("\t")
            if len(fields) != 10:
                raise DeedError(f"{path}, line {number}: a CoNLL-U row has 10 fields, not {len(fields)}")
            if fields[0].isdigit():
                if fields[4] in ("", "_"):
                    raise DeedError(f"{path}, line {number}: the fifth field (XPOS) must hold a Penn tag")
                sentence.append((fields[1], fields[4]))
    if sentence:
        yield sentence


def _read_word_tag(path: Path) -> Iterator[TaggedSentence]:
    for number, line in enumerate(read_lines(path), 1):
        pairs = [item.rpartition("_")[::2] for item in line.split()]
        if not all(word and tag for word, tag in pairs):
            raise DeedError(f"{path}, line {number}: every token must be word_TAG")
        if pairs:
            yield [(word, _as_in_treebank(pairs, i)) for i, (word, _) in enumerate(pairs)]


def _as_in_treebank(sentence: TaggedSentence, i: int) -> str:
    """The older Penn style tags every "to" as TO, and has no tag for a hyphen."""
    word, tag = sentence[i]
    following = [tag for _, tag in sentence[i + 1 : i + 3]]
    if tag == "TO" and following[:1] != ["VB"] and following != ["RB", "VB"]:
        return "IN"
    if tag == ":" and word != ":":
        return ","
    return _TREEBANK_TAGS.get(tag, tag)
