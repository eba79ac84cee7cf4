"""Edits and sentences as JSON, for `--format json` and the server alike."""

import json
from json.encoder import encode_basestring as _quote
from typing import Any

from deed.edit import CorrectedSentence, Edit

_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


def edit_record(edit: Edit, offset: int = 0) -> dict[str, Any]:
    """The edit's fields, when `offset` characters come before the text that it was found in."""
    return {
        "start": edit.start + offset,
        "end": edit.end + offset,
        "original": edit.original,
        "replacement": edit.replacement,
        "type": edit.type,
        "confidence": edit.confidence,
        "message": edit.message,
        "topic": edit.topic,
        "hint": edit.hint,
        "alternatives": edit.alternatives,
        "evidence": edit.evidence,
    }


def sentence_line(sentence: CorrectedSentence, offset: int, file: str | None) -> str:
    """One line of JSON."""
    # The return of a line that ends in CRLF is no part of its text.
    original = sentence.original.removesuffix("\r")
    start, quoted = sentence.start + offset, _quote(original)
    corrected = _quote(sentence.text.removesuffix("\r")) if sentence.edits else quoted
    # Most sentences have no edits, and for those this is several times faster than encoding a dict.
    line = (
        f'"start": {start}, "end": {start + len(original)}, "original": {quoted}, "corrected": {corrected}, '
        f'"edits": {_edits(sentence.edits, offset)}, "suggestions": {_edits(sentence.suggestions, offset)}'
    )
    if file:
        line = f'"file": {_quote(file)}, {line}'
    if sentence.nbest:
        line += ', "nbest": ' + _encode([{"text": text, "score": score} for text, score in sentence.nbest])
    if not line.isascii():
        for line_break in "\x85\u2028\u2029":  # Some readers end a line at these.
            line = line.replace(line_break, f"\\u{ord(line_break):04x}")
    return f"{{{line}}}\n"


def _edits(edits: tuple[Edit, ...], offset: int) -> str:
    return _encode([edit_record(edit, offset) for edit in edits]) if edits else "[]"
