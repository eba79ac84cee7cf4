from collections.abc import Iterable, Mapping
from typing import Protocol, TypeVar

from deed.model.language_model import LanguageModel

class _Arc(Protocol):
    @property
    def start(self) -> int: ...
    @property
    def end(self) -> int: ...
    @property
    def words(self) -> tuple[str, ...]: ...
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
