"""The -ing form after a preposition or a verb, and as a subject."""

from deed.model.lexicon import ING
from deed.teaching.reasons.governors import (
    TAKE_INFINITIVE,
    TWO_MEANINGS,
    governor_of,
    like_an_earlier_verb,
    used_to,
)
from deed.teaching.reasons.partners import goes_with
from deed.teaching.site import Reason, Site, words
from deed.teaching.syntax import BOUNDARIES, COORDINATORS, SUBORDINATORS, is_finite
from deed.text.tags import NOUN_TAGS
from deed.text.words import AUXILIARIES, GOVERNED_PREPOSITIONS

_TAKE_ING = words(
    "admit appreciate avoid consider delay deny dislike enjoy fancy finish imagine involve include keep mind "
    "miss postpone practise practice quit recommend resist risk suggest start begin continue like love hate "
    "prefer stand mean"
)
_TAKE_FROM = words("prevent stop keep discourage prohibit ban protect save deter distract")
_TAKE_OBJECT_AND = {"accuse": "of", "suspect": "of", "thank": "for", "blame": "for", "forgive": "for"}
_TAKE_OBJECT_AND |= {
    "punish": "for",
    "praise": "for",
    "criticise": "for",
    "criticize": "for",
    "congratulate": "on",
}
_TO_IS_A_PREPOSITION = words(
    "forward addicted accustomed committed dedicated devoted opposed object addition due contribute key "
    "comes alternative approach thanks related attention"
)
_BEFORE_A_CLAUSE = BOUNDARIES | COORDINATORS | SUBORDINATORS | {",", "that"}
_LIKE_SPEND = words("fun trouble difficulty difficulties problems time")


def after_a_preposition(site: Site, head: int, slot: int, verb: int) -> Reason | None:
    preposition, quote = site.texts[slot], site.quote(head)
    if preposition == "from" and (i := governor_of(site, head, _TAKE_FROM)) >= 0:
        why = f'After "{site.words[i].verb}" and its object, use "from" and the -ing form.'
        return Reason("verb-object-from-ing", why, site.quote(i))
    if preposition == "from" and site.words[head].verb in _TAKE_FROM:
        return Reason("verb-object-from-ing", f'After {quote}, use "from" and the -ing form.', quote)
    if (i := governor_of(site, head, _TAKE_OBJECT_AND)) >= 0 and _TAKE_OBJECT_AND[
        site.words[i].verb
    ] == preposition:
        why = f'After "{site.words[i].verb}" and its object, use "{preposition}" and the -ing form.'
        return Reason("preposition-ing", why, site.quote(i))
    if preposition == "to":
        if site.texts[head] == "used":
            return used_to(site, head, ING)
        if site.texts[head] in _TO_IS_A_PREPOSITION or site.words[head].verb in _TO_IS_A_PREPOSITION:
            first = head - (site.texts[head] in ("forward", "addition"))
            why = (
                f'In {site.quote(first, slot + 1)}, "to" is a preposition, '
                "so the verb after it takes the -ing form."
            )
            return Reason("to-as-preposition", why, site.quote(first, slot))
        if site.end <= verb or site.words[head].verb in TAKE_INFINITIVE | TWO_MEANINGS.keys():
            return None
        return Reason(
            "to-as-preposition", 'This "to" is a preposition, so the verb after it takes the -ing form.'
        )
    if slot < site.start and site.end <= verb:
        return None
    if slot < site.start:
        return Reason(
            "preposition-ing",
            f"After a preposition such as {site.quote(slot)}, a verb takes the -ing form.",
            site.quote(slot),
        )
    if preposition == "by":
        return Reason("preposition-ing", 'To say how something is done, use "by" and the -ing form.')
    if preposition in GOVERNED_PREPOSITIONS and _governs(site, head, preposition):
        return Reason(
            "preposition-ing",
            f'In this meaning, {quote} is followed by "{preposition}" and the -ing form.',
            quote,
        )
    if site.end > verb:
        return Reason(
            "preposition-ing", f'After a preposition such as "{preposition}", a verb takes the -ing form.'
        )
    return None


def _governs(site: Site, head: int, preposition: str) -> bool:
    return goes_with(site, head, preposition) or preposition == "of" and site.tags[head] in NOUN_TAGS


def ing_alone(site: Site, head: int, verb: int) -> Reason | None:
    word, quote = site.words[head], site.quote(head)
    if word.text in AUXILIARIES:
        return None
    if word.verb in TWO_MEANINGS and "to" in site.old:
        return Reason("ing-or-infinitive", TWO_MEANINGS[word.verb], quote)
    if (
        (word.verb in _TAKE_ING or word.verb in ("stop", "try", "remember"))
        and site.tags[head - 1] not in ("DT", "PRP$")
        or word.text == "worth"
    ):
        either = word.verb in TAKE_INFINITIVE and "to" not in site.old
        return Reason(
            "verb-ing",
            f"After {quote}, use the -ing form of the next verb{', or an infinitive' * either}.",
            quote,
        )
    if word.verb == "go" and site.words[verb].verb not in ("be", "have"):
        return Reason(
            "verb-ing",
            'For a sport or a free-time activity, use "go" and the -ing form, with no preposition.',
            quote,
        )
    if (i := governor_of(site, head, words("spend waste"))) >= 0:
        why = f'After "{site.words[i].verb}" and an amount of time or money, use the -ing form.'
        return Reason("spend-time-ing", why, site.quote(i))
    if word.text in _LIKE_SPEND and (i := governor_of(site, head, words("have"))) >= 0:
        return Reason("spend-time-ing", f"After {site.quote(i, head + 1)}, use the -ing form.", quote)
    if word.text in ("while", "when") and site.end > verb:
        return Reason("preposition-ing", f"After {quote} with no subject, a verb takes the -ing form.", quote)
    if word.text in ("and", "or", ",") and (found := like_an_earlier_verb(site, head, ING)):
        return found
    if _is_a_subject(site, head, verb):
        return Reason("ing-as-subject", "When an action is the subject of a sentence, use the -ing form.")
    return None


def _is_a_subject(site: Site, head: int, verb: int) -> bool:
    """Whether the verb opens a clause, and that clause's own verb comes before any other begins."""
    if site.texts[head] not in _BEFORE_A_CLAUSE and site.words[head].verb not in ("think", "believe"):
        return False
    for i in range(verb + 1, site.sentence.size):
        if site.texts[i] in (",", "that", "i", "we", "they", "he", "she") or site.tags[i][:1] == "W":
            return False
        if is_finite(site, i):
            return True
    return False
