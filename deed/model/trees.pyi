from collections.abc import Iterable, Mapping, Sequence

def memory_key(features: Mapping[str, float | str], parts: list[str]) -> str:
    """The values of these features, as the key of a memory's table."""

class Forest:
    def __init__(
        self,
        features: list[str],
        categories: dict[str, list[str]],
        nodes: bytes,
        sets: bytes,
        memories: Iterable[tuple[list[str], dict[str, Sequence[float]], str, str]] = (),
    ) -> None:
        """A feature's categories are numbered from 1; 0 is any other. ext/model/trees.pyx gives the layouts.

        A memory is the features that make its key, its table, and the two features that the table gives.
        """

    def score(self, features: Mapping[str, float | str]) -> float:
        """The sum of the trees. A feature that is left out counts as 0; one that no tree knows is ignored."""
