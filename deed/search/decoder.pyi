from collections.abc import Iterable, Mapping
from typing import Protocol, TypeVar

from deed.features.replacements import Replacement
from deed.model.language_model import LanguageModel

class _Arc(Replacement, Protocol):
    @property
    def scores(self) -> Mapping[str, float]: ...

_ArcT = TypeVar("_ArcT", bound=_Arc)

def decode(
    words: Iterable[str],
    arcs: Iterable[_ArcT],
    language_model: LanguageModel,
    weights: Mapping[str, float],
    *,
    beam: int = 32,
    nbest: int = 1,
    window: tuple[int, int] | None = None,
) -> list[tuple[float, list[_ArcT]]]: ...
