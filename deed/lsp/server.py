"""The protocol's messages, and what each of them sets going."""

import os
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from time import monotonic
from typing import Any

from lsprotocol import types
from pygls.capabilities import get_capability
from pygls.lsp.server import LanguageServer
from pygls.protocol import LanguageServerProtocol, lsp_method

from deed import __version__
from deed.errors import DeedError, describe
from deed.lsp import actions
from deed.lsp.checking import Findings, Stage
from deed.lsp.diagnostics import diagnostics
from deed.lsp.positions import Buffer
from deed.lsp.scheduling import Document, Scheduler
from deed.lsp.workspace import Origin, Workspace
from deed.project.baseline import Finding
from deed.project.declining import accept_finding, accept_word
from deed.project.settings import BASELINE_NAME, SETTINGS_NAME, WORDS_NAME

_WATCHED = (SETTINGS_NAME, "pyproject.toml", WORDS_NAME, BASELINE_NAME)
_KINDS = [actions.QUICK_FIX, actions.FIX_ALL]
_FEATURES: list[tuple[str, Any, Callable[..., Any]]] = []


class _Protocol(LanguageServerProtocol):
    @lsp_method(types.TEXT_DOCUMENT_DID_CHANGE)
    def lsp_text_document__did_change(self, params: types.DidChangeTextDocumentParams) -> Iterator[Any]:
        """pygls would first change its own copy, and move a position that does not fit its idea of lines."""
        yield self.fm.features[types.TEXT_DOCUMENT_DID_CHANGE], (params,), None


class Server(LanguageServer):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__("deed", __version__, types.TextDocumentSyncKind.Incremental, protocol_cls=_Protocol)
        self.project, self.scheduler = workspace, Scheduler(workspace, self.show)
        self.was_shut_down = False
        for method, options, handler in _FEATURES:
            self.feature(method, options)(handler)
        self.command(actions.ACCEPT_WORD)(_accept_word)
        self.command(actions.ACCEPT_FINDING)(_accept_finding)

    def show(self, document: Document) -> None:
        shown = list(diagnostics(document.findings)) if document.findings else []
        self.text_document_publish_diagnostics(
            types.PublishDiagnosticsParams(document.origin.uri, shown, document.buffer.version)
        )

    def client_can(self, capability: str) -> bool:
        return bool(get_capability(self.client_capabilities, capability, False))

    def complain(self, message: str) -> None:
        self.window_show_message(types.ShowMessageParams(types.MessageType.Warning, f"deed: {message}"))

    def actions_for(self, uri: str, findings: Findings) -> actions.Actions:
        takes_versions = self.client_can("workspace.workspace_edit.document_changes")
        lazy = get_capability(
            self.client_capabilities, "text_document.code_action.resolve_support.properties", ()
        )
        resolves = "edit" in (lazy or ()) and self.client_can("text_document.code_action.data_support")
        return actions.Actions(self.scheduler.documents[uri].origin, findings, takes_versions, resolves)

    def decline(self, document: Document, record: Callable[..., Path], *details: object) -> None:
        """Write a refusal into the project's files, and check every document in its light."""
        try:
            record(document.origin.path, self.project.settings(document.origin), *details)
        except (DeedError, OSError) as fault:
            self.complain(describe(fault))
        self.scheduler.restart_all()


def serve(workspace: Workspace) -> int:
    """Serve on standard input and output until the editor leaves. Returns the protocol's exit status."""
    # Libraries get other streams. One that printed would garble a message, and on Windows one that is
    # loading hangs while standard input is being read.
    source, sink = open(os.dup(0), "rb"), open(os.dup(1), "wb")  # noqa: SIM115 (they last as long as the process)
    with open(os.devnull, "rb") as nothing:
        os.dup2(nothing.fileno(), 0)
    os.dup2(sys.stderr.fileno(), 1)
    server = Server(workspace)
    server.start_io(source, sink)
    return 0 if server.was_shut_down else 1


def _on(method: str, options: Any = None) -> Callable[[Callable[..., Any]], None]:
    return lambda handler: _FEATURES.append((method, options, handler))


@_on(types.INITIALIZE)
def _initialize(ls: Server, params: types.InitializeParams) -> None:
    if root := ls.workspace.root_path:
        ls.project.root = Path(root)
    if isinstance(given := params.initialization_options, dict):
        ls.project.editor = given["deed"] if isinstance(given.get("deed"), dict) else given


@_on(types.INITIALIZED)
def _watch_settings(ls: Server, params: types.InitializedParams) -> None:
    if ls.client_can("workspace.did_change_watched_files.dynamic_registration"):
        watchers = [types.FileSystemWatcher(f"**/{name}") for name in _WATCHED]
        options = types.DidChangeWatchedFilesRegistrationOptions(watchers)
        wish = types.Registration("settings", types.WORKSPACE_DID_CHANGE_WATCHED_FILES, options)
        ls.client_register_capability(types.RegistrationParams([wish]))


@_on(types.SHUTDOWN)
def _shut_down(ls: Server, params: None) -> None:
    ls.was_shut_down = True
    for uri in list(ls.scheduler.documents):
        ls.scheduler.close(uri)


@_on(types.WORKSPACE_DID_CHANGE_CONFIGURATION)
def _configure(ls: Server, params: types.DidChangeConfigurationParams) -> None:
    if isinstance(params.settings, dict) and isinstance(given := params.settings.get("deed"), dict):
        ls.project.editor = given
    ls.scheduler.restart_all()


@_on(types.WORKSPACE_DID_CHANGE_WATCHED_FILES)
def _files_changed(ls: Server, params: types.DidChangeWatchedFilesParams) -> None:
    ls.scheduler.restart_all()


@_on(types.TEXT_DOCUMENT_DID_SAVE)
def _saved(ls: Server, params: types.DidSaveTextDocumentParams) -> None:
    """Not every editor watches files. The saved one may be the word list or the settings."""
    if document := ls.scheduler.documents.get(params.text_document.uri):
        is_prose = not document.findings or document.findings.passages
        ls.scheduler.restart(document) if is_prose else ls.scheduler.restart_all()


@_on(types.TEXT_DOCUMENT_DID_OPEN)
def _opened(ls: Server, params: types.DidOpenTextDocumentParams) -> None:
    given, encoding = params.text_document, types.PositionEncodingKind(ls.workspace.position_encoding)
    origin = Origin(given.uri, getattr(given.language_id, "value", given.language_id))
    document = Document(origin, Buffer(given.text, given.version, encoding.value), changed_at=monotonic())
    ls.scheduler.documents[given.uri] = document
    ls.scheduler.restart(document)


@_on(types.TEXT_DOCUMENT_DID_CHANGE)
def _changed(ls: Server, params: types.DidChangeTextDocumentParams) -> None:
    if document := ls.scheduler.documents.get(params.text_document.uri):
        for change in params.content_changes:
            document.buffer, document.focus = document.buffer.changed(change, params.text_document.version)
        document.changed_at = monotonic()
        ls.scheduler.restart(document)


@_on(types.TEXT_DOCUMENT_DID_CLOSE)
def _closed(ls: Server, params: types.DidCloseTextDocumentParams) -> None:
    ls.scheduler.close(params.text_document.uri)
    ls.text_document_publish_diagnostics(types.PublishDiagnosticsParams(params.text_document.uri, []))


@_on(types.TEXT_DOCUMENT_CODE_ACTION, types.CodeActionOptions(_KINDS, resolve_provider=True))
async def _code_actions(ls: Server, params: types.CodeActionParams) -> list[types.CodeAction]:
    """Only a request for "fix all" itself, as on saving, waits for the whole document."""
    uri, only = params.text_document.uri, params.context.only
    fixes_all = bool(only) and actions.is_wanted(actions.FIX_ALL, only)
    fixes_one = actions.is_wanted(actions.QUICK_FIX, only)
    if not (fixes_one or fixes_all):
        return []
    if not (findings := await ls.scheduler.findings(uri, Stage.DRAFTING if fixes_one else Stage.DONE)):
        return []
    offers = ls.actions_for(uri, findings)
    return [*(offers.at(params.range) if fixes_one else ()), *(offers.all() if fixes_all else ())]


@_on(types.CODE_ACTION_RESOLVE)
async def _place_comment(ls: Server, action: types.CodeAction) -> types.CodeAction:
    if action.data and not action.edit:
        uri, version, offset, error_type = action.data
        findings = await ls.scheduler.findings(uri)
        if not findings or findings.buffer.version != version:
            ls.complain("The text has changed; ask for the action again.")
        elif placed := ls.actions_for(uri, findings).ignoring(offset, error_type):
            action.edit = placed.edit
        else:
            ls.complain("No comment can stand on this line; accept the finding into the baseline instead.")
    return action


def _accept_word(ls: Server, uri: str, word: str) -> None:
    if (document := ls.scheduler.documents.get(uri)) and document.origin.path:
        ls.decline(document, accept_word, word)


async def _accept_finding(ls: Server, uri: str, version: int, start: int, end: int) -> None:
    findings = await ls.scheduler.findings(uri)
    if findings and findings.buffer.version == version and ls.scheduler.documents[uri].origin.path:
        for sentence in findings.sentences:
            for edit in sentence.edits:
                if (edit.start, edit.end) == (start, end):
                    ls.decline(ls.scheduler.documents[uri], accept_finding, Finding.of(sentence, edit))
