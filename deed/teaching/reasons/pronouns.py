"""Pronouns that are missing, repeated or in the wrong form."""

from deed.features.phrases import before_adverbs
from deed.teaching.site import Reason, Site, words
from deed.teaching.syntax import INDEFINITES, RELATIVES, is_finite, subject_of
from deed.text.tags import ADVERB_TAGS, NOUN_TAGS, VERB_TAGS
from deed.text.words import BE, OBJECT_PRONOUNS, POSSESSIVES, PREPOSITIONS, SUBJECT_PRONOUNS

# Each person's subject, object, possessive before a noun, possessive alone, and reflexive.
_PERSONS = {
    "yourself alone": "i me my mine myself".split(),
    "the person that you speak to": "you you your yours yourself".split(),
    "a man or a boy": "he him his his himself".split(),
    "a woman or a girl": "she her her hers herself".split(),
    "one thing, or an uncountable noun": "it it its its itself".split(),
    "a group that you are in": "we us our ours ourselves".split(),
    "a plural noun, or people in general": "they them their theirs themselves".split(),
}
_PERSON_OF = {form: person for person, forms in _PERSONS.items() for form in forms}
_RELATIVES = RELATIVES | words("what whom whose where")
_SUBJECTS = SUBJECT_PRONOUNS | {"there"}


def reason(site: Site) -> Reason | None:
    if site.old == ("it", "'s") and site.new == ("is",) and (subject := subject_of(site, site.start)):
        quote = site.quote(subject.start, subject.end)
        return Reason(
            "subjects-and-objects",
            f"The verb already has a subject, {quote}, so it needs no pronoun too.",
            quote,
        )
    if not site.old and site.new[0] == "there" and site.now.text in BE:
        return Reason("there-is-are", 'To say that something exists, begin with "there is" or "there are".')
    if len(site.old) > 1 or len(site.new) > 1:
        return None
    old, new = "".join(site.old), "".join(site.new)
    if not old:
        return _missing(site, new)
    if not new:
        return _repeated(site, old)
    if old in _RELATIVES and new in _RELATIVES:
        return _relative(site, old, new)
    if {old, new} == {"it", "there"} and (site.after in BE or site.tags[site.end] == "MD"):
        why = '"There is" says that something exists. "It is" describes something that you have in mind.'
        return Reason("there-is-are", why)
    if old in _PERSON_OF and new in _PERSON_OF:
        if _PERSON_OF[old] == _PERSON_OF[new]:
            return _form(site, new)
        why = f'A pronoun must match who or what it stands for. "{new.title()}" is for {_PERSON_OF[new]}.'
        return Reason("pronoun-forms", why)
    if (old, new) in (("this", "that"), ("these", "those")) and "VBD" in site.tags:
        return Reason(
            "this-these",
            f'"{old.title()}" points to what is here and now. For something in the past, use "{new}".',
        )
    if old == "the" and new in POSSESSIVES:
        return Reason("pronoun-forms", f'To show whose something is, use a word such as "{new}", not "the".')
    return None


def _next_verb(site: Site) -> int:
    i = site.end
    while site.tags[i] in ADVERB_TAGS or site.texts[i] in ("all", "both"):
        i += 1
    is_after_all = site.texts[i - 1] in ("all", "both") and site.tags[i] == "VB"
    return i if is_finite(site, i) or is_after_all else -1


def _missing(site: Site, new: str) -> Reason | None:
    verb, before = _next_verb(site), site.start - 1
    if (
        new in _SUBJECTS
        and verb >= 0
        and not (new in OBJECT_PRONOUNS and site.tags[before] in ("VB", "VBG", "TO"))
    ):
        filler = f', even if it is only "{new}"' * (new in ("it", "there"))
        return Reason(
            "subjects-and-objects", f"The verb {site.quote(verb)} needs a subject{filler}.", site.quote(verb)
        )
    if new in OBJECT_PRONOUNS and (
        site.tags[before] in VERB_TAGS and site.before not in BE or site.before in PREPOSITIONS
    ):
        quote = site.quote(before)
        return Reason(
            "subjects-and-objects", f"{quote} needs an object here, to show who or what you mean.", quote
        )
    if new.endswith(("self", "selves")) and site.words[before].verb == "enjoy":
        why = '"Enjoy" needs an object. For "have a good time", use a pronoun with -self or -selves.'
        return Reason("subjects-and-objects", why, site.quote(before))
    if new in RELATIVES and verb >= 0 and site.tags[before] in NOUN_TAGS:
        why = f'To add a verb that describes {site.quote(before)}, join it with "who", "which" or "that".'
        return Reason("relative-pronouns", why, site.quote(before))
    if new == "it" and site.before in BE and site.is_question:
        return Reason("subjects-and-objects", 'A question needs a subject too, even if it is only "it".')
    if new == "that" and site.before in BE:
        return Reason(
            "linking-words",
            f'After {site.quote(before)}, use "that" to bring in a part with its own subject and verb.',
        )
    if new in POSSESSIVES:
        return Reason(
            "pronoun-forms", f'To show whose something is, put a word such as "{new}" before the noun.'
        )
    return None


def _repeated(site: Site, old: str) -> Reason | None:
    verb = _next_verb(site)
    if old in SUBJECT_PRONOUNS and verb >= 0:
        if subject := subject_of(site, verb):
            quote = (
                site.quote(site.start - 1)
                if site.before in RELATIVES
                else site.quote(subject.start, subject.end)
            )
            return Reason(
                "subjects-and-objects",
                f"The verb already has a subject, {quote}, so it needs no pronoun too.",
                quote,
            )
        if site.tags[site.start - 1] in NOUN_TAGS | {"VBD", "VBP", ",", "CD"} and not NOUN_TAGS.isdisjoint(
            site.tags[: site.start]
        ):
            return Reason(
                "subjects-and-objects",
                "The verb already has a subject earlier in the sentence, so it needs no pronoun too.",
            )
        return None
    relative = next(
        (
            i
            for i in range(site.start - 2, max(site.start - 9, 0), -1)
            if site.texts[i] in RELATIVES and site.tags[i - 1] in NOUN_TAGS | {","}
        ),
        -1,
    )
    if old in ("it", "them", "him", "her") and relative >= 0:
        quote = site.quote(relative)
        return Reason(
            "subjects-and-objects", f"{quote} already stands for the object, so do not name it again.", quote
        )
    if old.endswith(("self", "selves")) and site.words[site.start - 1].verb in (
        "feel",
        "relax",
        "concentrate",
        "meet",
    ):
        return Reason("pronoun-forms", f'"{site.words[site.start - 1].verb}" takes no pronoun with -self.')
    return None


def _form(site: Site, new: str) -> Reason | None:
    forms, before = _PERSONS[_PERSON_OF[new]], before_adverbs(site.sentence, site.start)
    if new == "yours" and site.after in ("sincerely", "faithfully", "truly"):
        return Reason("pronoun-forms", 'A formal letter closes with "Yours", with an s.')
    if new == forms[4]:
        return Reason(
            "pronoun-forms", "When the object is the same as the subject, use the form with -self or -selves."
        )
    if new == forms[2] and site.tags[site.start] == "PRP$":
        return Reason("pronoun-forms", f'Before a noun, use "{new}" to show whose it is.')
    if new == forms[0] and _next_verb(site) >= 0:
        return Reason("pronoun-forms", f"As the subject of a verb, the form is {site.quote(site.start)}.")
    if new == forms[1] and (site.tags[before] in VERB_TAGS or site.texts[before] in PREPOSITIONS):
        return Reason(
            "pronoun-forms",
            f'As the object of a verb or a preposition, the form is "{new}".',
            site.quote(before),
        )
    if new == forms[3]:
        return Reason("pronoun-forms", f'With no noun after it, the form that shows an owner is "{new}".')
    return None


def _relative(site: Site, old: str, new: str) -> Reason | None:
    if new == "who" and old in ("which", "that", "what"):
        return Reason("relative-pronouns", 'To say more about a person, use "who".')
    if old == "who" and new in ("which", "that"):
        return Reason("relative-pronouns", f'"Who" is for people. For things and groups, use "{new}".')
    if new == "which" and site.before == ",":
        return Reason(
            "relative-pronouns", 'After a comma, use "which" to say more about a thing or a whole idea.'
        )
    if new in ("which", "whom") and site.before in PREPOSITIONS and old in ("that", "who"):
        return Reason(
            "relative-pronouns", 'After a preposition, use "which" for things and "whom" for people.'
        )
    if old == "what" and (site.tags[site.start - 1] in NOUN_TAGS or site.before in INDEFINITES | {"all"}):
        return Reason(
            "relative-pronouns",
            f'"What" cannot refer back to {site.quote(site.start - 1)}. Use "that" or "which".',
        )
    meanings = {
        "what": '"What" means "the thing that". Use it when no noun comes before it.',
        "whose": 'Use "whose" before a noun, to show who has it.',
        "where": 'Use "where" for a place in which something happens.',
    }
    if {old, new} == {"which", "what"} and (site.tags[site.end] in NOUN_TAGS or site.is_question):
        return Reason(
            "easily-confused",
            'Use "which" to choose from a few known things, and "what" when the choice is open.',
        )
    if old == "where" and _next_verb(site) >= 0:
        return Reason("relative-pronouns", f'"Where" cannot be the subject of a verb, but "{new}" can.')
    return Reason("relative-pronouns", meanings[new]) if new in meanings and not site.is_question else None
