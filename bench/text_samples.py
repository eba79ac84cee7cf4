"""Even samples of a corpus, for the benchmarks of building."""

from collections.abc import Sequence
from pathlib import Path

from deed.files import read_lines


def count_words(texts: Sequence[Path]) -> int:
    """Punctuation that stands alone is no word."""
    return sum(word[0].isalnum() for text in texts for line in read_lines(text) for word in line.split())


def sample_text(texts: Sequence[Path], share: float, folder: Path) -> list[Path]:
    """Write the same share of every file's lines."""
    folder.mkdir(parents=True, exist_ok=True)
    samples = [folder / f"{number}.txt" for number in range(len(texts))]
    for text, sample in zip(texts, samples, strict=True):
        with sample.open("w", encoding="utf-8") as output:
            output.writelines(f"{line}\n" for i, line in enumerate(read_lines(text)) if i * share % 1 < share)
    return samples
