"""Mistakes that fill a slot in any other way, whether or not the result may be English.

The proposers' scorers learn from those how often the writer was right. No word comes from a learner corpus.
"""

from build_tables.synthetic.draft import Draft, Mistake
from deed.model.lexicon import BASE, ING, PAST, THIRD_PERSON
from deed.text.words import ARTICLES, AUXILIARIES, BE, PREPOSITIONS, indefinite_article

_COMMON_PREPOSITIONS = ("in", "in", "to", "to", "of", "for", "on", "at", "with", "from", "about", "by")
_BEFORE_A_GERUND = ("for", "of", "in", "on")
_LIGHT_WORDS = {"VB": ("make", "do", "take", "have", "get", "give"), "JJ": ("big", "strong", "high", "large")}
_OTHER_QUANTIFIER = {"much": "many", "many": "much", "these": "this", "this": "these", "other": "another"}


def gerund(d: Draft, i: int) -> Mistake | None:
    slot = d.texts[i] if d.texts[i] in PREPOSITIONS else ""
    if d.tags[i + bool(slot)] != "VBG" or d.texts[i - 1] in BE or d.texts[i - 1] in PREPOSITIONS:
        return None
    other = d.pick(_BEFORE_A_GERUND)
    choices = [("to", BASE)] * 4 + [(slot, BASE)] * 2 + [("", ING), (other, ING), (other, BASE)]
    return _complement(d, i, 1 + bool(slot), choices)


def infinitive(d: Draft, i: int) -> Mistake | None:
    if d.texts[i] != "to" or d.tags[i + 1] != "VB":
        return None
    other = d.pick(_BEFORE_A_GERUND)
    choices = [("", ING), ("for", ING), (other, ING), ("to", ING), ("", BASE), (other, BASE)]
    return _complement(d, i, 2, [*choices, ("to", d.pick((THIRD_PERSON, PAST)))])


def _complement(d: Draft, i: int, size: int, choices: list[tuple[str, int]]) -> Mistake:
    slot, form = d.pick(choices)
    return size, [*slot.split(), d.form(i + size - 1, form)]


def extra_to(d: Draft, i: int) -> Mistake | None:
    return (1, ["to", d.texts[i]]) if d.tags[i] == "VB" and d.texts[i - 1] != "to" else None


def article(d: Draft, i: int) -> Mistake | None:
    if d.texts[i] in ARTICLES:
        return 1, d.pick([[], [], [], ["the"], [indefinite_article(d.texts[i + 1])], ["a"]])
    is_bare = d.tags[i] in ("NN", "NNS", "JJ") and d.tags[i - 1][:2] in ("IN", "VB", "")
    return (1, [d.pick(("the", "the", "the", "a")), d.texts[i]]) if is_bare else None


def preposition(d: Draft, i: int) -> Mistake | None:
    if d.texts[i] in PREPOSITIONS and not d.tags[i + 1].startswith("VB"):
        return 1, d.pick([[], *([d.pick(_COMMON_PREPOSITIONS)] for _ in range(3))])
    is_object = d.tags[i] in ("DT", "PRP", "PRP$") and d.tags[i - 1].startswith("VB")
    return (1, [d.pick(_COMMON_PREPOSITIONS), d.texts[i]]) if is_object else None


def number(d: Draft, i: int) -> Mistake | None:
    if d.texts[i] in _OTHER_QUANTIFIER:
        return 1, [_OTHER_QUANTIFIER[d.texts[i]]]
    return (1, [d.words[i].other_number]) if d.tags[i] in ("NN", "NNS") else None


def verb_form(d: Draft, i: int) -> Mistake | None:
    if not d.tags[i].startswith("VB") or not d.words[i].verb:
        return None
    if d.texts[i - 1] in AUXILIARIES:
        return 1, [d.form(i, d.pick(range(5)))]
    is_irregular = d.words[i].verb_form >= PAST and not d.texts[i].endswith("ed")
    return (1, [d.words[i].verb.removesuffix("e") + "ed"]) if is_irregular else None


def auxiliary(d: Draft, i: int) -> Mistake | None:
    if d.texts[i] in BE or d.texts[i] in ("have", "has", "do"):
        return 1, d.pick([[], [], [], ["have"], ["is"]])
    if d.tags[i] in ("VBP", "VBD"):
        return 1, [
            {"i": "am", "he": "is", "she": "is", "it": "is"}.get(d.texts[i - 1], "are"),
            d.texts[i],
        ]
    return None


def adjective(d: Draft, i: int) -> Mistake | None:
    word = d.words[i]
    if d.tags[i] == "JJ" and word.verb_form in (ING, PAST):
        return 1, [d.lexicon.inflect(word.verb, ING + PAST - word.verb_form)]
    return (1, [d.pick(word.relatives)]) if word.relatives else None


def order(d: Draft, i: int) -> Mistake | None:
    pair = d.tags[i][:2], d.tags[i + 1][:2]
    if pair == ("NN", "NN"):
        return 2, [d.texts[i + 1], "of", d.texts[i]]
    return (2, [d.texts[i + 1], d.texts[i]]) if "RB" in pair or pair == ("JJ", "NN") else None


def collocation(d: Draft, i: int) -> Mistake | None:
    takes_noun = d.tags[i + 1] in ("NN", "NNS", "DT", "PRP$")
    return (1, [d.pick(_LIGHT_WORDS[d.tags[i]])]) if d.tags[i] in _LIGHT_WORDS and takes_noun else None


def spelling(d: Draft, i: int) -> Mistake | None:
    text = d.texts[i]
    if len(text) < 4:
        return None
    at = d.pick(range(1, len(text) - 1))
    a, b = text[at], text[at + 1]
    return 1, [text[:at] + d.pick((b, b + a, a + a + b, d.pick("aeiou") + b)) + text[at + 2 :]]
