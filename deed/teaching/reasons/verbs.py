"""The forms in a verb group: after a modal, "do", "have" or "be". Irregular verbs too."""

from deed.features.phrases import auxiliary_of, before_adverbs
from deed.model.lexicon import BASE, ING, PARTICIPLE, PAST
from deed.teaching.reasons import agreement, tenses
from deed.teaching.reasons.helping_verbs import helper_comes_or_goes
from deed.teaching.site import Reason, Site, words
from deed.teaching.syntax import clause_start
from deed.teaching.verb_groups import group_span, groups_of, has_form
from deed.text.tags import VERB_TAGS
from deed.text.words import ARTICLES, AUXILIARIES, BE, DO, HAVE, MODALS, NEGATIONS

_AROUND_A_VERB = AUXILIARIES | NEGATIONS
_NAME_AN_ACTIVITY = words(
    "pastime time hobby sport activity job thing way problem passion dream solution idea option advantage "
    "reason"
)


def changes_one_verb(site: Site) -> bool:
    """Whether only helping verbs change, and the form of one main verb."""
    lexicon = site.sentence.lexicon
    kept = set(site.old) & set(site.new)
    old, new = (
        [lexicon[w].verb for w in side if w not in _AROUND_A_VERB and w not in kept]
        for side in (site.old, site.new)
    )
    return old == new and all(old) and not NEGATIONS.issuperset(site.old + site.new)


def irregular(site: Site) -> Reason | None:
    old, new, lexicon = site.was, site.now, site.sentence.lexicon
    if (
        not site.is_swap
        or not old.text.endswith("ed")
        or not (old.doubtful or old.verb_form < 0 or old.verb in (new.verb, new.text))
    ):
        return None
    verb = "bear" if new.text == "born" else new.verb
    if (
        not verb
        or new.text.endswith("ed")
        or not (has_form(lexicon, new, PAST) or has_form(lexicon, new, PARTICIPLE))
    ):
        return None
    past, participle = lexicon.inflect(verb, PAST), lexicon.inflect(verb, PARTICIPLE)
    stems = {old.text[:-1], old.text[:-2], old.text[:-3]}
    if past.endswith("ed") or stems.isdisjoint({verb, past, new.text}):
        return None
    forms = "" if new.text == "born" else f": {verb}, {past}, {participle}"
    return Reason(
        "irregular-verbs", f'"{new.text if not forms else verb}" is irregular, and takes no -ed{forms}.'
    )


def modal(site: Site) -> Reason | None:
    helper = before_adverbs(site.sentence, site.start)
    if site.texts[helper] not in MODALS:
        return None
    quote = site.quote(helper, site.start if site.before in ("rather", "better") else None)
    if site.old[:1] == ("of",) and site.new[:1] in (("have",), ("'ve",)):
        return Reason(
            "modal-verbs",
            f'After {quote}, the word is "have". It can sound like "of", but "of" is never a verb.',
            quote,
        )
    if site.old[:1] == ("to",) and "to" not in site.new and site.words[site.start].verb_form == BASE:
        return Reason("modal-verbs", f'After {quote}, use the base form of the verb, with no "to".', quote)
    return None


def reason(site: Site) -> Reason | None:
    if site.old and site.old[0] in DO and DO.isdisjoint(site.new) and _is_in_a_reported_question(site):
        return Reason(
            "question-order",
            'Inside another sentence, a question has the order of a statement, with no "do".',
        )
    if not (site.was.verb or site.now.verb or not _AROUND_A_VERB.isdisjoint(site.old + site.new)):
        return None
    if not changes_one_verb(site):
        return _negation(site)
    if site.new == ("compared",) and site.after in ("to", "with") and site.old == ("comparing",):
        return Reason(
            "comparisons", 'To set one thing against another, say "compared to" or "compared with".'
        )
    if site.tags[site.start - 1] == "PRP$" or site.before in ARTICLES:
        return None  # It is a noun or an adjective here.
    start, end = group_span(site)
    old, new = groups_of(site, start, end)
    if not new.verbs:
        return None
    return (
        _after_a_helper(site)
        or helper_comes_or_goes(site, start, end, old, new)
        or agreement.reason(site, start, old, new)
        or tenses.reason(site, start, end, old, new)
    )


def _negation(site: Site) -> Reason | None:
    if (
        site.old[:1] in (("no",), ("not",))
        and site.new[:1]
        and site.new[0] in DO
        and not NEGATIONS.isdisjoint(site.new)
    ):
        return Reason(
            "negatives-and-questions",
            'To make a simple tense negative, use "do", "does" or "did" with "not".',
        )
    return None


def _helper_before(site: Site, verb: int) -> int:
    """The helping verb that governs this one, or -1. In a question, the subject stands between them."""
    sentence, texts = site.sentence, site.texts
    i = before_adverbs(sentence, verb)
    if texts[i] in AUXILIARIES and site.tags[i] != "POS":
        return i
    if not site.is_question:
        return -1
    if auxiliary_of(sentence, verb):
        return before_adverbs(sentence, i)
    earlier = (
        j
        for j in range(verb - 1, clause_start(site, verb) - 1, -1)
        if site.tags[j] in VERB_TAGS or texts[j] in MODALS
    )
    i = next(earlier, -1)
    is_fronted = i == clause_start(site, verb) or site.tags[i - 1][:1] == "W"
    return i if texts[i] in DO | MODALS and is_fronted else -1


def _after_a_helper(site: Site) -> Reason | None:
    """The helping verb stays, and the form after it changes."""
    if not site.is_swap or site.was.verb != site.now.verb or (i := _helper_before(site, site.start)) < 0:
        return None
    helper, verb, quote, lexicon = site.texts[i], site.now, site.quote(i), site.sentence.lexicon
    if helper in MODALS and verb.text == verb.verb:
        return Reason("modal-verbs", f"After {quote}, use the base form of the verb, with no ending.", quote)
    is_a_main_verb = i == site.start - 1 and not site.is_question
    if helper in DO and verb.text == verb.verb and not (is_a_main_verb and verb.noun):
        why = f"{quote} already shows the tense and the person, so the verb after it is in the base form."
        return Reason("negatives-and-questions", why, quote)
    is_participle = has_form(lexicon, verb, PARTICIPLE)
    if is_participle and (helper in HAVE or helper == "'d" or verb.text == "been"):
        return Reason(
            "participle-after-have", f"After {quote}, a perfect tense needs the past participle.", quote
        )
    if helper in BE and verb.text == "used" and site.after == "to" and site.tags[site.end + 1] != "VB":
        return Reason("used-to", 'For something that is normal for you, say "be used to", with -ed.', quote)
    if is_participle and helper in BE - {"'s"}:
        why = (
            f"After {quote}, use the past participle to show what is done to the subject, "
            "or the state that it is in."
        )
        return Reason("passive", why, quote)
    if is_participle and helper == "'s":
        return Reason(
            "participle-after-have",
            f"After {quote}, a perfect or a passive verb is a past participle.",
            quote,
        )
    if helper in BE and verb.verb_form == ING:
        if _names_an_activity(site, i):
            return Reason("ing-as-subject", "To name an activity, as a noun does, use the -ing form.")
        return Reason(
            "continuous-tenses", f"For an action in progress, use the -ing form after {quote}.", quote
        )
    return None


def _names_an_activity(site: Site, be: int) -> bool:
    """As in "my hobby is swimming"."""
    subject = be - 1 - (site.texts[be - 1] in MODALS)
    return site.words[subject].lemma in _NAME_AN_ACTIVITY


def _is_in_a_reported_question(site: Site) -> bool:
    is_after_a_question_word = any(tag[:1] == "W" for tag in site.tags[max(site.start - 4, 1) : site.start])
    return is_after_a_question_word and site.tags[site.start] in ("PRP", "DT", "PRP$")
