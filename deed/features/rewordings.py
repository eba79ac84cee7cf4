"""Corrections that no one label of the edit tagger can name. It still knows that the word is wrong."""

from collections.abc import Iterator, Sequence

from deed.model.edit_tagger.operations import Words
from deed.model.lexicon import Lexicon
from deed.text.words import CONTRACTED_SOUND_ALIKES

_DEGREES = {"more": ("er", "JJR"), "most": ("est", "JJS")}
_IRREGULAR = {"good": ("better", "best"), "bad": ("worse", "worst"), "far": ("further", "furthest")}


def rewordings(lexicon: Lexicon, texts: Sequence[str], i: int) -> Iterator[tuple[int, Words]]:
    """Each is the end of some normalised tokens from `i` on, and what they may have been meant for."""
    for contraction, words in CONTRACTED_SOUND_ALIKES.items():
        if texts[i] in words:
            yield i + 1, contraction
        elif tuple(texts[i : i + 2]) == contraction:
            yield from ((i + 2, (word,)) for word in words)
    if texts[i] in _DEGREES and i + 1 < len(texts):
        if inflected := in_degree(lexicon, texts[i + 1], texts[i]):
            yield i + 2, (inflected,)
    elif not lexicon[texts[i]].listed:
        yield from ((i + 1, words) for words in _for_a_coined_degree(lexicon, texts[i]))


def in_degree(lexicon: Lexicon, adjective: str, adverb: str) -> str:
    """The one word that means "more" or "most" and the adjective, or "" if there is none."""
    if adjective in _IRREGULAR:
        return _IRREGULAR[adjective][adverb == "most"]
    ending, tag = _DEGREES[adverb]
    stems = (adjective.removesuffix("e"), adjective + adjective[-1:], adjective[:-1] + "i")
    forms = (lexicon[stem + ending] for stem in stems)
    return next((f.text for f in forms if f.listed and f.tag == tag and f.lemma == adjective), "")


def _for_a_coined_degree(lexicon: Lexicon, text: str) -> Iterator[Words]:
    """As for "badder" or "famousest"."""
    for adverb, (ending, _) in _DEGREES.items():
        stem = text.removesuffix(ending)
        for plain in (stem, stem + "e", stem[:-1]) if stem != text else ():
            if lexicon[plain].listed and lexicon[plain].tag == "JJ":
                yield tuple((in_degree(lexicon, plain, adverb) or f"{adverb} {plain}").split())
                return
