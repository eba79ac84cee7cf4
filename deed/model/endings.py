"""The spelling rules for adding -s, -ed and -ing to a stem."""

import re

_CONSONANT_AND_Y = re.compile(r"[^aeiou]y\Z")
_SHORT_LAST_SYLLABLE = re.compile(r"(?<![aeiou])[aeiou][^aeiouwxy]\Z")
_ONE_SYLLABLE = re.compile(r"[^aeiou]*[aeiou][^aeiou]")


def with_ending(stem: str, ending: str) -> list[str]:
    """The spellings with "s", "ed" or "ing", the likelier first. There are two where the sound decides."""
    if ending != "ing" and _CONSONANT_AND_Y.search(stem):
        return [stem[:-1] + ("ies" if ending == "s" else "ied")]
    if ending == "s":
        return _with_s(stem)
    if stem.endswith("e"):
        keeps_its_e = ending == "ing" and stem.endswith(("ee", "oe", "ye"))
        return [(stem if keeps_its_e else stem[:-1]) + ending]
    if not _SHORT_LAST_SYLLABLE.search(stem):
        return [stem + ending]
    # The stress decides whether a longer word doubles its last letter, and the spelling does not show it.
    doubled = stem + stem[-1] + ending
    return [doubled] if _ONE_SYLLABLE.fullmatch(stem) else [stem + ending, doubled]


def _with_s(stem: str) -> list[str]:
    if stem.endswith(("s", "x", "z", "sh")):
        return [stem + "es"]
    if stem.endswith("ch"):
        return [stem + "es", stem + "s"]
    return [stem + "s", stem + "es"] if stem.endswith("o") else [stem + "s"]
