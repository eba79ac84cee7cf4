"""A client that speaks the protocol by hand, so that a fault in pygls cannot cancel itself out."""

import json
import subprocess
import sys
import threading
from itertools import count
from queue import Queue

import pytest

MODERN = {
    "workspace": {
        "workspaceEdit": {"documentChanges": True},
        "didChangeWatchedFiles": {"dynamicRegistration": True},
    },
    "textDocument": {"codeAction": {"dataSupport": True, "resolveSupport": {"properties": ["edit"]}}},
}


class Editor:
    def __init__(self, folder, *flags, capabilities=None, options=None):
        command = [sys.executable, "-m", "deed", "lsp", *flags]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, cwd=folder)
        self.messages, self.seen, self.numbers, self.versions = Queue(), [], count(1), {}
        threading.Thread(target=self._listen, daemon=True).start()
        given = {
            "rootUri": folder.as_uri(),
            "capabilities": capabilities or {},
            "initializationOptions": options,
        }
        self.capabilities = self.ask("initialize", processId=None, **given)["capabilities"]
        self.tell("initialized")

    def _listen(self):
        while header := self.process.stdout.readline():
            while self.process.stdout.readline().strip():
                pass
            self.messages.put(json.loads(self.process.stdout.read(int(header.split(b":")[1]))))

    def send(self, **message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))
        self.process.stdin.flush()

    def wait(self, is_wanted):
        while True:
            self.seen.append(message := self.messages.get(timeout=120))
            if is_wanted(message):
                return message

    def tell(self, method, **params):
        self.send(method=method, params=params)

    def ask(self, method, **params):
        self.send(id=(number := next(self.numbers)), method=method, params=params or None)
        answer = self.wait(lambda message: message.get("id") == number and "method" not in message)
        assert "error" not in answer, answer
        return answer["result"]

    def open(self, uri, text, language="plaintext"):
        self.versions[uri] = 1
        document = {"uri": uri, "languageId": language, "version": 1, "text": text}
        self.tell("textDocument/didOpen", textDocument=document)

    def change(self, uri, text, *place):
        self.versions[uri] += 1
        change = {"text": text, "range": self.range(*place)} if place else {"text": text}
        document = {"uri": uri, "version": self.versions[uri]}
        self.tell("textDocument/didChange", textDocument=document, contentChanges=[change])

    def actions(self, uri, *place, only=None):
        context = {"diagnostics": [], "only": only}
        found = self.ask(
            "textDocument/codeAction", textDocument={"uri": uri}, range=self.range(*place), context=context
        )
        return {action["title"]: action for action in found}

    def published(self, uri):
        return [
            message["params"]
            for message in self.seen
            if message.get("method") == "textDocument/publishDiagnostics" and message["params"]["uri"] == uri
        ]

    def diagnostics(self, uri):
        """Those that stand once the whole document is checked."""
        self.actions(uri, 0, 0, 0, 0, only=["source.fixAll"])
        return self.published(uri)[-1]["diagnostics"]

    @staticmethod
    def range(line, character, last_line, last_character):
        start, end = {"line": line, "character": character}, {"line": last_line, "character": last_character}
        return {"start": start, "end": end}

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()


@pytest.fixture(scope="module")
def editor(tmp_path_factory):
    """One that offers only what the protocol demands."""
    with Editor(tmp_path_factory.mktemp("root"), "--preset", "fast") as client:
        yield client


@pytest.fixture(scope="module")
def modern_editor(tmp_path_factory):
    capabilities = MODERN | {"general": {"positionEncodings": ["utf-8", "utf-16"]}}
    root, options = tmp_path_factory.mktemp("root"), {"preset": "fast"}
    with Editor(root, "--stdio", capabilities=capabilities, options=options) as client:
        yield client


@pytest.fixture
def new_editor(tmp_path):
    return lambda *flags: Editor(tmp_path, *flags)
