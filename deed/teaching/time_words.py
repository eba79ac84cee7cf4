"""The words of a sentence that show when something happens."""

import re

from deed.model.lexicon import PAST
from deed.teaching.site import Site, words
from deed.teaching.syntax import clause_start, is_finite

_UNIT = r"(?:second|minute|hour|day|week|weekend|month|year|decade|century|centurie|time|while|age)s?"
_WHEN = rf"(?:{_UNIT}|night|summer|winter|spring|autumn|(?:mon|tues|wednes|thurs|fri|satur|sun)day)"
_AMOUNT = (
    r"(?:(?:a|an|about|almost|over|more|than|the|last|past|long|few|many|some|several|<num>|one|two|three|"
    r"four|five|six|seven|eight|nine|ten|twenty) )"
)
FINISHED = re.compile(
    rf"\b(?:yesterday|(?<!the )last {_WHEN}|{_AMOUNT}*{_UNIT} ago|in <year>|in the past(?! <num>| few|"
    r" \w+ years)|at that (?:time|moment)|"
    r"that (?:day|night|morning|evening)|when (?:i|he|she|we|they) (?:was|were)(?: an?)?(?: [\w<>]+)?|"
    r"the (?:next|"
    r"following) (?:day|morning))(?![\w>])"
)
UNTIL_NOW = re.compile(
    rf"\b(?:since(?: <year>| then)?|(?:for|in|over) {_AMOUNT}+{_UNIT}|for (?:ages|years)|so far|recently|"
    r"lately|already|yet|ever|never|just|in recent years)(?![\w>])"
)
HABIT = re.compile(
    rf"\b(?:every (?:{_WHEN}|morning|evening)|usually|always|often|sometimes|normally|generally|nowadays|"
    r"these days)\b"
)
NOW = re.compile(r"\b(?:right now|now|at the moment|currently|at present|these days|nowadays)\b")
FUTURE = re.compile(rf"\b(?:tomorrow|(?<!the )next {_WHEN}|in the (?:near )?future|soon|tonight)\b")
TIME_LINKS = words("if when unless until before after once")


def _clause(site: Site, verb: int) -> tuple[int, int]:
    """As far on either side as no other clause begins."""
    first, last = clause_start(site, verb), verb
    for i in range(verb - 1, first, -1):
        if site.texts[i] in ("but", "because", "although", "so", "that", "which", "who", "if"):
            first = i
            break
    while site.texts[last] not in (
        "",
        ",",
        ";",
        ".",
        "and",
        "but",
        "because",
        "so",
        "that",
        "which",
        "who",
        "if",
    ):
        last += 1
    return first, last


def time_words(site: Site, verb: int, pattern: re.Pattern[str]) -> str:
    """The words of that pattern in the verb's clause, quoted."""
    first, last = _clause(site, verb)
    text = " ".join(site.texts[first:last])
    if not (found := pattern.search(text)):
        return ""
    start = first + text.count(" ", 0, found.start())
    return site.quote(start, start + found[0].count(" ") + 1)


def link_before(site: Site, verb: int) -> int:
    """The word before the subject of the verb's clause, such as "if"; or -1."""
    for i in range(verb - 1, max(verb - 7, -1), -1):
        if site.texts[i] in TIME_LINKS or site.words[i].verb == "wish":
            is_indirect = (
                site.words[i - 1].verb in ("know", "ask", "wonder", "see") or site.texts[i - 1] == "sure"
            )
            return -1 if is_indirect else i
        if site.texts[i] == "," or is_finite(site, i):
            break
    return -1


def _is_past(site: Site, i: int) -> bool:
    """Whether the spelling itself shows it."""
    return site.words[i].verb_form == PAST or site.texts[i] == "were" or site.texts[i].endswith("ed")


def _is_in_the_story(site: Site, i: int) -> bool:
    """A past verb after "if" or "since" says nothing about the time of the others."""
    return site.texts[link_before(site, i)] != "if" and "since" not in site.texts[max(i - 3, 0) : i]


def other_past(site: Site, start: int, end: int) -> str:
    """The nearest other verb in the past, quoted."""
    others = [
        i
        for i, tag in enumerate(site.tags)
        if tag == "VBD" and not start <= i < end and _is_past(site, i) and _is_in_the_story(site, i)
    ]
    return site.quote(min(others, key=lambda i: abs(i - start) + 5 * (i > start))) if others else ""
