from pathlib import Path

class PartsOfSpeech:
    tags: list[str]
    def __init__(self, path: Path) -> None: ...
    def tag(self, tokens: list[str]) -> list[str]:
        """One Penn tag for each token."""

def features(tokens: list[str], index: int, tag1: int, tag2: int) -> list[int]:
    """A token's feature keys, given the indexes of the two tags before it (one past the last: none)."""

def unambiguous_key(token: str) -> int:
    """The key of a row that alone decides this token's tag."""

def pack(tags: list[str], rows: dict[int, dict[int, int]]) -> bytes:
    """The tagger file for these rows: feature key to tag index to weight."""
