"""Trains a modified Kneser-Ney language model on text, with KenLM's lmplz."""

import math
import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from build_tables.language_model.kenlm_programs import find_program, run_program
from build_tables.language_model.trie import compile_arpa
from deed.errors import DeedError
from deed.files import read_lines, replacing
from deed.text.tokens import normalize

ORDER = 4
MAX_ORDER = 6  # What the kenlm module was compiled for.
VOCABULARY_SIZE = 80_000
PRUNE = (0, 2, 2, 3)  # For each order, the highest count that is dropped.
_MIN_WORDS_TO_PRUNE = 2_000_000  # Less text makes a small model anyway, and needs all of its n-grams.
_RESERVED = {"<s>", "</s>", "<unk>"}
_RARE = "<rare>"  # Stands for <unk>, which lmplz does not accept in its input.


def normalized_sentences(tokenized: Iterable[Path]) -> Iterator[list[str]]:
    """The sentences of tokenised files, in the form that a language model is trained on."""
    return (list(map(normalize, line.split())) for path in tokenized for line in read_lines(path))


def build_language_model(
    sentences: Iterable[list[str]],
    target: Path,
    *,
    order: int = ORDER,
    vocabulary_size: int = VOCABULARY_SIZE,
    prune: Sequence[int] | None = None,
) -> dict[str, Any]:
    """Train on sentences of normalised words, keeping the commonest words. Return the settings used."""
    _check_before_starting(order, prune)
    counts: Counter[str] = Counter()
    with tempfile.TemporaryDirectory(prefix=".lm-", dir=target.parent) as scratch:
        text = Path(scratch, "sentences.txt")
        with text.open("w", encoding="utf-8", newline="\n") as lines:
            for sentence in sentences:
                counts.update(sentence)
                lines.write(" ".join(sentence) + "\n")
        vocabulary = sorted(counts, key=lambda word: (-counts[word], word))[:vocabulary_size]
        return _train(text, set(vocabulary) - _RESERVED - {_RARE}, target, order, prune)


def _train(
    text: Path, known: set[str], target: Path, order: int, prune: Sequence[int] | None
) -> dict[str, Any]:
    with replacing(target) as draft, tempfile.TemporaryDirectory(dir=draft.parent) as scratch:
        limited, estimated, arpa = (Path(scratch, name) for name in ("text", "estimated", "arpa"))
        words, rare_types = _limit_vocabulary(text, known, limited)
        if not words:
            raise DeedError("there is no text to train a language model on")
        if prune is None:
            prune = PRUNE[:order] if words >= _MIN_WORDS_TO_PRUNE else (0,)
        megabytes = min(2000, 100 + words // 10_000)
        run_program(
            "lmplz",
            *("--order", order, "--prune", *prune, "--discount_fallback"),
            *("--memory", f"{megabytes}M", "--sort_block", "8M", "--vocab_estimate", len(known) + 1000),
            *("--temp_prefix", f"{scratch}/", "--text", limited, "--arpa", estimated),
        )
        _finish_arpa(estimated, arpa, rare_types)
        compile_arpa(arpa, draft)
    return {"order": order, "vocabulary": len(known), "prune": list(prune), "words": words}


def _check_before_starting(order: int, prune: Sequence[int] | None) -> None:
    if not 2 <= order <= MAX_ORDER:
        raise DeedError(f"a language model's order must be from 2 to {MAX_ORDER}, not {order}")
    if prune is not None and not (0 < len(prune) <= order and prune[0] == 0 and sorted(prune) == list(prune)):
        raise DeedError("pruning takes at most one count for each order; they start at 0 and never fall")
    find_program("lmplz")


def _limit_vocabulary(text: Path, known: set[str], target: Path) -> tuple[int, int]:
    """Copy the text with other words as _RARE. Return the number of words and of distinct rare ones."""
    total = 0
    rare: set[str] = set()
    with text.open(encoding="utf-8") as lines, target.open("w", encoding="utf-8", newline="\n") as limited:
        for line in lines:
            words = line.split()
            if not known.issuperset(words):
                rare.update(set(words) - known)
                words = [word if word in known else _RARE for word in words]
            if words:
                total += len(words)
                limited.write(" ".join(words) + "\n")
    return total, len(rare)


def _finish_arpa(source: Path, target: Path, rare_types: int) -> None:
    """Give <unk> the contexts of rare words, and the probability of one of them.

    With the probability of the whole class, any unknown word would beat most known ones.
    """
    with source.open(encoding="utf-8") as lines, target.open("w", encoding="utf-8", newline="\n") as arpa:
        for line in lines:
            if line.endswith("\t-inf\n"):
                # On little text a discount can come out as zero, which leaves nothing to back off with.
                line = line.removesuffix("-inf\n") + "-2\n"
            if rare_types and line.startswith("ngram 1="):
                line = f"ngram 1={int(line.partition('=')[2]) - 1}\n"
            elif rare_types and "\t<unk>\t" in line:
                continue
            elif _RARE in line:
                score, ngram, *backoff = line.rstrip("\n").split("\t")
                words = ["<unk>" if word == _RARE else word for word in ngram.split(" ")]
                if words[-1] == "<unk>":
                    score = f"{float(score) - math.log10(rare_types):.6f}"
                line = "\t".join([score, " ".join(words), *backoff]) + "\n"
            arpa.write(line)
