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

    def better(
        self,
        question: int,
        holes: list[tuple[int, int, int, int]],
        gain: float,
        floor: float,
        choices: bytes | None = None,
    ) -> list[tuple[int, int, int, Answers]]:
        """Ask about each (start, end, lemma row, written answer), and find the rivals of what is written.

        A rival's log probability is above `floor`, and more than `gain` above the written answer's.
        `choices` has a byte for each answer, 0 to rule it out. Gives (start, end, rival, all answers).
        """

    def finish(self, from_right: bool) -> None:
        """Read the whole sentence in one direction now, instead of as far as each question needs."""

class Answers:
    def __getitem__(self, answer: int) -> float:
        """The answer's natural log probability."""

    def summary(self) -> tuple[float, float]:
        """The best answer's log probability, and the entropy of all."""
