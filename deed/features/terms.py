"""Tells a document's terms from its misspellings."""

from collections import Counter
from collections.abc import Container, Iterable
from functools import cached_property

from deed.features.sentence import Sentence
from deed.model import keys
from deed.model.parts import Model

_USES_OF_A_TERM = 3
_USES_IN_OWN_COUNTS = 50
_SLIPS_SHARE = 0.25  # Even a favourite misspelling is rarer than this beside the right word.
_PREFIXES = (
    "anti auto co de hyper inter meta micro mis multi non over post pre re semi sub super un under".split()
)
_SUFFIXES = "able ably er ers ful hood ish ism ist ists less like ly ness ship wise".split()
_SHORTEST_PART = 4
_COMMON_PART = 30
_CONTENT_TAGS = ("NN", "VB", "JJ", "RB")


class Terms:
    """The words that count as correctly spelt. One of the known `misspellings` never does by itself."""

    def __init__(
        self,
        model: Model,
        sentences: Iterable[Sentence],
        accepted: Container[str],
        misspellings: Container[str],
    ) -> None:
        self._model, self._sentences = model, list(sentences)
        self._accepted, self._misspellings = accepted, misspellings

    @cached_property
    def _uses(self) -> Counter[str]:
        words = (s.lexicon.of_token(token) for s in self._sentences for token in s.tokens)
        return Counter(word.text for word in words if word.doubtful)

    def __contains__(self, text: object) -> bool:
        if text in self._accepted:
            return True
        if not isinstance(text, str) or text in self._misspellings or not self._model.lexicon[text].doubtful:
            return False
        return self._uses[text] >= _USES_OF_A_TERM or self._is_regular(text) or is_own_word(self._model, text)

    def _is_regular(self, text: str) -> bool:
        """Whether known parts make it up, with no letter that the joint should have changed."""
        if any(self._is_part(text[len(prefix) :]) for prefix in _PREFIXES if text.startswith(prefix)):
            return True
        for suffix in _SUFFIXES:
            stem = text.removesuffix(suffix)
            changes = stem.endswith("y") or stem.endswith("e" if suffix[0] in "aei" else ("le", "ic", "ue"))
            if (
                stem != text
                and not changes
                and self._is_part(stem)
                and not self._has_a_doubled_twin(stem, suffix)
            ):
                return True
        cuts = range(_SHORTEST_PART, min(len(text) - _SHORTEST_PART, 12) + 1)
        return any(
            self._is_part(text[:cut]) and self._is_part(text[cut:]) and text[cut:] != "full" for cut in cuts
        )

    def _has_a_doubled_twin(self, stem: str, suffix: str) -> bool:
        return self._model.lexicon[stem + stem[-1] + suffix].listed

    def _is_part(self, text: str) -> bool:
        word = self._model.lexicon[text]
        is_known = word.listed and word.count >= _COMMON_PART and word.capital_share < 0.7
        return len(text) >= _SHORTEST_PART and is_known and word.tag.startswith(_CONTENT_TAGS)


def is_own_word(model: Model, text: str) -> bool:
    """Whether the user's counts have the word often, and not just as a slip beside a far commoner one."""
    if not model.own_counts or (uses := _own_uses(model, text)) < _USES_IN_OWN_COUNTS:
        return False
    return all(_own_uses(model, near) * _SLIPS_SHARE < uses for near in model.speller.neighbours(text))


is_own_head = is_own_word  # its name in release 0.1


def _own_uses(model: Model, text: str) -> int:
    """Tables that release 0.1 built know a word that the lexicon lacks only as a head."""
    tables = {"complements": keys.head_word_key(text), "contexts": keys.after_key(text)}
    return max(table.total(key) for name, key in tables.items() if (table := model.folder.table(name)).owner)
