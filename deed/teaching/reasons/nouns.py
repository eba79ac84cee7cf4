"""Singular and plural, uncountable nouns, and the words that go with each."""

from itertools import product

from deed.features.phrases import has_finite_verb
from deed.teaching.reasons.fixed_phrases import TRANSPORT
from deed.teaching.reasons.quantities import DEPENDANTS
from deed.teaching.site import Reason, Site, phrases, words
from deed.teaching.syntax import is_plural, phrase_start
from deed.teaching.uncountable import OFTEN_UNCOUNTABLE, UNCOUNTABLE, is_uncountable
from deed.text.tags import DETERMINER_TAGS, NOUN_TAGS, VERB_TAGS
from deed.text.words import ARTICLES, BE, DO, HAVE, PREPOSITIONS, SUBJECT_PRONOUNS, VERB_FOR_A_SINGULAR

_OLD_PLURALS = {"child": "children", "man": "men", "woman": "women", "person": "people", "foot": "feet"}
_OLD_PLURALS |= {"tooth": "teeth", "mouse": "mice", "goose": "geese", "sheep": "sheep", "fish": "fish"}
_BIG_NUMBERS = words("hundred thousand million billion dozen")
_BEFORE_A_SINGULAR = words("a an one each every another this that")
_BEFORE_A_PLURAL = words("many several few fewer these those both various numerous all")
_BEFORE_OF = words(
    "one each many several few both lot lots number couple variety most some all thousands hundreds millions "
    "range plenty kinds types"
)
_SINGULAR_PHRASES = phrases(
    "all the time, free of charge, in detail, on foot, on holiday, on vacation, in my opinion, for example, "
    "each other, in general, at night, in contact, in touch, free time, spare time"
)
_SELDOM_A_VERB, _NEARLY_ALWAYS_A_VERB = 0.15, 0.85


def irregular_plural(site: Site) -> Reason | None:
    if not site.is_swap or not site.old[0].endswith("s"):
        return None
    old, new = site.old[0], site.new[0]
    for singular, plural in _OLD_PLURALS.items():
        if new.endswith(plural) and old in (new + "s", new[: -len(plural)] + singular + "s", new + "es"):
            if old == "persons":
                return Reason("irregular-plurals", 'The usual plural of "person" is "people".')
            if new == plural or singular == "man" and site.now.plural:
                stem = new[: -len(plural)] + singular
                return Reason("irregular-plurals", f'"{stem}" has an irregular plural, "{new}", with no -s.')
    if new.endswith("ves") and old in (new[:-3] + "fes", new[:-3] + "fs"):
        return Reason("irregular-plurals", f'"{old[:-1]}" has an irregular plural: its f becomes v.')
    return None


def reason(site: Site) -> Reason | None:
    if site.is_swap and site.old[0][:1] != site.new[0][:1]:
        return None
    for i, old in product(range(site.start, site.end), site.old):
        if _is_other_number(site, old, i) and _only_dependants(site, old, i):
            is_longer = site.texts[i] in (old + "s", old + "es")
            found = _plural(site, i) if is_longer or site.words[i].plural else _singular(site, i)
            return found or Reason("singular-or-plural")
    return None


def _is_other_number(site: Site, old: str, i: int) -> bool:
    word = site.words[i]
    if old != word.other_number and old not in (word.text + "s", word.text + "es") or word.tag[:2] == "PR":
        return False
    if word.text in _BIG_NUMBERS or not word.verb:
        return bool(word.noun) or site.tags[i] in ("JJ", "CD")
    return bool(word.noun) and _is_used_as_a_noun(site, i)


def _is_the_only_verb(site: Site, i: int) -> bool:
    """In "my brother works", the tagger may see two nouns."""
    follows_a_subject = site.tags[i - 1] in NOUN_TAGS or site.tags[i - 1] in ("PRP", "WDT", "WP", "RB")
    return follows_a_subject and site.words[i].verb_share > 0.3


def _only_dependants(site: Site, old: str, i: int) -> bool:
    others = (set(site.old) ^ set(site.new)) - {old, site.texts[i]}
    return all(
        word in DEPENDANTS or word in BE or word in HAVE or site.sentence.lexicon[word].verb
        for word in others
    )


def _plural(site: Site, i: int) -> Reason | None:
    texts, tags, start = site.texts, site.tags, phrase_start(site, i)
    if texts[i][:-1] in _BIG_NUMBERS:
        return Reason("plural-nouns", f'With no number before it, say "{texts[i]} of".')
    if texts[i] == "others":
        return Reason("quantity-words", 'With no noun after it, "other" takes -s for more than one.')
    if found := _after_a_quantity(site, start, i):
        return found
    if (
        texts[i + 1] in ("are", "were")
        and i == site.end - 1
        and texts[start - 1] not in PREPOSITIONS | {"and"}
    ):
        why = f"The verb {site.quote(i + 1)} shows that you mean more than one, so the noun is plural."
        return Reason("plural-nouns", why, site.quote(i + 1))
    singular = site.words[i].noun
    owner = next((j for j in range(start, i) if tags[j + 1] == "POS" and is_plural(site.words[j])), start)
    if texts[owner] in ("their", "our") or tags[owner + 1] == "POS" and is_plural(site.words[owner]):
        why = (
            f"{site.quote(owner)} shows several owners. If together they have more than one {singular}, "
            "the noun is plural."
        )
        return Reason("plural-nouns", why, site.quote(owner))
    if not ARTICLES.isdisjoint(site.old):
        return Reason("plural-nouns", "For countable things in general, use the plural with no article.")
    may_share_an_article = texts[start - 1] == "and" and tags[start - 3] == "DT"
    if (
        DETERMINER_TAGS.isdisjoint(tags[start:i])
        and tags[i + 1] not in ("NN", "NNS")
        and not may_share_an_article
    ):
        why = (
            f'"{singular}" is countable here, so it cannot stand alone in the singular. For more than one, '
            "or for such things in general, use the plural."
        )
        return Reason("plural-nouns", why)
    return None


def _singular(site: Site, i: int) -> Reason | None:
    texts, tags, start, quote = site.texts, site.tags, phrase_start(site, i), site.quote(i)
    if texts[i] in _BIG_NUMBERS:
        return Reason("singular-nouns", f"After a number, {quote} has no -s.")
    if texts[i] in UNCOUNTABLE:
        others = " The words that go with it are singular too." * _are_all_singular(site)
        return Reason("uncountable-nouns", f"{quote} is an uncountable noun, so it has no plural.{others}")
    if span := site.phrase_around(i, i + 1, _SINGULAR_PHRASES):
        return Reason("singular-nouns", f"{site.quote(*span)} is a fixed phrase, with a singular noun.")
    if tags[i] == "JJ" and site.words[i].tag == "JJ":
        return Reason("singular-nouns", "An adjective never takes a plural -s.")
    if tags[i + 1] in ("NN", "NNS") and site.words[i + 1].verb_share < 0.5:
        return Reason(
            "singular-nouns", "A noun that describes the next noun is usually singular.", site.quote(i + 1)
        )
    if texts[start] in _BEFORE_A_SINGULAR and "of" not in texts[start:i]:
        return Reason(
            "singular-nouns", f"After {site.quote(start)}, the noun is singular.", site.quote(start)
        )
    if texts[i - 2 : i] == ["any", "other"] and "than" in texts[:i]:
        return Reason("singular-nouns", 'After "than any other", the noun is usually singular.')
    if texts[i - 1] == "by" and texts[i] in TRANSPORT:
        return Reason("by-transport", 'To say how you travel or send something, use "by" and the singular.')
    if texts[i - 1] == "of" and texts[i - 2] in ("kind", "type", "sort"):
        return Reason(
            "singular-nouns",
            f"After {site.quote(i - 2, i)}, the noun is usually singular.",
            site.quote(i - 2, i),
        )
    is_bare = DETERMINER_TAGS.isdisjoint(tags[start:i]) or texts[start] in ("some", "any", "no")
    if is_uncountable(site, i, may_be_counted=True) and (is_bare or texts[i] not in OFTEN_UNCOUNTABLE):
        return Reason("uncountable-nouns", f"{quote} is uncountable in this meaning, so it has no plural.")
    return None


def _are_all_singular(site: Site) -> bool:
    return len(site.new) > 1 and VERB_FOR_A_SINGULAR.keys().isdisjoint(site.new)


def _is_used_as_a_noun(site: Site, i: int) -> bool:
    """Most nouns are verbs too, and the tagger may see two nouns in "my brother works"."""
    tags, before, share = site.tags, site.texts[i - 1], site.words[i].verb_share
    if before in DO and site.tags[i - 2] in ("MD", "TO"):
        return True
    has_subject_and_object = tags[i + 1] == "PRP$" and site.words[i - 1].noun_share > _SELDOM_A_VERB
    if has_subject_and_object or before == "this" and site.words[i].plural:
        return False
    if (
        tags[i - 1] in ("PRP$", "POS", "JJ", "CD")
        and before != "one"
        or before in ARTICLES
        or before in PREPOSITIONS - {"to"}
    ):
        return True
    has_an_object = tags[i + 1] in ("PRP", "PRP$") and share > _SELDOM_A_VERB
    if before in SUBJECT_PRONOUNS or before in ("who", "which") or has_an_object:
        return False
    is_like_a_verb = (
        tags[i - 2] in VERB_TAGS - {"VBG"} or tags[i - 3] == "MD" or site.texts[i + 1] in ("up", "out")
    )
    if before in ("and", "or") and (is_like_a_verb and share > 0 or share > _NEARLY_ALWAYS_A_VERB):
        return False
    if share < _SELDOM_A_VERB or tags[i] not in NOUN_TAGS:
        return share < _SELDOM_A_VERB and (
            tags[i] in NOUN_TAGS or site.texts[i] in UNCOUNTABLE or tags[i + 1] != "DT"
        )
    return tags[i + 1] != "DT" and (
        tags[i - 1] not in NOUN_TAGS | {"RB"} or has_finite_verb(site.sentence, i)
    )


def _after_a_quantity(site: Site, start: int, i: int) -> Reason | None:
    texts = site.texts
    for j in range(i - 1, start - 1 - (texts[start - 1] in ("all", "both")), -1):
        is_number = (
            site.tags[j] == "CD" and texts[j] not in ("one", "<year>") and site.sentence.tokens[j] != "1"
        )
        if texts[j] in ("'s", "'"):
            return None
        if is_number or texts[j] in _BEFORE_A_PLURAL:
            return Reason(
                "plural-nouns", f"After {site.quote(j)}, a countable noun is plural.", site.quote(j)
            )
    if texts[start - 1] == "of" and texts[start - 2] in _BEFORE_OF:
        quote = site.quote(start - 2 - (texts[start - 3] == "a"), start)
        if texts[start - 2] in ("one", "each"):
            return Reason("plural-nouns", f"{quote} picks from a group, so the noun is plural.", quote)
        return Reason("plural-nouns", f"After {quote}, a countable noun is plural.", quote)
    if texts[start] in ("no", "any"):
        return Reason(
            "plural-nouns",
            f"After {site.quote(start)}, a countable noun is usually plural.",
            site.quote(start),
        )
    if texts[start] == "some":
        return Reason("plural-nouns", 'When "some" means "a few", the noun is plural.', site.quote(start))
    return None
