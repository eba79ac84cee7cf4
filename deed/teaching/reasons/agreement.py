"""A verb agrees with its subject."""

from deed.features.phrases import before_adverbs, head_noun
from deed.model.lexicon import PAST, THIRD_PERSON
from deed.teaching.site import Reason, Site
from deed.teaching.syntax import INDEFINITES, Subject, is_plural, subject_of
from deed.teaching.verb_groups import Group, has_form
from deed.text.tags import DETERMINER_TAGS
from deed.text.words import AUXILIARIES, SUBJECT_PRONOUNS

_LONGEST_SUBJECT, _MOSTLY_A_VERB = 7, 0.5


def reason(site: Site, start: int, old: Group, new: Group) -> Reason | None:
    if old.time != new.time or new.time not in ("present", "past") or old.verbs[1:] != new.verbs[1:]:
        return None
    lexicon = site.sentence.lexicon
    was, verb = lexicon[old.verbs[0]], lexicon[new.verbs[0]]
    if was.verb != verb.verb or was is verb or new.time == "past" and verb.verb != "be":
        return None
    plural = verb.text in ("am", "are", "were") or verb.verb != "be" and verb.verb_form != THIRD_PERSON
    before = before_adverbs(site.sentence, start)
    if "there" in site.texts[max(before, 0) : start] or site.after == "there" and site.is_question:
        return _existential(site, verb.text, plural)
    if site.texts[before] == "to":
        return None
    if verb.text in AUXILIARIES:
        form = f'"{verb.text}"'
    else:
        form = "a verb with no -s" if plural else "a verb with -s in the present simple"
    following = site.end + (site.after == "n't")
    if site.texts[following] in SUBJECT_PRONOUNS and site.is_question and verb.text in AUXILIARIES:
        subject: Subject | None = Subject(following, following + 1, following, plural)
    else:
        subject = subject_of(site, start, None if "i" in site.texts[max(before, 0) : start] else plural)
    is_imagined = verb.text == "were" and not {"if", "wish"}.isdisjoint(site.texts[:start])
    if is_imagined and not (subject and subject.is_plural and site.texts[subject.head] != "i"):
        return Reason("conditionals", 'For something that you only imagine, "were" can follow any subject.')
    if subject:
        return _with_subject(site, subject, form)
    if verb.noun and verb.verb_share < _MOSTLY_A_VERB and site.tags[site.end] not in ("DT", "PRP", "PRP$"):
        return None
    if plural and verb.verb != "be" and has_form(lexicon, verb, PAST):
        return None  # In "she hurt me", it is the tense that changes.
    if site.texts[before] == "which" and site.texts[before - 1] == "," and not plural:
        return Reason(
            "subject-verb-agreement", f'The subject "which" stands for one thing or idea, so it takes {form}.'
        )
    if verb.text == "am":
        return Reason("subject-verb-agreement", 'After "I", use "am".')
    if not plural or verb.verb == "be":
        number = "plural" if plural else "singular"
        return Reason(
            "subject-verb-agreement", f"A verb agrees with its subject, and a {number} subject takes {form}."
        )
    return Reason(
        "subject-verb-agreement",
        'A verb ends in -s only when its subject is "he", "she", "it" or a singular noun.',
    )


def _with_subject(site: Site, subject: Subject, form: str) -> Reason:
    head, text = site.quote(subject.head), site.texts[subject.head]
    is_short = subject.end - subject.start <= _LONGEST_SUBJECT
    whole = site.quote(subject.start, subject.end) if is_short else head
    number = "plural" if subject.is_plural else "singular"
    if subject.kind == "and":
        why = f"The subject {whole} is more than one, so it takes {form}."
    elif subject.kind == "action":
        why = f"The subject is the activity {whole}. That counts as singular, so it takes {form}."
    elif subject.kind == "relative":
        why = f"This verb goes with {whole}, which is {number}, so it takes {form}."
    elif text in SUBJECT_PRONOUNS:
        why = f"The subject is {head}. After {_like_pronouns(text, form)}, use {form}."
    elif text in INDEFINITES or site.texts[subject.start] in ("every", "each"):
        why = f"The subject {whole} counts as singular, so it takes {form}."
    elif subject.head < subject.end - 1 and is_short:
        why = f"The main word of the subject {whole} is {head}. It is {number}, so it takes {form}."
    else:
        why = f"The subject {whole} is {number}, so it takes {form}."
    return Reason("subject-verb-agreement", why, whole)


def _existential(site: Site, verb: str, plural: bool) -> Reason:
    i = site.end
    while site.tags[i] in DETERMINER_TAGS or site.texts[i] in ("n't", "not", "there", "been"):
        i += 1
    head = head_noun(site.sentence, i)
    if site.texts[head] in ("lot", "lots", "plenty", "number", "couple") and site.texts[head + 1] == "of":
        head = head_noun(site.sentence, head + 2)
    number = "plural" if plural else "singular or uncountable"
    if head < 0 or is_plural(site.words[head]) != plural:
        return Reason(
            "there-is-are",
            f'After "there", the verb agrees with the noun that follows: "{verb}" if it is {number}.',
        )
    quote = site.quote(head)
    return Reason(
        "there-is-are",
        f'After "there", the verb agrees with the noun that follows, and {quote} is {number}.',
        quote,
    )


def _like_pronouns(pronoun: str, form: str) -> str:
    """The pronouns that take the same form."""
    if form in ('"am"', '"was"', '"are"', '"were"'):
        return {'"am"': '"I"', '"was"': "I, he, she or it"}.get(form, "you, we or they")
    return "he, she or it" if pronoun in ("he", "she", "it") else "I, you, we or they"
