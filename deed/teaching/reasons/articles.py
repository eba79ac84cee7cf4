"""A, an and the."""

import re

from deed.teaching.reasons.fixed_phrases import TRANSPORT
from deed.teaching.site import Reason, Site, phrases, words
from deed.teaching.syntax import has_finite, head_of, is_plural
from deed.teaching.uncountable import is_uncountable
from deed.text.tags import ADJECTIVE_TAGS, ADVERB_TAGS, NOUN_TAGS
from deed.text.words import ARTICLES, BE, DETERMINERS, PREPOSITIONS

_WITH_AN_ARTICLE = phrases(
    "a lot, a lot of, a few, a little, a bit, a little bit, a couple of, a number of, a long time, "
    "as a result, a great deal, "
    "for a while, in a hurry, once a week, once a day, twice a week, a variety of, as a matter of, "
    "a good time, "
    "a great time, have a look, for a walk, in the morning, in the afternoon, in the evening, in the end, "
    "at the end, at the beginning, in the beginning, in the future, in the near future, in the past, "
    "at the moment, on the other hand, on the one hand, on the contrary, by the way, all the time, "
    "on the whole, "
    "in the middle, in the meantime, at the weekend, on the weekend, to the cinema, to the theatre, "
    "to the theater, "
    "on the radio, on the phone, tell the truth, on the left, on the right, to the gym, to the beach, "
    "on the way, "
    "all of a sudden, in the present, at the present, the majority of, the rest of, most of the, "
    "in the long term, in the short term, in the long run, for the time being, at the same time, "
    "some of the, many of the, one of the, all of the"
)
_WITHOUT = phrases(
    "at home, at work, at school, at university, at college, at night, at first, at least, at last, "
    "at present, "
    "to school, to work, to bed, to university, to college, to church, to prison, in bed, in prison, "
    "in hospital, "
    "in class, in fact, in general, in conclusion, in addition, on holiday, on time, in time, on foot, "
    "on tv, "
    "on television, watch tv, watching tv, watch television, watching television, for example, take place, "
    "all day, all night, last but not least, have difficulty, into prison, take part, take care, "
    "pay attention, have fun, go home, back home, from school, from work, after school, "
    "in terms of, in recent years, over time, with time, in public, in charge of"
)
_MEALS = words("breakfast lunch dinner supper")
_SPORTS = words(
    "football soccer tennis basketball volleyball golf rugby chess baseball badminton hockey cricket"
)
_INSTRUMENTS = words("piano guitar violin drums flute cello trumpet saxophone")
_ONLY_ONE = words(
    "sun moon earth world sky internet environment universe weather sea planet atmosphere countryside"
)
_ONE_BODY = words("media press police public government army economy authorities")
_SEASONS = words("spring summer autumn winter")
_PICKS_ONE = words("same only first second third fourth last next main whole following <nth>")
_NAMES_WITH_THE = words("usa us uk u.s. u.k. united netherlands philippines eu un uae czech alps")
_INVENTIONS = words(
    "car computer telephone phone television wheel bicycle automobile aeroplane airplane radio"
)
_TIMES = words("week weekend month year summer winter spring autumn night time monday friday saturday sunday")
_GROUPS = words("young old rich poor elderly homeless unemployed disabled")
_BEFORE_AN_INFINITIVE = words("opportunity chance right ability time decision need possibility freedom")
_INSTITUTIONS = words("school college university prison church")
_INTRODUCED = re.compile(r"\b(?:an?|the|my|our|this) (\w+)")
_KNOWN = 'Use "the" when the reader knows which one you mean.'


def reason(site: Site) -> Reason | None:
    if len(site.old) > 1 or len(site.new) > 1 or not ARTICLES.issuperset(site.old + site.new):
        return None
    old, new = "".join(site.old), "".join(site.new)
    head = _head(site)
    if not new:
        return _unwanted(site, old, head)
    if old and "the" not in (old, new):
        sound, quote = "vowel" if new == "an" else "consonant", site.quote(site.end)
        return Reason("a-or-an", f'{quote} begins with a {sound} sound, so "{new}" comes before it.', quote)
    if (span := site.phrase_around(site.start, site.end, _WITH_AN_ARTICLE)) and _ends_its_phrase(site, span):
        if site.texts[span[1] - 1] == "the":
            why = f'After {site.quote(span[0], site.start)}, use "the" to show which group you mean.'
            return Reason("the-for-known", why, site.quote(span[0], site.start))
        return Reason("articles-in-phrases", f"{site.quote(*span)} is a fixed phrase, with its article.")
    return _definite(site, head) if new == "the" else _indefinite(site, old, head)


def _head(site: Site) -> int:
    """The noun that the article belongs to, or -1. Before "'s", that is the owner."""
    i = site.end
    if site.tags[i] in ("VB", "VBP", "VBZ") and site.words[i].noun and site.new:
        return i
    return head_of(site, i)


def _ends_its_phrase(site: Site, span: tuple[int, int]) -> bool:
    """In "a little dog" and "in the morning paper", the phrase is only a look-alike."""
    last, following = site.texts[span[1] - 1], span[1]
    if last == "little":
        return site.tags[following] != "NN" or is_uncountable(site, following)
    return last in ("of", "the", "few") or site.tags[following] not in NOUN_TAGS


def _definite(site: Site, head: int) -> Reason | None:
    texts, tags, i = site.texts, site.tags, site.end
    i += tags[i] == "CD" or texts[i] == "very"
    if texts[i] in _PICKS_ONE or tags[i] in ("JJS", "RBS") or texts[i] in ("most", "least", "best"):
        quote = site.quote(i, i + 1 + (texts[i] in ("most", "least") and tags[i + 1] == "JJ"))
        return Reason(
            "the-for-only-one", f'{quote} picks out one from all the others, so "the" comes before it.', quote
        )
    if site.after in _GROUPS and head < 0:
        return Reason(
            "articles-in-phrases",
            '"The" and an adjective can name a whole group of people: the rich, the young.',
        )
    if head < 0:
        return Reason("the-for-known", _KNOWN) if tags[i] in ADJECTIVE_TAGS | {"VBN", "VBG"} else None
    noun, quote = texts[head], site.quote(head)
    if noun in _INSTRUMENTS and site.words[site.start - 1].verb == "play":
        return Reason("articles-in-phrases", 'After "play", a musical instrument has "the".', quote)
    if noun in _ONE_BODY and head == site.end:
        return Reason(
            "the-for-only-one",
            'A part of society that everyone knows has "the": the media, the police, the government.',
            quote,
        )
    if noun in _ONLY_ONE and head == site.end:
        return Reason("the-for-only-one", f'We think of {quote} as the only one, so it has "the".', quote)
    if site.after in _NAMES_WITH_THE and (tags[head] != "NN" or head == site.end):
        return Reason("articles-with-names", 'Names such as the UK, the USA and the Netherlands have "the".')
    if site.sentence.is_name(head):
        if head > site.end and site.words[head].capital_share < 0.7 or texts[head + 1] == "of":
            why = 'Many names that are built on an ordinary noun have "the": the Science Museum, the Red Sea.'
            return Reason("articles-with-names", why)
        return Reason("articles-with-names", 'Most names have no article, but this one is used with "the".')
    if _is_narrowed(site, head):
        return Reason("the-for-known", f"The words after {quote} tell which you mean. {_KNOWN}", quote)
    if noun in _INVENTIONS and head == site.end and site.before in ("", ",", "of", "that", "is"):
        why = 'Use "the" for one that the reader knows, or for an invention in general: the wheel, the radio.'
        return Reason("the-for-known", why, quote)
    if site.before == "all" and not site.old:
        return Reason(
            "the-for-known", 'After "all", use "the" for the whole of one particular thing or group.'
        )
    if is_plural(site.words[head]) or is_uncountable(site, head):
        return Reason("the-for-known", f"You do not mean {quote} in general here. {_KNOWN}", quote)
    if noun in _SEASONS:
        return Reason("articles-in-phrases", 'The name of a season often has "the": in the summer.', quote)
    if head == site.end and noun in (before := site.text_before()) and noun in _INTRODUCED.findall(before):
        return Reason("the-for-known", f"You have already written about {quote}. {_KNOWN}", quote)
    is_countable = site.tags[head] == "NN" and not is_uncountable(site, head, may_be_counted=True)
    is_plain = is_countable and not site.old and texts[head + 1] != "'s"
    need = f"{quote} is singular and countable here, so it needs an article. " * is_plain
    return Reason("the-for-known", need + _KNOWN, quote)


def _indefinite(site: Site, old: str, head: int) -> Reason | None:
    article = site.new[0]
    if site.after in ("hundred", "thousand", "million", "dozen"):
        return Reason("articles-in-phrases", f'Put "a" or a number before {site.quote(site.end)}.')
    is_sure = head >= 0 and not is_plural(site.words[head]) and not _may_describe_another(site, head)
    quote = site.quote(head) if is_sure else ""
    if old:
        why = (
            '"The" is for one that the reader already knows. For one of many, or for something new, '
            f'use "{article}".'
        )
        return Reason("a-with-singular", why, quote)
    if not quote:
        return Reason(
            "a-with-singular",
            f'A singular, countable noun needs an article. Use "{article}" for one of many.',
        )
    why = (
        f"{quote} is a singular, countable noun here, so it needs an article. "
        f'Use "{article}" for one of many.'
    )
    return Reason("a-with-singular", why, quote)


def _unwanted(site: Site, old: str, head: int) -> Reason | None:
    before, after, start = site.before, site.after, site.start
    if after in DETERMINERS - {"that"} or before in DETERMINERS - {"that", "her", "this"}:
        other = site.quote(start - (after not in DETERMINERS))
        return Reason("articles", f"A noun takes no article together with {other}.", other)
    if after == "one" and site.texts[start + 1] == "of":
        return Reason("articles-in-phrases", '"One of" has no article before it.')
    if old != "the" and site.tags[start] == "CD" and site.texts[start + 1] != "-":
        return Reason("a-with-singular", f'"{old.title()}" means one, so it does not go with another number.')
    if before == "by" and after in TRANSPORT:
        return Reason("by-transport", 'To say how you travel or send something, use "by" with no article.')
    if (span := site.phrase_around(start, start, _WITHOUT)) and _ends_its_phrase(site, span):
        return Reason("articles-in-phrases", f"{site.quote(*span)} is a fixed phrase, with no article.")
    if after in ("last", "next") and site.texts[start + 1] in _TIMES:
        why = f"When you count from now, {site.quote(start, start + 2)} has no article."
        return Reason("articles-in-phrases", why)
    if after == "most" and site.tags[start + 1] != "JJ":
        return Reason("quantity-words", 'When "most" means "nearly all", it has no article.')
    if head < 0:
        if site.tags[start] == "VBG" and old == "the":
            return Reason(
                "no-article-in-general", "An activity in general has no article.", site.quote(start)
            )
        is_adjective = site.tags[start + (site.tags[start] in ADVERB_TAGS)] in ADJECTIVE_TAGS
        is_alone = site.tags[start + 1 + (site.tags[start] in ADVERB_TAGS)] in (".", "IN", "TO", "")
        if (
            is_adjective
            and is_alone
            and after not in ("few", "little", "last", "same")
            and site.tags[start] != "JJS"
        ):
            return Reason(
                "a-with-singular", f'"{old.title()}" needs a noun. An adjective alone has no article.'
            )
        return None
    return _before_a_noun(site, old, head)


def _before_a_noun(site: Site, old: str, head: int) -> Reason | None:
    noun, quote = site.texts[head], site.quote(head)
    if noun in _MEALS or noun in _SPORTS:
        kind = "meals" if noun in _MEALS else "sports and games"
        return Reason("no-article-in-general", f"The names of {kind} usually have no article.", quote)
    is_a_name = site.sentence.is_name(head) and not is_plural(site.words[head])
    if is_a_name and (site.words[head].capital_share > 0.5 or site.words[head].id < 0):
        why = "Most names of people, places, languages, days and months have no article."
        return Reason("articles-with-names", why, quote)
    if noun in _INSTITUTIONS and old == "the":
        why = f"When you mean {quote} as a part of life, and not one building, use no article."
        return Reason("articles-in-phrases", why, quote)
    describes_another = _may_describe_another(site, head)
    if site.before in ("both", "each") or noun in _SEASONS or noun == "time" and site.before in BE:
        return None
    may_be_a_verb = site.tags[head - 1 : head + 1] == ["NN", "NNS"] and site.words[head].verb_share > 0.3
    if old == "the" and (may_be_a_verb and head > site.start or site.words[head].tag == "JJ"):
        why = '"The" points to particular things. For a general meaning, use no article.'
        return Reason("no-article-in-general", why)
    if site.after in ("few", "little") or site.texts[head + 1] in ("'s", "'") or describes_another:
        return None
    plural, mass = is_plural(site.words[head]), is_uncountable(site, head, may_be_counted=True)
    if old != "the" and plural:
        return Reason(
            "no-article-in-general",
            f'"{old.title()}" means one, so it cannot go with the plural {quote}.',
            quote,
        )
    is_a_quality = noun.endswith(("ness", "ity", "ism")) and site.before not in ("of", "as")
    if old != "the" and (mass or is_a_quality):
        return Reason("uncountable-nouns", f'{quote} is uncountable here, so it has no "{old}".', quote)
    if (plural or mass) and site.tags[site.start] != "CD":
        kind = "a plural" if plural else "an uncountable"
        why = (
            f'"The" points to particular things. When {kind} noun such as {quote} has a general meaning, '
            "use no article."
        )
        return Reason("no-article-in-general", why, quote)
    is_specified = (
        site.tags[head + 1] in ("CD", "WDT") or site.texts[head + 1] == "of" or site.before in ("of", "as")
    )
    if old == "the" and "NN" in (site.tags[head], site.words[head].tag) and not is_specified:
        return Reason(
            "no-article-in-general",
            f'"The" points to a particular thing. When {quote} has a general meaning, use no article.',
            quote,
        )
    return None


def _may_describe_another(site: Site, noun: int) -> bool:
    """As "radio" does in "a radio and television company"."""
    return site.texts[noun + 1] == "and" and site.tags[noun + 3] in ("NN", "NNS")


def _is_narrowed(site: Site, noun: int) -> bool:
    """Whether a phrase or a clause after the noun tells which is meant."""
    following, tag = site.texts[noun + 1], site.tags[noun + 2]
    if following == "to":
        return tag == "VB" and site.texts[noun] in _BEFORE_AN_INFINITIVE
    if following == "you":
        return tag[:1] in ("V", "M")
    if following in ("i", "we"):  # After an opening phrase, these begin the main clause.
        return site.before not in PREPOSITIONS or has_finite(site, 0, noun)
    return following in ("of", "that", "which", "who", "where")
