"""The choice of tense."""

from deed.features.phrases import before_adverbs
from deed.model.lexicon import ING, PARTICIPLE
from deed.teaching.reasons.modals import choice_of_modal
from deed.teaching.site import Reason, Site, words
from deed.teaching.syntax import INDEFINITES, RELATIVES, SUBORDINATORS, is_finite, subject_of
from deed.teaching.time_words import (
    FINISHED,
    FUTURE,
    HABIT,
    NOW,
    TIME_LINKS,
    UNTIL_NOW,
    link_before,
    other_past,
    time_words,
)
from deed.teaching.verb_groups import Group, has_form
from deed.text.tags import NOUN_PHRASE_TAGS, NOUN_TAGS, VERB_TAGS
from deed.text.words import AUXILIARIES, BE, MODALS, SUBJECT_PRONOUNS

_LINKS = SUBORDINATORS | {"that", "so"}
_SAME_IN_THE_PAST = words("put cut let read hit set cost hurt shut quit spread broadcast forecast")
_STATES = words(
    "know want like love hate need believe understand belong seem prefer mean own contain depend agree"
)


def reason(site: Site, start: int, end: int, old: Group, new: Group) -> Reason | None:
    if not old.verbs or old.tense == new.tense or not new.time:
        return None
    if (
        site.sentence.lexicon[old.verbs[-1]].verb != site.sentence.lexicon[new.verbs[-1]].verb
        and old.verbs[-1] not in MODALS
    ):
        return None
    if new.time in MODALS:
        return choice_of_modal(site, start, end, old, new)
    if new.verbs[-2:] in (("have", "got"), ("has", "got")) and old.verbs == ("got",):
        return Reason("present-simple", 'For what you own or must do now, say "have got", not "got" alone.')
    if len(new.verbs) == 1 and (site.tags[start] == "JJ" or _may_only_describe(site, start)):
        return None
    link = link_before(site, start)
    if site.texts[link] in TIME_LINKS and old.time in ("will", "would") and new.time == "present":
        why = f'After {site.quote(link)}, use the present simple for the future, with no "{old.time}".'
        return Reason("conditionals", why, site.quote(link))
    if site.texts[link] in TIME_LINKS and old.time == "past" and new.tense == "present simple":
        why = (
            f"After {site.quote(link)}, use the present simple for a real future, "
            "or for something that is generally true."
        )
        return Reason("conditionals", why, site.quote(link))
    if new.time == "past" and (found := _imagined(site, link, new)):
        return found
    if new.is_perfect and old.is_perfect and old.time == new.time:
        why = (
            "The perfect continuous stresses an activity that goes on. The simple form gives a result, "
            "a total or a state."
        )
        return Reason("continuous-tenses", why)
    if new.is_perfect:
        return _perfect(site, start, old, new)
    if new.time == "past":
        return _past(site, start, end, old, new)
    return _present(site, start, old, new)


def _may_only_describe(site: Site, i: int) -> bool:
    """In "children aged six" and "much needed", the word is a participle, and shows no tense."""
    texts, tags, word = site.texts, site.tags, site.words[i]
    if not has_form(site.sentence.lexicon, word, PARTICIPLE) or word.text in AUXILIARIES:
        return False
    before = before_adverbs(site.sentence, i)
    if texts[before] in SUBJECT_PRONOUNS | RELATIVES | INDEFINITES or tags[before] in ("NNP", "DT"):
        return False
    if texts[before] in ("and", "or", "but", ","):
        earlier = next((j for j in range(before - 1, -1, -1) if is_finite(site, j)), -1)
        is_predicate = texts[earlier] in BE and tags[before - 1] in ("JJ", "VBN")
        return earlier < 0 and texts[before] != "," or is_predicate and tags[i + 1] not in NOUN_PHRASE_TAGS
    if tags[before] not in NOUN_TAGS:
        return tags[before][:1] != "W" and before >= 0
    is_doubtful = site.was.verb_form == ING or _has_a_later_verb(site, i)
    return subject_of(site, i) is None or tags[i + 1] in ("IN", "CD") and is_doubtful


def _has_a_later_verb(site: Site, i: int) -> bool:
    """Whether another verb follows in the same clause."""
    for j in range(i + 1, site.sentence.size):
        if site.tags[j] in ("CC", ",", "PRP") or site.tags[j][:1] == "W" or site.texts[j] in _LINKS:
            break
        if site.tags[j] in VERB_TAGS - {"VBG", "VBN"} and site.texts[j - 1] != "to" or site.tags[j] == "MD":
            return True
    return False


def _imagined(site: Site, link: int, new: Group) -> Reason | None:
    is_unreal = site.texts[link] == "if" and not {"would", "'d", "could"}.isdisjoint(site.texts)
    if not is_unreal and site.words[link].verb != "wish":
        return None
    time = "in the past" if new.is_perfect else "and that is not real now"
    why = (
        f"After {site.quote(link)}, use the {new.tense} for something that you only "
        f"imagine{' ' if new.is_perfect else ', '}{time}."
    )
    return Reason("conditionals", why, site.quote(link))


def _perfect(site: Site, start: int, old: Group, new: Group) -> Reason:
    if new.time == "past":
        why = f'For something that happened before another time in the past, use the {new.tense}, with "had".'
        return Reason("past-perfect", why)
    if not old.time:
        return Reason(
            "present-perfect",
            'A past participle cannot be the verb alone. The present perfect needs "have" or "has" before '
            "it.",
        )
    if when := time_words(site, start, UNTIL_NOW):
        return Reason("present-perfect", f"{when} links the past with now, so use the {new.tense}.", when)
    return Reason(
        "present-perfect",
        f"For something that began or happened earlier and still matters now, use the {new.tense}.",
    )


def _past(site: Site, start: int, end: int, old: Group, new: Group) -> Reason | None:
    if new.is_continuous and not old.is_continuous:
        return Reason(
            "continuous-tenses",
            "For an action that was in progress at a time in the past, use the past continuous.",
        )
    if old.tense == "past continuous":
        why = (
            "The past continuous is for an action in progress. For a complete action, a habit or a state, "
            "use the past simple."
        )
        return Reason("past-simple", why)
    if old.tense.startswith("past perfect"):
        why = (
            "The past perfect is only for something before another past time. To tell what happened, "
            "use the past simple."
        )
        return Reason("past-simple", why)
    if not old.time:
        return Reason(
            "past-simple",
            f'"{old.verbs[0]}" cannot be the verb alone. For something in the past, use the {new.tense}.',
        )
    if when := time_words(site, start, FINISHED):
        return Reason("past-simple", f"{when} is a finished time, so use the {new.tense}.", when)
    if old.is_perfect:
        why = (
            "The present perfect links the past with now. For something at a finished time, "
            f"use the {new.tense}."
        )
        return Reason("past-simple", why)
    if other := other_past(site, start, end):
        return Reason(
            "past-in-stories",
            f"You are writing about the past, as {other} shows, so use the {new.tense} here too.",
            other,
        )
    return Reason("past-simple", f"For something that happened or was true in the past, use the {new.tense}.")


def _present(site: Site, start: int, old: Group, new: Group) -> Reason | None:
    if new.is_continuous:
        when = time_words(site, start, NOW)
        why = (
            f"For an action that is in progress{f' ({when})' if when else ' around now'}, "
            "or already planned, use the present continuous."
        )
        return Reason("continuous-tenses", why, when)
    verb = site.sentence.lexicon[new.verbs[-1]].verb
    if not old.time:
        if site.tags[start] not in ("VBP", "VBZ"):
            return None
        return Reason(
            "present-simple",
            f'"{old.verbs[0]}" cannot be the verb alone. For a habit or a fact, use the present simple.',
        )
    if old.is_continuous and verb in _STATES:
        return Reason(
            "present-simple",
            f'"{verb}" describes a state, so it takes the present simple and not the -ing form.',
        )
    if (
        site.tags[start] == "VB"
        and not is_finite(site, start)
        or site.texts[start - 1] in ("to", "and", "or")
        and site.tags[start] != "VBZ"
    ):
        return None  # It may be a base form, after a helping verb further back.
    if new.verbs[0] in _SAME_IN_THE_PAST:
        return None
    if time_words(site, start, FUTURE):
        return None
    if when := time_words(site, start, HABIT):
        return Reason(
            "present-simple",
            f"{when} shows a habit or something generally true, so use the present simple.",
            when,
        )
    return Reason(
        "present-simple", "For a habit, a fact or something that is true now, use the present simple."
    )
