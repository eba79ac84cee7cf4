"""What a search is, and what it gives back."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from deed.edit import Edit
from deed.features.candidate import Candidate
from deed.features.sentence import Sentence
from deed.rewriting.edits import edits_of
from deed.search.paths import Path
from deed.text.source import Source, Tokens


class Choice(NamedTuple):
    """The best paths, best first; every candidate; and those to show although no path has them.

    `revised` takes the place of the best path's edits, if a second pass has added to them.
    """

    paths: list[Path]
    candidates: list[Candidate]
    suggestions: list[Candidate]
    revised: Sequence[Edit] | None = None

    def edits(self, sentence: Sentence, with_evidence: bool = True) -> list[Edit]:
        """They are not yet explained."""
        if self.revised is not None:
            return list(self.revised)
        return edits_of(sentence, self.paths[0][1], self.candidates, with_evidence) if self.paths else []


class Search(Protocol):
    def read(self, source: Source, piece: Tokens) -> Sentence: ...

    def choose(self, sentences: list[Sentence], nbest: int) -> list[Choice]:
        """The sentences follow each other in one text, and the writer is judged from them."""
