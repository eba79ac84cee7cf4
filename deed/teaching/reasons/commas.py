"""Commas: around comments and extra information, before conjunctions, and in lists."""

from deed.teaching.reasons.extra_commas import RELATIVE_WORDS, extra_comma
from deed.teaching.reasons.opening_commas import after_an_opening, in_a_letter
from deed.teaching.site import Reason, Site, phrases, words
from deed.teaching.syntax import (
    BOUNDARIES,
    COORDINATORS,
    SUBORDINATORS,
    clause_start,
    has_finite,
    is_finite,
    opens_a_clause,
    phrase_start,
)
from deed.text.tags import ADJECTIVE_TAGS, NOUN_PHRASE_TAGS, NOUN_TAGS
from deed.text.words import BE, PREPOSITIONS

_COMMENTS = phrases(
    "however, for example, for instance, of course, in fact, in my opinion, therefore, moreover, though, "
    "on the other hand, in addition, unfortunately, furthermore, nevertheless, too, please, i think, "
    "as you know, as a result, in general, what is more, what 's more, believe me, anyway"
)
_BEFORE_EXAMPLES = phrases(
    "such as, like, including, especially, particularly, namely, mainly, for example, e.g., i.e., "
    "not to mention, also known as, just like, instead of, rather than, whatever, not only, as if, even for, "
    "even in, for instance, even if, even when, specially"
)
_CONTRASTS = words("although though whereas while")


def reason(site: Site) -> Reason | None:
    if site.new == (",",) and site.old in ((), (";",), (":",), ("-",)):
        rules = (
            in_a_letter,
            _comment,
            _conjunction,
            _relative,
            after_an_opening,
            _addition,
            _list,
            _late_addition,
            _before_the_main_clause,
        )
        return next(filter(None, (rule(site) for rule in rules)), None)
    return extra_comma(site) if site.old == (",",) and not site.new else None


def _starting(site: Site, i: int, listed: frozenset[str]) -> int:
    """The end of the listed phrase that begins here, or 0."""
    return next((i + n for n in (4, 3, 2, 1) if " ".join(site.texts[i : i + n]) in listed), 0)


def _comment(site: Site) -> Reason | None:
    start, texts = site.start, site.texts
    for first in range(max(start - 4, 0), start):
        if " ".join(texts[first:start]) in _COMMENTS and (
            texts[first] not in ("too", "i") or texts[first - 1] == ","
        ):
            quote = site.quote(first, start)
            if first == clause_start(site, start) or texts[first - 1] in COORDINATORS:
                return Reason("comma-after-opening", f"Put a comma after an opening such as {quote}.", quote)
            return Reason(
                "commas-around-extras", f"Commas separate a comment such as {quote} from the rest.", quote
            )
    end = _starting(site, site.end, _COMMENTS)
    if end and (texts[end] == "," or texts[end] in BOUNDARIES or site.after == "for"):
        quote = site.quote(site.end, end)
        return Reason(
            "commas-around-extras", f"Commas separate a comment such as {quote} from the rest.", quote
        )
    return None


def _conjunction(site: Site) -> Reason | None:
    if site.after not in COORDINATORS or not has_finite(site, 0, site.start):
        return None
    quote, following = site.quote(site.end), site.end + 1
    is_long = site.texts[following] in SUBORDINATORS or site.tags[following] == "IN" and site.after != "and"
    if opens_a_clause(site, following) or is_long and has_finite(site, following, site.sentence.size):
        why = f"Put a comma before {quote} when it joins two parts that each have a subject and a verb."
        return Reason("comma-before-conjunction", why, quote)
    if site.after in ("but", "yet"):
        return Reason("comma-before-conjunction", f"A comma before {quote} marks the contrast.", quote)
    if site.after == "so" and site.tags[following][:2] not in ("JJ", "IN"):
        return Reason(
            "comma-before-conjunction", f"Put a comma before {quote} when it brings in a result.", quote
        )
    return None


def _relative(site: Site) -> Reason | None:
    i = site.end + (site.after in PREPOSITIONS and site.texts[site.end + 1] in ("which", "whom"))
    if site.texts[i] in RELATIVE_WORDS and not site.is_question:
        why = f"The part with {site.quote(i)} only adds extra information, so a comma comes before it."
        return Reason("commas-around-extras", why, site.quote(i))
    commas = [j for j in range(site.start) if site.texts[j] == ","]
    if commas and site.texts[commas[-1] + 1] in RELATIVE_WORDS and is_finite(site, site.end):
        why = (
            f"The extra information that began with {site.quote(commas[-1] + 1)} ends here, "
            "with a second comma."
        )
        return Reason("commas-around-extras", why)
    return None


def _addition(site: Site) -> Reason | None:
    if site.before in BE | SUBORDINATORS | COORDINATORS:
        return None
    if (end := _starting(site, site.end, _BEFORE_EXAMPLES)) and site.tags[site.end] not in ("VB", "VBP"):
        quote = site.quote(site.end, end)
        return Reason(
            "commas-around-extras", f"Put a comma before extra details that begin with {quote}.", quote
        )
    i = site.end + (site.after == "even")
    if site.texts[i] in _CONTRASTS and has_finite(site, 0, site.start):
        quote = site.quote(site.end, i + 1)
        return Reason("commas-around-extras", f"Put a comma before {quote} when it adds a contrast.", quote)
    if (
        site.after in ("because", "as", "since")
        and has_finite(site, 0, site.start)
        and opens_a_clause(site, site.end + 1)
    ):
        why = f"The part with {site.quote(site.end)} is added to a complete idea, so a comma can separate it."
        return Reason("commas-around-extras", why, site.quote(site.end))
    return None


def _list(site: Site) -> Reason | None:
    texts, tags, start, end = site.texts, site.tags, site.start, site.end
    if tags[start - 1] in ADJECTIVE_TAGS and tags[end] in ADJECTIVE_TAGS:
        return Reason("commas-in-lists", "Put a comma between adjectives that describe the same thing.")
    if site.after in ("etc", "etc."):
        return Reason("commas-in-lists", 'Put a comma before "etc." at the end of a list.')
    i = end
    while tags[i] in NOUN_PHRASE_TAGS - {"PRP"} or tags[i] == "VBG" and i == end:
        i += 1
    goes_on = (
        texts[i] in ("and", "or")
        or texts[i] == ","
        and not {"and", "or", "etc", "etc."}.isdisjoint(texts[i : i + 8])
    )
    names_follow = tags[start - 1] == "NNS" and tags[end] == "NNP"  # "two cities, Rome and Milan"
    is_item = (tags[start - 1] in NOUN_TAGS or tags[start - 1] == "VBG") and not names_follow
    follows_a_verb = has_finite(site, clause_start(site, start), start) or tags[start - 1] == "NNP"
    if (
        end < i <= end + 4
        and goes_on
        and is_item
        and (tags[end] == "NNP" or follows_a_verb and not opens_a_clause(site, end))
    ):
        return Reason("commas-in-lists", "Put commas between the items of a list.")
    return None


def _late_addition(site: Site) -> Reason | None:
    texts, tags, start = site.texts, site.tags, site.start
    if tags[site.end] == "VBG" and has_finite(site, 0, start) and not opens_a_clause(site, site.end):
        why = f"The part with {site.quote(site.end)} is added to a complete idea, so a comma separates it."
        return Reason("commas-around-extras", why, site.quote(site.end))
    if tags[start - 1] in NOUN_TAGS:
        is_second = texts[phrase_start(site, start - 1) - 1] == "," and is_finite(site, site.end)
        i = site.end
        while tags[i] == "NNP":
            i += 1
        is_name = i > site.end and tags[start - 1] != "NNP" and (texts[i] == "," or texts[i] in BOUNDARIES)
        if is_second or is_name:
            return Reason(
                "commas-around-extras",
                "Commas separate a name or a description that is only extra information.",
            )
    return None


def _before_the_main_clause(site: Site) -> Reason | None:
    """No verb of its own has come yet, so the main part is still ahead."""
    first, start = clause_start(site, site.start), site.start
    if site.after in COORDINATORS or has_finite(site, first, start) and site.texts[first] != "despite":
        return None
    if is_finite(site, site.end) and site.texts[first:start].count(",") == 1 and site.tags[first] != "RB":
        why = "Extra information between a subject and its verb has a comma at both ends."
        return Reason("commas-around-extras", why)
    if site.after in ("i", "we", "you", "he", "she", "they", "it", "there") and opens_a_clause(
        site, site.end
    ):
        return Reason("comma-after-opening", "Put a comma after a phrase that comes before the main part.")
    return None
