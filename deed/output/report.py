"""Corrections for people to read: the diff, explanations and n-best lists."""

import re
from collections.abc import Iterator

from deed.documents.changes import word_changes
from deed.documents.passage import Passage
from deed.edit import CorrectedSentence, Correction, Edit

CONTEXT = 60
_BOLD, _DIM, _STRUCK_RED, _GREEN = "1", "2", "9;31", "32"
# Control characters in the user's text must not reach the terminal as commands.
_SPACE_OR_CONTROL = re.compile(r"[\s\x00-\x1f\x7f-\x9f]+")


def diff(
    passage: Passage, correction: Correction, name: str, *, explain: bool, colour: bool
) -> Iterator[str]:
    """For each edit, `file:line:column` and the reason, then its words in their context."""
    place, done = passage.place, 0
    for sentence in correction.sentences:
        for edit in _shown(sentence, explain):
            start = edit.end - len(edit.original.lstrip())
            place, done = place.after(passage.text[done:start]), start
            where = _paint(f"{one_line(name)}:{place.line}:{place.column}:", _BOLD, colour)
            kind = edit.type if edit not in sentence.suggestions else f"{edit.type}, suggestion"
            yield f"{where} {one_line(edit.message)} {_paint(f'[{kind}]', _DIM, colour)}\n"
            yield f"    {_in_context(sentence, edit, colour)}\n"
            if explain:
                yield from _evidence(edit)


def listing(correction: Correction, *, explain: bool) -> Iterator[str]:
    """Each corrected sentence or its n-best list, and if asked the evidence for its edits."""
    for sentence in correction.sentences:
        if sentence.nbest:
            yield from (f"{one_line(text).strip()} ||| {score:.2f}\n" for text, score in sentence.nbest)
        else:
            yield one_line(sentence.text).strip() + "\n"
        for edit in _shown(sentence, True) if explain else ():
            old, new = one_line(edit.original), one_line(edit.replacement)
            if old.strip() != new.strip():
                old, new = old.strip(), new.strip()
            change = f'"{old}" -> "{new}"'
            note = ", suggestion, not applied" if edit in sentence.suggestions else ""
            yield f"  {change} [{edit.type}{note}] {one_line(edit.message)}\n"
            yield from _evidence(edit)
        if sentence.nbest:
            yield "\n"


def one_line(text: str) -> str:
    """The text with each run of white space and control characters as one space."""
    return _SPACE_OR_CONTROL.sub(" ", text)


def _shown(sentence: CorrectedSentence, with_suggestions: bool) -> list[Edit]:
    edits = [*sentence.edits, *(sentence.suggestions if with_suggestions else ())]
    return sorted(edits, key=lambda edit: (edit.start, edit.end))


def _evidence(edit: Edit) -> Iterator[str]:
    counts, gain = edit.evidence.get("counts", {}), edit.evidence.get("lm_gain")
    facts = {
        "rule": edit.evidence.get("rule"),
        "counts": "; ".join(f'"{wording}" {count:,}' for wording, count in counts.items()),
        "counts from": edit.evidence.get("counts_from"),
        "language-model gain": gain is not None and f"{gain:+.2f} (log10)",
        "confidence": f"{edit.confidence:.2f}",
        "alternatives": "; ".join(f'"{text.strip()}"' for text in edit.alternatives),
    }
    return (f"    {label}: {one_line(value)}\n" for label, value in facts.items() if value)


def _in_context(sentence: CorrectedSentence, edit: Edit, colour: bool) -> str:
    text, start, end = sentence.original, edit.start - sentence.start, edit.end - sentence.start
    before, after = text[max(0, start - CONTEXT) : start], text[end : end + CONTEXT]
    pieces = [one_line("…" + before.split(" ", 1)[-1] if start > CONTEXT else before.lstrip())]
    done = start
    for change in word_changes(edit):
        pieces.append(one_line(text[done : change.start - sentence.start]))
        done = change.end - sentence.start
        pieces.append(_marked(text[change.start - sentence.start : done], "[-{}-]", _STRUCK_RED, colour))
        pieces.append(_marked(change.text, "{{+{}+}}", _GREEN, colour))
    after = after.rsplit(" ", 1)[0] + "…" if end + CONTEXT < len(text) else after.rstrip()
    return "".join([*pieces, one_line(text[done:end] + after)])


def _marked(text: str, brackets: str, style: str, colour: bool) -> str:
    text = one_line(text)
    words = text.strip() or text
    return text.replace(words, _paint(brackets.format(words), style, colour), 1) if text else ""


def _paint(text: str, style: str, colour: bool) -> str:
    return f"\x1b[{style}m{text}\x1b[0m" if colour else text
