"""The spaces around a punctuation mark that is inserted, deleted or replaced."""

from deed.features.sentence import Sentence
from deed.text.source import HIDDEN
from deed.text.words import CLITICS, MARKS

Change = tuple[int, int, str]

_SPACES = " \t\u00a0\u202f"


def change_with_marks(sentence: Sentence, start: int, end: int, tokens: list[str]) -> Change | None:
    """Put the cased `tokens` in place of those. None if a line break or markup would be lost."""
    text = sentence.source.text
    gaps = [
        text[sentence.end_of(i - 1) : sentence.starts[i]] if 0 < i < sentence.size else ""
        for i in (start, end)
    ]
    if start == end:
        return _insertion(sentence, start, tokens, gaps[0])
    first, last = sentence.starts[start], sentence.end_of(end - 1)
    if any(
        c not in _SPACES
        for i in range(start + 1, end)
        for c in text[sentence.end_of(i - 1) : sentence.starts[i]]
    ):
        return None
    following = sentence.tokens[end] if end < sentence.size else ""
    if not tokens:
        if start and not any(gaps) and following[:1].isalnum():
            return first, last, " "
        drops_a_space = gaps[0] == " " and (gaps[1][:1].isspace() or not following)
        return first - drops_a_space, last, ""
    middle, is_spaced = _spaced(sentence, tokens), any(map(str.isspace, gaps[0]))
    if _hugs(sentence, sentence.tokens[start - 1], tokens[0]) and is_spaced:
        if gaps[0].strip(_SPACES):
            return None
        first -= len(gaps[0])
    elif start and not is_spaced and sentence.texts[start] in MARKS | CLITICS and tokens[0][0].isalnum():
        middle = " " + middle
    if following and _hugs(sentence, tokens[-1], following):
        if gaps[1].strip(_SPACES):
            return None
        last += len(gaps[1])
    elif following[:1].isalnum() and not gaps[1]:
        middle += " "
    return first, last, middle


def _insertion(sentence: Sentence, gap: int, tokens: list[str], spaces: str) -> Change | None:
    source, middle, left = sentence.source, _spaced(sentence, tokens), sentence.end_of(gap - 1) if gap else 0
    if source.tokenized:
        return (left, left, " " + middle) if gap else (sentence.starts[0], sentence.starts[0], middle + " ")
    if tokens[-1] == "-":
        return (left, left + 1, middle if tokens == ["-"] else f" {middle}") if spaces == " " else None
    if not gap or (tokens[0][0].isalnum() and not sentence.is_attached(gap) and gap < sentence.size):
        return sentence.starts[gap], sentence.starts[gap], middle + " "
    # The mark goes after any markup that closes the word: "*this*, then".
    shown = (
        k for k, c in enumerate(spaces) if c.isspace() and not source.has(HIDDEN, left + k, left + k + 1)
    )
    place = left + next(shown, 0)
    return place, place, " " * tokens[0][0].isalnum() + middle


def _hugs(sentence: Sentence, left: str, right: str) -> bool:
    return not sentence.source.tokenized and (left == "-" or right in MARKS or right.lower() in CLITICS)


def _spaced(sentence: Sentence, tokens: list[str]) -> str:
    pairs = zip(tokens, tokens[1:], strict=False)
    return tokens[0] + "".join(
        right if _hugs(sentence, left, right) else " " + right for left, right in pairs
    )
