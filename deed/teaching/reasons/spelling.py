"""Misspelt words, and the spelling pattern that each breaks."""

import re
from itertools import groupby
from os.path import commonprefix

from deed.model.lexicon import ING
from deed.teaching.site import Reason, Site, words

_DOUBLE = re.compile(r"(.)\1")
_SHORT_STEM = re.compile(r"(.*[^aeiou][aeiou]([^aeiouwxy]))\2(ing|ed|er|est|y)")
_PREFIX = re.compile(r"(dis|mis|un|im|il|ir|in|over|under)(.{4,})")
_LIKE_ENDINGS = re.compile(
    r"(?:[ae]n(?:t|ce|cy)|[ai]ble|(?:ss|[stc])ion|ous|[aeo]r|[aeo]ry|ture|ment)(?=s?$|ly$)"
)
# A letter that is written and not said, in the group that shows it.
_SILENT = re.compile(
    r"^w(h)(?!o)|^(w)h(?=o)|^(k)n|^(w)r|^(p)s|^(h)(?:our|onest)|[iu](g)h|[iu]g(h)|m(b)$|m(n)$|^s(c)[ie]|"
    r"ex(c)[ie]|"
    r"[cwh]ou(l)d|[tw]a(l)k|ha(l)f|g(u)[aei]|b(u)il|i(g)n(?:s|ed|ers?)?$|s(t)(?:en|le)|(?:tec|sc|syc|"
    r"^c)(h)(?=n|ool|ol|aract)|"
    r"[or](n)ment|s(w)er|dou(b)t|i(s)land|[^aeiou](e)$|[^aeiou](e)(?:ly|ment|ful|d)$"
)
_WORDS_APART = {
    "everyday": '"Everyday" is an adjective, as in "everyday life". To say how often, write two words.',
    "every day": 'Before a noun, the adjective "everyday" is one word.',
    "may be": '"Maybe" is one word when it means "perhaps".',
    "maybe": '"Maybe" means "perhaps". The verbs "may" and "be" are two words.',
}
_SUFFIX = re.compile(r"(.{3,}?)(ment|ful|less|ness|ship|hood|able|ally|al|est|er|ed|ing|ly)s?")
_TWO_SOUNDS = re.compile(r"real|idea|area|creat|react|theat|ocean|pean|rean|beau|eable|our|ou[nt]|oud|ouse")
_BRITISH = re.compile(
    r"(col|fav|flav|hum|hon|lab|neighb|behavi|harb|cen|thea|met|lit|organ|real|recogn|apolog|special)"
    r"(our|tre|re(?=s?$)|is(?=e|ing|ation))"
)
_AMERICAN = {"our": "or", "tre": "ter", "re": "er", "is": "iz"}
_FIRST_PARTS = ("out", "over", "under", "some", "any", "every", "after", "with", "there", "more", "further")
# These only look like words: "interview", "questions", "starring".
_NO_FIRST_PARTS = words("inter rear disc mill")
_NO_SECOND_PARTS = words("ions able ability ally full fully less ring rings sing ship ships some ones")
_A_KNOWN_SPELLING, _A_COMMON_WORD = 50, 1000  # uses in the corpus
_VOWELS = frozenset("aeiouy")


def reason(site: Site) -> Reason | None:
    if not site.old or not site.new:
        return None
    old, new = " ".join(site.old), " ".join(site.new)
    if len(site.old) != len(site.new) and "".join(site.old).replace("-", "") == "".join(site.new).replace(
        "-", ""
    ):
        return _spacing(site, old, new)
    is_a_known_word = site.is_swap and site.was.count > _A_KNOWN_SPELLING
    if is_a_known_word and old[:3] == new[:3] and _american(old) == _american(new):
        return _dialect(site)
    if not site.is_swap or not site.was.doubtful or site.was.other_number == new:
        return None
    if old == new + "s" and site.tags[site.start] in ("NN", "JJ"):
        return None  # "informations" and "differents" are faults of grammar.
    return (
        _doubling(site, old, new)
        or _ending(site, old, new)
        or _adjective_with_s(site, old, new)
        or _two_vowels(old, new)
        or _unheard(old, new)
        or _built_on(site, old, new)
        or _usual_letters(old, new)
        or _compound(site, new)
        or Reason("spelling")
    )


def _american(word: str) -> str:
    return _BRITISH.sub(lambda found: found[1] + _AMERICAN[found[2]], word)


def _dialect(site: Site) -> Reason:
    british, american = sorted((site.was.text, site.now.text), key=lambda word: word == _american(word))
    why = f'"{british}" is British spelling and "{american}" is American. Keep to one kind in a text.'
    return Reason("british-american", why)


def _adjective_with_s(site: Site, old: str, new: str) -> Reason | None:
    if site.now.tag == "JJ" and old.endswith(new[-2:] + "s") and not new.endswith("s"):
        return Reason("singular-nouns", "An adjective never takes a plural -s. Check the other letters too.")
    return None


def _two_vowels(old: str, new: str) -> Reason | None:
    if len(old) != len(new) - 1:
        return None
    for found in re.finditer("ea|ou", new):
        before, after = new[: found.start()], new[found.end() :]
        is_one_sound = not _TWO_SOUNDS.search(new) and after
        if is_one_sound and old in (before + found[0][0] + after, before + found[0][1] + after):
            examples = "teach, head, early" if found[0] == "ea" else "young, group, famous"
            why = f'The two letters "{found[0]}" often spell one sound, so do not drop either: {examples}.'
            return Reason("tricky-letters", why)
    return None


def _built_on(site: Site, old: str, new: str) -> Reason | None:
    """The slip lies where a word and its ending meet, or in the ending."""
    found = _SUFFIX.fullmatch(new)
    if not found or len(commonprefix([old, new])) < len(found[1]) - 1:
        return None
    if (
        _is_formed_from(site, found[1])
        or found[2] == "ment"
        and site.sentence.lexicon[found[1]].verb_share > 0.9
    ):
        why = f'Build the word from its parts: all of "{found[1]}", then the ending -{found[2]}.'
        return Reason("word-endings", why)
    return None


def _usual_letters(old: str, new: str) -> Reason | None:
    at = len(commonprefix([old, new]))
    if old == new + "e" and new.endswith(("ent", "ant")):
        return Reason("word-endings", "The endings -ent and -ant have no e after them.")
    if (
        (age := re.search(r"(?<=...)ages?$", new))
        and age.start() <= at
        and old.startswith(new[: age.start()])
    ):
        return Reason("word-endings", 'The ending of "village", "message" and many more nouns is spelt -age.')
    if new in ("could", "should", "would"):
        return Reason("tricky-letters", '"Could", "should" and "would" all end in -ould, with a silent l.')
    if new[at : at + 2] in ("ca", "co", "cu", "cl", "cr") and old[at : at + 1] == "k":
        return Reason("tricky-letters", 'Before a, o, u, l or r, the sound "k" is usually spelt c.')
    if old == "e" + new and new[:2] in ("sc", "sp", "st"):
        return Reason("tricky-letters", "An English word can begin with sc, sp or st, with no e before it.")
    return None


def _compound(site: Site, new: str) -> Reason | None:
    for cut in range(3, len(new) - 3):
        first, second = new[:cut], new[cut:]
        is_a_head = first in _FIRST_PARTS or cut > 3 and site.sentence.lexicon[first].tag == "NN"
        is_a_head = is_a_head and first not in _NO_FIRST_PARTS and second not in _NO_SECOND_PARTS
        if is_a_head and min(site.sentence.lexicon[part].count for part in (first, second)) > _A_COMMON_WORD:
            why = f'This word is made of two, "{first}" and "{second}". Each keeps its own spelling.'
            return Reason("one-word-or-two", why)
    return None


def _spacing(site: Site, old: str, new: str) -> Reason:
    if "-" in site.new:
        return Reason("hyphens", f"{site.quote(site.start, site.end)} is written with a hyphen.")
    if old in _WORDS_APART:
        return Reason("one-word-or-two", _WORDS_APART[old])
    if len(site.new) > 1:
        return Reason(
            "one-word-or-two", f"{site.quote(site.start, site.end)} is always written as separate words."
        )
    if re.fullmatch(r"(some|any|every|no)(one|body|thing|where)", new):
        return Reason(
            "one-word-or-two", "Words such as someone, anything and everywhere are written as one word."
        )
    if new.endswith(("self", "selves")):
        return Reason("one-word-or-two", "Words that end in -self or -selves are written as one word.")
    return Reason("one-word-or-two", f"{site.quote(site.start)} is written as one word.")


def _is_word(site: Site, text: str) -> bool:
    return len(text) > 2 and site.sentence.lexicon[text].count > 200


def _doubling(site: Site, old: str, new: str) -> Reason | None:
    if set(old) != set(new) or [run for run, _ in groupby(old)] != [run for run, _ in groupby(new)]:
        return None
    at = len(commonprefix([old, new]))
    is_missing = at < len(new) and at > 0 and new[at] == new[at - 1]
    if new.endswith("ful") and old.endswith("full"):
        return Reason("word-endings", "The ending -ful has only one l.")
    if is_missing and new.endswith("lly") and at == len(new) - 2 and _is_word(site, new[:-2]):
        return Reason("word-endings", f'Add -ly to the whole word "{new[:-2]}", which gives a double l.')
    stem = _SHORT_STEM.fullmatch(new)
    if (
        is_missing
        and stem
        and at == len(stem[1])
        and _is_word(site, stem[1])
        and _is_formed_from(site, stem[1])
    ):
        if stem[2] == "l":
            return Reason("double-letters", f'"{stem[1]}" doubles its l before -{stem[3]}.')
        why = (
            f'"{stem[1]}" ends in one stressed vowel and one consonant, '
            f"so the consonant doubles before -{stem[3]}."
        )
        return Reason("double-letters", why)
    prefix = _PREFIX.fullmatch(new)
    if (
        prefix
        and at in (len(prefix[1]), len(prefix[1]) + 1)
        and _is_word(site, prefix[2])
        and prefix[1] != "in"
        and old[at - 1] == prefix[1][-1]
    ):
        return Reason(
            "double-letters", f'Join "{prefix[1]}-" and "{prefix[2]}" without adding or losing a letter.'
        )
    base = site.now.verb
    if (
        not is_missing
        and base
        and base != new
        and at == len(base) - base.endswith("e")
        and new.endswith(("ing", "ed"))
    ):
        if base.endswith("e"):
            return Reason(
                "double-letters",
                f'"{base}" ends in a silent e, so its consonant does not double before an ending.',
            )
        return Reason("double-letters", "The last consonant doubles only after one short, stressed vowel.")
    doubles = [f"a double {letter}" for letter in _DOUBLE.findall(new)]
    extra = [
        f"a single {letter} where you wrote two" for letter in _DOUBLE.findall(old) if letter * 2 not in new
    ]
    return Reason(
        "double-letters", f'"{new}" has {" and ".join(doubles + extra)}.' if doubles + extra else ""
    )


def _is_formed_from(site: Site, stem: str) -> bool:
    return stem in (site.now.verb, site.now.lemma) or site.now.text in site.sentence.lexicon[stem].relatives


def _ending(site: Site, old: str, new: str) -> Reason | None:
    at = len(commonprefix([old, new]))
    stem, written, ending = new[:at], old[at:], new[at:]
    if (
        written[:1] == "y"
        and ending in ("ies", "ied", "ier", "iest", "ily", "iness", "iful")
        and _is_word(site, stem + "y")
    ):
        return Reason(
            "word-endings", f'"{stem}y" ends in a consonant and y, so the y becomes i before -{ending[1:]}.'
        )
    if site.now.verb.endswith("y") and new == site.now.verb + "ing" and at >= len(new) - 4:
        return Reason("word-endings", f'Add -ing to the whole verb "{site.now.verb}", and keep its y.')
    if written == "e" + ending and ending in ("ing", "able", "ous") and _is_word(site, stem + "e"):
        return Reason("word-endings", f'The silent e of "{stem}e" drops before -{ending}.')
    if (
        ending == "e" + written
        and written.rstrip("s") in ("ly", "ment", "ful", "le", "ne", "ty")
        and _is_word(site, stem + "e")
    ):
        return Reason(
            "word-endings", f'"{stem}e" keeps its silent e before an ending that begins with a consonant.'
        )
    if (
        (written, ending) == ("s", "es")
        and stem.endswith(("s", "x", "ch", "sh", "z"))
        and _is_word(site, stem)
    ):
        return Reason("word-endings", "After s, x, z, ch or sh, add -es and not just -s.")
    if (written, ending) == ("es", "s") and _is_word(site, stem) and not stem.endswith(("o", "h")):
        return Reason(
            "word-endings",
            "Most words just add -s. The ending -es is mostly for words that end in s, x, z, ch or sh.",
        )
    if new.endswith("ically") and old.endswith("icly"):
        return Reason("word-endings", "An adjective in -ic nearly always makes its adverb with -ically.")
    if new.endswith("ly") and at >= len(new) - 4 and _is_word(site, new[:-2]) and site.now.tag == "RB":
        return Reason("word-endings", f'To make this adverb, add -ly to the whole word "{new[:-2]}".')
    if site.now.verb_form == ING and at > len(new) - 3 - (old[-2:] == "ng") and not old.endswith("ing"):
        return Reason("word-endings", "However it sounds, this ending of a verb is always spelt -ing.")
    shun = re.search(r"[ts]ions?$", new)
    if shun and at > shun.start() and len(new) > 6:
        return Reason("word-endings", 'The ending that sounds like "shun" is spelt -tion or -sion.')
    if at == 1 and new[:3] in ("imm", "imp", "ill", "irr") and old[1:2] == "n":
        return Reason(
            "double-letters",
            'The prefix "in-" becomes "im-" before m or p, "il-" before l, and "ir-" before r.',
        )
    return _like_ending(old, new)


def _like_ending(old: str, new: str) -> Reason | None:
    right, wrong = _LIKE_ENDINGS.search(new), _LIKE_ENDINGS.search(old)
    if not (right and wrong) or right.start() <= 3 or right[0][-1] != wrong[0][-1]:
        return None
    if old == new[: right.start()] + wrong[0] + new[right.end() :]:
        why = (
            f"The endings -{right[0]} and -{wrong[0]} sound alike, so learn which one a word has. "
            f'"{new}" has -{right[0]}.'
        )
        return Reason("word-endings", why)
    return None


def _unheard(old: str, new: str) -> Reason | None:
    at = len(commonprefix([old, new]))
    if new[at : at + 2] in ("ie", "ei") and old == new[:at] + new[at + 1] + new[at] + new[at + 2 :]:
        if re.search(r"cei[vpt]|ie(?:[vf]|ce$|ces$|ld)", new):
            return Reason("tricky-letters", 'For the sound "ee", write i before e, except after c.')
        return Reason(
            "tricky-letters",
            f'The sound does not show the order of i and e: "{new}" has "{new[at : at + 2]}".',
        )
    if old == new[:at] + new[at + 1 :]:
        if any(found.start(found.lastindex or 0) == at for found in _SILENT.finditer(new)) and len(new) > 3:
            return Reason("tricky-letters", f'"{new}" has a letter {new[at]} that you write but do not hear.')
        if re.match(r"[^aeiou][eoa]r[aeiouy]", new[at - 1 :]) and not _VOWELS.isdisjoint(new[:at]):
            return Reason(
                "tricky-letters",
                f'People often do not say the {new[at]} in the middle of "{new}", but you must write it.',
            )
    if new[at : at + 2] == "ph" and old[at : at + 1] == "f":
        return Reason("tricky-letters", 'In many words that come from Greek, the sound "f" is spelt ph.')
    if new[at : at + 2] == "qu" and old[at : at + 2] in ("cu", "kw", "ku"):
        return Reason("tricky-letters", 'The sound "kw" is nearly always spelt qu.')
    if len(old) == len(new) and old[at + 1 :] == new[at + 1 :]:
        pair = {old[at], new[at]}
        if pair <= _VOWELS and len(re.findall("[aeiouy]+", new)) > 1:
            return Reason(
                "tricky-letters",
                f'The sound of a vowel does not always show its letter: "{new}" has {new[at]} here, '
                f"not {old[at]}.",
            )
        if pair == {"c", "s"} and new[at + 1 : at + 2] in ("e", "i", "y"):
            return Reason(
                "tricky-letters",
                f'Before e, i or y, the letters c and s can sound alike: "{new}" has {new[at]}.',
            )
        if new[at : at + 2] in ("mb", "mp") and old[at] == "n":
            return Reason("tricky-letters", "Before b or p, English words nearly always have m, not n.")
    return None
