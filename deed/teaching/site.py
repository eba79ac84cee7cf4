"""An edit as a change of tokens, in the sentence that all the edits make."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

from deed.features.sentence import Sentence
from deed.text.words import CLITICS, MARK_NAMES, MARKS

_HUGS = CLITICS | MARKS | {"'"}
_LONGEST_PHRASE = 5
_MEMORY = 1500  # characters in which a noun counts as already named


class Reason(NamedTuple):
    """`why` is the rule as it applies here. `clue` quotes the words that set it off, for the hint."""

    topic: str
    why: str = ""
    clue: str = ""


class Site:
    """The tokens `written` became those from `start` to `end` of `sentence`, the corrected one.

    `old` and `new` are the two sides, normalised. A reason may take the edit to be right, and nothing else.
    """

    def __init__(self, sentence: Sentence, start: int, end: int, written: Sequence[str]) -> None:
        self.sentence, self.start, self.end, self.written = sentence, start, end, written
        self.texts, self.tags, self.words = sentence.texts, sentence.tags, sentence.words
        self.old = tuple([sentence.lexicon.of_token(token).text for token in written])
        self.new = tuple(self.texts[start:end])
        self.is_swap = len(written) == end - start == 1
        self.before, self.after = self.texts[start - 1], self.texts[end]
        # The last word of each side, or an empty one.
        self.was = sentence.lexicon.lookup(self.old[-1] if self.old else "")
        self.now = self.words[end - 1 if start < end else -1]

    def trimmed(self) -> "Site":
        """Without the words that both sides begin or end with. A change of case alone keeps its word."""
        old, new, head, tail = self.old, self.new, 0, 0
        if old == new:
            old, new = tuple(self.written), tuple(self.sentence.tokens[self.start : self.end])
        shorter = min(len(old), len(new)) if old != new else 0
        while head < shorter and old[head] == new[head]:
            head += 1
        while head + tail < shorter and old[-1 - tail] == new[-1 - tail]:
            tail += 1
        if not (head or tail):
            return self
        return Site(self.sentence, self.start + head, self.end - tail, self.written[head : len(old) - tail])

    @property
    def is_question(self) -> bool:
        return "?" in self.texts[self.end :]

    def quote(self, start: int, end: int | None = None) -> str:
        """Tokens of the corrected sentence, as whole words in quotation marks."""
        sentence, end = self.sentence, start + 1 if end is None else end
        start -= self.texts[start] in CLITICS and start > 0
        end += self.texts[end] == "n't"
        return quoted(map(self.shown, range(max(start, 0), min(end, sentence.size))))

    def shown(self, i: int) -> str:
        """The corrector reads a stand-in for code and the like, which no message may show."""
        return (
            "…"
            if self.sentence.is_protected(i) and not self.start <= i < self.end
            else self.sentence.tokens[i]
        )

    def phrase_around(self, start: int, end: int, phrases: frozenset[str]) -> tuple[int, int] | None:
        """The longest of these phrases that takes in the tokens, or both sides of the gap."""
        least_before = least_after = int(start == end)
        spans = [
            (first, first + len(phrase))
            for first in range(max(end + least_after - _LONGEST_PHRASE, 0), start - least_before + 1)
            for phrase in _by_opening(phrases).get((self.texts[first], self.texts[first + 1]), ())
            if first + len(phrase) >= end + least_after and self.texts[first : first + len(phrase)] == phrase
        ]
        return max(spans, key=lambda span: span[1] - span[0]) if spans else None

    def text_before(self) -> str:
        """What the reader has read lately, in lower case."""
        source, offset = self.sentence.source, self.sentence.starts[min(self.start, self.sentence.size - 1)]
        text = source.read[max(source.floor, offset - _MEMORY) : offset].lower()
        return text.rpartition("\n")[2] if source.lines else text


@cache
def _by_opening(phrases: frozenset[str]) -> dict[tuple[str, str], list[list[str]]]:
    found: dict[tuple[str, str], list[list[str]]] = {}
    for phrase in map(str.split, phrases):
        found.setdefault((phrase[0], phrase[1]), []).append(phrase)
    return found


def printed(tokens: Iterable[str]) -> str:
    """Tokens with the spaces of ordinary text."""
    text = ""
    for token in tokens:
        hugs = not text or text[-1] == "-" or token.lower().replace("’", "'") in _HUGS
        text += token if hugs else " " + token
    return text


def quoted(tokens: Iterable[str]) -> str:
    return f'"{printed(tokens)}"'


def mark_name(mark: str) -> str:
    """Such as "a comma"."""
    return f"{'an' if mark == '!' else 'a'} {MARK_NAMES[mark]}"


def words(text: str) -> frozenset[str]:
    return frozenset(text.split())


def phrases(text: str) -> frozenset[str]:
    return frozenset(text.split(", "))
