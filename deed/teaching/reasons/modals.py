"""The choice among will, would, can and could."""

from deed.teaching.site import Reason, Site, words
from deed.teaching.syntax import is_finite
from deed.teaching.time_words import FINISHED, FUTURE, link_before, other_past, time_words
from deed.teaching.verb_groups import Group

_PAST_OF = {"can": "could", "will": "would", "may": "might"}
_REPORTS = words(
    "said told thought knew asked realised realized decided promised hoped believed felt explained"
)
_POLITE = words("like love prefer appreciate recommend suggest advise rather")
_GLAD = words("grateful glad happy pleased delighted")


def choice_of_modal(site: Site, start: int, end: int, old: Group, new: Group) -> Reason | None:
    texts = site.texts
    is_polite = new.verbs[-1] in _POLITE or not _GLAD.isdisjoint(texts[end : end + 2])
    if (
        new.time == "would"
        and is_polite
        and not {"i", "we", "you"}.isdisjoint(texts[max(start - 2, 0) : end])
    ):
        why = (
            'To say politely what you want or suggest, use "would": would '
            f"{' '.join(new.verbs[1:])}{' ' + texts[end] if texts[end] in _GLAD else ''}."
        )
        return Reason("polite-would", why.replace(": would be.", "."))
    is_asking = texts[start - 2 : start] == ["if", "you"] and "would" in texts[:start]
    if new.time in ("could", "would") and is_asking:
        return Reason("polite-would", f'In a polite request with "would", use "if you {new.time}".')
    condition = next(
        (i for i, text in enumerate(texts) if text == "if" and i != link_before(site, start)), -1
    )
    tense_after_if = (
        next((site.tags[i] for i in range(condition, site.sentence.size) if is_finite(site, i)), "")
        if condition >= 0
        else ""
    )
    reporter = next((i for i in range(start - 1, -1, -1) if texts[i] in _REPORTS), -1)
    if new.time == _PAST_OF.get(old.time) or new.time == "would" and old.time in ("present", "past"):
        shift = (
            f'"{old.time}" becomes "{new.time}"'
            if old.time in _PAST_OF
            else 'use "would" for what was still to come'
        )
        if reporter >= 0:
            return Reason(
                "past-in-stories",
                f"After {site.quote(reporter)}, which is in the past, {shift}.",
                site.quote(reporter),
            )
        if tense_after_if == "VBD":
            why = f'With "if" and a past verb, you only imagine something. The result takes "{new.time}".'
            return Reason("conditionals", why, site.quote(condition))
        if old.time in _PAST_OF and (when := time_words(site, start, FINISHED)):
            return Reason("past-simple", f"{when} is a finished time, so use the past: {shift}.", when)
        if old.time in _PAST_OF and (other := other_past(site, start, end)):
            return Reason(
                "past-in-stories", f"You are writing about the past, as {other} shows, so {shift}.", other
            )
        if old.time in _PAST_OF:
            why = (
                f'"{old.time.title()}" is for what is real now or in the future. For the past, '
                f'or for something that you only imagine, use "{new.time}".'
            )
            return Reason("verbs", why)  # Nothing shows which of the two lessons it is.
        return Reason(
            "verbs",
            'Use "would" for something that you only imagine, or that was still to come in the past.',
        )
    if new.time == "will":
        if tense_after_if in ("VBP", "VBZ"):
            return Reason(
                "conditionals",
                'With "if" and a present verb, the result is a real future, and takes "will".',
                site.quote(condition),
            )
        if when := time_words(site, start, FUTURE):
            return Reason("future", f'{when} points to the future, so use "will" and the base form.', when)
        contrast = ' "Would" is for the past, or for what you only imagine.' * (old.time == "would")
        return Reason(
            "future", f'For something that you expect in the future, use "will" and the base form.{contrast}'
        )
    if (old.time, new.time) == ("could", "can"):
        return Reason(
            "present-simple",
            'For what is possible now, use "can". "Could" is for the past, or for what you only imagine.',
        )
    return None
