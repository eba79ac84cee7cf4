"""Names the error type of a change that the edit tagger wants."""

from difflib import SequenceMatcher

from deed.features.phrases import auxiliary_of, previous_with_tag
from deed.features.sentence import Sentence
from deed.features.tagger_view import Step, TaggerView
from deed.model.edit_tagger.operations import INFLECTIONS, REWORDINGS, Operation, Words
from deed.model.lexicon import BASE, PAST, THIRD_PERSON, Word
from deed.teaching.uncountable import UNCOUNTABLE
from deed.text import words as classes
from deed.text.tags import CONTENT_TAGS, VERB_TAGS

CASE_OPERATIONS = (Operation.CAPITAL, Operation.LOWER)
_PRONOUNS = (
    classes.SUBJECT_PRONOUNS
    | classes.OBJECT_PRONOUNS
    | classes.POSSESSIVES
    | frozenset("who whom whose which what that this mine yours hers ours theirs one".split())
    | frozenset("myself yourself himself herself itself ourselves yourselves themselves".split())
)
_SHOW_NUMBER = [{"this", "these"}, {"that", "those"}, {"much", "many"}, {"less", "fewer"}, {"little", "few"}]
_PRESENT_OF_BE, _PAST_OF_BE = {"am", "is", "are", "'m", "'s", "'re"}, {"was", "were"}
_AGREE_IN_NUMBER = classes.ARTICLES.union(*_SHOW_NUMBER, _PRESENT_OF_BE, _PAST_OF_BE, ("some", "lot", "of"))
_BEFORE_A_SHORT_VERB = classes.SUBJECT_PRONOUNS | {"who", "there", "that", "let", "what"}
_LOOKS_ALIKE = 0.6


def kind_of(view: TaggerView, group: list[Step], new: Words) -> str:
    """A serial change gets its type later, from the serial proposer."""
    sentence, start, operation = view.sentence, group[0].start, group[0].operation
    old = tuple(view.written[start : group[-1].end])
    if operation in CASE_OPERATIONS:
        return "capitals"
    if group[0].is_guessed or operation in REWORDINGS:
        return "adjective" if classes.CLITICS.isdisjoint(old + new) else "confused-word"
    if operation in (Operation.APOSTROPHE, Operation.JOIN, Operation.SPLIT):
        return _kind_of_respacing(old, new)
    if (
        classes.MARKS.issuperset(old + new)
        or group[-1].adds_a_possessive_ending
        or (*old, *new) == ("'s",)
        and sentence.tags[start - 1][:2] == "NN"
    ):
        return "punctuation"
    if sorted(old) == sorted(new):
        return "word-order"
    if not old or not new:
        return _kind_of_presence(old + new, bool(new))
    if len(old) == len(new) == 1:
        return _kind_of_replacement(
            sentence, start, sentence.lexicon[old[0]], sentence.lexicon[new[0]], operation
        )
    last, new_last = sentence.lexicon[old[-1]], sentence.lexicon[new[-1]]
    helpers = {*old[:-1], *new[:-1]}
    if helpers <= classes.AUXILIARIES and last.verb and last.verb == new_last.verb:
        return "tense"
    if helpers <= classes.ARTICLES and last.other_number == new_last.text or _follows_a_number(view, group):
        return "noun-number"
    if classes.PREPOSITIONS.issuperset(old + new):
        return "preposition"
    return "confused-word" if _look_alike("".join(old), "".join(new), 0.8) else "word-choice"


def _follows_a_number(view: TaggerView, group: list[Step]) -> bool:
    """A noun changes its number, and its determiner or its verb changes to agree."""
    others = [step for step in group if step.operation != Operation.NUMBER]
    return len(others) == len(group) - 1 and all(
        step.operation in (Operation.BASE, Operation.THIRD_PERSON)
        or _AGREE_IN_NUMBER.issuperset([*view.written[step.start : step.end], *step.words])
        for step in others
    )


def _kind_of_respacing(old: Words, new: Words) -> str:
    apart, (together,) = (old, new) if len(old) > 1 else (new, old)
    if "'" not in apart[1]:
        return "spelling"
    if apart[0] in _BEFORE_A_SHORT_VERB or apart[1] == "n't":
        return "confused-word" if together in ("its", "lets", "were", "well", "whos") else "spelling"
    return "punctuation"


def _kind_of_presence(words: Words, is_missing: bool) -> str:
    for members, kind in (
        (classes.ARTICLES, "article"),
        (classes.PREPOSITIONS, "preposition"),
        ({"will", "would", "'ll"}, "tense"),
        (classes.BE | classes.HAVE | classes.DO, "auxiliary"),
        (_PRONOUNS - {"that"}, "pronoun"),
    ):
        if members >= set(words):
            return kind
    return "missing-word" if is_missing else "extra-word"


def _kind_of_replacement(
    sentence: Sentence, i: int, old: Word, new: Word, operation: Operation | None
) -> str:
    pair = {old.text, new.text}
    if operation == Operation.NUMBER or pair in _SHOW_NUMBER:
        return "noun-number"
    if _is_a_plural_of_a_mass_noun(sentence, i, old, new):
        return "noun-number"
    if old.doubtful and operation not in INFLECTIONS:
        is_regularised = old.text.endswith("ed") and new.verb_form >= PAST and not new.text.endswith("ed")
        return "verb-form" if is_regularised and old.text.startswith(new.verb[:-1]) else "spelling"
    if (
        operation in INFLECTIONS
        or pair <= classes.BE
        or (old.verb and old.verb == new.verb and not old.relatives)
    ):
        return _kind_of_inflection(sentence, i, old, new)
    for members, kind in (
        (classes.ARTICLES, "article"),
        (classes.PREPOSITIONS, "preposition"),
        (_PRONOUNS, "pronoun"),
        (classes.DETERMINERS, "article" if pair & classes.ARTICLES else "word-choice"),
        (classes.MODALS, "tense"),
        (classes.AUXILIARIES, "auxiliary"),
    ):
        if members >= pair:
            return kind
    if (
        new.tag in CONTENT_TAGS
        and old.tag in CONTENT_TAGS
        and (new.text in old.relatives or operation == Operation.DERIVE)
    ):
        return "adjective" if new.tag.startswith("JJ") else "word-form"
    if _look_alike(old.text, new.text, _LOOKS_ALIKE):
        stem = min(pair, key=len)[:-1]
        is_derived = len(stem) > 3 and all(text.startswith(stem) for text in pair)
        return "word-form" if is_derived else "confused-word"
    return "word-choice"


def _is_a_plural_of_a_mass_noun(sentence: Sentence, i: int, old: Word, new: Word) -> bool:
    """The lexicon knows "researches" only as a verb, so the tagger's step is a verb's."""
    is_plural = old.verb == new.text and old.verb_form == THIRD_PERSON and sentence.tags[i] == "NNS"
    return is_plural and new.text in UNCOUNTABLE and sentence.tags[i - 1] not in ("NN", "NNS", "NNP", "PRP")


def _kind_of_inflection(sentence: Sentence, i: int, old: Word, new: Word) -> str:
    pair = {old.text, new.text}
    if pair <= _PRESENT_OF_BE or pair <= _PAST_OF_BE:
        return "agreement"
    if pair <= _PRESENT_OF_BE | _PAST_OF_BE:
        return "tense"
    forms = {old.verb_form, new.verb_form}
    if (
        governing_auxiliary(sentence, i)
        or sentence.texts[i - 1] == "to"
        or max(forms) > PAST
        or old.verb == "be"
    ):
        return "verb-form"
    if forms == {BASE, THIRD_PERSON}:
        return "agreement"
    return "tense" if forms <= {BASE, THIRD_PERSON, PAST} else "verb-form"


def governing_auxiliary(sentence: Sentence, verb: int) -> str:
    """The auxiliary before a verb, even across the long subject of a question."""
    previous = previous_with_tag(sentence, verb, VERB_TAGS | {"MD"})
    is_asked = previous >= 0 and sentence.texts[sentence.size - 1] == "?"
    is_helper = is_asked and sentence.texts[previous] in classes.DO | classes.MODALS
    return sentence.texts[previous] if is_helper else auxiliary_of(sentence, verb)


def _look_alike(first: str, second: str, least: float) -> bool:
    return SequenceMatcher(None, first, second.replace("'", "")).ratio() >= least
