"""A form of "be" or "do" that is missing, or that the verb does not need."""

from deed.teaching.reasons.governors import governor_of
from deed.teaching.site import Reason, Site, words
from deed.teaching.verb_groups import Group
from deed.text.words import AUXILIARIES, BE, DO, MODALS, NEGATIONS

_NEVER_PASSIVE = words(
    "happen occur appear disappear die arrive exist come go depend consist belong seem become"
)


def helper_comes_or_goes(site: Site, start: int, end: int, old: Group, new: Group) -> Reason | None:
    gone = [verb for verb in old.verbs[:-1] if verb in AUXILIARIES and not _has_kin(site, verb, new.verbs)]
    come = [verb for verb in new.verbs if verb in AUXILIARIES and not _has_kin(site, verb, old.verbs)]
    main, quote = site.sentence.lexicon[new.verbs[-1]], f'"{new.verbs[-1]}"'
    if (
        site.is_swap
        and site.was.verb == "have"
        and site.now.verb == "be"
        and "years" in site.texts[site.end : site.end + 3]
    ):
        return Reason("missing-be", 'To give someone\'s age, use "be", not "have".')
    if come and come[0] in DO and len(new.verbs) > 1:
        if not NEGATIONS.isdisjoint(site.texts[start:end]):
            return Reason(
                "negatives-and-questions",
                f'To make a main verb such as {quote} negative, use "do", "does" or "did".',
            )
        if site.is_question:
            return Reason(
                "negatives-and-questions",
                f'A question with a main verb such as {quote} needs "do", "does" or "did".',
            )
    if come and come[0] in DO and not site.old and site.is_question:
        return Reason(
            "negatives-and-questions",
            'A question in a simple tense needs "do", "does" or "did" before the subject.',
        )
    if come and come[0] in BE and not gone:
        return _missing_be(site, start, old, new)
    if come and come[0] in BE and gone[0] in DO and (new.is_passive or new.is_continuous):
        return Reason(
            "missing-be", 'Before a past participle or an -ing form, the helping verb is "be", not "do".'
        )
    if come and come[0] in BE and gone[0] in DO and len(new.verbs) == 1:
        return Reason("missing-be", 'With an adjective or a noun, use "be", not "do".')
    may_be_possessive = "'s" in site.old and site.tags[site.start - 1][:1] == "N"
    if site.old == ("be",) and not site.new and (i := governor_of(site, site.start - 1, words("make"))) >= 0:
        why = 'After "make" and its object, an adjective follows directly, with no "be".'
        return Reason("make-let", why, site.quote(i))
    if gone and gone[0] in BE and not (come or old.is_continuous or may_be_possessive) and main.verb != "be":
        if old.is_passive and main.verb in _NEVER_PASSIVE:
            return Reason("extra-be", f'"{main.verb}" has no passive, so it takes no form of "be".')
        if old.is_passive and old.verbs[-1] != main.verb:
            return Reason(
                "extra-be",
                '"Be" with a past participle is passive. Here the subject does the action, '
                f'so {quote} needs no "be".',
            )
        return Reason("extra-be", f'{quote} is the main verb here, so it needs no form of "be" before it.')

    return None


def _has_kin(site: Site, verb: str, others: tuple[str, ...]) -> bool:
    lexicon = site.sentence.lexicon
    return any(
        other == verb or lexicon[verb].verb and lexicon[other].verb == lexicon[verb].verb for other in others
    )


def _missing_be(site: Site, start: int, old: Group, new: Group) -> Reason | None:
    if site.after == "born":
        return Reason("passive", 'To say when or where a life began, use "be born": I was born in May.')
    if new.is_passive:
        why = (
            "To show what is done to the subject, or the state that it is in, "
            'use a form of "be" and the past participle.'
        )
        return Reason("passive", why)
    if new.is_continuous:
        if old.time in ("present", "past") and site.old:
            return None  # a change of tense
        return Reason(
            "continuous-tenses", 'An -ing form cannot be the verb alone. It needs a form of "be" before it.'
        )
    if site.old:
        return None
    if new.time in MODALS:
        quote = site.quote(start)
        return Reason(
            "missing-be",
            f'{quote} needs a verb after it. Use "be" before an adjective, a noun or a place.',
            quote,
        )
    if site.before == "to":
        return Reason(
            "missing-be", 'This "to" needs a verb after it. Use "be" before an adjective, a noun or a place.'
        )
    if len(new.verbs) > 1:
        return None
    return Reason(
        "missing-be",
        'This part has no verb. Use a form of "be" to join the subject to what you say about it.',
    )
