from pathlib import Path

class Network:
    rows: dict[str, int]
    answer_counts: tuple[int, ...]
    def __init__(self, path: Path, kernel_level: int = 2) -> None: ...
    def read(self, rows: list[int]) -> Reading: ...
    def likeness(self, first: int, second: int) -> float:
        """The cosine of two rows."""

class Reading:
    """One sentence, as the network sees it."""

    def ask(self, question: int, start: int, end: int, lemma_row: int = 0) -> Answers:
        """What belongs in place of the tokens from `start` to `end`? See deed.model.slots."""

class Answers:
    def __getitem__(self, answer: int) -> float:
        """The answer's natural log probability."""

    def above(self, floor: float) -> list[int]:
        """The answers whose log probability is above `floor`."""

    def summary(self) -> tuple[float, float]:
        """The best answer's log probability, and the entropy of all."""
