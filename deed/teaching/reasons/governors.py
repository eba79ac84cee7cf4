"""What the two kinds of verb pattern share: the earlier word that decides the form."""

from deed.features.phrases import before_adverbs
from deed.model.lexicon import BASE, ING
from deed.teaching.site import Reason, Site, words
from deed.text.tags import NOUN_PHRASE_TAGS, VERB_TAGS
from deed.text.words import BE, PREPOSITIONS

TAKE_INFINITIVE = words(
    "afford agree aim appear arrange ask attempt begin choose continue decide deserve expect fail forget "
    "hesitate hope intend learn like love manage mean need offer plan prefer prepare pretend promise refuse "
    "seem start struggle tend threaten try want wish ought hate help"
)
TWO_MEANINGS = {
    "stop": '"Stop doing" means that you do it no more. "Stop to do" means that you stop in order to do it.',
    "remember": '"Remember doing" looks back at what you did. "Remember to do" is for what you must do.',
    "forget": '"Forget doing" looks back at what you did. "Forget to do" means that you do not do it.',
    "try": '"Try doing" means to test something. "Try to do" means to make an effort.',
}
_BEFORE_A_NOUN = ("DT", "PRP$", "JJ")
_REACH = 7


def governor_of(site: Site, last: int, verbs: frozenset[str] | dict[str, str]) -> int:
    """One of these verbs, if only a noun phrase stands between it and the slot; or -1."""
    for i in range(last, max(last - _REACH, -1), -1):
        has_a_subject = site.tags[i - 1] not in _BEFORE_A_NOUN or site.texts[i - 1] in ("this", "that", "all")
        if i < last and site.words[i].verb in verbs and has_a_subject:
            return i
        is_modifier = site.tags[i] in ("RBR", "VBN", "HYPH") or site.texts[i] in (
            "of",
            "too",
            "so",
            "and",
            "much",
        )
        if site.tags[i] not in NOUN_PHRASE_TAGS and not is_modifier:
            break
    return -1


def used_to(site: Site, head: int, form: int) -> Reason | None:
    helper = site.words[before_adverbs(site.sentence, head)]
    if form == ING and (helper.text in BE or helper.verb in ("get", "become")):
        why = (
            f'"{helper.verb or "be"} used to" means that something is or becomes normal for you. '
            "It takes the -ing form."
        )
        return Reason("used-to", why, site.quote(head))
    if form == BASE and helper.text not in BE:
        return Reason(
            "used-to", 'For a habit in the past, use "used to" and the base form.', site.quote(head)
        )
    return None


def like_an_earlier_verb(site: Site, link: int, form: int) -> Reason | None:
    """Verbs that "and" or "or" joins have one form."""
    verbs = (
        i
        for i in range(link - 1, -1, -1)
        if (site.tags[i] in VERB_TAGS or site.words[i].verb_form == ING)
        and site.words[i - 1].tag not in _BEFORE_A_NOUN
    )
    earlier = next(verbs, -1)
    if (
        earlier < 0
        or site.words[earlier].verb_form != form
        or site.texts[link] == ","
        and "and" not in site.texts[link:]
    ):
        return None
    quote = site.quote(earlier)
    if form == ING:
        topic = "preposition-ing" if site.texts[earlier - 1] in PREPOSITIONS else "verbs"
        return Reason(
            topic, f"Verbs in a pair or a list have the same form, and {quote} is an -ing form.", quote
        )
    if site.texts[earlier - 1] == "to" or site.tags[earlier - 1] == "MD":
        quote = site.quote(earlier - 1, earlier + 1)
        topic = "modal-verbs" if site.tags[earlier - 1] == "MD" else "verbs"
        return Reason(
            topic, f"Verbs in a pair or a list have the same form, and {quote} has the base form.", quote
        )
    return None
