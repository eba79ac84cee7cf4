from collections.abc import Mapping

class Forest:
    def __init__(self, clues: list[str], categories: dict[str, list[str]], nodes: bytes, sets: bytes) -> None:
        """A clue's categories are numbered from 1; 0 is any other. ext/trees.pyx gives the layouts."""

    def score(self, clues: Mapping[str, float | str]) -> float:
        """The sum of the trees. A clue that is left out counts as 0; one that no tree knows is ignored."""
