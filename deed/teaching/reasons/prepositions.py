"""Prepositions before a noun: in fixed phrases, after the words that take them, and unwanted."""

from deed.features.phrases import before_adverbs, head_noun, verb_before_object
from deed.model.lexicon import ING, PARTICIPLE
from deed.teaching.reasons.fixed_phrases import TRANSPORT, fixed_phrase
from deed.teaching.reasons.partners import goes_with, is_listed
from deed.teaching.reasons.time_and_place import (
    DAYS,
    LENGTHS,
    MONTHS,
    PERIODS,
    is_a_clock_time,
    of_movement,
    of_place,
    of_time,
)
from deed.teaching.site import Reason, Site, words
from deed.teaching.verb_groups import has_form
from deed.text.tags import ADJECTIVE_TAGS, DETERMINER_TAGS, NOUN_TAGS, VERB_TAGS
from deed.text.words import ARTICLES, BE, PREPOSITIONS

_TAKE_AN_OBJECT = words(
    "discuss enter phone call tell ask answer attend reach marry join visit affect influence contact "
    "approach resemble lack mention describe explain express emphasise emphasize help meet leave match face "
    "consider request thank advise teach watch oppose regard enjoy like love need want play give"
)
_PLACE_ADVERBS = words(
    "home there here abroad everywhere somewhere anywhere downtown outside inside upstairs"
)
_TIME_ADVERBS = words("today yesterday tomorrow nowadays tonight")
_AFTER_AN_OBJECT = {
    "about": words("tell ask inform remind warn teach"),
    "for": words("thank ask blame pay forgive prepare exchange"),
    "from": words("protect prevent borrow separate receive save"),
    "into": words("divide translate turn transform convert"),
    "of": words("accuse remind inform deprive"),
    "on": words("spend waste congratulate base focus"),
    "to": words("give send explain invite introduce recommend show lend say devote prefer bring take"),
    "with": words("provide help share compare fill replace combine"),
}
_PEOPLE = words(
    "person child student family parent teenager human generation someone everyone everybody customer "
    "tourist society"
)
_OF_TWO_THINGS = words("difference similarity relationship relation connection link balance gap contrast")
_TIME_NOUNS = LENGTHS | DAYS | PERIODS | MONTHS | words("weekend morning evening night")
_OFTEN_A_VERB = 0.2
_ONLY_PREPOSITIONS = words("after before without among between towards under with at from until")
_OUTINGS = words("trip tour journey holiday vacation excursion cruise")
_CHANGEABLE = PREPOSITIONS | ARTICLES


def reason(site: Site) -> Reason | None:
    changed = site.old + site.new
    if not _CHANGEABLE.issuperset(changed) or PREPOSITIONS.isdisjoint(changed):
        return None
    if not site.new:
        return _unwanted(site)
    i, preposition = site.start, site.new[0]
    if preposition not in PREPOSITIONS:
        return None
    if span := fixed_phrase(site, i, i + 1):
        return Reason(
            "prepositions-in-phrases",
            f"{site.quote(*span)} is a fixed phrase, so learn it with its preposition.",
        )
    noun = _object(site, i + 1)
    return (
        _like_or_as(site, preposition)
        or _by(site, preposition, noun)
        or of_time(site, preposition, noun)
        or of_movement(site, preposition)
        or _partner(site, preposition, listed_only=True)
        or of_place(site, preposition, noun)
        or _partner(site, preposition, listed_only=False)
        or _by_meaning(site, preposition)
    )


def _object(site: Site, i: int) -> int:
    """The main word after the preposition, or -1."""
    while site.tags[i] in DETERMINER_TAGS or site.texts[i] in ("about", "almost", "more", "than", "over"):
        i += 1
    head = head_noun(site.sentence, i)
    while site.texts[head + 1] == "'s" and head >= 0:
        head = head_noun(site.sentence, head + 2)
    is_date = (
        site.texts[i] in ("<time>", "<year>")
        or is_a_clock_time(site, i)
        or site.texts[i] == "<nth>"
        and site.texts[i + 1] != "century"
    )
    return i if is_date and (head < 0 or site.texts[head] in MONTHS) or site.texts[i] in MONTHS else head


def _like_or_as(site: Site, preposition: str) -> Reason | None:
    if {*site.old, preposition} != {"like", "as"}:
        return None
    why = (
        '"Like" comes before a noun, to compare or to give an example. "As" comes before a role, '
        "or a subject and verb."
    )
    return Reason("easily-confused", why)


def _by(site: Site, preposition: str, noun: int) -> Reason | None:
    i, has_article = site.start, site.tags[site.start + 1] in DETERMINER_TAGS
    if preposition == "by" and site.words[noun].lemma in TRANSPORT and not has_article:
        return Reason(
            "by-transport",
            'To say how you travel or send something, use "by" with no article.',
            site.quote(noun),
        )
    verb = before_adverbs(site.sentence, i)
    if (
        preposition == "by"
        and has_form(site.sentence.lexicon, site.words[verb], PARTICIPLE)
        and site.texts[before_adverbs(site.sentence, verb)] in BE
    ):
        return Reason(
            "passive", 'After a passive verb, "by" names who or what does the action.', site.quote(verb)
        )
    if (
        site.old == ("by",)
        and preposition in ("in", "on")
        and has_article
        and site.words[noun].lemma in TRANSPORT | {"vehicle"}
    ):
        return Reason(
            "by-transport",
            'Say "by car" or "by bus" only with no other word between. After "a", "the" or "my", '
            'use "in" or "on".',
        )
    return None


def _partner(site: Site, preposition: str, listed_only: bool) -> Reason | None:
    i = site.start - 1
    if not is_listed(site, i, preposition):
        i = before_adverbs(site.sentence, site.start)
    if is_listed(site, i, preposition) if listed_only else goes_with(site, i, preposition):
        word, tag = site.words[i], site.tags[i]
        is_adjective = (
            tag in ADJECTIVE_TAGS
            or tag == "VBN"
            and site.texts[before_adverbs(site.sentence, i)] in BE
            or tag[:2] == "RB"
        )
        kind = "adjective" if is_adjective else "noun" if tag in NOUN_TAGS else "verb"
        plain = {"verb": word.verb, "noun": word.noun}.get(kind) or word.text
        if word.text in ("married", "based", "compared", "known", "made"):
            plain = word.text  # The pattern belongs to the participle.
        why = f'In this meaning, "{plain}" takes "{preposition}". Learn them together: {plain} {preposition}.'
        return Reason(f"{kind}-preposition", why, site.quote(i))
    verb = verb_before_object(site.sentence, site.start)
    if verb < 0:
        verb = next(
            (
                j
                for j in range(max(site.start - 8, 0), site.start)
                if site.words[j].verb in ("spend", "waste")
            ),
            -1,
        )
    if listed_only and verb >= 0 and site.words[verb].verb in _AFTER_AN_OBJECT.get(preposition, ()):
        why = f'After "{site.words[verb].verb}" and its object, use "{preposition}" in this meaning.'
        return Reason("verb-preposition", why, site.quote(verb))
    return None


def _by_meaning(site: Site, preposition: str) -> Reason | None:
    """The plain meanings of a few prepositions."""
    old, earlier = "".join(site.old), site.words[site.start - 1]
    follows_a_noun = site.tags[site.start - 1] in NOUN_TAGS and earlier.verb_form != ING
    if preposition == "of" and earlier.text in ("hundreds", "thousands", "millions", "dozens"):
        quote = site.quote(site.start - 1)
        return Reason("quantity-words", f'Before a noun, {quote} takes "of".', quote)
    if preposition == "at" and site.texts[site.end + 1 : site.end + 3] == ["years", "old"]:
        return Reason("prepositions-of-time", 'Use "at" with an age.')
    if preposition == "of" and not old and earlier.verb_form == ING and site.texts[site.start - 2] == "the":
        return Reason(
            "noun-preposition", 'After "the", an -ing form is a noun, and takes "of" before its object.'
        )
    if preposition == "between" and earlier.lemma in _OF_TWO_THINGS:
        why = f'"{earlier.lemma}" takes "between" before the things that it compares or links.'
        return Reason("noun-preposition", why, site.quote(site.start - 1))
    noun = site.words[_object(site, site.start + 1)]
    if preposition == "of" and follows_a_noun and old in ("from", "in", "off", "to", "for", ""):
        why = 'Between two nouns, "of" shows what something belongs to, is part of or is about.'
        return Reason("noun-preposition", why, site.quote(site.start - 1))
    is_someone = site.tags[site.start + 1] == "PRP" or noun.lemma in _PEOPLE
    if preposition == "for" and old in ("to", "of", "") and is_someone:
        return Reason("prepositions", 'Use "for" to show who something helps or affects.')
    is_a_view = noun.lemma in ("perspective", "viewpoint") or "point of view" in " ".join(
        site.texts[site.end : site.end + 8]
    )
    if preposition == "from" and is_a_view and noun.lemma in ("perspective", "viewpoint", "point"):
        return Reason("prepositions-in-phrases", 'Use "from" with a point of view or a perspective.')
    if preposition == "on" and noun.lemma in _OUTINGS:
        return Reason("prepositions-in-phrases", 'Use "on" with trips, tours, journeys and holidays.')
    if preposition == "from" and old in ("of", "") and follows_a_noun:
        return Reason("prepositions-of-movement", 'Use "from" to show where someone or something comes from.')
    if preposition == "at" and noun.lemma in (
        "price",
        "speed",
        "pace",
        "age",
        "level",
        "rate",
        "cost",
        "temperature",
    ):
        return Reason(
            "prepositions-in-phrases", 'Use "at" with a point on a scale, such as a price, a speed or an age.'
        )
    if (
        preposition == "about"
        and old in ("for", "of", "with", "on", "")
        and site.tags[site.start - 1] == "PRP"
    ):
        return Reason("prepositions", 'Use "about" for the subject that someone talks, asks or thinks of.')
    if preposition == "like" and site.words[site.start - 1].verb in ("feel", "look", "sound", "seem"):
        quote = site.quote(site.start - 1)
        return Reason("verb-preposition", f'After {quote}, use "like" before a noun.', quote)
    return None


def _unwanted(site: Site) -> Reason | None:
    i, after = before_adverbs(site.sentence, site.start), site.after
    if after in _PLACE_ADVERBS and site.old[0] in ("to", "in", "at") or after in _TIME_ADVERBS:
        quote = site.quote(site.start)
        return Reason(
            "no-preposition", f"{quote} says where or when by itself here, so it needs no preposition.", quote
        )
    if after in ("next", "last", "every", "this", "each") and site.words[site.start + 1].lemma in _TIME_NOUNS:
        quote = site.quote(site.start)
        return Reason(
            "no-preposition", f"A time phrase that begins with {quote} needs no preposition.", quote
        )
    is_a_second = site.before in _ONLY_PREPOSITIONS and site.tags[site.start][:2] in ("NN", "DT", "PR", "VB")
    if site.tags[site.start - 1] == "JJ" and site.tags[site.start] == "NNS" and site.texts[i - 1] not in BE:
        return Reason("no-preposition", "An adjective stands straight before its noun, with no preposition.")
    if is_a_second or site.before in (
        "despite",
        "regarding",
        "concerning",
        "including",
        "near",
        "besides",
        "inside",
        "behind",
        "throughout",
        "during",
    ):
        quote = site.quote(site.start - 1)
        return Reason(
            "no-preposition", f"{quote} is a preposition itself, so the noun follows it directly.", quote
        )
    has_object = site.tags[site.start] in NOUN_TAGS | DETERMINER_TAGS | ADJECTIVE_TAGS | {
        "PRP",
        "WP",
        "WRB",
        "CD",
    }
    word = site.words[i]
    if (has_object or after in ("both", "all")) and (
        word.verb in _TAKE_AN_OBJECT
        and site.tags[i - 1] != "DT"
        or site.tags[i] in VERB_TAGS
        and word.verb not in ("be", "")
        and word.verb_share > _OFTEN_A_VERB
    ):
        why = f'In this meaning, "{word.verb}" takes its object directly, with no preposition.'
        return Reason("no-preposition", why, site.quote(i))
    return None
