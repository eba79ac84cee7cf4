"""Makes one edit of neighbours that depend on each other, so that each edit can be accepted alone."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from operator import attrgetter

from deed.edit import Edit, apply_edits
from deed.features.sentence import Sentence
from deed.teaching.placing import Placed
from deed.teaching.site import Site, printed, words
from deed.teaching.syntax import PRONOUNS, is_plural
from deed.text.source import PROTECTED
from deed.text.tags import ADVERB_TAGS, MODIFIER_TAGS, NOUN_TAGS, VERB_TAGS
from deed.text.words import (
    ARTICLES,
    AUXILIARIES,
    BE,
    DETERMINERS,
    MARKS,
    PREPOSITIONS,
    STOPS,
    indefinite_article,
)

_FURTHEST = 4  # tokens between two parts of one edit
_SHOWS_NUMBER = words(
    "a an this that these those much many few little less fewer other another each every all"
)
_BEFORE_A_NOUN = MODIFIER_TAGS | ADVERB_TAGS | NOUN_TAGS
_IN_A_VERB_GROUP = ADVERB_TAGS | {"PRP"}
_BEFORE_A_VERB = AUXILIARIES | PREPOSITIONS
_DEGREES = words("more most")


def may_join(written: Sentence, edits: Sequence[Edit]) -> bool:
    """False if all are too far apart, which their offsets show."""
    return any(
        bisect_right(written.starts, second.start) - 1 - bisect_left(written.starts, first.end) <= _FURTHEST
        for first, second in pairwise(edits)
    )


def joined(written: Sentence, edits: Sequence[Placed]) -> list[Placed]:
    groups: list[list[Placed]] = []
    for each in edits:
        previous = groups[-1][-1] if groups else None
        if (
            previous
            and each.site.start - previous.site.end <= _FURTHEST
            and not written.source.has(PROTECTED, previous.edit.end, each.edit.start)
            and _are_dependent(previous.site.trimmed(), each.site.trimmed())
        ):
            groups[-1].append(each)
        else:
            groups.append([each])
    return [group[0] if len(group) == 1 else _as_one(written, group) for group in groups]


def _as_one(written: Sentence, group: list[Placed]) -> Placed:
    edits, first, last = [each.edit for each in group], group[0], group[-1]
    site = Site(first.site.sentence, first.site.start, last.site.end, written.tokens[first.first : last.last])
    start, end, core = first.edit.start, last.edit.end, site.trimmed()
    original = written.source.text[start:end]
    evidence = {
        "rule": f"{printed(core.old) or '_'} -> {printed(core.new) or '_'}",
        "counts": {},
        "lm_gain": round(written.scored.gain(first.first, last.last, site.new), 2),
    }
    edit = replace(
        _leading(edits),
        start=start,
        end=end,
        original=original,
        replacement=apply_edits(original, edits, start),
        confidence=min(edit.confidence for edit in edits),
        message="",
        alternatives=(),
        evidence=evidence,
    )
    return Placed(edit, site, first.first, last.last, tuple(each.site for each in group))


def _leading(edits: list[Edit]) -> Edit:
    """The edit whose error type the whole takes."""
    by_type = {edit.type: edit for edit in edits}
    causes = (by_type[name] for name in ("serial", "noun-number", "punctuation") if name in by_type)
    return next(causes, None) or max(edits, key=attrgetter("confidence"))


def _are_dependent(first: Site, second: Site) -> bool:
    between = set(first.tags[first.end : second.start])
    if first.old != first.new and MARKS.issuperset(first.old + first.new):
        return not between and second.old == second.new and not STOPS.isdisjoint(first.old + first.new)
    if first.old == first.new or second.old == second.new or MARKS.issuperset(second.old + second.new):
        return False
    return (
        _is_a_move(first, second)
        or (not between and _are_one_phrase(first, second))
        or (between <= _IN_A_VERB_GROUP and _are_one_verb_group(first, second))
        or (between <= _BEFORE_A_NOUN and _share_a_number(first, second))
        or (between <= ADVERB_TAGS | {"WP", "WDT"} and _are_subject_and_verb(first, second))
        or (between <= _BEFORE_A_NOUN | {"DT"} and first.before == "there" and _changes_number(second))
        and not BE.isdisjoint(first.new)
    )


def _is_a_move(first: Site, second: Site) -> bool:
    if first.old != second.new or first.new != second.old or first.old and first.new:
        return False
    passes_a_noun = not NOUN_TAGS.isdisjoint(first.tags[first.end : second.start])
    return not (passes_a_noun and ARTICLES.issuperset(first.old + first.new))


def _are_one_phrase(first: Site, second: Site) -> bool:
    """Two edits side by side."""
    if first.now.text in ("a", "an") and first.was.text in ("a", "an"):
        return not second.old or indefinite_article(second.old[0]) == first.was.text
    if first.now.text in ("a", "an") and second.old and second.new:
        return indefinite_article(second.old[0]) != first.now.text == indefinite_article(second.new[0])
    if first.is_swap and "by" in first.old + first.new and ARTICLES.issuperset(second.old + second.new):
        return bool(second.old) == (first.new == ("by",)) != bool(second.new)  # "by bus", "on the bus"
    if not _DEGREES.isdisjoint(first.old + first.new):
        return second.is_swap and second.was.lemma == second.now.lemma
    swaps = [site for site in (first, second) if site.old and site.new]
    if len(swaps) == 2:
        return False
    if not first.new and not second.new:
        return first.old == ("of",) and second.old[0] in ARTICLES
    if not swaps:  # One word may give way to another of its kind.
        kinds = {PREPOSITIONS.isdisjoint(site.old + site.new) for site in (first, second)}
        return bool(first.old) != bool(second.old) and len(kinds) == 1
    if first.is_swap and first.was.text in PRONOUNS and first.now.text in PRONOUNS and second.old == ("to",):
        return True  # "suggest me to go"
    changed, other = (first, second) if swaps[0] is first else (second, first)
    is_another_word = changed.is_swap and changed.was.lemma != changed.now.lemma and not changed.was.doubtful
    is_particle = other is second and PREPOSITIONS.issuperset(other.old + other.new)
    return is_another_word and (is_particle or changed.now.text in DETERMINERS and not other.new)


def _are_one_verb_group(first: Site, second: Site) -> bool:
    """A helping verb or a preposition, and the form of the verb after it."""
    if not (second.old and second.new and _BEFORE_A_VERB.issuperset(first.old + first.new)):
        return False
    is_pronoun_between = "PRP" in first.tags[first.end : second.start]
    if is_pronoun_between and not AUXILIARIES.issuperset(first.old + first.new):
        return False
    if first.is_swap and first.was.verb and first.was.verb == first.now.verb:
        return False  # "is" and "are" take the same forms.
    is_verb = second.tags[second.end - 1] in VERB_TAGS or not second.now.other_number
    return is_verb and bool(second.was.verb) and second.was.verb == second.now.verb


def _changes_number(site: Site) -> bool:
    is_noun = site.tags[site.end - 1] in NOUN_TAGS
    return bool(site.old and site.new) and is_noun and is_plural(site.was) != is_plural(site.now)


def _share_a_number(first: Site, second: Site) -> bool:
    return not _SHOWS_NUMBER.isdisjoint(first.old + first.new) and _changes_number(second)


def _are_subject_and_verb(first: Site, second: Site) -> bool:
    """The verb changes its number because the subject does."""
    if not (second.is_swap and second.was.verb and second.was.verb == second.now.verb):
        return False
    if second.tags[second.start] not in ("VBZ", "VBP", "VB") and second.now.verb != "be":
        return False
    is_singular = second.tags[second.start] == "VBZ" or second.now.text == "was"
    if first.tags[first.end - 1] in NOUN_TAGS and is_plural(first.now) == is_singular:
        return False  # The verb agrees with an earlier noun.
    is_pronoun = first.is_swap and first.was.text in PRONOUNS and first.now.text in PRONOUNS
    return is_pronoun or _changes_number(first)
