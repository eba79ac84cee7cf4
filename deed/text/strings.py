"""Refuses what a Python caller gave in place of a text."""

from collections.abc import Iterable
from os import PathLike

from deed.errors import DeedError

_MISSING = ("None", "nan", "<NA>", "NaT")


class NotTextError(DeedError, TypeError):
    """Something else was given where a string belongs."""


def required_text(text: object, name: str = "the text") -> str:
    if isinstance(text, str):
        return text
    if str(text) in _MISSING:
        raise NotTextError(
            f"{name} is a missing value ({text}), not a string; in pandas, use fillna('') first"
        )
    advice = "; for a file, use correct_file" if isinstance(text, PathLike | bytes) else ""
    advice = "; for several texts, use correct_many" if not advice and isinstance(text, Iterable) else advice
    raise NotTextError(f"{name} must be a string, not {type(text).__name__}{advice}")


def required_texts(texts: Iterable[object]) -> list[str]:
    """A string or a table can be iterated too, but would give letters or the names of columns."""
    if isinstance(texts, str | bytes) or hasattr(texts, "columns"):
        raise NotTextError(f"give a list or a column of texts, not one {type(texts).__name__}")
    return [required_text(text, f"texts[{number}]") for number, text in enumerate(texts)]
