"""The elements that show a paragraph's text, and what the corrector may do with each."""

import re
from collections.abc import Iterable, Iterator, Sequence
from enum import Enum
from itertools import groupby
from typing import NamedTuple

from lxml.etree import _Element as Element

from deed.documents.markup import find_markup
from deed.documents.office.styles import Traits
from deed.documents.spans import PROSE, Markup, Span, StandIn

OBJECT = "\ufffc"
_WORD_BEFORE = re.compile(r"[^\W_]{0,100}\Z")
_WORD_AFTER = re.compile(r"[^\W_]{0,100}")
# Where a raised letter or number points to a note. After anything shorter it is a power: "km²", "1ˢᵗ".
_BEFORE_A_NOTE_MARK = re.compile(r"(?:[^\W\d_]{3}|[.,;:!?)\]\"”’])\Z")


class Role(Enum):
    PROSE = "the writer's own"
    FIXED = "read as a noun: code, a formula, the result of a field"
    GIVEN = "read as it stands, but not the writer's: a form's question"
    RAISED = "superscript"
    LOWERED = "subscript"


class Leaf(NamedTuple):
    """An element that shows text."""

    element: Element
    text: str
    role: Role = Role.PROSE
    language: str = ""
    is_trackable: bool = True  # A tracked change here could be rejected.
    takes_comments: bool = True


def role_of(traits: Traits, is_fixed: bool, is_given: bool) -> Role:
    if is_fixed or traits.get("code") or traits.get("unchecked"):
        return Role.FIXED
    scripts = {"superscript": Role.RAISED, "subscript": Role.LOWERED}
    return Role.GIVEN if is_given else scripts.get(str(traits.get("script")), Role.PROSE)


def stretches(leaves: Iterable[Leaf], key: str) -> Iterator[tuple[object, int, int]]:
    """Each longest span of the text in which one field of the leaves has one value."""
    start = 0
    for value, group in groupby(leaves, lambda leaf: getattr(leaf, key)):
        end = start + sum(len(leaf.text) for leaf in group)
        yield value, start, end
        start = end


def markup_of(text: str, leaves: Sequence[Leaf], foreign: Iterable[Span]) -> Markup:
    """The markup of `text`, which may stop short of the last leaves."""
    markup, spans = find_markup(text), [span for span in stretches(leaves, "role") if span[1] < len(text)]
    note_marks = set()
    for role, start, end in spans:
        if role is Role.RAISED and _is_note_mark(text, start, end):
            note_marks.add(start)
        elif role in (Role.FIXED, Role.RAISED, Role.LOWERED):
            _protect(markup, text, start, end, with_its_word=role is not Role.FIXED)
    for start, end in foreign:
        _protect(markup, text, start, min(end, len(text)), with_its_word=True)
    if any(role is not Role.PROSE for role, _, _ in spans):
        kinds = markup.kinds(len(text))
        for role, start, end in spans:
            for run in () if role is Role.PROSE else re.compile(PROSE + b"+").finditer(kinds, start, end):
                shown = text[run.start() : run.end()]
                if start not in note_marks:
                    markup.stand_ins.append(StandIn(*run.span(), shown))
                elif shown[-1].isspace():
                    markup.stand_ins.append(StandIn(*run.span(), " "))
                else:
                    markup.hidden.append(run.span())
        markup.hidden.sort()
    return markup


def _is_note_mark(text: str, start: int, end: int) -> bool:
    follows_a_word = _BEFORE_A_NOTE_MARK.search(text, max(0, start - 3), start)
    return bool(follows_a_word) and not (text[end - 1].isalnum() and text[end : end + 1].isalnum())


def _protect(markup: Markup, text: str, start: int, end: int, with_its_word: bool) -> None:
    """The spaces at its ends stay outside, so that it is not read as a part of its neighbours."""
    if inner := text[start:end].strip():
        start = text.index(inner, start)
        end = start + len(inner)
        if with_its_word:
            start -= len(_WORD_BEFORE.findall(text, max(0, start - 100), start)[0]) * inner[0].isalnum()
            end += len(_WORD_AFTER.findall(text, end, end + 100)[0]) * inner[-1].isalnum()
        markup.protect(start, end)
