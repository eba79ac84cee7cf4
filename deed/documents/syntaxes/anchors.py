"""Matches links with the headings that they point to. Each tool makes identifiers in its own way."""

import re
import unicodedata
from pathlib import PurePath
from urllib.parse import unquote

_NOT_ALPHANUMERIC = re.compile(r"[\W_]+")
# What tools put around an identifier: GitHub's prefix, and the number of a repeated heading.
_ADDITIONS = re.compile(r"\Auser-content-|[-_]\d+\Z")


class Links:
    """The wordings that a document links to."""

    def __init__(self, name: str) -> None:
        self._own = PurePath(name)
        self._keys: set[str] = set()

    def add(self, wording: str, file: str = "") -> None:
        """A link into `file` may be into this document, unless it plainly names another of the same kind."""
        target, own = PurePath(unquote(file).strip()), self._own
        if own.suffix and target.suffix == own.suffix and target.name.lower() != own.name.lower():
            return
        wording = unquote(wording).strip()
        self._keys |= {_key(wording), _key(_ADDITIONS.sub("", wording))} - {""}

    def __bool__(self) -> bool:
        return bool(self._keys)

    def __contains__(self, wording: str) -> bool:
        key = _key(wording)
        return key in self._keys or key.lstrip("0123456789") in self._keys  # Pandoc drops a heading's number.


def _key(wording: str) -> str:
    return _NOT_ALPHANUMERIC.sub("", unicodedata.normalize("NFKD", wording)).lower()
