"""A verb's form and preposition after another word: "want to go", "prevent them from going"."""

from deed.features.phrases import before_adverbs
from deed.model.lexicon import BASE, ING
from deed.teaching.reasons.adjectives import FEELINGS
from deed.teaching.reasons.governors import (
    TAKE_INFINITIVE,
    TWO_MEANINGS,
    governor_of,
    like_an_earlier_verb,
    used_to,
)
from deed.teaching.reasons.ing_forms import after_a_preposition, ing_alone
from deed.teaching.site import Reason, Site, words
from deed.text.tags import ADJECTIVE_TAGS, ADVERB_TAGS, NOUN_TAGS, VERB_TAGS
from deed.text.words import BE, OBJECT_PRONOUNS, PREPOSITIONS, SUBJECT_PRONOUNS

_TAKE_OBJECT_AND_INFINITIVE = words(
    "advise allow ask cause convince enable encourage expect force get help inspire invite lead like "
    "motivate need order permit persuade remind require teach tell urge want warn"
)
_NOUNS_WITH_INFINITIVE = words(
    "ability chance opportunity decision time way need right plan attempt effort desire permission reason "
    "place pleasure idea freedom courage wish something nothing anything enough"
)
_PURPOSE_VERBS = words("go come use write travel work study save visit call")
_TAKE_A_CLAUSE = words("suggest recommend propose")
_SLOTS = PREPOSITIONS | {"instead"}


def reason(site: Site) -> Reason | None:
    if (verb := _verb(site)) < 0:
        return _that_for_an_infinitive(site)
    slot = verb - 1
    while site.tags[slot] in ADVERB_TAGS and site.texts[slot] != "forward":
        slot -= 1
    has_slot = site.texts[slot] in _SLOTS and site.tags[slot] not in VERB_TAGS
    head = slot - has_slot
    head -= site.texts[head] == "not"
    word, preposition = site.words[verb], site.texts[slot] if has_slot else ""
    if word.verb_form == ING:
        return after_a_preposition(site, head, slot, verb) if preposition else ing_alone(site, head, verb)
    if word.text != word.verb:
        return None
    return (
        _infinitive(site, head, slot, verb)
        if preposition == "to"
        else None
        if preposition
        else _bare(site, head)
    )


def _verb(site: Site) -> int:
    """The verb whose form or preposition changes, or -1."""
    old, new = (
        [word for word in side if word not in _SLOTS and word != "not"] for side in (site.old, site.new)
    )
    if len(old) == len(new) == 1 and site.was.verb and site.was.verb == site.now.verb:
        return site.end - 1
    if old or new:
        return -1
    i = site.end + (site.tags[site.end] in ADVERB_TAGS)
    word = site.words[i]
    is_verb = site.tags[i] in ("VB", "VBG", "VBP") or word.verb_share > 0.7 and word.verb_form in (BASE, ING)
    return i if is_verb and word.verb else -1


def _infinitive(site: Site, head: int, slot: int, verb: int) -> Reason | None:
    head = before_adverbs(site.sentence, head + 1) if site.texts[head] not in ("enough", "how") else head
    word, quote, tag = site.words[head], site.quote(head), site.tags[head]
    pattern = 'use "to" and the base form'
    if word.text == "used" and (found := used_to(site, head, BASE)):
        return found
    if word.verb in TWO_MEANINGS and site.was.verb_form == ING and "to" not in site.old:
        return Reason("ing-or-infinitive", TWO_MEANINGS[word.verb], quote)
    if word.text == "order" and site.texts[head - 1] == "in":
        return Reason("infinitive-of-purpose", 'For a purpose, use "in order to" and the base form.', quote)
    is_verb = tag in VERB_TAGS or site.tags[head - 1] in ("PRP", "MD", "TO", "RB")
    if is_verb and (word.verb in TAKE_INFINITIVE or word.verb == "have" or word.text in ("going", "got")):
        if word.verb in ("like", "love", "prefer", "hate") and site.texts[
            before_adverbs(site.sentence, head)
        ] in ("would", "'d"):
            quote = f'"would {word.text}"'
        return Reason("verb-infinitive", f"After {quote}, {pattern} of the next verb.", quote)
    if word.verb in _TAKE_OBJECT_AND_INFINITIVE and tag == "VBN":
        return Reason("verb-object-infinitive", f"After {quote}, {pattern}.", quote)
    governor = governor_of(site, head, _TAKE_OBJECT_AND_INFINITIVE)
    if governor >= 0 and (
        tag == "PRP" or site.words[governor].verb not in ("need", "get", "like", "want", "require", "order")
    ):
        return Reason(
            "verb-object-infinitive",
            f'After "{site.words[governor].verb}" and its object, {pattern}.',
            site.quote(governor),
        )
    if (
        site.tags[head - 1] == "IN"
        and site.texts[head - 1] == "for"
        and site.tags[head - 2] in ADJECTIVE_TAGS
    ):
        head, tag, quote = head - 2, "JJ", site.quote(head - 2, head + 1)
    is_adjective = (
        word.text in ("willing", "unwilling", "likely")
        or tag in ADJECTIVE_TAGS
        or tag == "VBN"
        and word.verb in FEELINGS
    )
    if (
        is_adjective
        or word.lemma in _NOUNS_WITH_INFINITIVE
        or word.text in ("how", "what", "where", "supposed")
    ):
        return Reason("adjective-infinitive", f"After {quote}, {pattern} of the verb.", quote)
    if "for" in site.old or word.verb in _PURPOSE_VERBS and tag in VERB_TAGS:
        return Reason("infinitive-of-purpose", f"To say why someone does something, {pattern}.")
    if slot < site.start and site.end > verb:
        return Reason(
            "verb-infinitive",
            'This "to" begins an infinitive, so the verb after it is in the base form, with no ending.',
        )
    if word.text in BE and site.tags[head - 1] in NOUN_TAGS:
        return Reason(
            "adjective-infinitive",
            f"To say what an aim, a plan or a step is, {pattern} after {quote}.",
            quote,
        )
    return None


def _bare(site: Site, head: int) -> Reason | None:
    if "to" in site.old and (i := governor_of(site, head, _TAKE_A_CLAUSE)) >= 0:
        return _after_suggest(site, i)
    if (i := governor_of(site, head, words("make let"))) >= 0 or site.texts[(i := head - 1) : head + 1] == [
        "let",
        "'s",
    ]:
        is_subject_between = site.texts[head] in ("i", "we", "they", "he", "she")
        if not is_subject_between and ("to" in site.old or site.tags[head] == "PRP"):
            return Reason(
                "make-let",
                f'After "{site.words[i].verb}" and its object, use the base form, with no "to".',
                site.quote(i),
            )
    i = head - (site.texts[head] in OBJECT_PRONOUNS)
    if site.is_swap and site.words[i].verb == "help" and site.tags[i] in VERB_TAGS:
        why = 'After "help", the next verb is in the base form, with or without "to".'
        return Reason("verb-infinitive", why, site.quote(i))
    if site.texts[head] in ("better", "rather") and "to" in site.old:
        return Reason(
            "modal-verbs", f'After {site.quote(head - 1, head + 1)}, use the base form, with no "to".'
        )
    if site.texts[head] in ("and", "or") and site.is_swap and site.tags[site.end] != "NNS":
        return like_an_earlier_verb(site, head, BASE)
    return None


def _after_suggest(site: Site, i: int) -> Reason:
    why = f'After "{site.words[i].verb}", use a subject and the base form with no "to": I suggest we go.'
    return Reason("verb-ing", why, site.quote(i))


def _that_for_an_infinitive(site: Site) -> Reason | None:
    if site.old[1:] == ("to",) and site.words[site.start - 1].verb in _TAKE_A_CLAUSE and site.new:
        return _after_suggest(site, site.start - 1) if site.now.text in SUBJECT_PRONOUNS else None
    if (
        site.old[:1] == ("that",)
        and site.words[site.start - 1].verb in ("want", "like")
        and "that" not in site.new
    ):
        quote = site.quote(site.start - 1)
        why = f'{quote} takes no "that". Name the person or thing, then use "to" and the base form.'
        return Reason("verb-object-infinitive", why, quote)
    return None
