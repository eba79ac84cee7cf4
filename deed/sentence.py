"""One sentence as the proposers see it."""

from collections.abc import Container

from deed._native.language_model import ScoredSentence
from deed._native.network import Answers, Reading
from deed.model import slots
from deed.model.parts import Model
from deed.model.speller import Respelling
from deed.text.source import PROTECTED, Source, Tokens

# Proposers look this far past either end without checking. There the word and the tag are empty.
MARGIN = 4
Rival = tuple[int, int, int, Answers]
_RARE_COUNT = 2000
_JOINERS = frozenset("-‐‑/\\@#=<>&+^~|")


class Sentence:
    """`words`, `texts` (normalised) and `tags` have one item for each token, then MARGIN empty ones.

    With a list of `accepted` words, spelling comes first: the three describe the sentence with its
    plain misspellings mended, and `respellings` holds the choices for every doubtful token.
    """

    def __init__(self, model: Model, source: Source, piece: Tokens, accepted: Container[str] | None) -> None:
        self.model, self.source = model, source
        self.tokens, self.starts = piece
        self.size = len(self.tokens)
        self.words = list(map(model.lexicon.of_token, self.tokens))
        self.texts = [word.text for word in self.words]
        self.shouted = self.size > 2 and "".join(self.tokens).isupper()
        self.respellings: dict[int, list[Respelling]] = {}
        self._scored: ScoredSentence | None = None
        self._reading: Reading | None = None
        to_tag = self.texts[:] if self.shouted else self.tokens[:]
        if accepted is not None:
            self._respell(accepted, to_tag)
        self.tags = model.tagger.tag(to_tag) + [""] * MARGIN
        self.rare_share = len([word for word in self.words if word.count < _RARE_COUNT]) / self.size
        self.verb_sites = [i for i, word in enumerate(self.words) if word.is_verb_site]
        self.words += [model.lexicon[""]] * MARGIN
        self.texts += [""] * MARGIN

    @property
    def scored(self) -> ScoredSentence:
        """The language model's view."""
        if self._scored is None:
            self._scored = self.model.language_model.read(self.texts[: self.size])
        return self._scored

    @property
    def reading(self) -> Reading:
        """The slot network's view."""
        if self._reading is None:
            self._reading = self.model.network.read(
                [word.row or self.model.row(word.text) for word in self.words[: self.size]]
            )
        return self._reading

    def filler(self, start: int, end: int) -> Answers:
        """Which function word belongs in this span, which may be empty?"""
        return self.reading.ask(slots.FILLER, start, end)

    def verb(self, i: int) -> tuple[Answers, int]:
        """Which preposition and form belong to this verb? Also the first answer with the written slot."""
        slot = slots.VERB_ANSWER.get(self.texts[i - 1], 0)
        return self.reading.ask(slots.VERB, i - (slot > 0), i + 1, self._verb_row(i)), slot

    def noun(self, i: int) -> tuple[Answers, int]:
        """Which article and number belong to this noun? Also the first answer with the written article."""
        slot = slots.NOUN_ANSWER.get(self.texts[i - 1], 0)
        return self.reading.ask(slots.NOUN, i - (slot > 0), i + 1, self.model.row(self.words[i].noun)), slot

    def better_verbs(self, sites: list[int], gain: float, floor: float, choices: bytes) -> list[Rival]:
        """The network's rivals for the preposition and form of each of these verbs."""
        words, holes = self.words, []
        for i in sites:
            slot = slots.VERB_ANSWER.get(self.texts[i - 1], 0)
            holes.append((i - (slot > 0), i + 1, self._verb_row(i), slot + words[i].verb_form))
        return self.reading.better(slots.VERB, holes, gain, floor, choices) if holes else []

    def has_object(self, i: int) -> bool:
        return self.tags[i + 1] in ("DT", "PRP", "PRP$")

    def is_protected(self, i: int) -> bool:
        return 0 <= i < self.size and self.source.has(PROTECTED, self.starts[i], self.end_of(i))

    def end_of(self, i: int) -> int:
        return self.starts[i] + len(self.tokens[i])

    def is_attached(self, i: int) -> bool:
        """Whether no white space stands between this token and the one before it."""
        if not 0 < i < self.size:
            return False
        return not any(map(str.isspace, self.source.text[self.end_of(i - 1) : self.starts[i]]))

    def is_name(self, i: int) -> bool:
        """Whether the token has a capital that its place in the sentence does not explain."""
        if self.shouted or not 0 <= i < self.size or not self.tokens[i][0].isupper() or self.texts[i] == "i":
            return False
        return self.words[i].capital_share > 0.8 if self.opens(i) else True

    def opens(self, i: int) -> bool:
        """Whether the token is the first word of a sentence, a quotation or a line."""
        if i == 0 or self.texts[i - 1] in ('"', "'", "(", ".", "!", "?", ":", "--", "*", "•"):
            return True
        return (
            "\n" in self.source.text[self.end_of(i - 1) : self.starts[i]]
            and self.words[i].capital_share < 0.3
        )

    def is_editable(self, start: int, end: int) -> bool:
        """False inside a protected span, a compound, a path or a file name."""
        if start == end:
            return start < self.size and not self._is_joined(start) and not self.is_attached(start)
        if self.source.has(PROTECTED, self.starts[start], self.end_of(end - 1)):
            return False
        return not self._is_joined(start) and not self._is_joined(end)

    def _verb_row(self, i: int) -> int:
        """In "instead of click the button", the network must not excuse "click" as a noun."""
        word = self.words[i]
        if self.tags[i] == "VB" and self.tags[i - 1] == "IN" and word.noun and self.has_object(i):
            return self.model.row(slots.PLAIN_VERB_ROW)
        return self.model.row(word.verb)

    def _is_joined(self, i: int) -> bool:
        if not 0 < i < self.size:
            return False
        left, right = self.tokens[i - 1], self.tokens[i]
        if self.source.tokenized:
            return "-" in (left, right)
        if self.starts[i] != self.end_of(i - 1) and not self.source.marks or not self.is_attached(i):
            return False
        if right == ".":
            return self.is_attached(i + 1) and self.tokens[i + 1].islower()
        if left == ".":
            return right.islower()
        in_one_word = left[-1].isalnum() and right[0].isalnum() and self.texts[i] != "n't"
        return in_one_word or left in _JOINERS or right in _JOINERS

    def _respell(self, accepted: Container[str], to_tag: list[str]) -> None:
        for i in [i for i, word in enumerate(self.words) if word.doubtful]:
            word = self.words[i]
            if word.text in accepted or self.is_name(i) or not self.is_editable(i, i + 1):
                continue
            if not self.shouted and not self.tokens[i][1:].islower():
                continue
            if choices := self.model.speller.in_context(word, self.scored, i):
                self.respellings[i] = choices
        for i, (best, *_) in self.respellings.items():
            if best.is_plain:
                self.texts[i] = to_tag[i] = best.words[0]
                self.words[i] = self.model.lexicon[best.words[0]]
                self._scored = None
