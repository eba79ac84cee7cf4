"""Mistakes of grammar. Each function is one kind at token `i`, or None where it cannot happen."""

from build_tables.synthetic.draft import Draft, Mistake
from deed.model.inflection import in_degree
from deed.model.lexicon import BASE, ING, PARTICIPLE, PAST, THIRD_PERSON
from deed.text.words import (
    ARTICLES,
    BE,
    DO,
    GOVERNED_PREPOSITIONS,
    HAVE,
    MODALS,
    SINGULAR_OR_PLURAL,
    SUBJECT_PRONOUNS,
    indefinite_article,
)

_OTHER_PERSON = {"is": "are", "are": "is", "am": "is", "was": "were", "were": "was"}
_OTHER_QUANTIFIER = {
    **{"much": "many", "many": "much", "fewer": "less", "few": "little", "another": "other"},
    **{"these": "this", "this": "these", "those": "that", "other": "another"},
}
_OTHER_CASE = {"i": "me", "he": "him", "they": "them", "him": "he", "them": "they", "us": "we", "its": "it"}
MASS_NOUNS = frozenset(
    "advice baggage equipment evidence feedback furniture homework housework information knowledge luggage "
    "machinery money music pollution progress research rubbish scenery software traffic transport".split()
)
_PREPOSITIONS = ("in", "in", "to", "to", "of", "of", "for", "on", "at", "with", "from", "about")


def _auxiliary_before(d: Draft, i: int) -> str:
    """The auxiliary that governs this verb, across adverbs, or across the subject of a question."""
    reach = 7 if d.texts[d.size - 1] == "?" else 3
    for j in range(i - 1, max(-1, i - 1 - reach), -1):
        if d.tags[j].startswith(("VB", "MD", "TO")):
            return d.texts[j]
    return ""


def agreement(d: Draft, i: int) -> Mistake | None:
    if d.texts[i - 1] in SINGULAR_OR_PLURAL:
        return None
    if d.texts[i] in _OTHER_PERSON:
        return 1, [_OTHER_PERSON[d.texts[i]]]
    form = {"VBZ": BASE, "VBP": THIRD_PERSON}.get(d.tags[i])
    return None if form is None or not d.texts[i].isalpha() else (1, [d.form(i, form)])


def form_after_an_auxiliary(d: Draft, i: int) -> Mistake | None:
    auxiliary, tag = _auxiliary_before(d, i), d.tags[i]
    if tag == "VB" and auxiliary in DO:
        return 1, [d.form(i, {"did": PAST, "does": THIRD_PERSON}.get(auxiliary, ING))]
    if tag == "VB" and auxiliary in MODALS:
        forms = [[d.form(i, form)] for form in (THIRD_PERSON, THIRD_PERSON, ING, PAST)]
        return 1, d.pick([*forms, ["to", d.texts[i]]])
    if tag in ("VBN", "VBG") and auxiliary in BE | HAVE:
        return 1, [d.form(i, d.pick((BASE, BASE, PAST if tag == "VBN" else BASE)))]
    return None


def regular_ending(d: Draft, i: int) -> Mistake | None:
    word = d.words[i]
    if d.tags[i] in ("VBD", "VBN") and word.verb not in ("", "be", "have", "do") and word.text[-2:] != "ed":
        return 1, [word.verb.removesuffix("e") + "ed"]
    return (1, [word.text + "s"]) if d.tags[i] == "NNS" and not word.text.endswith("s") else None


def missing_be(d: Draft, i: int) -> Mistake | None:
    return (1, []) if d.texts[i] in BE and d.texts[i] != "'s" and i else None


def extra_be(d: Draft, i: int) -> Mistake | None:
    if d.tags[i] not in ("VBP", "VBD") or d.texts[i] in BE | HAVE | DO or not d.texts[i].isalpha():
        return None
    present = {"i": "am", "he": "is", "she": "is", "it": "is"}.get(d.texts[i - 1], "are")
    return 1, ["was" if d.tags[i] == "VBD" else present, d.texts[i]]


def missing_do(d: Draft, i: int) -> Mistake | None:
    return (1, []) if d.texts[i] in DO and (d.texts[i + 1] == "not" or d.tags[i - 1][:1] == "W") else None


def missing_subject(d: Draft, i: int) -> Mistake | None:
    is_subject = d.texts[i] in SUBJECT_PRONOUNS and d.tags[i + 1] in ("VBZ", "VBD", "MD")
    return (1, []) if is_subject and (d.tags[i - 1] == "IN" or d.texts[i] == "it") else None


def present_for_perfect(d: Draft, i: int) -> Mistake | None:
    """As in "she lives here since May", for "has lived" or "has been living"."""
    if d.texts[i] not in ("have", "has", "'ve") or d.words[i + 1].verb_form < PAST:
        return None
    is_third = d.texts[i] == "has"
    be = "is" if is_third else "am" if d.texts[i - 1] == "i" else "are"
    if d.texts[i + 1] == "been":
        return 2, [be]
    return 2, [d.form(i + 1, THIRD_PERSON if is_third else BASE)]


def present_for_past(d: Draft, i: int) -> Mistake | None:
    """Only where the rest of the sentence shows the time."""
    is_dated = not {"yesterday", "ago", "last", "<year>"}.isdisjoint(d.texts)
    if d.tags[i] != "VBD" or not (is_dated or d.tags.count("VBD") > 1):
        return None
    if d.texts[i] in BE:
        return 1, ["are" if d.texts[i] == "were" else "am" if d.texts[i - 1] == "i" else "is"]
    if is_dated and d.texts[i - 1] in ("i", "we", "they") and d.random.random() < 0.4:
        return 1, ["have", d.form(i, PARTICIPLE)]
    return 1, [d.form(i, d.pick((BASE, BASE, THIRD_PERSON)))]


def article(d: Draft, i: int) -> Mistake | None:
    if d.texts[i] in ARTICLES and d.tags[i + 1] in ("NN", "JJ", "JJS") and d.tags[i + 2] != "NNS":
        other = {"a": ["an"], "an": ["a"]}.get(d.texts[i], [])
        return 1, d.pick([[], [], [], other])
    is_bare = d.tags[i - 1][:2] in ("IN", "VB") and not d.tags[i + 1].startswith("NN")
    if is_bare and (d.tags[i] == "NNS" or d.texts[i] in MASS_NOUNS):
        return 1, [indefinite_article(d.texts[i]), d.tokens[i]]
    return None


def other_indefinite(d: Draft, i: int) -> Mistake | None:
    return (1, ["an" if d.texts[i] == "a" else "a"]) if d.texts[i] in ("a", "an") else None


def article_of_a_superlative(d: Draft, i: int) -> Mistake | None:
    return (1, d.pick([["a"], ["a"], []])) if d.texts[i] == "the" else None


def number(d: Draft, i: int) -> Mistake | None:
    """Only where a neighbour shows the number."""
    if d.texts[i] in MASS_NOUNS:
        return 1, [d.tokens[i] + "s"]
    if d.texts[i] in _OTHER_QUANTIFIER and d.tags[i + 1].startswith("NN"):
        return 1, [_OTHER_QUANTIFIER[d.texts[i]]]
    if d.tags[i] not in ("NN", "NNS") or d.tags[i + 1].startswith("NN"):
        return None
    opener = d.texts[i - 2 if d.tags[i - 1] == "JJ" else i - 1]
    is_shown = (opener != "the" or "one" in d.texts[:i]) and opener not in ("my", "your", "his", "her")
    return (1, [d.words[i].other_number]) if is_shown else None


def preposition(d: Draft, i: int) -> Mistake | None:
    """Only where the word before mostly takes this one, and hardly ever the other."""
    if d.texts[i] not in GOVERNED_PREPOSITIONS or d.tags[i + 1].startswith("VB"):
        return None
    wrong = d.pick(_PREPOSITIONS)
    right, other, total = d.model.table("contexts").scaled(f"{d.texts[i - 1]} _", d.texts[i], wrong)
    if right < 0.15 * total or other > 0.05 * right or right < 20:
        return None
    return 1, [] if right > 0.6 * total and d.random.random() < 0.3 else [wrong]


def pronoun_case(d: Draft, i: int) -> Mistake | None:
    return (1, [_OTHER_CASE[d.texts[i]]]) if d.texts[i] in _OTHER_CASE else None


def word_form(d: Draft, i: int) -> Mistake | None:
    word = d.words[i]
    if d.tags[i] == "JJ" and word.verb_form in (ING, PAST):
        return other_participle(d, i)
    if d.tags[i] == "JJR" and word.text.endswith("er"):
        return 1, ["more", word.text]
    return (1, [d.pick(word.relatives)]) if word.relatives and d.tokens[i].islower() else None


def degree(d: Draft, i: int) -> Mistake | None:
    """As in "more small", or "carefuller"."""
    word, adverb = d.words[i], {"JJR": "more", "JJS": "most"}.get(d.tags[i])
    if adverb and in_degree(d.lexicon, word.lemma, adverb) == word.text:
        return 1, [adverb, d.pick((word.lemma, word.lemma, word.lemma, word.text))]
    if word.text in ("more", "most") and d.tags[i + 1] == "JJ":
        coined = d.texts[i + 1].removesuffix("e") + ("er" if word.text == "more" else "est")
        return None if d.lexicon[coined].listed else (2, [coined])
    return None


def past_for_participle(d: Draft, i: int) -> Mistake | None:
    """As in "had took"."""
    return (1, [d.form(i, PAST)]) if d.tags[i] == "VBN" and d.words[i].verb != "be" else None


def perfect_for_past(d: Draft, i: int) -> Mistake | None:
    """As in "we have met a year ago"."""
    helper = "has" if d.texts[i - 1] in ("he", "she") else "have"
    return (1, [helper, d.form(i, PARTICIPLE)]) if d.tags[i] == "VBD" else None


def will_in_a_condition(d: Draft, i: int) -> Mistake | None:
    """As in "if she will come"."""
    return (1, ["will", d.words[i].verb]) if d.tags[i] in ("VBZ", "VBP") else None


def would_in_a_condition(d: Draft, i: int) -> Mistake | None:
    """As in "if I would know"."""
    return (1, ["would", d.words[i].verb]) if d.tags[i] == "VBD" else None


def other_number(d: Draft, i: int) -> Mistake | None:
    return None if d.tags[i + 1].startswith("NN") else (1, [d.words[i].other_number])


def other_participle(d: Draft, i: int) -> Mistake | None:
    """As in "I felt boring"."""
    return 1, [d.form(i, PAST if d.words[i].verb_form == ING else ING)]


def order(d: Draft, i: int) -> Mistake | None:
    pair = d.tags[i][:2], d.tags[i + 1][:2]
    is_frequency = d.texts[i] in ("always", "never", "often", "usually") and pair[1] == "VB"
    is_reported = (
        d.tags[i - 1] in ("WRB", "WP") and d.tags[i - 2][:2] == "VB" and d.texts[i + 1] in BE | MODALS
    )
    is_asked = i == 1 and d.texts[d.size - 1] == "?" and d.tags[0][:1] == "W" and pair[1] == "PR"
    if is_frequency or is_asked or (is_reported and pair[0] == "PR") or d.texts[i + 1] == "enough":
        return 2, [d.tokens[i + 1], d.tokens[i]]
    return None
