from pathlib import Path

class Network:
    rows: dict[str, int]
    answer_counts: tuple[int, ...]
    def __init__(self, path: Path, kernel_level: int = 2) -> None: ...
    def adapted(self, path: Path) -> Network:
        """A network with these embeddings, and the layers of an adaptation's file."""

    def read(self, rows: list[int]) -> Reading: ...
    def read_ahead(self, stretches: list[tuple[Reading, int, int]]) -> None:
        """Read many sentences side by side, which is faster. No answer depends on it.

        Each is read far enough for holes that end at or after the first number, and start at or
        before the second.
        """

    def answer_ahead(self, readings: list[Reading]) -> None:
        """Answer the holes that wait in these readings, in shared batches. Only speed depends on it."""

    def likeness(self, first: int, second: int) -> float:
        """The cosine of two rows."""

class Reading:
    """One sentence, as the network sees it."""

    def ask(self, question: int, start: int, end: int, lemma_row: int = 0) -> Answers:
        """What belongs in place of the tokens from `start` to `end`? See deed.model.slots."""

    def ask_all(self, question: int, holes: list[tuple[int, int, int, int]]) -> list[Answers]:
        """`ask` about each (start, end, lemma row, written answer) at once, which is faster."""

    def better(
        self,
        question: int,
        holes: list[tuple[int, int, int, int]],
        gain: float,
        floor: float,
        choices: bytes | None = None,
    ) -> list[tuple[int, int, int, Answers]]:
        """Ask about each hole, and find the rivals of what is written.

        A rival's log probability is above `floor`, and more than `gain` above the written answer's.
        `choices` has a byte for each answer, 0 to rule it out. Gives (start, end, rival, all answers).
        """

class Answers:
    def __getitem__(self, answer: int) -> float:
        """The answer's natural log probability."""

    def summary(self) -> tuple[float, float]:
        """The best answer's log probability, and the entropy of all."""
