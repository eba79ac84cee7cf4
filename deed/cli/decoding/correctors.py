"""The corrector for each document's settings."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import deed
from deed.errors import DeedError
from deed.project.settings import Settings

if TYPE_CHECKING:
    from deed.corrector import Corrector


class Correctors:
    """Documents with the same options share a corrector, and correctors share their model."""

    def __init__(self, nbest: int, reasons: bool) -> None:
        self._for_all = {"nbest": nbest, "reasons": reasons}
        self._by_settings: dict[Settings, Corrector] = {}
        self._by_model: dict[Path | None, dict[tuple[Any, ...], Corrector]] = {}

    def of(self, settings: Settings) -> "Corrector":
        if settings not in self._by_settings:
            try:
                self._by_settings[settings] = self._shared(settings)
            except DeedError as error:
                where = f" (the settings are in {settings.source})" if settings.source else ""
                raise DeedError(f"{error}{where}") from None
        return self._by_settings[settings]

    def _shared(self, settings: Settings) -> "Corrector":
        options: dict[str, Any] = {**settings.corrector_options(), **self._for_all}
        made, key = self._by_model.setdefault(settings.model, {}), tuple(options.values())
        if key not in made:
            other = next(iter(made.values()), None)
            made[key] = other.with_options(**options) if other else deed.Corrector(settings.model, **options)
        return made[key]
