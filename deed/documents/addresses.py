"""Recognises words that are no English: URLs, e-mail addresses, paths, file names and identifiers."""

import re

from deed.documents.spans import Span
from deed.text.words import OPENERS

_LONGEST_PREFIX = 200
_CHARACTER = r"""[^\s<>()\[\]"“”`|,;]"""
_ENDINGS = (
    "com|org|net|edu|gov|info|io|uk|eu|de|fr|es|ru|cn|jp|txt|md|rst|pdf|docx?|xlsx?|pptx?|csv|jsonl?|ya?ml|"
    "toml|ini|cfg|conf|log|xml|html?|css|js|ts|pyx?|rs|c|h|cpp|java|sh|exe|db|zip|tar|gz|xz|"
    "png|jpe?g|gif|svg|mp[34]"
)
_BACKWARDS = re.compile(rf"{_CHARACTER}*")
_OPENERS = "|".join(sorted(word.title() for word in OPENERS if word.isalpha()))
_ADDRESS = re.compile(
    rf"""(?!(?i:and/or|s/he|(?:s?he|hi[sm]|her)/(?:s?he|hi[sm]|her))\b(?!/))
    (?: (?:[a-zA-Z][\w+.-]{{1,20}}://|www\.) (?:[^\s<>()\[\]"“”`]|\([^\s()]{{0,200}}\))+
      # Folders on Windows often have spaces in their names.
      | [a-zA-Z]:(?:\\[^\s\\]{{1,40}}(?:\ [^\s\\]{{1,40}}){{0,2}}(?=\\))*\\{_CHARACTER}*
      | (?:[\w'’]{{0,40}}&\#?\w{{1,30}};)+\w*  # a word with HTML entities
      | (?: [\w.+'~:$%-]{{0,{_LONGEST_PREFIX}}}[/\\@]{{1,2}}[\w.~$%*]
          | [\w.-]{{1,{_LONGEST_PREFIX}}}(?:/|\.(?:{_ENDINGS})\b|(?<=[^\W_])(?:_+|\*+|=)[^\W_])
          | (?!\.(?:{_OPENERS})[\s,])[.\#][a-zA-Z]  # not a stop on the wrong side of its space
        ) {_CHARACTER}*
    )""",
    re.VERBOSE,
)


def address_around(text: str, position: int, earliest: int) -> Span | None:
    """The address that holds the punctuation mark at `position` and begins no sooner than `earliest`."""
    before = text[max(earliest, position - _LONGEST_PREFIX) : position]
    length = _BACKWARDS.match(before[::-1]).end()  # type: ignore[union-attr]
    start = position - len(before[len(before) - length :].lstrip("*_'‘"))
    if not (address := _ADDRESS.match(text, start)):
        return None
    end = start + len(address[0].rstrip(".,:!?*_'’"))
    return (start, end) if end > position else None
