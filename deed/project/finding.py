"""Finds the settings file above a document, and reads it."""

import os
import re
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from deed.documents.patterns import compiled
from deed.errors import DeedError
from deed.files import StrPath, read_text
from deed.project.keys import DOCUMENT_KEYS, BadKey, checked_values
from deed.project.places import absolute, matches
from deed.project.settings import SETTINGS_NAME, Settings

_SHARED_NAME = "pyproject.toml"


class _SettingsFile(NamedTuple):
    settings: Settings = Settings()
    by_path: Mapping[str, Mapping[str, Any]] = {}

    def at(self, path: Path) -> Settings:
        settings = self.settings
        for pattern, values in self.by_path.items():
            if settings.root and matches([pattern], path, settings.root):
                settings = settings.overridden(values)
        return settings


class SettingsFinder:
    """Gives each document its settings, reading each settings file once. `flags` win over all of them.

    With `config`, that file serves every document. With `no_config`, none does.
    """

    def __init__(
        self, config: StrPath | None = None, no_config: bool = False, flags: Mapping[str, Any] | None = None
    ) -> None:
        self.flags = flags or {}
        self._by_folder: dict[Path, _SettingsFile] = {}
        self._chosen = _SettingsFile(Settings(no_config=True)) if no_config else None
        if config is not None:
            if no_config:
                raise DeedError("--config cannot go with --no-config")
            self._chosen = _read(Path(config))
            if not self._chosen:
                raise DeedError(f"{config}: there is no [tool.deed] table")

    def at(self, path: StrPath) -> Settings:
        """The settings for a file, or for text that has no name but comes from within a folder."""
        place = absolute(Path(path))
        found = self._chosen or self._above(place if os.path.isdir(place) else place.parent)
        return found.at(place).overridden(self.flags)

    def _above(self, folder: Path) -> _SettingsFile:
        if folder not in self._by_folder:
            files = (folder / name for name in (SETTINGS_NAME, _SHARED_NAME))
            found = next(filter(None, map(_read, filter(os.path.isfile, files))), None)
            is_top = folder == folder.parent
            self._by_folder[folder] = found or (_SettingsFile() if is_top else self._above(folder.parent))
        return self._by_folder[folder]


def settings_for(path: StrPath = ".", config: StrPath | None = None) -> Settings:
    """The settings for a document: those of `config`, or of the nearest settings file above it."""
    return SettingsFinder(config).at(path)


def _read(path: Path) -> _SettingsFile | None:
    """None for a pyproject.toml that says nothing to deed."""
    text, is_shared = read_text(path), path.name == _SHARED_NAME
    if is_shared and not re.search(r"tool\W+deed\b|^\W*deed\W*[=.]", text, re.MULTILINE):
        return None  # Its faults are then none of deed's business.
    table = _parsed(text, path)
    if isinstance(tools := table.get("tool"), dict) and isinstance(tools.get("deed"), dict):
        table = tools["deed"] if is_shared or len(table) == 1 else table
    elif is_shared:
        return None
    source = absolute(path)
    try:
        by_path = _by_path(table.pop("paths", {}), source.parent)
        return _SettingsFile(Settings(source, **checked_values(table, source.parent)), by_path)
    except BadKey as fault:
        raise DeedError(f"{path}{_line_of(fault, text)}: {fault}") from None


def _parsed(text: str, path: Path) -> dict[str, Any]:
    if sys.version_info >= (3, 11):
        import tomllib
    else:
        import tomli as tomllib
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise DeedError(f"{path}: this is not valid TOML: {error}") from None


def _by_path(tables: Any, folder: Path) -> dict[str, dict[str, Any]]:
    if not isinstance(tables, dict) or not all(isinstance(table, dict) for table in tables.values()):
        raise BadKey("paths", 'settings by path go in tables such as [paths."interviews/*.md"]')
    by_path = {}
    for pattern, table in tables.items():
        try:
            compiled((pattern,))
            by_path[pattern] = checked_values(table, folder, DOCUMENT_KEYS)
        except DeedError as fault:
            key = fault.key if isinstance(fault, BadKey) else pattern
            raise BadKey(key, str(fault), below=pattern) from None
    return by_path


def _line_of(fault: BadKey, text: str) -> str:
    """The TOML parser keeps no positions, so the key is looked for below its table's heading."""
    start = 0
    for heading in ("tool.deed", fault.below):
        if heading and (found := re.compile(rf"(?m)^[ \t]*\[.*{re.escape(heading)}").search(text, start)):
            start = found.start()
    found = re.compile(rf"(?m)^[^#=\n]*(?<![\w-]){re.escape(fault.key)}[\"']?[ \t]*[=.\]]").search(
        text, start
    )
    return f", line {text.count(chr(10), 0, found.start()) + 1}" if found else ""
