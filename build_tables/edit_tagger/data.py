"""Reads the training corpora, and keeps apart what the tagger must not see."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from math import log
from pathlib import Path
from random import Random
from zlib import crc32

from build_tables.corpus import sampled_sentences
from build_tables.edit_tagger.essays import labelled_sentences
from build_tables.edit_tagger.labels import Labelled
from deed.evaluation.corpora import Essay, read_corpus, splice
from deed.files import read_lines, read_text
from deed.model.parts import Model
from deed.text.sentences import sentence_spans

_PLAIN_SENTENCE = re.compile(r"[A-Z][A-Za-z0-9 ,'’-]{20,125}[.?]")
_ESSAY_SENTENCE = re.compile(r"[A-Z][A-Za-z0-9 ,:;'’-]{35,190}[.?]")
_WORD = re.compile(r"[A-Za-z]+")
_MOST_LINES_OF_A_FILE = 250_000
_LINES_COUNTED, _LIKE_ESSAYS_SHARE = 300_000, 0.07
_RUN = 4
_MOST_TOKENS_FOR_AN_ERROR = 11


class Quotations:
    """Sentences that tests and documents quote. Training on them would make the tests say nothing."""

    def __init__(self, paths: Iterable[Path]) -> None:
        texts = (text for path in paths for text in _quoted_texts(path))
        self._runs = {run for text in texts for run in _runs(text)}

    @property
    def checksum(self) -> int:
        return crc32(repr(sorted(self._runs)).encode())

    def __contains__(self, text: object) -> bool:
        """Most of its runs of words are enough, since a test may quote a sentence with a word changed."""
        runs = _runs(str(text))
        return bool(runs) and 2 * sum(run in self._runs for run in runs) >= len(runs)


def _quoted_texts(path: Path) -> Iterator[str]:
    """Of a folder, only the code and the documents. Any other file is a corpus."""
    for file in path.rglob("*") if path.is_dir() else [path]:
        if file.suffix.lower() in (".py", ".md", ".txt"):
            yield read_text(file)
        elif file == path:
            yield from (essay.text for essay in read_corpus(file))


def _runs(text: str) -> list[tuple[str, ...]]:
    words = re.findall(r"[a-z]+", text.lower().replace(" n't", "n't"))
    return [tuple(words[i : i + _RUN]) for i in range(len(words) - _RUN + 1)]


def native_lines(paths: Sequence[Path], shape: re.Pattern[str] = _PLAIN_SENTENCE) -> list[str]:
    """Short plain sentences in a random order, without the hundredth that no part of the model sees."""
    random, lines = Random(0), []
    for path in paths:
        own = (line for line in read_lines(path) if crc32(line.encode()) % 100)
        plain = list(filter(shape.fullmatch, own))
        lines += random.sample(plain, min(len(plain), _MOST_LINES_OF_A_FILE))
    random.shuffle(lines)
    return lines


def unseen_sentences(paths: Sequence[Path]) -> list[str]:
    """Short native sentences that are among none of those that the tagger's were drawn from."""
    seen = {*native_lines(paths), *native_lines(paths, _ESSAY_SENTENCE)}
    return [each for each in sampled_sentences(paths) if _PLAIN_SENTENCE.fullmatch(each) and each not in seen]


def lines_like_essays(paths: Sequence[Path], essays: Iterable[Labelled]) -> list[str]:
    """The native sentences whose words are most those of learners, in a random order."""
    lines = list(dict.fromkeys(native_lines(paths, _ESSAY_SENTENCE)))
    learners = Counter(token for sentence in essays for token in sentence.tokens if token.isalpha())
    natives = Counter(word for line in lines[:_LINES_COUNTED] for word in _WORD.findall(line))
    scale = natives.total() / max(learners.total(), 1)
    # With a ceiling, a few favourite words cannot make up for the rest of a sentence.
    leanings = {word: min(0.5, log((scale * learners[word] + 2) / (n + 2))) for word, n in natives.items()}

    def likeness(line: str) -> float:
        words = _WORD.findall(line)
        return (sum(leanings.get(word, -1.5) for word in words) - 3) / len(words)

    likest = sorted(lines, key=likeness, reverse=True)[: round(_LIKE_ESSAYS_SHARE * len(lines))]
    Random(0).shuffle(likest)
    return likest


def corrected_lines(essays: Iterable[Essay]) -> list[str]:
    """Short plain sentences as the annotators left them, in a random order."""
    texts = (splice(essay.text, essay.corrections) for essay in essays)
    sentences = (text[start:end].replace("!", ".") for text in texts for start, end in sentence_spans(text))
    lines = list(filter(_PLAIN_SENTENCE.fullmatch, sentences))
    Random(0).shuffle(lines)
    return lines


def sentences_of(model: Model, essays: Iterable[Essay], source: str) -> list[Labelled]:
    return [sentence for essay in essays for sentence in labelled_sentences(model, essay, source)]


def worth_a_step(model: Model, sentences: Iterable[Labelled]) -> Iterator[Labelled]:
    """Of roughly marked sentences, those with many corrections and with no misspelling left unmarked."""
    for sentence in sentences:
        kept = (t for t, operation in zip(sentence.tokens, sentence.operations, strict=True) if not operation)
        is_careless = any(t.islower() and t.isalpha() and t not in model.lexicon for t in kept)
        errors = sum(operation > 0 for operation in sentence.operations) + sum(map(bool, sentence.inserted))
        if not is_careless and len(sentence.tokens) <= min(50, _MOST_TOKENS_FOR_AN_ERROR * errors):
            yield sentence
