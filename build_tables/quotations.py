"""Recognises the sentences that tests and documents quote, so that nothing is fitted to them."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from zlib import crc32

from deed.evaluation.corpora import read_corpus
from deed.files import read_text

_RUN = 4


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
