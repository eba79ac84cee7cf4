"""A missing space after a punctuation mark. Neither the tagger nor the network sees spaces."""

import re
from bisect import bisect_right
from collections.abc import Iterator

from deed.features.candidate import Candidate
from deed.features.sentence import Sentence
from deed.proposers.base import Proposer
from deed.text.tokens import tokenize
from deed.text.words import OPENERS, STOPS

# Two words and one mark, with nothing around them that would make an address, a path or a call.
_CRAMPED = re.compile(
    r"(?<![^\s\"“(])(?P<before>[A-Za-z]+|\d{4})(?P<gap> ?)(?P<mark>[.,;!?])(?P<after>[A-Za-z]+)"
    r"(?=[,!?]?\s+[^\W_]|['’][a-z])"
)
_LONGEST_WORD = 20
_LEAST_COUNT, _MOST_CAPITALS = 100, 0.5
# Annotators made exactly the same change about this often.
_CONFIDENCE = 0.65


class SpacingProposer(Proposer):
    """No scorer judges its candidates, so they bring their own confidence."""

    name = "spacing"
    types = ("punctuation", "capitals")

    def propose(self, sentence: Sentence) -> Iterator[Candidate]:
        """The mark may end the sentence, so the word after it may lie outside."""
        source, end = sentence.source, sentence.end_of(sentence.size - 1)
        for match in _CRAMPED.finditer(source.read, sentence.starts[0], end + _LONGEST_WORD):
            is_plain = not any(source.marks[match.start() : match.end()])
            if match.start("mark") < end and is_plain and _is_between_words(sentence, match):
                i = bisect_right(sentence.starts, match.start("mark")) - 1
                yield self._arc(sentence, i, _spaced(sentence, i, match), "punctuation", "no space", "space")
                is_a_token = i + 1 < sentence.size and sentence.tokens[i + 1] == match["after"]
                if (
                    match["mark"] in STOPS
                    and match["after"].islower()
                    and is_a_token
                    and not source.tokenized
                ):
                    yield self._arc(
                        sentence, i + 1, match["after"].title(), "capitals", "lower case", "capital"
                    )

    def _arc(
        self, sentence: Sentence, i: int, token: str, kind: str, written: str, intended: str
    ) -> Candidate:
        arc = Candidate(i, i + 1, (sentence.texts[i],), written, intended, {}, 0.0, type=kind)
        arc.proposer, arc.recased, arc.confidence = self, token, _CONFIDENCE
        return arc


def _is_between_words(sentence: Sentence, match: re.Match[str]) -> bool:
    """A full stop also joins the parts of names in code, so there the second word must open a sentence."""
    before, after = (sentence.lexicon.of_token(match[side]) for side in ("before", "after"))
    if after.doubtful or len(after.text) == 1 and after.text not in "ai":
        return False
    if not match["gap"] and (len(before.text) == 1 or before.doubtful and match["before"].isalpha()):
        return False
    if match["mark"] != ".":
        return True
    if not match["after"].istitle():
        return match["after"] in OPENERS and before.capital_share < _MOST_CAPITALS
    is_plain = after.count >= _LEAST_COUNT and after.capital_share < _MOST_CAPITALS
    return after.text in OPENERS or (is_plain and not match["gap"] and not match["before"].istitle())


def _spaced(sentence: Sentence, i: int, match: re.Match[str]) -> str:
    """Given tokens hold the mark and its neighbours as one."""
    if not sentence.source.tokenized:
        return match["mark"] + " "
    before, mark, after = sentence.tokens[i].partition(match["mark"])
    opener = after[0].upper() + after[1:] if mark in STOPS else after
    return f"{before} {mark} {' '.join(tokenize(opener)[0])}".lstrip()
