"""The keys of a settings file, and the values that each takes."""

import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any

from deed.documents.kinds import syntax_named
from deed.documents.options import MarkupOptions
from deed.documents.patterns import compiled
from deed.error_types import ERROR_TYPES
from deed.errors import DeedError
from deed.files import checked_encoding
from deed.parallel import MAX_JOBS

Check = Callable[[Any], Any]  # It returns the value as `Settings` holds it.


class BadKey(DeedError):
    """A fault in one key, `below` the heading of a table of paths. Its line can then be looked up."""

    def __init__(self, key: str, cause: str, below: str = "") -> None:
        super().__init__(cause)
        self.key, self.below = key, below


def checked_values(
    table: Mapping[str, Any], folder: Path, keys: Mapping[str, Check] | None = None
) -> dict[str, Any]:
    """A table's values by the names of the fields of `Settings`. Paths count from `folder`."""
    keys, values = keys or KEYS, {}
    for key, given in table.items():
        if key not in keys:
            raise BadKey(key, _why_unknown(key))
        try:
            value = keys[key](given)
        except DeedError as error:
            raise BadKey(key, f"{key}: {error}") from None
        values[key.replace("-", "_")] = folder / value if isinstance(value, Path) else value
    return values


def _why_unknown(key: str) -> str:
    if key in FLAGS_ONLY:
        return f"--{key} can be given only on the command line"
    if key in KEYS:
        return f"{key!r} holds for the whole project; move it above the first table of paths"
    return f"unknown key {key!r}; the nearest known key is {_nearest(key, [*KEYS, 'paths'])!r}"


def _nearest(word: str, known: Iterable[str]) -> str:
    from difflib import get_close_matches

    return get_close_matches(word.lower(), list(known), n=1, cutoff=0)[0]


def _text(value: Any) -> str:
    if not isinstance(value, str) or not value.strip() or "\0" in value:
        raise DeedError(f"expected text in quotation marks, not {value!r}")
    return value


def _texts(value: Any) -> tuple[str, ...]:
    return tuple(map(_text, value if isinstance(value, list | tuple) else [value]))


def _names(value: Any) -> tuple[str, ...]:
    """As on the command line, commas may separate them."""
    return tuple(name.strip() for text in _texts(value) for name in text.split(",") if name.strip())


def _switch(value: Any) -> bool:
    if not isinstance(value, bool):
        raise DeedError(f"expected true or false, not {value!r}")
    return value


def _path(value: Any) -> Path:
    return Path(os.path.expanduser(_text(value)))


def _number(kinds: tuple[type, ...], least: int, most: int) -> Check:
    def check(value: Any) -> float:
        if type(value) not in kinds or not least <= value <= most:
            whole = "" if float in kinds else "whole "
            raise DeedError(f"expected a {whole}number from {least} to {most}, not {value!r}")
        return value

    return check


def _one_of(*choices: str) -> Check:
    def check(value: Any) -> str:
        if value not in choices:
            raise DeedError(
                f"expected {', '.join(map(repr, choices[:-1]))} or {choices[-1]!r}, not {value!r}"
            )
        return value

    return check


def _types(value: Any) -> tuple[str, ...]:
    for name in (names := _names(value)):
        if name not in ERROR_TYPES:
            raise DeedError(f"unknown error type {name!r}; the nearest is {_nearest(name, ERROR_TYPES)!r}")
    return names


def _some_types(value: Any) -> tuple[str, ...]:
    if not (names := _types(value)):
        raise DeedError("expected at least one error type")
    return names


def _patterns(value: Any) -> tuple[str, ...]:
    if patterns := _texts(value):
        compiled(patterns)
    return patterns


# These may differ from path to path.
DOCUMENT_KEYS: dict[str, Check] = {
    "model": _path,
    "preset": _one_of("default", "fast", "paper"),
    "no-backoff": _switch,
    "only": _some_types,
    "skip": _types,
    "min-confidence": _number((int, float), 0, 1),
    "l1": _text,
    "tuning": _text,
    "words": lambda value: _path(value) if isinstance(value, str) else _texts(value),
    "writer": _one_of("auto", "learner", "fluent"),
    "dialect": _one_of("british", "american"),
    "column": _text,
    "syntax": lambda value: syntax_named(_text(value)),
    "encoding": lambda value: checked_encoding(_text(value)),
    "lines": _switch,
    "tokenized": _switch,
    "markdown": _switch,
    "keep-quotes": _switch,
    "latex-commands": lambda value: MarkupOptions(latex_commands=_names(value)).latex_commands,
    "latex-environments": lambda value: MarkupOptions(latex_environments=_names(value)).latex_environments,
}
KEYS: dict[str, Check] = DOCUMENT_KEYS | {
    "exclude": _patterns,
    "baseline": _path,
    "since": _text,
    "format": _one_of("text", "json", "m2", "diff", "patch", "sarif"),
    "explain": _switch,
    "nbest": _number((int,), 1, 100),
    "feedback": _one_of("code", "hint", "answer"),
    "check": _switch,
    "jobs": _number((int,), 1, MAX_JOBS),
}
# A settings file comes with a repository, so it must not be able to make deed write.
FLAGS_ONLY = "input files hook output in-place interactive write-baseline config no-config".split()
