"""Checks one version of a document in short steps, so that the work can be dropped when it goes stale."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from enum import IntEnum

from deed.documents.passage import Passage, shift_sentence
from deed.documents.reading import Reader
from deed.edit import CorrectedSentence, Edit
from deed.errors import DeedError, describe
from deed.lsp.memory import Memory, Request
from deed.lsp.positions import Buffer
from deed.lsp.workspace import Origin, Workspace, corrector_for, reader_for
from deed.project.baseline import Baseline
from deed.project.settings import Settings


class Stage(IntEnum):
    """What remains to be done."""

    DRAFTING = 0
    SETTLING = 1
    DONE = 2


@dataclass(frozen=True)
class Findings:
    """What is known so far of one version. With a `fault`, it could not be checked."""

    buffer: Buffer
    stage: Stage = Stage.DONE
    settings: Settings = Settings()
    reader: Reader = Reader()
    passages: list[Passage] = field(default_factory=list)
    sentences: list[CorrectedSentence] = field(default_factory=list)
    fault: str = ""

    @property
    def edits(self) -> list[Edit]:
        return [edit for sentence in self.sentences for edit in sentence.edits]


def check(
    workspace: Workspace, origin: Origin, buffer: Buffer, focus: int, memory: Memory
) -> Iterator[Findings]:
    """Each step gives all that is known. The passages nearest to the offset `focus` come first."""
    try:
        settings = workspace.settings(origin)
        if not (reader := reader_for(origin, settings, buffer.text)):
            yield Findings(buffer)
            return
        memory.use(corrector_for(settings))
        passages = list(reader.text([buffer.text], str(origin.name)))
        yield from _Check(Findings(buffer, Stage.DRAFTING, settings, reader, passages), origin, memory).steps(
            focus
        )
    except (DeedError, OSError) as fault:
        yield Findings(buffer, fault=describe(fault))


class _Check:
    def __init__(self, findings: Findings, origin: Origin, memory: Memory) -> None:
        self._findings, self._path, self._memory = findings, origin.path, memory
        file = findings.settings.baseline_file
        self._baseline = Baseline.read(file) if file and self._path else None
        self._shown: dict[int, list[CorrectedSentence]] = {}
        self._requests = [self._recall(index) for index in range(len(findings.passages))]
        memory.keep_only([request for requests in self._requests for request in requests])

    def steps(self, focus: int) -> Iterator[Findings]:
        memory, passages = self._memory, self._findings.passages
        order = sorted(range(len(passages)), key=lambda index: _distance(passages[index], focus))
        work = [
            (index, each) for index in order for each in self._requests[index] if not memory.is_settled(each)
        ]
        gaps = [(index, request, gap) for index, request in work for gap in memory.gaps(request)]
        for number, (index, request, gap) in enumerate(gaps, 1):
            memory.draft(request, gap)
            self._recall(index)
            if number < len(gaps):
                yield self._so_far(Stage.DRAFTING)
        for index, request in work:
            findings = self._so_far(Stage.SETTLING)
            yield findings
            for _ in self._refresh(request):
                yield findings
            memory.settle(request)
            self._recall(index)
        yield self._so_far(Stage.DONE)

    def _refresh(self, request: Request) -> Iterator[None]:
        """The edit tagger may have forgotten the passage, and settling it would then be one long step."""
        if self._memory.corrector.uses_tagger:
            steps = list(request.steps(range(len(request.spans))))
            for step in steps if len(steps) > 1 else ():
                request.edits(self._memory.corrector, step)
                yield

    def _recall(self, index: int) -> list[Request]:
        passage = self._findings.passages[index]
        correction, requests = self._memory.recall(passage)
        self._shown[index] = [
            shift_sentence(s, passage.place.offset) for s in correction.sentences if s.edits
        ]
        return requests

    def _so_far(self, stage: Stage) -> Findings:
        sentences = [sentence for shown in self._shown.values() for sentence in shown]
        if self._baseline:
            sentences = self._baseline.unaccepted(self._path, sentences)
        return replace(self._findings, stage=stage, sentences=sentences)


def _distance(passage: Passage, offset: int) -> int:
    return max(0, passage.place.offset - offset, offset + 1 - passage.place.offset - len(passage.text))
