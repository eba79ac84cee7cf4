"""Aligns a sentence with its correction, to say what becomes of each word and what fills each gap."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from rapidfuzz.distance import OSA

from build_tables.synthetic.draft import Change
from deed.model.edit_tagger.operations import INFLECTIONS, REWORDINGS, TAKES_TWO, Operation, outcome
from deed.model.lexicon import Lexicon
from deed.model.parts import Model
from deed.text.tokens import normalize

UNKNOWN = -100  # PyTorch's losses pass over this label.
_LONGEST_ALIGNED = 12
_ADD_OR_DROP = 0.9
_FIXED_PHRASES = frozenset(["a lot", "a lot of", "a little", "such as", "as well", "each other"])


class Labelled(NamedTuple):
    """`named` has the new word at each token that gets one, and `inserted` the words before each token."""

    source: str
    tokens: list[str]
    operations: list[int]
    named: list[str]
    inserted: list[str | None]  # one more than the tokens; None where it is not known
    breaks: list[int]

    @property
    def errors(self) -> int:
        return sum(each > Operation.KEEP for each in self.operations) + sum(map(bool, self.inserted))


class _Step(NamedTuple):
    cost: float
    taken: int
    given: int
    operation: int


def label(model: Model, source: str, tokens: list[str], changes: Sequence[Change]) -> Labelled:
    size, corrected = len(tokens), tokens[:]
    for start, end, words in reversed(changes):
        corrected[start:end] = words
    # Errors mislead a part-of-speech tagger, so it reads the corrected sentence.
    tags, growth = model.parts_of_speech.tag(corrected) if changes else [], 0
    labelled = Labelled(source, tokens, [0] * size, [""] * size, [""] * (size + 1), [])
    for start, end, words in changes:
        new_tags = tags[start + growth : start + growth + len(words)]
        growth += len(words) - (end - start)
        if max(end - start, len(words)) > _LONGEST_ALIGNED:
            leave_unlabelled(labelled, start, end)
            continue
        i, j = start, 0
        for step in _cheapest_steps(model.lexicon, tokens[start:end], new_tags, words):
            if not step.taken:
                labelled.inserted[i] = f"{labelled.inserted[i] or ''} {normalize(words[j])}".lstrip()
            else:
                labelled.operations[i] = step.operation
                if Operation.REPLACE <= step.operation <= Operation.DERIVE:
                    labelled.named[i] = normalize(words[j])
            i, j = i + step.taken, j + step.given
    _drop_case_that_follows_from_the_opening(labelled)
    _name_fixed_phrases(labelled)
    return labelled


def leave_unlabelled(labelled: Labelled, start: int, end: int) -> None:
    labelled.operations[start:end] = [UNKNOWN] * (end - start)
    labelled.inserted[start : end + 1] = [None] * (end + 1 - start)


def _drop_case_that_follows_from_the_opening(labelled: Labelled) -> None:
    """The rewriter moves the capital to the new first word by itself."""
    operations = labelled.operations
    first_kept = next((i for i, operation in enumerate(operations) if operation != Operation.DELETE), 0)
    if first_kept and operations[first_kept] == Operation.CAPITAL or operations[0] == Operation.LOWER:
        operations[first_kept] = Operation.KEEP


def _name_fixed_phrases(labelled: Labelled) -> None:
    """As a replacement and an insertion, "a lot of" for "many" could come out as "a" alone."""
    inserted = labelled.inserted
    for i, word in enumerate(labelled.named):
        phrase = " ".join(filter(None, (inserted[i], word, inserted[i + 1])))
        if word and phrase in _FIXED_PHRASES:
            labelled.named[i], inserted[i], inserted[i + 1] = phrase, "", ""


def _cheapest_steps(
    lexicon: Lexicon, old: Sequence[str], tags: Sequence[str], new: Sequence[str]
) -> tuple[_Step, ...]:
    @cache
    def best_from(i: int, j: int) -> tuple[float, tuple[_Step, ...]]:
        paths = []
        for step in _steps(lexicon, old, tags, new, i, j):
            cost, rest = best_from(i + step.taken, j + step.given)
            paths.append((round(cost + step.cost, 3), (step, *rest)))
        return min(paths, key=lambda path: path[0], default=(0.0, ()))

    return best_from(0, 0)[1]


def _steps(
    lexicon: Lexicon, old: Sequence[str], tags: Sequence[str], new: Sequence[str], i: int, j: int
) -> Iterator[_Step]:
    if j < len(new):
        yield _Step(_ADD_OR_DROP, 0, 1, Operation.KEEP)
    if i < len(old):
        yield _Step(_ADD_OR_DROP, 1, 0, Operation.DELETE)
    if i == len(old) or j == len(new):
        return
    cost, operation = _one_for_one(lexicon, old[i], tags[j], new[j])
    yield _Step(cost, 1, 1, operation)
    for operation in (Operation.APOSTROPHE, Operation.SPLIT, *TAKES_TWO, *REWORDINGS):
        words = outcome(lexicon, operation, old, i)
        if words and words == tuple(map(normalize, new[j : j + len(words)])):
            yield _Step(0.2, 1 + (operation in TAKES_TWO), len(words), operation)


def _one_for_one(lexicon: Lexicon, old: str, tag: str, new: str) -> tuple[float, Operation]:
    word, wanted = lexicon.of_token(old), lexicon.of_token(new)
    if word.text == wanted.text:
        if old[0].islower() and new[0].isupper():
            return 0.1, Operation.CAPITAL
        return (0.1, Operation.LOWER) if new.islower() and not old.islower() else (0.0, Operation.KEEP)
    is_noun = tag.startswith("NN")
    for operation in (Operation.NUMBER, *INFLECTIONS) if is_noun else (*INFLECTIONS, Operation.NUMBER):
        if outcome(lexicon, operation, [old], 0) == (wanted.text,):
            return 0.4, operation
    if wanted.text in word.relatives:
        return 0.5, Operation.DERIVE
    likeness = OSA.normalized_similarity(word.text, wanted.text)
    if word.doubtful and not word.listed and likeness >= 0.4:
        return 0.5, Operation.RESPELL
    if old[-1].isalnum() != new[-1].isalnum():
        return 2 * _ADD_OR_DROP + 0.1, Operation.REPLACE
    is_same_kind = word.tag[:2] == wanted.tag[:2] or word.tag in ("IN", "TO") and wanted.tag in ("IN", "TO")
    return 1.4 - 0.4 * likeness - 0.3 * is_same_kind, Operation.REPLACE
