"""Finds wording that is wrong on purpose: what [sic] follows, and quoted words that are being discussed."""

import re
from collections.abc import Iterator
from itertools import pairwise

from deed.text.kept import Kept

_REACH = 80
_SIC = re.compile(r"(?i)[\[(] ?sic\b[^\[\]()]{0,40}[\])]")
_BEFORE_SIC = re.compile(
    r"""(?: ["“][^\s"“”][^"“”]*["”] | (?<!\w)['‘]\w[^'‘]*['’] | [^\s"“]*\w[^\w\s]* ) [\s,.;:]* \Z""",
    re.VERBOSE,
)
# At most four words, which may hold an apostrophe.
_WORDS = r"""(?:[^\s"“”'‘’]|(?<=\w)['’](?=\w)){1,40}"""
_SHORT_QUOTATION = re.compile(rf"""["“'‘«](?<!\w.) ?{_WORDS}(?:\s{{1,20}}{_WORDS}){{0,3}} ?["”'’»](?!\w)""")
_PARTS_OF_LANGUAGE = (
    "word|term|phrase|expression|spelling|misspelling|typo|error|mistake|variant|form|plural|"
    "singular|verb|noun|adjective|adverb|pronoun|preposition|article|prefix|suffix|ending|token|abbreviation"
)
_INTRODUCES = re.compile(
    rf"""(?i)\b(?: (?:{_PARTS_OF_LANGUAGE})s? (?:\s+(?:of|for|like|such\s+as|is|was|are))?
      | (?:mis)?(?:spell(?:s|ed|ing)?|spelt|typ(?:es?|ed|ing)|pronounc(?:es?|ed|ing)|writ(?:es?|ing|ten)
        |wrote) (?:\s+(?:it|this|that))? (?:\s+as)?
    ) [\s:,(]* \Z""",
    re.VERBOSE,
)
_DISCUSSES = re.compile(
    rf"""(?i)[\s,]*(?: means? | meaning | stands\s+for | should\s+(?:be|read)
      | (?:is|are|was|were)(?:n['’]t)? (?:\s+\w+){{0,3}}? \s+
        (?:(?:{_PARTS_OF_LANGUAGE})s?|(?:mis)?spel(?:t|led)|pronounced|(?:in)?correct|wrong|(?:un)?grammatical)
    )\b""",
    re.VERBOSE,
)
_CONTRASTS = re.compile(
    r"(?i)[\s,(]*(?:(?:and|but)\s+)?(?:instead\s+of|rather\s+than|in\s+place\s+of|not|never|for|to|into|with|"
    r"as|becomes?|became|vs\.?|versus|[-=]+>|→)\s*"
)
_LISTS = re.compile(r"(?i)[\s,/]*(?:(?:and|or|nor)\s+)?")


def cited_spans(text: str) -> list[Kept]:
    """The spans that no option lets the corrector change."""
    return [*_marked_sic(text), *_discussed(text)]


def _marked_sic(text: str) -> Iterator[Kept]:
    for sic in _SIC.finditer(text):
        before = _BEFORE_SIC.search(text, max(0, sic.start() - _REACH), sic.start())
        # With the space before it, so that no word is put there either.
        yield Kept((before or sic).start() - 1, sic.end())


def _discussed(text: str) -> Iterator[Kept]:
    """One sign is enough for a whole series: the words "alot", "untill" and "wich"."""
    series: list[list[re.Match[str]]] = []
    for quoted in _SHORT_QUOTATION.finditer(text):
        gap = (series[-1][-1].end(), quoted.start()) if series else None
        if (
            gap
            and gap[1] - gap[0] < _REACH
            and (_LISTS.fullmatch(text, *gap) or _CONTRASTS.fullmatch(text, *gap))
        ):
            series[-1].append(quoted)
        else:
            series.append([quoted])
    for members in series:
        start = members[0].start()
        if (
            _INTRODUCES.search(text, max(0, start - _REACH), start)
            or _DISCUSSES.match(text, members[-1].end())
            or any(_CONTRASTS.fullmatch(text, a.end(), b.start()) for a, b in pairwise(members))
        ):
            yield from (Kept(*member.span()) for member in members)
