"""Earlier edit taggers, the shipped one among them, learnt a lone "'s" as two words."""

import re

_SPLIT_CLITIC = re.compile(r"(?<!\S)' (?=(?:s|m|re|ve|ll|d)(?!\S))")


def with_whole_clitics(words: str) -> str:
    return _SPLIT_CLITIC.sub("'", words) if "'" in words else words
