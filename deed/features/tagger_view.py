"""The edit tagger's opinion of a sentence, as the probability of any given change."""

from collections.abc import Iterator
from math import prod
from typing import NamedTuple

from deed.compatibility.guesses import GUESSED_SHARE, rewordings
from deed.features.sentence import Sentence
from deed.model.edit_tagger.operations import NAMES_A_WORD, TAKES_TWO, Operation, Words, outcome
from deed.model.edit_tagger.opinion import OTHER, Opinion, Question
from deed.model.edit_tagger.pieces import meant_breaks
from deed.text.source import PROTECTED
from deed.text.words import CLITICS

_WORTH_WORKING_OUT = 1e-3
_FLOOR = 1e-6
# The share of a word where the tagger named none, and where it named others.
_UNASKED_SHARE, _UNNAMED_SHARE = 0.3, 0.005
_LONGEST_INSERTION = 3
_STAND_IN = "X"


class Step(NamedTuple):
    """One label's effect: the tokens from `start` to `end` become `words`. An insertion has no operation.

    Of a step that `is_guessed`, a tagger without a label for it said only that its first token is wrong.
    """

    start: int
    end: int
    words: Words
    probability: float
    operation: Operation | None = None
    is_guessed: bool = False

    @property
    def adds_a_possessive_ending(self) -> bool:
        return self.operation is None and self.words in (("'s",), ("'",))


def question_of(sentence: Sentence) -> Question:
    tokens = sentence.tokens
    if sentence.source.marks:
        tokens = [_STAND_IN if _is_code(sentence, i) else token for i, token in enumerate(tokens)]
    if sentence.shouted:  # In capitals, every word falls into many pieces.
        tokens = [token if token == "I" else token.lower() for token in tokens]
        tokens[0] = tokens[0].capitalize()
    source = sentence.source
    return tuple(tokens), tuple(meant_breaks(source.text, sentence.tokens, sentence.starts, source.floor))


def _is_code(sentence: Sentence, i: int) -> bool:
    return sentence.is_protected(i) and sentence.source.has(
        PROTECTED, sentence.starts[i], sentence.starts[i] + 1
    )


class TaggerView:
    """`written` are the normalised tokens, with no misspelling mended."""

    def __init__(self, sentence: Sentence, question: Question, opinion: Opinion) -> None:
        self.sentence, self.opinion, self.breaks = sentence, opinion, question[1]
        self.written = [sentence.lexicon.of_token(token).text for token in sentence.tokens]
        self._can_name = sentence.model.edit_tagger.can_name
        self._known: dict[int, dict[tuple[int, Words], Step]] = {}
        self.expected = sum(opinion.doubts) + sum(opinion.fills)
        self.surely_expected = sum(p * p for p in opinion.doubts) + sum(p * p for p in opinion.fills)

    def steps(self, least: float) -> Iterator[Step]:
        """Every step that is at least this likely, in order of position."""
        for i, fill in enumerate(self.opinion.fills):
            if fill >= least:
                for text, share in (self._inserted(i) or {}).items():
                    if text != OTHER and fill * share >= least:
                        yield Step(i, i, tuple(text.split()), fill * share)
            if i < self.sentence.size and self.opinion.doubts[i] >= least:
                yield from (step for step in self._at(i).values() if step.probability >= least)

    def derivation(self, start: int, end: int, words: Words, may_insert: bool = True) -> list[Step] | None:
        """The likeliest steps that turn those tokens into `words`."""
        if start == end and not words:
            return []
        found = []
        for size in range(1, min(len(words), _LONGEST_INSERTION) + 1) if may_insert else ():
            if (rest := self.derivation(start, end, words[size:], False)) is not None:
                found.append([self._insertion(start, words[:size]), *rest])
        if start < end and words[:1] == (self.written[start],):
            if (rest := self.derivation(start + 1, end, words[1:])) is not None:
                found.append(rest)
        elif start < end:
            for step in self._beginnings(start, end, words):
                if (rest := self.derivation(step.end, end, words[len(step.words) :])) is not None:
                    found.append([step, *rest])
        return max(found, key=lambda steps: prod(step.probability for step in steps), default=None)

    def best_rival(self, step: Step) -> float:
        """The probability of the likeliest other step at the same place."""
        if step.operation is None:
            text, shares = " ".join(step.words), self._inserted(step.start) or {}
            others = [
                self.opinion.fills[step.start] * share for each, share in shares.items() if each != text
            ]
        else:
            others = [
                other.probability for other in self._at(step.start).values() if other.words != step.words
            ]
        return max(others, default=0.0)

    def follows_a_plural(self, gap: int) -> bool:
        """One that ends in -s, so that its possessive has only an apostrophe."""
        return (
            gap > 0
            and self.sentence.lexicon[self.written[gap - 1]].plural
            and self.written[gap - 1][-1] == "s"
        )

    def _inserted(self, gap: int) -> dict[str, float] | None:
        """As far as a plural stays one, the "'s" that the tagger wants after it means an apostrophe."""
        shares = self.opinion.inserted.get(gap)
        if not (shares and "'s" in shares and self.follows_a_plural(gap)):
            return shares
        stays = 1 - self.opinion.operations[gap - 1][Operation.NUMBER]
        return shares | {"'": shares.get("'", 0.0) + stays * shares["'s"]}

    def _insertion(self, gap: int, words: Words) -> Step:
        shares = self._inserted(gap)
        share = (
            _UNASKED_SHARE ** len(words) if shares is None else shares.get(" ".join(words), _UNNAMED_SHARE)
        )
        return Step(gap, gap, words, max(self.opinion.fills[gap] * share, _FLOOR))

    def _beginnings(self, i: int, end: int, words: Words) -> list[Step]:
        known, probabilities = self._at(i), self.opinion.operations[i]
        steps = [s for s in known.values() if s.end <= end and s.words == words[: len(s.words)]]
        if (i + 1, ()) not in known:
            steps.append(Step(i, i + 1, (), max(probabilities[Operation.DELETE], _FLOOR), Operation.DELETE))
        if words and (i + 1, words[:1]) not in known:
            shares = self.opinion.named.get(i)
            share = _UNASKED_SHARE if shares is None else _UNNAMED_SHARE
            probability = share * sum(probabilities[operation] for operation in NAMES_A_WORD)
            operation = Operation.REPLACE
            if shares and self.sentence.lexicon[self.written[i]].doubtful and not self._can_name(words[0]):
                operation = Operation.RESPELL  # The speller knows the word that the tagger cannot name.
                probability += probabilities[operation] * max(shares.get(OTHER, 0.0), _UNASKED_SHARE)
            steps.append(Step(i, i + 1, words[:1], max(probability, _FLOOR), operation))
        return steps

    def _at(self, i: int) -> dict[tuple[int, Words], Step]:
        """Several labels can give the same words. Their probabilities add up."""
        if i not in self._known:
            steps = self._known[i] = {}
            for step in sorted(self._labels_at(i), key=lambda step: -step.probability):
                first = steps.get((step.end, step.words))
                steps[step.end, step.words] = (
                    first._replace(probability=first.probability + step.probability) if first else step
                )
        return self._known[i]

    def _labels_at(self, i: int) -> Iterator[Step]:
        probabilities, lexicon = self.opinion.operations[i], self.sentence.lexicon
        if self.opinion.doubts[i] < _WORTH_WORKING_OUT:
            return
        for operation in map(Operation, range(1, len(probabilities))):
            if operation not in NAMES_A_WORD and probabilities[operation] >= _WORTH_WORKING_OUT:
                words = outcome(lexicon, operation, self.sentence.tokens, i)
                if words is not None:
                    yield Step(
                        i, i + 1 + (operation in TAKES_TWO), words, probabilities[operation], operation
                    )
        naming, shares = max(NAMES_A_WORD, key=probabilities.__getitem__), self.opinion.named.get(i, {})
        for text, share in shares.items():
            if text not in (OTHER, self.written[i]):
                probability = share * sum(probabilities[operation] for operation in NAMES_A_WORD)
                # Of "i'm" for "im", a label can name only the end.
                if f"'{text}" in CLITICS and (
                    words := outcome(lexicon, Operation.APOSTROPHE, self.written, i)
                ):
                    yield Step(i, i + 1, words, probability, Operation.APOSTROPHE)
                else:
                    yield Step(i, i + 1, tuple(text.split()), probability, naming)
        unnameable = [word for word in lexicon[self.written[i]].relatives if not self._can_name(word)]
        for word in unnameable if OTHER in shares else ():
            probability = probabilities[Operation.DERIVE] * shares[OTHER] / len(unnameable)
            yield Step(i, i + 1, (word,), probability, Operation.DERIVE)
        for end, words in rewordings(lexicon, self.written, i) if len(probabilities) < len(Operation) else ():
            yield Step(i, end, words, GUESSED_SHARE * self.opinion.doubts[i], Operation.REPLACE, True)
