"""Which word a word may be an inflection of, even where the lexicon has neither."""

import re

from deed.model.lexicon import Lexicon

_SHORTEST_STEM = 3
# The end of an inflection, and the end that its stem has instead.
_REGULAR = [pair.split(":") for pair in "s: es: ies:y ed: ed:e ied:y ing: ing:e".split()]
_CLASSICAL = [pair.split(":") for pair in "a:um a:on i:us es:is ae:a mata:ma ices:ex ices:ix".split()]
_SHORT_LAST_SYLLABLE = re.compile(r"(?<![aeiou])[aeiou][^aeiouwxy]\Z")
_ONE_SYLLABLE = re.compile(r"[^aeiou]*[aeiou][^aeiou]")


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
    return plurals | _verb_forms(stem)


def _plurals(stem: str) -> set[str]:
    classical = {stem.removesuffix(end) + new for new, end in _CLASSICAL if stem.endswith(end)}
    if re.search(r"[^aeiou]y\Z", stem):
        return {stem[:-1] + "ies"}
    if stem.endswith(("s", "x", "z", "sh")):
        return classical | {stem + "es"}
    return classical | {stem + "s"} | ({stem + "es"} if stem.endswith(("ch", "o")) else set())


def _verb_forms(stem: str) -> set[str]:
    if stem.endswith("e"):
        return {stem + "d", (stem if stem.endswith(("ee", "oe", "ye")) else stem[:-1]) + "ing"}
    if re.search(r"[^aeiou]y\Z", stem):
        return {stem[:-1] + "ied", stem + "ing"}
    # The stress decides whether a longer word doubles its last letter, and the spelling does not show it.
    bases = [stem + stem[-1]] if _SHORT_LAST_SYLLABLE.search(stem) else []
    bases += [] if bases and _ONE_SYLLABLE.fullmatch(stem) else [stem]
    return {base + ending for base in bases for ending in ("ed", "ing")}
