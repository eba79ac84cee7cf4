"""Which word a word may be an inflection of, even where the lexicon has neither."""

from deed.model.endings import with_ending
from deed.model.lexicon import Lexicon

_SHORTEST_STEM = 3
# The end of an inflection, and the end that its stem has instead.
_REGULAR = [pair.split(":") for pair in "s: es: ies:y ed: ed:e ied:y ing: ing:e".split()]
_CLASSICAL = [pair.split(":") for pair in "a:um a:on i:us es:is ae:a mata:ma ices:ex ices:ix".split()]


def stems_of(text: str, lexicon: Lexicon) -> set[str]:
    """The normalised word itself, and each word that has it among its forms."""
    guesses = {text.removesuffix(end) + new for end, new in _REGULAR + _CLASSICAL if text.endswith(end)}
    guesses |= {guess[:-1] for guess in guesses if guess[-1:] == guess[-2:-1]}
    return {text} | {s for s in guesses if len(s) >= _SHORTEST_STEM and text in _forms(s, lexicon)}


def _forms(stem: str, lexicon: Lexicon) -> set[str]:
    """Rules give only what the lexicon does not know, so "occur" does not bring "occured" with it."""
    word = lexicon[stem]
    if word.listed and word.forms:
        return {*word.forms, word.other_number}
    plurals = {word.other_number} if word.listed and word.other_number else _plurals(stem)
    return {*plurals, *with_ending(stem, "ed"), *with_ending(stem, "ing")}


def _plurals(stem: str) -> set[str]:
    classical = (stem.removesuffix(end) + new for new, end in _CLASSICAL if stem.endswith(end))
    return {*classical, *with_ending(stem, "s")}
