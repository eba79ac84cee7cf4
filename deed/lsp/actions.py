"""What a writer can do about a finding: apply it, apply all, accept the word, or ignore it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from lsprotocol import types

from deed.documents.changes import Change
from deed.documents.ignoring import ignore_comment
from deed.edit import Edit
from deed.lsp.checking import Findings
from deed.lsp.diagnostics import diagnostic_of, marked_span
from deed.lsp.workspace import Origin
from deed.project.declining import misspelt_word

ACCEPT_WORD, ACCEPT_FINDING = "deed.acceptWord", "deed.acceptFinding"
QUICK_FIX, FIX_ALL = "quickfix", "source.fixAll.deed"
_MOST_FINDINGS = 5  # A selection may hold hundreds, and a menu has no room for them.


def is_wanted(kind: str, only: Iterable[str] | None) -> bool:
    return not only or any(f"{kind}.".startswith(f"{each}.") for each in only)


@dataclass(frozen=True)
class Actions:
    """If the editor `takes_versions`, it refuses an action once the text has changed.

    Placing a comment means parsing the document again. If the editor `resolves`, that waits for a choice.
    """

    origin: Origin
    findings: Findings
    takes_versions: bool
    resolves: bool

    def at(self, place: types.Range) -> Iterator[types.CodeAction]:
        """The quick fixes for the findings that touch a place."""
        buffer = self.findings.buffer
        start, end = buffer.offset(place.start), buffer.offset(place.end)
        spans = ((edit, marked_span(edit, buffer.text)) for edit in self.findings.edits)
        edits = [edit for edit, (first, last) in spans if first <= end and start <= last][:_MOST_FINDINGS]
        for edit in edits:
            for action in [*self._applying(edit), *self._declining(edit)]:
                action.diagnostics = [diagnostic_of(edit, self.findings)]
                yield action
        if edits and len(self.findings.edits) > 1:
            yield from self.all(QUICK_FIX)

    def all(self, kind: str = FIX_ALL) -> Iterator[types.CodeAction]:
        if edits := self.findings.edits:
            changes = [Change(edit.start, edit.end, edit.replacement) for edit in edits]
            yield self._changing(f"Apply all corrections ({len(edits)})", changes, kind)

    def ignoring(self, offset: int, error_type: str) -> types.CodeAction | None:
        """None where the syntax has no place for a comment."""
        text, reader = self.findings.buffer.text, self.findings.reader
        comment = ignore_comment(text, reader.syntax, offset, [error_type], reader.markup)
        return self._changing(f"Ignore {error_type} here", [comment]) if comment else None

    def _applying(self, edit: Edit) -> Iterator[types.CodeAction]:
        for text in (edit.replacement, *edit.alternatives):
            action = self._changing(_title(edit.original, text), [Change(edit.start, edit.end, text)])
            action.is_preferred = text == edit.replacement
            yield action

    def _declining(self, edit: Edit) -> Iterator[types.CodeAction]:
        findings = self.findings
        if self.origin.path and (word := misspelt_word(edit)):
            yield self._command(f'Add "{word}" to the dictionary', ACCEPT_WORD, word)
        if self.resolves:
            data = [self.origin.uri, findings.buffer.version, edit.start, edit.type]
            yield types.CodeAction(f"Ignore {edit.type} here", QUICK_FIX, data=data)
        elif action := self.ignoring(edit.start, edit.type):
            yield action
        if self.origin.path:
            place = findings.buffer.version, edit.start, edit.end
            yield self._command("Accept this finding into the baseline", ACCEPT_FINDING, *place)

    def _command(self, title: str, command: str, *arguments: object) -> types.CodeAction:
        call = types.Command(title=title, command=command, arguments=[self.origin.uri, *arguments])
        return types.CodeAction(title, QUICK_FIX, command=call)

    def _changing(self, title: str, changes: list[Change], kind: str = QUICK_FIX) -> types.CodeAction:
        buffer = self.findings.buffer
        edits = [types.TextEdit(buffer.range(start, end), text) for start, end, text in _joined(changes)]
        if self.takes_versions:
            target = types.OptionalVersionedTextDocumentIdentifier(self.origin.uri, buffer.version)
            edit = types.WorkspaceEdit(document_changes=[types.TextDocumentEdit(target, edits)])
        else:
            edit = types.WorkspaceEdit(changes={self.origin.uri: edits})
        return types.CodeAction(title, kind, edit=edit)


def _joined(changes: list[Change]) -> list[Change]:
    """Editors differ on the order of two changes that meet, so these become one."""
    joined: list[Change] = []
    for change in changes:
        if joined and joined[-1].end == change.start:
            change = Change(joined[-1].start, change.end, joined.pop().text + change.text)
        joined.append(change)
    return joined


def _title(old: str, new: str) -> str:
    old, new = " ".join(old.split()), " ".join(new.split())
    if old == new:
        return "Mend the spacing"
    return f'Change "{old}" to "{new}"' if old and new else f'Add "{new}"' if new else f'Remove "{old}"'
