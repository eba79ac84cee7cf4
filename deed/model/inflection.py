"""Forms that the lexicon does not store: degrees of comparison, and those of verbs that it lacks."""

import re

from deed.model.endings import with_ending
from deed.model.lexicon import BASE, ING, THIRD_PERSON, Lexicon, Word

DEGREES = {"more": ("er", "JJR"), "most": ("est", "JJS")}
_IRREGULAR = {"good": ("better", "best"), "bad": ("worse", "worst"), "far": ("further", "furthest")}
_PREFIXED = re.compile(r"(over|under|out|re|un|mis|pre|co|de|up|down|back|fore|inter)([a-z]{3,})")


def regular_form(lexicon: Lexicon, word: Word, form: int) -> str:
    """One of VERB_FORMS, for a base form that the lexicon does not know as any word. Otherwise ""."""
    text = word.text
    if word.listed or form == BASE or not text.isalpha() or re.search(r"(?:ing|ed|[^s]s)$", text):
        return ""
    if (parts := _PREFIXED.fullmatch(text)) and (known := lexicon.inflect(parts[2], form)):
        return parts[1] + known
    return with_ending(text, {THIRD_PERSON: "s", ING: "ing"}.get(form, "ed"))[0]


def in_degree(lexicon: Lexicon, adjective: str, adverb: str) -> str:
    """The one word that means "more" or "most" and the adjective, or "" if there is none."""
    if adjective in _IRREGULAR:
        return _IRREGULAR[adjective][adverb == "most"]
    ending, tag = DEGREES[adverb]
    stems = (adjective.removesuffix("e"), adjective + adjective[-1:], adjective[:-1] + "i")
    forms = (lexicon[stem + ending] for stem in stems)
    return next((f.text for f in forms if f.listed and f.tag == tag and f.lemma == adjective), "")


def for_a_coined_degree(lexicon: Lexicon, text: str) -> tuple[str, ...] | None:
    """As for "badder" or "famousest"."""
    for adverb, (ending, _) in DEGREES.items():
        stem = text.removesuffix(ending)
        for plain in (stem, stem + "e", stem[:-1]) if stem != text else ():
            if lexicon[plain].listed and lexicon[plain].tag == "JJ":
                return tuple((in_degree(lexicon, plain, adverb) or f"{adverb} {plain}").split())
    return None
