"""Gives each edit its topic, message and hint. It reads only the words, whoever offered them."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from deed.edit import Edit
from deed.features.sentence import Sentence
from deed.teaching.catalogue import topics
from deed.teaching.placing import Placed
from deed.teaching.reasons import reasons_for
from deed.teaching.site import Reason, Site, mark_name, quoted
from deed.teaching.whole_edits import placed_whole
from deed.text.words import CLITICS, MARK_NAMES, MARKS

_WORD = re.compile(r"[^\W_]+")
_ENDINGS = CLITICS | {"'"}
_PLAIN_HINTS = ("Look again here.", "Check this.")
# Counts support an edit if its wording is this many times as common as the written one.
_LEAST_LEAD = 2


def explained(sentence: Sentence, edits: Sequence[Edit]) -> list[Edit]:
    """Ascending edits of the sentence, each one whole and explained."""
    return [_explained(sentence, each) for each in placed_whole(sentence, edits)]


def _explained(written: Sentence, found: Placed) -> Edit:
    edit, core = found.edit, found.site.trimmed()
    reasons = reasons_for(core)
    if found.parts and not reasons[0].why:
        reasons = [each for part in found.parts for each in reasons_for(part.trimmed()) if each.why][
            :2
        ] or reasons
    whys = [reason.why for reason in reasons if reason.why]
    return Edit(
        edit.start,
        edit.end,
        edit.original,
        edit.replacement,
        edit.type,
        edit.confidence,
        edit.message or " ".join([*whys, _instruction(found.site, core, edit)]).strip(),
        edit.alternatives,
        _supporting(edit.evidence),
        reasons[0].topic,
        _hint(reasons[0], core, written),
    )


def _instruction(site: Site, core: Site, edit: Edit) -> str:
    """What to change, in whole words."""
    tokens, start, end = site.sentence.tokens, site.start, site.end
    if list(site.written) == tokens[start:end]:
        return ""  # Only spaces change, and the reason says which.
    is_one_mark = MARKS.issuperset(core.old + core.new) and max(len(core.old), len(core.new)) == 1
    if is_one_mark and core.old != core.new:
        advice = _about_a_mark("".join(core.old), "".join(core.new))
        is_recased = end > core.end and site.written[-1] != tokens[end - 1]
        return f"{advice}, and write {site.quote(end - 1)}." if is_recased else f"{advice}."
    written, new = list(site.written), tokens[start:end]
    if start and not _ENDINGS.isdisjoint(site.old[:1] + site.new[:1]):
        written.insert(0, site.shown(start - 1))
        new.insert(0, site.shown(start - 1))
    if site.after == "n't":
        written, new = [*written, tokens[end]], [*new, tokens[end]]
    if not (written and new):
        return f"Add {quoted(new)}." if new else f"Leave out {quoted(written)}."
    right, wrong = quoted(new), quoted(written)
    return f"Write {right}, not {wrong}." if right != wrong else f'Write "{edit.replacement.strip()}".'


def _about_a_mark(old: str, new: str) -> str:
    if not old:
        return f"Add {mark_name(new)}"
    return f"Use {mark_name(new)}, not {mark_name(old)}" if new else f"Leave out the {MARK_NAMES[old]}"


def _hint(reason: Reason, site: Site, written: Sentence) -> str:
    """The first wording that has no word of the answer in it."""
    hint, answer = topics()[reason.topic].hint, _words_of(" ".join(site.new)).difference(site.old)
    if not answer.isdisjoint(_words_of(hint)):
        others = (f"Topic: {topics()[reason.topic].title}.", *_PLAIN_HINTS)
        hint = next((other for other in others if answer.isdisjoint(_words_of(other))), "?")
    clue, text = reason.clue[1:-1], written.source.text
    # A clue with another edit's new words in it would give that answer away.
    is_as_written = clue and text.find(clue, written.starts[0], written.end_of(written.size - 1)) >= 0
    return (
        f'{hint} Clue: "{clue}".' if is_as_written and answer.isdisjoint(_words_of(clue) | {"clue"}) else hint
    )


def _supporting(evidence: dict[str, Any]) -> dict[str, Any]:
    if not evidence.get("counts"):
        return evidence
    counts = list(evidence["counts"].values())
    if len(counts) > 1 and counts[1] >= max(1, _LEAST_LEAD * counts[0]):
        return evidence
    return {name: value for name, value in evidence.items() if name != "counts_from"} | {"counts": {}}


@lru_cache(1 << 10)
def _words_of(text: str) -> frozenset[str]:
    return frozenset([text.lower()] if text.isalpha() else _WORD.findall(text.lower()))
