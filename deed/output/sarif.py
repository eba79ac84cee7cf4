"""Findings as a SARIF 2.1.0 log, which code-scanning services show beside the lines."""

import json
import os
from pathlib import Path
from typing import Any
from urllib.parse import quote

from deed import __version__
from deed.documents.passage import Place
from deed.documents.reviewing import Found
from deed.edit import Edit
from deed.error_types import ERROR_TYPES, ErrorType
from deed.project.places import name_in_repository

SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
Record = dict[str, Any]


class SarifLog:
    """Gathers the findings of one run. Each error type is a rule."""

    def __init__(self) -> None:
        self._results: list[Record] = []
        self._bases: dict[Path, str] = {}

    def add(self, name: str, path: Path | None, found: list[Found], *, has_lines: bool) -> None:
        """Add an input's findings. In an office file or a table, a line of the prose is none of the file."""
        artifact = self._artifact(path) if path else {"uri": quote(name)}
        for passage, correction, document in found:
            place, done = passage.place, 0
            for edit in correction.edits:
                place, done = place.after(passage.text[done : edit.start]), edit.start
                result = _result(edit)
                if has_lines:
                    result |= _on_its_line(edit, place, artifact)
                else:
                    inside = {"name": f"{document or name}, paragraph {place.line}"}
                    location = {
                        "physicalLocation": {"artifactLocation": artifact},
                        "logicalLocations": [inside],
                    }
                    result["locations"] = [location]
                self._results.append(result)

    def text(self, faults: list[str]) -> str:
        """The log. `faults` are the messages about inputs that could not be read."""
        used = {result["ruleId"] for result in self._results}
        rules = [_rule(one) for one in ERROR_TYPES.values() if one.name in used]
        notifications = [{"level": "error", "message": _message(fault)} for fault in faults]
        run = {
            "tool": {"driver": {"name": "deed", "version": __version__, "rules": rules}},
            "invocations": [{"executionSuccessful": not faults, "toolExecutionNotifications": notifications}],
            "originalUriBaseIds": {
                base: {"uri": folder.as_uri().removesuffix("/") + "/"} for folder, base in self._bases.items()
            },
            "columnKind": "unicodeCodePoints",
            "newlineSequences": ["\r\n", "\n", "\r"],
            "results": self._results,
        }
        return json.dumps({"$schema": SCHEMA, "version": "2.1.0", "runs": [run]}, indent=2) + "\n"

    def _artifact(self, path: Path) -> Record:
        top, name = name_in_repository(path)
        base = self._bases.setdefault(top, f"SRCROOT{len(self._bases) or ''}")
        return {"uri": quote(os.fsencode(name)), "uriBaseId": base}


def _rule(error_type: ErrorType) -> Record:
    description = f"{error_type.description[0].upper()}{error_type.description[1:]}."
    return {
        "id": error_type.name,
        "shortDescription": _message(error_type.advice),
        "fullDescription": _message(description),
        "help": _message(f"{description} To leave this type alone, give --skip {error_type.name}."),
    }


def _result(edit: Edit) -> Record:
    return {
        "ruleId": edit.type,
        "level": "warning",
        "message": _message(edit.message),
        "properties": {
            name: getattr(edit, name) for name in ("original", "replacement", "confidence", "topic")
        },
    }


def _on_its_line(edit: Edit, place: Place, artifact: Record) -> Record:
    """The finding is shown on its words, but the fix takes their space too."""
    words = edit.original.strip() or edit.original
    shown = _region(place.after(edit.original[: edit.original.index(words)]), words)
    replacement = {
        "deletedRegion": _region(place, edit.original),
        "insertedContent": {"text": edit.replacement},
    }
    return {
        "locations": [{"physicalLocation": {"artifactLocation": artifact, "region": shown}}],
        "fixes": [{"artifactChanges": [{"artifactLocation": artifact, "replacements": [replacement]}]}],
    }


def _region(start: Place, text: str) -> Record:
    end = start.after(text)
    return {
        "startLine": start.line,
        "startColumn": start.column,
        "endLine": end.line,
        "endColumn": end.column,
    }


def _message(text: str) -> Record:
    """In SARIF, single braces enclose an argument."""
    return {"text": text.replace("{", "{{").replace("}", "}}")}
