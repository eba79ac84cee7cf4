"""Which settings, corrector and reader serve an open document."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache
from pathlib import Path, PurePath
from typing import Any, NamedTuple
from urllib.parse import unquote, urlparse

from pygls.uris import to_fs_path

from deed.corrector import Corrector
from deed.documents.kinds import syntax_named, syntax_of_content, syntax_of_name
from deed.documents.reading import Reader
from deed.errors import DeedError
from deed.project.finding import SettingsFinder
from deed.project.keys import checked_values
from deed.project.settings import Settings


class Origin(NamedTuple):
    """A document's address, and the editor's name for its language."""

    uri: str
    language: str

    @property
    def path(self) -> Path | None:
        """None for a text that was never saved."""
        return Path(path) if self.uri.startswith("file:") and (path := to_fs_path(self.uri)) else None

    @property
    def name(self) -> PurePath:
        return PurePath(PurePath(unquote(urlparse(self.uri).path)).name)


@dataclass
class Workspace:
    """The `editor`'s settings win over those that a `finder` gives, except for the command's `flags`."""

    finder: Callable[[], SettingsFinder] = SettingsFinder
    flags: frozenset[str] = frozenset()
    editor: Mapping[str, Any] = field(default_factory=dict)
    root: Path = Path()

    def settings(self, origin: Origin) -> Settings:
        """They are read anew, so that a change to them counts at once."""
        settings = self.finder().at(origin.path or self.root)
        try:
            given = checked_values(self.editor, self.root)
        except DeedError as fault:
            raise DeedError(f"the editor's settings: {fault}") from None
        return settings.overridden({name: given[name] for name in given.keys() - self.flags})


def corrector_for(settings: Settings) -> Corrector:
    """The very same corrector for the same options."""
    return _corrector(settings.model, tuple(settings.corrector_options().items()))


def reader_for(origin: Origin, settings: Settings, text: str) -> Reader | None:
    """None for a document that is left out, or that is code or data."""
    reader = Reader(**settings.reader_options())
    if origin.path and settings.excludes(origin.path):
        return None
    if reader.syntax or reader.lines or reader.tokenized:
        return reader
    syntax: str | None
    try:
        syntax = syntax_of_name(origin.name) or _markup_of(origin) or syntax_of_content(text, origin.uri)
    except DeedError:
        syntax = _markup_of(origin)
    return replace(reader, syntax=syntax) if syntax else None


def _markup_of(origin: Origin) -> str | None:
    """An editor calls whatever it does not know plain text, so that name tells nothing."""
    with suppress(DeedError):
        if (syntax := syntax_named(origin.language)) != "text":
            return syntax
    return None


@lru_cache(16)
def _corrector(model: Path | None, options: tuple[tuple[str, Any], ...]) -> Corrector:
    return _model_holder(model).with_options(**dict(options))


@cache
def _model_holder(model: Path | None) -> Corrector:
    return Corrector(model, preset="paper")  # This preset loads the least.
