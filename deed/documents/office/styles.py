"""What an office file's styles say about whether text is prose."""

import re

# Those that are set of "hidden", "unchecked" (no proofing), "code", "label" (a heading, caption or item),
# "quotation" and "framed"; "script", which is "superscript", "subscript" or neither; and "language".
Traits = dict[str, bool | str]

_NAMES = {
    "code": re.compile("code|verbatim|preformatted|source.*text|teletype", re.IGNORECASE),
    "label": re.compile("heading|title|caption|list|table|illustration", re.IGNORECASE),
    "quotation": re.compile("quot(e|ation)|block.*text", re.IGNORECASE),
}
_LONGEST_LINEAGE = 20  # A damaged file's styles may inherit in a circle.


class Styles:
    def __init__(self) -> None:
        self._own: dict[str | None, tuple[str | None, Traits]] = {}
        self._inherited: dict[str | None, Traits] = {}

    def add(self, name: str | None, parent: str | None, traits: Traits) -> None:
        self._own[name] = parent, traits

    def traits(self, name: str | None) -> Traits:
        """The style's traits, with those that it inherits."""
        if name not in self._inherited:
            found, ancestor = Traits(), name
            for _ in range(_LONGEST_LINEAGE):
                if ancestor:
                    parent, own = self._own.get(ancestor, (None, {}))
                    found, ancestor = traits_of_name(ancestor) | own | found, parent
            self._inherited[name] = found
        return self._inherited[name]


def other_language(tag: str) -> str:
    """The language of a tag such as "es-MX", or "" for English and for none."""
    language = tag.partition("-")[0].lower()
    return "" if language in ("en", "zxx", "none", "x", "und") else language


def traits_of_name(name: str) -> Traits:
    return {trait: True for trait, pattern in _NAMES.items() if pattern.search(name)}
