"""Why an edit is right: one file for each area of grammar.

A rule is a function of a site. It gives a reason only where the words show the cause, and otherwise None.
"""

from collections.abc import Callable

from deed.teaching.reasons import (
    adjectives,
    articles,
    capitals,
    commas,
    nouns,
    prepositions,
    pronouns,
    punctuation,
    quantities,
    spelling,
    verb_patterns,
    verbs,
    vocabulary,
    word_families,
    word_order,
)
from deed.teaching.site import Reason, Site
from deed.text.words import ARTICLES, MARKS, PREPOSITIONS

# The first that has a reason gives it. Each looks first at whether the change is of its kind.
_RULES: tuple[Callable[[Site], Reason | None], ...] = (
    articles.reason,
    word_order.reason,
    vocabulary.sound_alikes,
    punctuation.apostrophes,
    nouns.irregular_plural,
    verbs.irregular,
    adjectives.comparison,
    spelling.reason,
    adjectives.feeling,
    quantities.reason,
    nouns.reason,
    vocabulary.linking,
    verbs.modal,
    verb_patterns.reason,
    verbs.reason,
    prepositions.reason,
    pronouns.reason,
    word_families.reason,
    vocabulary.reason,
)


def reasons_for(site: Site) -> list[Reason]:
    """The main reason, and a second where the edit changes both words and a mark."""
    if site.old == site.new:
        return [capitals.reason(site) or punctuation.spaces(site)]
    if MARKS.issuperset(site.old + site.new):
        return [_about_marks(site)]
    if "".join(site.old) == "".join(site.new) and not MARKS.isdisjoint(site.new):
        return [punctuation.spaces(site)]
    if not MARKS.isdisjoint(site.old + site.new) and (parts := _words_and_mark(site)):
        return [*reasons_for(parts[0].trimmed())[:1], _about_marks(parts[1])]
    for rule in _RULES:
        if reason := rule(site):
            return [reason]
    return [Reason(_general_topic(site))]


def _about_marks(site: Site) -> Reason:
    return commas.reason(site) or punctuation.marks(site) or Reason("punctuation")


def _words_and_mark(site: Site) -> tuple[Site, Site] | None:
    """The two parts of a change that has a mark at one end."""
    sentence, start, end, written = site.sentence, site.start, site.end, site.written
    old_first, new_first, old_last, new_last = (
        int(bool(side) and side[k] in MARKS) for k in (0, -1) for side in (site.old, site.new)
    )
    if old_first + new_first > old_last + new_last:
        cut = start + new_first
        return Site(sentence, cut, end, written[old_first:]), Site(sentence, start, cut, written[:old_first])
    if old_last or new_last:
        cut, old_cut = end - new_last, len(written) - old_last
        return Site(sentence, start, cut, written[:old_cut]), Site(sentence, cut, end, written[old_cut:])
    return None


def _general_topic(site: Site) -> str:
    changed = site.old + site.new
    if ARTICLES.issuperset(changed):
        return "articles"
    if PREPOSITIONS.issuperset(changed):
        return "prepositions"
    if (
        site.was.other_number
        and site.was.other_number == site.now.text
        and site.tags[site.end - 1][:1] == "N"
    ):
        return "singular-or-plural"
    return "verbs" if verbs.changes_one_verb(site) else "wording"
