"""The comma after what comes before the main part of a sentence."""

from itertools import chain

from deed.teaching.site import Reason, Site, words
from deed.teaching.syntax import COORDINATORS, SUBORDINATORS, clause_start, has_finite, opens_a_clause
from deed.text.tags import ADVERB_TAGS
from deed.text.words import MARKS, PREPOSITIONS

_GREETINGS = words("dear hi hello hey")
_CLOSINGS = words("sincerely faithfully regards wishes love yours")
_EXCLAMATIONS = words("yes no oh well ok okay wow sorry thanks")
_OPENING_TAGS = ADVERB_TAGS | {"IN", "TO", "VBG", "VBN"}
_OPENING_WORDS = words(
    "first second third last next today yesterday tomorrow nowadays every one overall thanks due once later"
)
_ENDS_AN_OPENING = words("ago later ahead night day morning time anyway afterwards")
_BEFORE_AN_OPENING = COORDINATORS | words(", that because also")
_SHORT_OPENING = 5


def in_a_letter(site: Site) -> Reason | None:
    first, start = clause_start(site, site.start), site.start
    if (
        site.texts[first] in _GREETINGS
        and start - first <= _SHORT_OPENING
        and not has_finite(site, first, start)
    ):
        return Reason("comma-after-opening", "Put a comma after a greeting.")
    if site.before in _CLOSINGS and start - first <= 3 and not has_finite(site, first, start - 1):
        return Reason("comma-after-opening", "Put a comma after the closing words of a letter.")
    if site.before in _EXCLAMATIONS and start - first == 1:
        return Reason(
            "comma-after-opening", f"Put a comma after an opening word such as {site.quote(first)}."
        )
    return None


def after_an_opening(site: Site) -> Reason | None:
    """What stands before the subject of the main clause. That clause may itself follow "but" or "that"."""
    is_next_step = site.after == "then" and site.texts[clause_start(site, site.start)] in ("after", "before")
    if site.after in COORDINATORS or is_next_step and not opens_a_clause(site, site.end):
        return None
    texts, floor = site.texts, clause_start(site, site.start)
    firsts = [i for i in range(site.start - 1, floor, -1) if texts[i - 1] in _BEFORE_AN_OPENING]
    clauses = (_opening_clause(site, i) for i in [*firsts, floor] if "," not in texts[i : site.start])
    openings = (_opening_clause(site, i) or _opening_phrase(site, i, floor) for i in [*firsts, floor])
    return next(filter(None, chain(clauses, openings)), None)


def _starts_the_main_part(site: Site) -> bool:
    i = site.end
    is_order = site.tags[i] in ("VB", "VBP", "MD") or site.after in (
        "please",
        "do",
        "then",
        "there",
        "it",
        "you",
    )
    return (
        is_order
        or opens_a_clause(site, i)
        or site.after in SUBORDINATORS - {"as", "because"}
        or site.tags[i][:1] == "W"
    )


def _opening_clause(site: Site, first: int) -> Reason | None:
    first += site.tags[first] in ADVERB_TAGS and site.texts[first + 1] in SUBORDINATORS
    link = site.texts[first]
    if link not in SUBORDINATORS or first >= site.start - 1 or not _starts_the_main_part(site):
        return None
    is_no_link = site.texts[first - 1] == "a" or site.texts[first + 1] in MARKS | {"-", "--"}
    if is_no_link or link in PREPOSITIONS and not has_finite(site, first, site.start):
        return None
    why = f"When the part with {site.quote(first)} comes first, put a comma before the main part."
    return Reason("comma-after-opening", why, site.quote(first))


def _opening_phrase(site: Site, first: int, floor: int) -> Reason | None:
    texts, start = site.texts, site.start
    is_opening = (
        site.tags[first] in _OPENING_TAGS or texts[first] in _OPENING_WORDS or site.before in _ENDS_AN_OPENING
    )
    relative = next((i for i in range(first, start) if site.tags[i][:1] == "W" or texts[i] == "that"), start)
    if (
        not is_opening
        or texts[first] == "not"
        and site.tags[first + 1] != "VBG"
        or has_finite(site, first + 1, relative)
    ):
        return None
    is_first = first == floor or first == floor + 1 and texts[floor] in COORDINATORS
    follows_a_clause = has_finite(site, floor, first) and texts[first - 1] in (",", "and", "or", "also")
    if not (is_first and start - first <= 3) and not (
        opens_a_clause(site, site.end) if follows_a_clause else _starts_the_main_part(site)
    ):
        return None
    if (
        texts[first - 1] == ","
        and has_finite(site, floor, first)
        or texts[first - 1] in ("and", "or")
        and not (is_first or follows_a_clause)
    ):
        return None
    if start - first > _SHORT_OPENING:
        return Reason("comma-after-opening", "Put a comma after a phrase that comes before the main part.")
    quote = site.quote(first, start)
    return Reason("comma-after-opening", f"Put a comma after an opening such as {quote}.", quote)
