"""Reads any change as a change of a verb's complement: its preposition slot, its form, or both."""

from typing import NamedTuple

from deed.features.sentence import Sentence
from deed.model import keys
from deed.model.lexicon import BASE, ING, VERB_FORMS
from deed.model.slots import VERB_ANSWER

_SURELY_A_VERB, _OFTEN_A_VERB = 0.8, 0.2


class Complement(NamedTuple):
    """From token `start` to the verb at token `verb`. The slot is "" where there is no preposition."""

    start: int
    verb: int
    slot: str
    form: int

    @property
    def pattern(self) -> str:
        return keys.pattern(self.slot, VERB_FORMS[self.form])

    @property
    def is_possible(self) -> bool:
        """Bare or after "to" a verb may have its base form. After any other preposition it ends in -ing."""
        return self.form == ING or (self.form == BASE and self.slot in ("", "to"))

    def words(self, sentence: Sentence) -> tuple[str, ...]:
        verb = sentence.words[self.verb]
        form = verb.text if self.form == verb.verb_form else sentence.lexicon.inflect(verb.verb, self.form)
        return (self.slot, form) if self.slot else (form,)


def written_complement(sentence: Sentence, verb: int) -> Complement:
    slot = sentence.texts[verb - 1] if sentence.texts[verb - 1] in VERB_ANSWER else ""
    return Complement(verb - bool(slot), verb, slot, sentence.words[verb].verb_form)


def is_used_as_a_verb(sentence: Sentence, i: int) -> bool:
    least_share = _OFTEN_A_VERB if sentence.has_object(i) else _SURELY_A_VERB
    return sentence.tags[i].startswith("VB") or sentence.words[i].verb_share > least_share


def changed_complement(sentence: Sentence, start: int, end: int, words: tuple[str, ...]) -> Complement | None:
    """The complement that results when those tokens become `words`, if that is all that changes."""
    for verb in (end - 1, end):
        if verb < start or not sentence.words[verb].is_verb_site:
            continue
        old = written_complement(sentence, verb)
        result = [*sentence.texts[old.start : start], *words, *sentence.texts[end : verb + 1]]
        if old.start > start or not 0 < len(result) <= 2:
            continue
        slot = " ".join(result[:-1])
        forms = (old.form,) if result[-1] == sentence.texts[verb] else (BASE, ING)
        for form in forms if slot in VERB_ANSWER else ():
            new = Complement(old.start, verb, slot, form)
            if new != old and new.words(sentence) == tuple(result):
                return new
    return None
