"""The word pieces that the tagger reads, and the words that it can name."""

import json
from collections import Counter
from collections.abc import Iterable
from string import printable

from tokenizers import Tokenizer

from build_tables.edit_tagger.labels import Labelled
from deed.model.edit_tagger.operations import Operation
from deed.model.lexicon import Lexicon
from deed.text.words import CLITICS

_SPECIAL = ("<s>", "</s>")
_WORDS_COUNTED = 120_000
_LEAST_USES_OF_A_PHRASE = 4


def pruned_tokenizer(tokenizer: Tokenizer, lexicon: Lexicon, size: int) -> Tokenizer:
    """Keep the `size` pieces that English prose uses most, and every byte."""
    stored = json.loads(tokenizer.to_str())
    numbers, merges = stored["model"]["vocab"], stored["model"]["merges"]
    halves = {left + right: (left, right) for left, right in merges}
    kept = {piece for piece in numbers if len(piece) == 1} | set(_SPECIAL)

    def keep(piece: str) -> None:
        if piece not in kept:
            kept.add(piece)
            for half in halves.get(piece, ()):
                keep(half)

    for piece in numbers if len(numbers) <= size else dict(_piece_counts(tokenizer, lexicon).most_common()):
        if len(kept) < size:
            keep(piece)
    pieces = sorted(kept, key=numbers.get)
    stored["model"]["vocab"] = {piece: number for number, piece in enumerate(pieces)}
    stored["model"]["merges"] = [pair for pair in merges if kept.issuperset([*pair, "".join(pair)])]
    stored |= {"added_tokens": [], "post_processor": None}
    return Tokenizer.from_str(json.dumps(stored))


def _piece_counts(tokenizer: Tokenizer, lexicon: Lexicon) -> Counter[str]:
    # The lexicon holds no numbers, and no marks in their spaced forms.
    unlisted = [*printable, *CLITICS, *"'t ... -- — – £ € é".split(), *map(str, range(101))]
    unlisted += map(str, range(1940, 2031))
    texts = {space + text: 1e4 for text in unlisted for space in ("", " ")}
    for text in lexicon.words[:_WORDS_COUNTED]:
        count, capitals = lexicon[text].count, lexicon[text].capital_share
        texts[" " + text] = count * (1.001 - capitals)
        texts[" " + text.capitalize()] = count * (capitals + 0.005)
        texts[text] = count * 0.001  # after a hyphen or a bracket
    counts: Counter[str] = Counter()
    for text, uses in texts.items():
        for piece in tokenizer.encode(text, add_special_tokens=False).tokens:
            counts[piece] += round(100 * uses)
    return counts


def nameable_words(sentences: Iterable[Labelled], lexicon: Lexicon, size: int) -> list[str]:
    """What annotators wrote most often, and then the commonest words. The first stands for all others."""
    counts = Counter(text for s in sentences for text in (*s.named, *s.inserted) if text)
    written = [
        text
        for text, count in counts.most_common()
        if (count >= _LEAST_USES_OF_A_PHRASE if " " in text else count > 1 and text in lexicon)
    ]
    common = [text for text in lexicon.words[: 3 * size] if text.isalpha() and len(text) > 1]
    common = [text for text in common if lexicon[text].capital_share < 0.5]
    return ["", *(text for text in dict.fromkeys([*written, *common]) if "<" not in text)][:size]


def known_misspellings(sentences: Iterable[Labelled], lexicon: Lexicon) -> list[str]:
    """The doubtful words that annotators changed more often than not."""
    balance: Counter[str] = Counter()
    for sentence in sentences:
        for token, operation in zip(sentence.tokens, sentence.operations, strict=True):
            if token.islower() and token.isalpha() and lexicon[token].doubtful:
                balance[token] += 1 if operation > Operation.DELETE else -(operation == Operation.KEEP)
    return sorted(token for token, excess in balance.items() if excess > 0)
