class Neighbours:
    def __init__(self, words: list[str]) -> None: ...
    def find(self, word: str, limit: int) -> list[tuple[int, int]]:
        """The price and index of each word within `limit`. An ordinary slip costs 10, a likely one less."""
