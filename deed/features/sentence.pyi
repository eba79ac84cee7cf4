from collections.abc import Container, Sequence

from deed.model.language_model import ScoredSentence
from deed.model.lexicon import Lexicon, Word
from deed.model.parts import Model
from deed.model.slot_network import Answers, Network, Reading
from deed.model.slots import Sites
from deed.model.speller import Respelling
from deed.text.source import Source, Tokens

# Proposers look this far past either end without checking. There the word and the tag are empty.
MARGIN: int

class Sentence:
    """`words`, `texts` (normalised) and `tags` have one item for each token, then MARGIN empty ones.

    After `respelling.respell`, the three describe the sentence with its
    plain misspellings mended, and `respellings` holds the choices for every doubtful token.
    """

    model: Model
    lexicon: Lexicon
    source: Source
    tokens: list[str]
    starts: list[int]
    size: int
    words: list[Word]
    texts: list[str]
    tags: list[str]
    shouted: bool
    rare_share: float
    respellings: dict[int, list[Respelling]]
    verb_sites: Sequence[int]  # the words that can be verbs

    def __init__(self, model: Model, source: Source, piece: Tokens, network: Network | None = None) -> None:
        """`network` is a tuning's adaptation of the model's own."""

    def read_as(self, words: dict[int, str]) -> None:
        """Read these tokens as other normalised words, and tag the sentence again."""

    @property
    def doubtful_sites(self) -> list[int]:
        """The words that may be misspelt."""

    @property
    def scored(self) -> ScoredSentence:
        """The language model's view."""

    @property
    def reading(self) -> Reading:
        """The slot network's view."""

    @property
    def noun_sites(self) -> list[int]:
        """The words that have another number."""

    @property
    def sites_with_relatives(self) -> list[int]: ...
    def among(self, words: Container[str]) -> list[int]:
        """Where these words stand."""

    def tagged(self, tags: frozenset[str], after: frozenset[str] | None = None) -> list[int]:
        """Where these tags stand; with `after`, only straight after one of those."""

    def filler(self, start: int, end: int) -> Answers:
        """Which function word belongs in this span, which may be empty?"""

    def verb(self, i: int) -> tuple[Answers, int]:
        """Which preposition and form belong to this verb? Also the first answer with the written slot."""

    def noun(self, i: int) -> tuple[Answers, int]:
        """Which article and number belong to this noun? Also the first answer with the written article."""

    def better_verbs(
        self, sites: Sequence[int], gain: float, floor: float, choices: bytes
    ) -> list[tuple[int, int, int, Answers]]:
        """The network's rivals for the preposition and form of each of these verbs; see Reading.better."""

    def other_number_gains(self, sites: Sequence[int]) -> list[float]:
        """How much the network prefers each of these nouns in its other number."""

    def expect(self, sites: Sites) -> bool:
        """Let the holes at these sites wait in `reading`, for Network.answer_ahead. False if none does."""

    def has_object(self, i: int) -> bool: ...
    def is_protected(self, i: int) -> bool: ...
    def end_of(self, i: int) -> int: ...
    def is_attached(self, i: int) -> bool:
        """Whether no white space stands between this token and the one before it."""

    def is_name(self, i: int) -> bool:
        """Whether the token has a capital that its place in the sentence does not explain."""

    def opens(self, i: int) -> bool:
        """Whether the token is the first word of a sentence, a quotation or a line."""

    def is_editable(self, start: int, end: int) -> bool:
        """False inside a protected span, a compound, a path or a file name."""
