"""A correct sentence, and the mistakes chosen for it so far."""

from collections.abc import Callable, Mapping, Sequence
from random import Random

from deed.evaluation.corpora import Annotation, Essay
from deed.evaluation.m2.tokens import split_tokens
from deed.model.parts import Model
from deed.text.tokens import tokenize
from deed.text.words import CLITICS

# How many tokens, from the place in question on, and what a learner writes instead.
Mistake = tuple[int, list[str]]
Kind = Callable[["Draft", int], Mistake | None]
# Some tokens of a sentence, and the words that belong there.
Change = tuple[int, int, Sequence[str]]
_MARGIN = 4


class Draft:
    """`texts`, `tags` and `words` have empty items past their end, so that neighbours can be read freely."""

    def __init__(self, model: Model, line: str, random: Random) -> None:
        self.model, self.lexicon, self.random, self.pick = model, model.lexicon, random, random.choice
        self.tokens, self.starts = tokenize(line)
        self.size = len(self.tokens)
        self.words = [*map(self.lexicon.of_token, self.tokens), *[self.lexicon[""]] * _MARGIN]
        self.texts = [word.text for word in self.words]
        self.tags = [*model.parts_of_speech.tag(self.tokens), *[""] * _MARGIN]
        self.mistakes: dict[int, Mistake] = {}
        self.taken: set[int] = set()

    def form(self, i: int, form: int) -> str:
        return self.lexicon.inflect(self.words[i].verb, form)

    def spoil(self, i: int, kind: Kind) -> bool:
        """Make that kind of mistake at token `i`, if it can happen there."""
        if i in self.taken or not 0 <= i < self.size or not (mistake := kind(self, i)):
            return False
        size, words = mistake
        span = range(i, i + size)
        if not all(words) or words == self.tokens[i : i + size] or not self.taken.isdisjoint(span):
            return False
        is_before_a_clitic = self.texts[i + size] in CLITICS and words[-1:] not in (["do"], ["does"], ["i"])
        if is_before_a_clitic or i + size > self.size or self.texts[i - 1] == "-":
            return False
        self.mistakes[i] = mistake
        self.taken.update(span)
        return True

    def spoil_at(self, rates: Mapping[Kind, float]) -> "Draft":
        """Try each kind at each token, that often."""
        chance = self.random.random
        for i in self.random.sample(range(self.size), self.size):
            any(self.spoil(i, kind) for kind, rate in rates.items() if chance() < rate)
        return self

    def spare_names(self) -> None:
        """And the last token, and whatever is not a word."""
        self.taken.update(i for i, token in enumerate(self.tokens) if not token.isalpha())
        self.taken.update(i for i, token in enumerate(self.tokens) if i and token[0].isupper())
        self.taken.add(self.size - 1)

    def essay(self, name: str) -> Essay:
        tokens, changes = self.spoilt()
        spoilt = split_tokens(" ".join(tokens), tokenized=True)
        marked = (Annotation(*spoilt.span(start, end), " ".join(right)) for start, end, right in changes)
        return Essay(name, spoilt.text, {0: tuple(marked)}, tokenized=True)

    def spoilt(self) -> tuple[list[str], list[Change]]:
        tokens: list[str] = []
        changes: list[Change] = []
        i = 0
        while i < self.size:
            size, words = self.mistakes.get(i, (1, [self.tokens[i]]))
            right = self.tokens[i : i + size]
            if i in self.mistakes:
                changes.append((len(tokens), len(tokens) + len(words), right))
            tokens += words
            i += size
        # Only a mistake of case leaves the first word without its capital.
        if tokens and self.mistakes.get(0, (0, []))[1] != [self.texts[0]] and self.tokens[0][0].isupper():
            tokens[0] = tokens[0][0].upper() + tokens[0][1:]
        return tokens, changes
