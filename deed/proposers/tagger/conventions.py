"""What the edit tagger may not touch, however sure it is: layout, and British or American usage."""

import re

from deed.features.complements import changed_complement, written_complement
from deed.features.groups import makes_a_groups_verb_singular
from deed.features.heads import are_both_english, drops_be_before_used_to
from deed.features.sentence import Sentence
from deed.features.tagger_view import Step, TaggerView
from deed.model.edit_tagger.operations import Operation, Words
from deed.model.speller import are_varieties
from deed.text.tags import FINITE_TAGS
from deed.text.words import AUXILIARIES, CLITICS, MARKS, STOPS, SUBJECT_PRONOUNS

_WORD = re.compile(r"[^\W\d_]+")
_INITIALS = re.compile(r"(?!mrs?$|ms$|[dsj]r$|st$|mt$|ltd$)[b-df-hj-np-tv-xz]{2,4}|u[kn]|usa?|uae|ussr|eu")
_BULLET = re.compile(r"[-*+•–]|\d{1,2}[.)]|[a-z][.)](?!\S)")
_LAST_WORD_AND_STOP = re.compile(r"(\w\w+)[)\"”’]? ?([.?!])[)\"”’]?$")
_LONGEST_ABBREVIATION = 6
_QUOTES = frozenset("\"'")
_ONLY_BEFORE_NOT = frozenset(["ca", "wo", "sha", "ai"])
_TAKES_NT = AUXILIARIES - CLITICS - {"am", "be", "been", "being", "having", "can", "cannot", "may", "will"}
_GREETINGS = frozenset("dear hi hello regards sincerely faithfully yours wishes".split())
_SOMEONE = frozenset(start + end for start in ("some", "any", "every") for end in ("one", "body")) | {"else"}
_LIST_ITEM_REACH = 6
_SHORTEST_UNSTOPPED_SENTENCE, _SHORTEST_UNSTOPPED_LINE = 8, 12
_LIKELY_STOP = 0.15


def allow(view: TaggerView, group: list[Step], new: Words) -> bool:
    sentence, start, end = view.sentence, group[0].start, group[-1].end
    old = view.written[start:end]
    if group[-1].adds_a_possessive_ending:
        return _may_mark_an_owner(view, group)
    if not all(word in MARKS or word in CLITICS or _WORD.fullmatch(word) for word in (*old, *new)):
        return False
    if not _is_editable(sentence, start, end, new) or drops_be_before_used_to(sentence, start, end, new):
        return False
    if group[0].operation in (Operation.CAPITAL, Operation.LOWER):
        return _may_change_case(view, group[0])
    if len(old) == len(new) == 1 and are_varieties(old[0], new[0], sentence.lexicon):
        return False
    if len(old) == 1 and makes_a_groups_verb_singular(sentence, start, new):
        return False
    if "'s" in old and sentence.tags[start][:2] == "NN" and sentence.texts[end] in MARKS:
        return False  # As in "it is my sister's", only the text around could tell.
    if not _has_whole_contractions([sentence.texts[start - 1], *new, sentence.texts[end]]):
        return False
    if complement := changed_complement(sentence, start, end, new):
        written = written_complement(sentence, complement.verb)
        return not are_both_english(sentence, written.start, written[2:], complement[2:])
    return MARKS.isdisjoint([*old, *new]) or _may_change_marks(view, start, end, new)


def is_initials(word: str) -> bool:
    """A word with no vowel that is no title, or the short name of a union of states."""
    return bool(_INITIALS.fullmatch(word.lower()))


def _is_editable(sentence: Sentence, start: int, end: int, new: Words) -> bool:
    if start < end:
        return sentence.is_editable(start, end) and end - start - len(new) < sentence.size - 1
    if start == sentence.size:
        return len(new) == 1 and new[0] in STOPS and sentence.is_editable(start - 1, start)
    if sentence.texts[start] in MARKS:
        return start > 0 and sentence.is_editable(start, start + 1) and MARKS.isdisjoint(new)
    return sentence.is_editable(start, start) and sentence.texts[start] not in CLITICS


def _has_whole_contractions(words: list[str]) -> bool:
    for before, word in zip(words, words[1:], strict=False):
        if word == "n't" and before not in _TAKES_NT | _ONLY_BEFORE_NOT:
            return False
        if word != "n't" and before in _ONLY_BEFORE_NOT:
            return False
        if word in CLITICS and (not before.isalpha() or word == "'m" and before != "i"):
            return False
    return True


def _may_mark_an_owner(view: TaggerView, group: list[Step]) -> bool:
    """Only after a noun, which may become singular, and before what it owns."""
    sentence, (*changes, ending) = view.sentence, group
    gap = ending.start
    if not 0 < gap < sentence.size or [step.operation for step in changes] not in ([], [Operation.NUMBER]):
        return False
    is_plural = view.follows_a_plural(gap)
    is_owner = (
        sentence.words[gap - 1].noun or sentence.is_name(gap - 1) or sentence.texts[gap - 1] in _SOMEONE
    )
    return (
        bool(is_owner and _WORD.fullmatch(view.written[gap - 1]) and _WORD.fullmatch(view.written[gap]))
        and (is_plural and ending.words == ("'s",) if changes else is_plural == (ending.words == ("'",)))
        and sentence.is_editable(gap - 1, gap)
        and not sentence.is_attached(gap)
    )


def _may_change_case(view: TaggerView, step: Step) -> bool:
    sentence, i = view.sentence, step.start
    token = sentence.tokens[i]
    if sentence.shouted or token[1:] != token[1:].lower():
        return False
    if step.operation == Operation.LOWER:
        is_title = _is_fragment(sentence) or sentence.texts[sentence.size - 1] not in STOPS
        return not (sentence.opens(i) or token == "I" or i in view.breaks or is_title)
    if token == "i" or sentence.words[i].capital_share > 0.5:
        return True
    if i == 0:
        is_whole = sentence.texts[sentence.size - 1] in STOPS or _needs_a_stop(sentence)
        return is_whole and not _is_fragment(sentence) and _follows_a_sentence(sentence)
    # A new full stop brings its own capital, and the capital must not come without it.
    wants_a_stop = max(view.opinion.fills[i], view.opinion.doubts[i - 1] * (sentence.texts[i - 1] in MARKS))
    return wants_a_stop < _LIKELY_STOP


def _may_change_marks(view: TaggerView, start: int, end: int, new: Words) -> bool:
    sentence, old = view.sentence, view.written[start:end]
    before, after = sentence.texts[start - 1], sentence.texts[end]
    if not start or before in _QUOTES or after in _QUOTES or before in MARKS or (after in MARKS and new):
        return False
    if end == sentence.size:
        if not old:
            return _needs_a_stop(sentence)
        return len(new) == 1 and new[0] in STOPS and old[0] in STOPS and not _is_fragment(sentence)
    if (
        "." in old
        or before.endswith(".")
        or before == "etc"
        or before.startswith("<")
        and after.startswith("<")
    ):
        return False  # Abbreviations and dates.
    if end in view.breaks and (sentence.texts[0] in _GREETINGS or not _has_a_finite_verb(sentence, start)):
        return False
    return not ({*old, *new} == {","} and _ends_a_list(sentence, start, end))


def _ends_a_list(sentence: Sentence, start: int, end: int) -> bool:
    """Whether a comma here would be the serial comma, which some writers use and others do not."""
    if sentence.texts[end] not in ("and", "or") or sentence.texts[end + 1] in SUBJECT_PRONOUNS:
        return False
    earlier = [i for i in range(max(0, start - _LIST_ITEM_REACH), start) if sentence.texts[i] == ","]
    return bool(earlier) and SUBJECT_PRONOUNS.isdisjoint(sentence.texts[earlier[-1] + 1 : earlier[-1] + 2])


def _is_fragment(sentence: Sentence) -> bool:
    source, start = sentence.source, sentence.starts[0]
    return source.is_fragment(start) or bool(
        _BULLET.match(source.line_before(start).lstrip() + sentence.tokens[0])
    )


def _follows_a_sentence(sentence: Sentence) -> bool:
    """Not if it may go on from an abbreviation, a formula, a block of code or a line that introduces it."""
    source, start = sentence.source, sentence.starts[0]
    before = source.context_before(start).rstrip()
    if not before or not (stop := _LAST_WORD_AND_STOP.search(before)):
        return not before or (before[-1].isalpha() and not source.line_before(start) and not source.marks)
    return (
        stop[2] != "."
        or len(stop[1]) > _LONGEST_ABBREVIATION
        or not sentence.lexicon.of_token(stop[1]).doubtful
    )


def _has_a_finite_verb(sentence: Sentence, end: int) -> bool:
    return not FINITE_TAGS.isdisjoint(sentence.tags[:end])


def _needs_a_stop(sentence: Sentence) -> bool:
    """A title or a greeting stands alone on its line, and is short or has no verb."""
    source, size = sentence.source, sentence.size
    if _is_fragment(sentence) or not _has_a_finite_verb(sentence, size) or sentence.texts[0] in _GREETINGS:
        return False
    if not source.ends_a_paragraph(sentence.end_of(size - 1)):
        return False
    if source.line_before(sentence.starts[0]).strip():
        return True
    is_title = sum(token[0].isupper() for token in sentence.tokens) > size / 2
    return not is_title and size >= (
        _SHORTEST_UNSTOPPED_LINE if source.lines else _SHORTEST_UNSTOPPED_SENTENCE
    )
