"""A verb with its helping verbs, and the tense that they make."""

from collections.abc import Sequence
from typing import NamedTuple

from deed.model.lexicon import BASE, ING, PARTICIPLE, PAST, Lexicon, Word
from deed.teaching.site import Site, words
from deed.text.tags import ADVERB_TAGS, VERB_TAGS
from deed.text.words import AUXILIARIES, BE, DO, HAVE, MODALS, NEGATIONS, SUBJECT_PRONOUNS

_FULL_FORMS = {"ca": "can", "cannot": "can", "wo": "will", "'ll": "will", "'d": "would", "'m": "am"}
_FULL_FORMS |= {"'re": "are", "'s": "is", "'ve": "have"}
_NOT_FINITE = words("be been being having")


class Group(NamedTuple):
    """`time` is "present", "past", a modal verb, or empty if the verbs show none."""

    verbs: tuple[str, ...]
    time: str
    is_perfect: bool
    is_continuous: bool
    is_passive: bool

    @property
    def tense(self) -> str:
        """Such as "past perfect". For a modal verb, that verb."""
        if self.time not in ("present", "past"):
            return self.time
        aspect = " ".join(["perfect"] * self.is_perfect + ["continuous"] * self.is_continuous)
        return f"{self.time} {aspect or 'simple'}"


def has_form(lexicon: Lexicon, word: Word, form: int) -> bool:
    """A spelling can be several forms at once, as "put" is."""
    if word.verb_form == form or not word.verb:
        return word.verb_form == form
    is_regular_past = (
        form == PARTICIPLE and word.verb_form == PAST and word.text.endswith(("ed", "rnt", "got"))
    )
    return is_regular_past or lexicon.inflect(word.verb, form) == word.text


def group_span(site: Site) -> tuple[int, int]:
    """The tokens of the verb group around the site, with its adverbs and the subject of a question."""
    texts, tags, start, end = site.texts, site.tags, site.start, site.end
    i = start - 1
    while True:
        is_inverted = (
            texts[i] in SUBJECT_PRONOUNS and site.is_question and texts[i - 1] in AUXILIARIES | NEGATIONS
        )
        if texts[i] in AUXILIARIES and tags[i] != "POS":
            start = i
        elif not (is_inverted or tags[i] in ADVERB_TAGS and texts[i] != "there"):
            break
        i -= 1
    i, last = end, site.new[-1] if site.new else texts[start] if start < site.start else "be"
    while last in AUXILIARIES or last in NEGATIONS:
        is_inverted = texts[i] in SUBJECT_PRONOUNS and site.is_question and i - start <= 2
        if tags[i] in VERB_TAGS or texts[i] in AUXILIARIES or _is_participle(site, i, last):
            end, last = i + 1, texts[i]
        elif not (is_inverted or tags[i] in ADVERB_TAGS):
            break
        i += 1
    return start, end


def _is_participle(site: Site, i: int, helper: str) -> bool:
    word = site.words[i]
    return (
        word.verb_share > 0.6 and (word.verb_form >= ING or helper not in BE | HAVE) and site.tags[i] != "JJ"
    )


def groups_of(site: Site, start: int, end: int) -> tuple[Group, Group]:
    """The group as it was written, and as it is now."""
    texts, lexicon = site.texts, site.sentence.lexicon
    before, after = (
        [texts[i] for i in span if site.tags[i] not in ADVERB_TAGS]
        for span in (range(start, site.start), range(site.end, end))
    )
    return _group(lexicon, [*before, *site.old, *after]), _group(lexicon, [*before, *site.new, *after])


def _group(lexicon: Lexicon, texts: Sequence[str]) -> Group:
    verbs = [_FULL_FORMS.get(text, text) for text in texts if text in AUXILIARIES or _is_verb(lexicon[text])]
    if not verbs:
        return Group((), "", False, False, False)
    if len(verbs) > 1 and has_form(lexicon, following := lexicon[verbs[1]], PARTICIPLE):
        if "'s" in texts and verbs[1] in ("been", "got", "had"):
            verbs[0] = "has"
        if "'d" in texts and not has_form(lexicon, following, BASE):
            verbs[0] = "had"
    pairs = [(helper, lexicon[verb]) for helper, verb in zip(verbs, verbs[1:], strict=False)]
    return Group(
        tuple(verbs),
        _time(lexicon[verbs[0]]),
        any(helper in HAVE and has_form(lexicon, verb, PARTICIPLE) for helper, verb in pairs),
        any(helper in BE and verb.verb_form == ING for helper, verb in pairs),
        any(helper in BE and has_form(lexicon, verb, PARTICIPLE) for helper, verb in pairs),
    )


def _is_verb(word: Word) -> bool:
    return bool(word.verb) and word.tag not in ADVERB_TAGS and word.text not in SUBJECT_PRONOUNS


def _time(first: Word) -> str:
    if first.text in MODALS:
        return first.text
    if first.text in _NOT_FINITE or first.verb_form in (ING, PARTICIPLE):
        return ""
    if first.text in DO:
        return "past" if first.text == "did" else "present"
    return "past" if first.verb_form == PAST or first.text == "were" else "present"
