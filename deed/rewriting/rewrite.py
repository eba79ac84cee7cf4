"""Turns a change of normalised tokens into a change of characters that keeps case, spacing and markup."""

from deed.features.candidate import Candidate
from deed.features.sentence import Sentence
from deed.rewriting.marks import Change as Change
from deed.rewriting.marks import change_with_marks
from deed.text.source import HIDDEN
from deed.text.words import CLITICS, MARKS, STOPS

_SPACES = " \t\u00a0\u202f"


def change_of(sentence: Sentence, candidate: Candidate) -> Change | None:
    if candidate.recased:
        i = candidate.start
        moved = _spaces_before(sentence, i) if sentence.texts[i] in MARKS else 0
        return sentence.starts[i] - moved, sentence.end_of(i), candidate.recased
    return rewrite(sentence, candidate.start, candidate.end, candidate.words)


def rewrite(sentence: Sentence, start: int, end: int, words: tuple[str, ...]) -> Change | None:
    """The smallest change that turns the tokens into `words`. None if there is none, or it breaks markup."""
    written = [sentence.model.lexicon.of_token(token).text for token in sentence.tokens[start:end]]
    new = list(words)
    while written and new and written[0] == new[0]:
        start, written, new = start + 1, written[1:], new[1:]
    while written and new and written[-1] == new[-1]:
        end, written, new = end - 1, written[:-1], new[:-1]
    if not (written or new) or (len(new) < len(written) and _is_alone_in_markup(sentence, start)):
        return None
    capital = start < sentence.size and sentence.opens(start) and sentence.tokens[start][0].isupper()
    if (
        capital
        and not (written and new)
        and end < sentence.size
        and _passes_capital(sentence, end, bool(new))
    ):
        following = sentence.model.lexicon.of_token(sentence.tokens[end]).text
        end, written, new = end + 1, [*written, following], [*new, following]
    if new and new[-1] in STOPS and STOPS.isdisjoint(written) and sentence.texts[end][:1].isalpha():
        return _with_a_new_sentence(sentence, start, end, written, new)
    has_marks = not MARKS.isdisjoint(written + new) or (
        not written and _hugs_the_word_before(sentence, start, new)
    )
    if not new:
        return change_with_marks(sentence, start, end, []) if has_marks else _deletion(sentence, start, end)
    tokens = _cased(sentence, start, written, new)
    if capital:
        tokens[0] = _capitalised(tokens[0])
    if has_marks:
        return change_with_marks(sentence, start, end, tokens)
    if not written:
        return sentence.starts[start], sentence.starts[start], " ".join(tokens) + " "
    return _replacement(sentence, start, end, new, tokens)


def _hugs_the_word_before(sentence: Sentence, gap: int, new: list[str]) -> bool:
    return gap == sentence.size or sentence.texts[gap] in MARKS and gap > 0 or new[0] in (*CLITICS, "'")


def _capitalised(token: str) -> str:
    return token[0].upper() + token[1:]


def _with_a_new_sentence(
    sentence: Sentence, start: int, end: int, written: list[str], new: list[str]
) -> Change | None:
    """A new stop gives the next word its capital, in the same change."""
    change = change_with_marks(sentence, start, end, _cased(sentence, start, written, new))
    token = sentence.tokens[end]
    if not change or not token.islower():
        return change
    between = sentence.source.text[change[1] : sentence.starts[end]]
    if between.strip(_SPACES) or not sentence.is_editable(end, end + 1):
        return None
    return change[0], sentence.end_of(end), change[2] + between + _capitalised(token)


def _is_alone_in_markup(sentence: Sentence, i: int) -> bool:
    source, start, end = sentence.source, sentence.starts[i], sentence.end_of(i)
    return source.has(HIDDEN, start - 1, start) and source.has(HIDDEN, end, end + 1)


def _passes_capital(sentence: Sentence, i: int, inserting: bool) -> bool:
    """Whether token `i` gives the opening capital to an inserted word, or takes it from a deleted one."""
    token = sentence.tokens[i]
    return sentence.is_editable(i, i + 1) and (
        _lowered(sentence, i) != token if inserting else token[0].islower()
    )


def _lowered(sentence: Sentence, i: int) -> str:
    """The token as it would be written inside a sentence."""
    token = sentence.tokens[i]
    keeps_capital = sentence.shouted or token == "I" or token[1:] != token[1:].lower()
    is_unknown = sentence.words[i].id < 0
    return (
        token
        if keeps_capital or is_unknown or not sentence.opens(i) or sentence.is_name(i)
        else token.lower()
    )


def _cased(sentence: Sentence, start: int, written: list[str], new: list[str]) -> list[str]:
    """A word that stays keeps its spelling. A new one takes the case of the one that it replaces."""
    tokens = []
    for k, word in enumerate(new):
        if word in written:
            tokens.append(_lowered(sentence, start + written.index(word)))
            continue
        # Slots come first, so the two sides line up at their ends.
        place = max(0, k + len(written) - len(new))
        model = sentence.tokens[min(start + place, sentence.size - 1)]
        is_title = bool(written) and model[0].isupper() and not sentence.opens(start + place)
        around = sentence.tokens[max(0, start - 1) : start + len(written) + 1]
        if sentence.shouted or (
            model.isupper() and (len(model) > 1 and bool(written) or "".join(around).isupper())
        ):
            word = word.upper()
        elif word not in CLITICS and (
            is_title or word == "i" or sentence.model.lexicon[word].capital_share > 0.9
        ):
            word = word.capitalize()
        tokens.append(word.replace("'", "’") if "'" in word and _has_curly_apostrophes(sentence) else word)
    for k in range(1, len(new)):
        if new[k - 1] in STOPS:
            tokens[k] = _capitalised(tokens[k])
    return tokens


def _has_curly_apostrophes(sentence: Sentence) -> bool:
    """As a word processor types them, in this sentence or just before it."""
    around = sentence.source.context_before(sentence.starts[0]) + "".join(sentence.tokens)
    return "’" in around and "'" not in around


def _deletion(sentence: Sentence, start: int, end: int) -> Change:
    """A deleted word takes the space after it, or failing that the one before, but never a line break."""
    text, first, last = sentence.source.text, sentence.starts[start], sentence.end_of(end - 1)
    gaps = "".join(_gap(sentence, i) for i in range(start + 1, end)).strip(_SPACES)
    if sentence.is_attached(start) and sentence.texts[start] in CLITICS:
        return first, last, gaps
    after = text[last : sentence.starts[end]] if end < sentence.size else ""
    if after[:1] in tuple(_SPACES) and "\n" not in after:
        return first, last + len(after) - len(after.lstrip(_SPACES)), gaps
    return first - _spaces_before(sentence, start), last, gaps


def _replacement(sentence: Sentence, start: int, end: int, new: list[str], tokens: list[str]) -> Change:
    first, gaps = sentence.starts[start], [_gap(sentence, i) for i in range(start + 1, end)]
    surplus = len(gaps) + 1 - len(new)
    # What stood after a dropped word stays, if it is a line break or markup.
    lead = "".join(gaps[: max(surplus, 0)]).lstrip(_SPACES)
    if lead[:1] in ("\r", "\n"):
        first -= _spaces_before(sentence, start)
    gaps = gaps[surplus:] if surplus >= 0 else [" "] * -surplus + gaps
    if not sentence.source.tokenized:
        gaps = ["" if word in CLITICS else gap or " " for word, gap in zip(new[1:], gaps, strict=True)]
        if sentence.texts[start] in CLITICS and new[0] not in CLITICS and sentence.is_attached(start):
            lead = " "
    joined = "".join(gap + token for gap, token in zip([lead, *gaps], tokens, strict=True))
    return first, sentence.end_of(end - 1), joined


def _gap(sentence: Sentence, i: int) -> str:
    return sentence.source.text[sentence.end_of(i - 1) : sentence.starts[i]]


def _spaces_before(sentence: Sentence, i: int) -> int:
    gap = _gap(sentence, i) if i else ""
    return 0 if "\n" in gap else len(gap) - len(gap.rstrip(_SPACES))
