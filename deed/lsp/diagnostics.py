"""Findings as an editor shows them."""

import re
from collections.abc import Iterator

from lsprotocol import types

from deed.edit import Edit
from deed.lsp.checking import Findings
from deed.text.sentences import Span

SOURCE = "deed"
_LONGEST_WORD = 40
_NEXT_WORD, _LAST_WORD = re.compile(r"[\w'’]+|\S"), re.compile(r"(?:[\w'’]+|\S)\Z")


def diagnostics(findings: Findings) -> Iterator[types.Diagnostic]:
    buffer = findings.buffer
    if findings.fault:
        message = f"This document is not being checked: {findings.fault}"
        yield types.Diagnostic(buffer.range(0, 0), message, types.DiagnosticSeverity.Error, source=SOURCE)
    yield from (diagnostic_of(edit, findings) for edit in findings.edits)
    for passage in findings.passages:
        for unread in passage.markup.unread:
            start = passage.place.offset + unread.start
            line = buffer.text[start : passage.place.offset + unread.end].partition("\n")[0].rstrip()
            message = f"Not checked: {unread.words:,} word{'s' * (unread.words != 1)} {unread.why}."
            place = buffer.range(start, start + len(line))
            yield types.Diagnostic(place, message, types.DiagnosticSeverity.Hint, "unread", source=SOURCE)


def diagnostic_of(edit: Edit, findings: Findings) -> types.Diagnostic:
    """The code is the error type, as `skip` and an ignore comment take it."""
    feedback = findings.settings.feedback
    return types.Diagnostic(
        findings.buffer.range(*marked_span(edit, findings.buffer.text)),
        edit.hint if feedback in ("code", "hint") else edit.message,
        types.DiagnosticSeverity.Information,
        code=edit.type,
        source=SOURCE,
        data={"topic": edit.topic, "confidence": edit.confidence},
    )


def marked_span(edit: Edit, text: str) -> Span:
    """An insertion marks the word that it joins, since an empty range can hardly be seen or pointed at."""
    if written := edit.original.strip():
        start = edit.start + edit.original.index(written)
        return start, start + len(written)
    if edit.original:
        return edit.start, edit.end
    after = _NEXT_WORD.match(text, edit.start)
    before = _LAST_WORD.search(text, max(0, edit.start - _LONGEST_WORD), edit.start)
    word = (after or before) if edit.replacement.endswith(" ") else (before or after)
    return word.span() if word else (edit.start, edit.end)
