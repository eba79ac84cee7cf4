"""Decides which open document gets the next step of work. A thread does it, so the editor is still heard."""

import asyncio
import logging
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from time import monotonic

from deed.lsp.checking import Findings, Stage, check
from deed.lsp.memory import Memory
from deed.lsp.positions import Buffer
from deed.lsp.workspace import Origin, Workspace

# Seconds without a change: before a draft, so that a burst of changes costs one, and before settling.
_PAUSES = {Stage.DRAFTING: 0.02, Stage.SETTLING: 1.0}
_log = logging.getLogger(__name__)


@dataclass(eq=False)
class Document:
    """`findings` are of the current version, or None. `focus` is where the writer last was."""

    origin: Origin
    buffer: Buffer
    focus: int = 0
    changed_at: float = 0.0
    findings: Findings | None = None
    memory: Memory = field(default_factory=Memory)
    steps: Iterator[Findings] = iter(())

    @property
    def stage(self) -> Stage:
        return self.findings.stage if self.findings else Stage.DRAFTING


class Scheduler:
    """All its methods run in the event loop. `show` is told whenever a document has something new to show."""

    def __init__(self, workspace: Workspace, show: Callable[[Document], None]) -> None:
        self.documents: dict[str, Document] = {}
        self._workspace, self._show = workspace, show
        self._thread = ThreadPoolExecutor(1)
        self._wake, self._news = asyncio.Event(), asyncio.Event()
        self._task: asyncio.Task[None] | None = None

    def restart(self, document: Document) -> None:
        """Drop what was being done for the document, and check it as it is now."""
        document.steps = check(
            self._workspace, document.origin, document.buffer, document.focus, document.memory
        )
        document.findings = None
        self._task = self._task or asyncio.ensure_future(self._work())
        self._tell()

    def restart_all(self) -> None:
        for document in self.documents.values():
            self.restart(document)

    async def findings(self, uri: str, stage: Stage = Stage.DRAFTING) -> Findings | None:
        """Waits until the current version's check has come so far. None if it is closed or changes first."""
        document = self.documents.get(uri)
        buffer = document and document.buffer
        while document and document.buffer is buffer and self.documents.get(uri) is document:
            if document.findings and document.stage >= stage:
                return document.findings
            if stage == Stage.DONE:
                document.changed_at = min(document.changed_at, monotonic() - _PAUSES[Stage.SETTLING])
                self._wake.set()
            await self._news.wait()
        return None

    def close(self, uri: str) -> None:
        self.documents.pop(uri, None)
        self._tell()

    async def _work(self) -> None:
        while True:
            waiting = [document for document in self.documents.values() if document.stage != Stage.DONE]
            document = min(waiting, key=_urgency, default=None)
            pause = document.changed_at + _PAUSES[document.stage] - monotonic() if document else None
            if document and pause is not None and pause <= 0:
                await self._step(document)
                continue
            self._wake.clear()
            with suppress(asyncio.TimeoutError):
                await asyncio.wait_for(self._wake.wait(), pause)

    async def _step(self, document: Document) -> None:
        steps = document.steps
        try:
            findings = await asyncio.get_running_loop().run_in_executor(self._thread, next, steps)
        except Exception as error:  # One document must not stop the checks of all the others.
            _log.exception("cannot check %s", document.origin.uri)
            findings = Findings(document.buffer, fault=f"deed failed on this document ({error!r})")
        if document.steps is steps and self.documents.get(document.origin.uri) is document:
            before, document.findings = document.findings, findings
            if not before or (before.sentences, before.fault) != (findings.sentences, findings.fault):
                self._show(document)
            self._tell()

    def _tell(self) -> None:
        """Wake the worker, and whoever waits for findings."""
        self._wake.set()
        self._news.set()
        self._news = asyncio.Event()


def _urgency(document: Document) -> tuple[Stage, bool, float]:
    """Drafts come first. Every document gets its first step, and then the last one touched goes on."""
    return document.stage, document.findings is not None, -document.changed_at
