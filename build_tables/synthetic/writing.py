"""Mistakes of spelling, case and punctuation."""

from build_tables.synthetic.draft import Draft, Mistake
from deed.text.tokens import tokenize
from deed.text.words import CLITICS, SUBJECT_PRONOUNS

_SOUND_ALIKE = """its/it's than/then there/their/they're your/you're to/too whose/who's were/where/we're
affect/effect affects/effects affected/effected lose/loose losing/loosing advice/advise accept/except
quite/quiet whether/weather know/now knew/new of/off though/thought/through from/form hear/here write/right
live/leave/life lives/lifes choose/chose/choice breath/breathe passed/past principal/principle peace/piece
week/weak hole/whole meet/meat buy/by sea/see wear/where which/witch want/won't think/thing thinks/things
fell/felt/feel desert/dessert brake/break allowed/aloud lead/led safe/save belief/believe cloths/clothes
personal/personnel price/prize loss/lost site/sight role/roll wait/weight plain/plane our/are/hour two/to
lets/let's women/woman men/man sell/sale proof/prove bored/board tired/tried trail/trial course/coarse
diary/dairy later/latter compliment/complement stationary/stationery raise/rise lay/lie ever/every"""


def _sound_alikes() -> dict[tuple[str, ...], list[list[str]]]:
    others: dict[tuple[str, ...], list[list[str]]] = {}
    for group in _SOUND_ALIKE.split():
        members = [tokenize(member)[0] for member in group.split("/")]
        for member in members:
            others.setdefault(tuple(member), []).extend(other for other in members if other != member)
    return others


SOUND_ALIKES = _sound_alikes()
# These are so common that their mistakes would crowd out the others.
_SELDOM_CONFUSED = frozenset("to of are by from".split())


def confused_word(d: Draft, i: int) -> Mistake | None:
    if d.texts[i] in _SELDOM_CONFUSED and d.random.random() > 0.06:
        return None
    for size in (2, 1):
        if others := SOUND_ALIKES.get(tuple(d.texts[i : i + size])):
            return size, d.pick(others)
    return None


def of_for_have(d: Draft, i: int) -> Mistake | None:
    return (1, ["of"]) if d.texts[i] == "have" else None


def missing_apostrophe(d: Draft, i: int) -> Mistake | None:
    if d.texts[i + 1] not in CLITICS or not d.texts[i].isalpha():
        return None
    return 2, [d.tokens[i] + d.texts[i + 1].replace("'", "")]


def missing_possessive(d: Draft, i: int) -> Mistake | None:
    """As in "my aunt house", and "the boys room"."""
    return (2, [d.tokens[i]]) if d.tags[i] in ("NN", "NNS") and d.texts[i + 1] in ("'s", "'") else None


def extra_apostrophe(d: Draft, i: int) -> Mistake | None:
    is_regular = d.tags[i] == "NNS" and d.texts[i] == d.words[i].noun + "s"
    return (1, [d.tokens[i][:-1], "'s"]) if is_regular else None


def missing_capital(d: Draft, i: int) -> Mistake | None:
    is_needed = i == 0 or d.texts[i] == "i" or d.words[i].capital_share > 0.9 and d.words[i].count > 300
    return (1, [d.texts[i]]) if is_needed and d.tokens[i].istitle() else None


def extra_capital(d: Draft, i: int) -> Mistake | None:
    is_plain = d.tokens[i].islower() and d.words[i].capital_share < 0.1
    return (
        (1, [d.tokens[i].capitalize()]) if is_plain and (d.tags[i] == "NN" or d.texts[i - 1] == ",") else None
    )


def missing_comma(d: Draft, i: int) -> Mistake | None:
    """Not before "and" or "or", where usage differs."""
    return (1, []) if d.texts[i] == "," and d.texts[i + 1] not in ("and", "or", '"') else None


def extra_comma(d: Draft, i: int) -> Mistake | None:
    before, tag = d.tags[i - 1], d.tags[i]
    if before.startswith("NN") and tag in ("VBZ", "VBP", "MD") and "," not in d.texts[:i]:
        return 1, [",", d.tokens[i]]
    opens_an_object = d.texts[i] in ("that", "what", "how", "if") and before.startswith("VB")
    follows_a_conjunction = (
        d.texts[i - 1] in ("although", "because", "that") and d.texts[i] in SUBJECT_PRONOUNS
    )
    return (1, [",", d.tokens[i]]) if opens_an_object or follows_a_conjunction else None


def final_mark(d: Draft, i: int) -> Mistake | None:
    if i == d.size - 1 and d.texts[i] in (".", "?"):
        return 1, ["."] if d.texts[i] == "?" else []
    return None


def run_on(d: Draft, i: int) -> Mistake | None:
    if d.texts[i] != "." or i + 1 >= d.size or d.texts[i + 1] not in SUBJECT_PRONOUNS | {"there", "this"}:
        return None
    opener = "I" if d.texts[i + 1] == "i" else d.texts[i + 1]
    return 2, d.pick([[",", opener], [",", opener], [opener]])


def misspelling(d: Draft, i: int) -> Mistake | None:
    text = d.tokens[i]
    if len(text) < 5 or not text.islower() or not text.isalpha():
        return None
    at = d.pick(range(1, len(text) - 1))
    a, b = text[at], text[at + 1]
    wrong = text[:at] + d.pick((b, b, b + a, a + a + b, d.pick("aeiou") + b)) + text[at + 2 :]
    return None if d.lexicon[wrong].listed else (1, [wrong])


def spacing(d: Draft, i: int) -> Mistake | None:
    text, after = d.texts[i], d.texts[i + 1]
    for start in ("any", "every", "some", "my", "him", "them", "your", "can", "with", "now", "further"):
        if text.startswith(start) and len(rest := text.removeprefix(start)) > 2 and d.lexicon[rest].listed:
            return 1, [d.tokens[i][: len(start)], rest]
    is_joinable = (text + after).isalpha() and len(text) < 4 and 2 < len(after) < 7
    if is_joinable and not d.lexicon[text + after].listed and d.random.random() < 0.05:
        return 2, [d.tokens[i] + after]
    return None
