"""Gives corrections a dialect's spelling, and with `--dialect` the rest of the text too."""

import re
from collections import Counter
from collections.abc import Container, Iterator
from dataclasses import replace
from functools import cached_property
from operator import attrgetter

from deed.edit import CorrectedSentence, Edit
from deed.model.lexicon import Lexicon
from deed.text.dialects import AMERICAN, BRITISH, Variant, variant_of
from deed.text.language import is_english
from deed.text.sentences import Span
from deed.text.source import Source

_WORD = re.compile(r"[A-Za-z]{4,}")
# A word of prose, which may be part of a compound but not of a path, an address or a name in code.
_PROSE_WORD = re.compile(
    r"(?<![\w/\\@#=<>&+^~|$%])(?<!\w\.)(?<!--)[A-Za-z]{4,}(?![\w/\\@#=<>&+^~|(]|\.[a-z])"
)
_OPENING = re.compile(r"""(?:\A|[.!?:]\s+|["“‘(])[\W\d]*\Z""")
_NAME_GOES_ON = re.compile(r"\s+(?:(?:of|for|and)\s+(?:the\s+)?)?[A-Z][a-z]")
_CONFIDENCE = 0.99


class Spelling:
    """The spelling of one stretch of a source: the `dialect` that the user chose, or else its own."""

    def __init__(
        self, source: Source, span: Span, lexicon: Lexicon, dialect: str | None, accepted: Container[str]
    ) -> None:
        self._source, self._span, self._lexicon = source, span, lexicon
        self._dialect, self._accepted = dialect, accepted

    def respelt(self, sentence: CorrectedSentence, adds_edits: bool) -> CorrectedSentence:
        """With `adds_edits`, the words that the chosen dialect spells otherwise get edits of their own."""
        strays = list(self._strays(sentence)) if self._dialect and adds_edits else []
        if not (strays or sentence.edits or sentence.suggestions):
            return sentence
        edits = [self._respelt(edit, strays) for edit in sentence.edits]
        edits = [edit for edit in edits if edit.replacement != edit.original]
        if not (strays or sentence.suggestions or sentence.nbest) and tuple(edits) == sentence.edits:
            return sentence
        added = [stray for stray in strays if not any(_overlap(stray, edit) for edit in edits)]
        suggestions = (self._respelt(edit, []) for edit in sentence.suggestions)
        result = replace(
            sentence,
            edits=tuple(sorted(edits + added, key=attrgetter("start", "end"))),
            suggestions=tuple(
                edit
                for edit in suggestions
                if edit.replacement != edit.original and not any(_overlap(edit, stray) for stray in added)
            ),
        )
        if not sentence.nbest:
            return result
        wordings = {result.text: sentence.nbest[0][1]}
        for wording, score in sentence.nbest[1:]:
            wordings.setdefault(_with(wording, self._changes(sentence.original, wording, strays)), score)
        return replace(result, nbest=tuple(wordings.items()))

    def _respelt(self, edit: Edit, strays: list[Edit]) -> Edit:
        inside = [stray for stray in strays if _overlap(stray, edit)]
        changes = self._changes(edit.original, " ".join([edit.replacement, *edit.alternatives]), inside)
        if not changes:
            return edit
        replacement = _with(edit.replacement, changes)
        others = dict.fromkeys(_with(other, changes) for other in edit.alternatives)
        alternatives = tuple(other for other in others if other not in (replacement, edit.original))
        # The reason quotes the writer's own words as they stand.
        new = {word: other for word, other in changes.items() if word not in _words(edit.original)}
        messages = [_with(edit.message, new), *(s.message for s in inside if s.original in edit.replacement)]
        if edit.type == "spelling" and replacement != edit.replacement:
            # What was said about the other spelling's letters need not hold for this one.
            edit = replace(edit, topic="spelling", hint="Check the spelling of this word.")
            messages = [f'"{edit.original}" looks like a spelling mistake. Write "{replacement}".']
        rule = {"rule": _with(edit.evidence["rule"], new)} if "rule" in edit.evidence else {}
        return replace(
            edit,
            replacement=replacement,
            alternatives=alternatives,
            message=" ".join(messages),
            evidence=edit.evidence | rule,
        )

    def _changes(self, written: str, wording: str, strays: list[Edit]) -> dict[str, str]:
        """The other spellings that a new wording needs. Of the writer's words, only `strays` change."""
        changes = {stray.original.lower(): stray.replacement.lower() for stray in strays}
        for word in _words(wording) - _words(written):
            if (variant := self._variant(word)) and self._wanted(variant, written) not in (
                None,
                variant.dialect,
            ):
                changes[word] = variant.other
        return changes

    def _wanted(self, variant: Variant, written: str = "") -> str | None:
        if self._dialect == BRITISH and variant.is_ise and self._is_oxford:
            return AMERICAN
        if self._dialect:
            return self._dialect
        # The writer's own spelling of the very word outweighs the rest of the text.
        own = (self._variant(word) for word in sorted(_words(written)))
        if same := next((v for v in own if v and v.is_ise == variant.is_ise), None):
            return same.dialect
        if variant.is_ise:
            return self._leaning(True) or self._leaning(False)
        # Oxford's -ize is British too, so only -ise tells anything about other words.
        return self._leaning(False) or (BRITISH if self._leaning(True) == BRITISH else None)

    def _leaning(self, is_ise: bool) -> str | None:
        lead = self._uses[BRITISH, is_ise] - self._uses[AMERICAN, is_ise]
        return BRITISH if lead > 0 else AMERICAN if lead < 0 else None

    @property
    def _is_oxford(self) -> bool:
        """Whether the text is British but for a steady -ize."""
        uses = self._uses
        is_steady = uses[AMERICAN, True] > 1 and not uses[BRITISH, True]
        return is_steady and uses[BRITISH, False] > 2 * uses[AMERICAN, False]

    @cached_property
    def _uses(self) -> Counter[tuple[str, bool]]:
        return Counter((variant.dialect, variant.is_ise) for _, variant in self._variants(*self._span))

    def _strays(self, sentence: CorrectedSentence) -> Iterator[Edit]:
        for word, variant in self._variants(sentence.start, sentence.end):
            if self._wanted(variant) == variant.dialect or word[0].lower() in self._accepted:
                continue
            if not is_english(self._source.read[sentence.start : sentence.end]):
                return
            yield _edit(word, variant, str(self._dialect))

    def _variants(self, start: int, end: int) -> Iterator[tuple[re.Match[str], Variant]]:
        """The words that show a dialect. A name, such as "Labor Day", keeps its spelling anywhere."""
        text, marks = self._source.read, self._source.marks
        for word in _PROSE_WORD.finditer(text, start, end):
            if (variant := self._variant(word[0].lower())) and not any(marks[word.start() : word.end()]):
                before = text[max(start, word.start() - 10) : word.start()]
                is_opening = word[0].istitle() and _opens(before, word.start() - start <= 10)
                if word[0].islower() or (is_opening and not _NAME_GOES_ON.match(text, word.end(), end)):
                    yield word, variant

    def _variant(self, word: str) -> Variant | None:
        return variant_of(word, lambda text: self._lexicon[text].listed)


def _opens(before: str, is_all: bool) -> bool:
    return bool(_OPENING.search(before if is_all else f"x{before}"))


def _edit(word: re.Match[str], variant: Variant, dialect: str) -> Edit:
    written, name = word[0], dialect.title()
    new = _with(written, {written.lower(): variant.other})
    if variant.is_ise and dialect == BRITISH:
        message = (
            f'British English mostly writes "{new}". Oxford spelling has -ize, but keep to one of the two.'
        )
    else:
        message = f'"{written}" is the {variant.dialect.title()} spelling. {name} English writes "{new}".'
    return Edit(
        word.start(),
        word.end(),
        written,
        new,
        "spelling",
        _CONFIDENCE,
        message,
        evidence={
            "rule": f"{written.lower()} -> {variant.other}",
            "counts": {},
            "lm_gain": 0.0,
            "dialect": dialect,
        },
        topic="british-american",
        hint=f"How does {name} English spell this word?",
    )


def _words(text: str) -> set[str]:
    return set(_WORD.findall(text.lower()))


def _with(text: str, changes: dict[str, str]) -> str:
    def changed(word: re.Match[str]) -> str:
        if not (new := changes.get(word[0].lower())):
            return word[0]
        return new.upper() if word[0].isupper() else new.title() if word[0].istitle() else new

    return _WORD.sub(changed, text)


def _overlap(first: Edit, second: Edit) -> bool:
    return first.start < second.end and second.start < first.end
