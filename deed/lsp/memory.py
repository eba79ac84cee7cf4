"""What has been found in one document's prose, so that only what changed is corrected again.

The corrector judges a writer, her terms and her spelling from a whole passage. So a new sentence first gets
a *draft*, from its neighbours alone, and the passage is *settled* later, as the command line reads it.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby
from typing import TYPE_CHECKING, Any, cast

from deed.documents.passage import Passage
from deed.edit import CorrectedSentence, Correction, Edit
from deed.text.sentences import Span, line_spans, sentence_spans

if TYPE_CHECKING:
    from deed.corrector import Corrector

_STEP = 1200  # characters that are corrected between two looks at what the editor wants
_NEIGHBOURS = 8  # sentences on each side of a draft

_Key = tuple[object, ...]


@dataclass(frozen=True)
class Request:
    """What a passage asks of the corrector."""

    text: str
    lines: bool = False
    tokenized: bool = False
    protected: tuple[Span, ...] = ()
    hidden: tuple[Span, ...] = ()
    fragments: tuple[Span, ...] = ()

    @cached_property
    def spans(self) -> list[Span]:
        return list(line_spans(self.text) if self.lines or self.tokenized else sentence_spans(self.text))

    @cached_property
    def keys(self) -> list[_Key]:
        """For each sentence, all that bears on it but its neighbours."""
        return [
            (self.text[start:end], self.text[end : end + 1] == " ", *self._marked(start, end))
            for start, end in self.spans
        ]

    def edits(self, corrector: "Corrector", sentences: range) -> list[tuple[Edit, ...]]:
        """Correct these sentences together. Each one's edits count from its own start."""
        start = self.spans[sentences.start][0]
        end = self.spans[sentences.stop][0] if sentences.stop < len(self.spans) else len(self.text)
        part = Request(self.text[start:end], self.lines, self.tokenized, *self._marked(start, end))
        return self.shared_out(_moved(part.answer(corrector).edits, start), sentences)

    def answer(self, corrector: "Corrector") -> Correction:
        spans: dict[str, Any] = {name: getattr(self, name) for name in ("protected", "hidden", "fragments")}
        return corrector.correct(self.text, lines=self.lines, tokenized=self.tokenized, **spans)

    def shared_out(self, edits: Iterable[Edit], sentences: range) -> list[tuple[Edit, ...]]:
        own: dict[int, list[Edit]] = {i: [] for i in sentences}
        for edit in edits:
            i = bisect_right(self.spans, (edit.start, len(self.text))) - 1
            if i in own and edit.end <= self.spans[i][1]:
                own[i].append(edit)
        return [_moved(own[i], -self.spans[i][0]) for i in sentences]

    def steps(self, sentences: Iterable[int]) -> Iterator[range]:
        """The sentences, which ascend, in unbroken runs of a bounded length."""
        for _, run in groupby(enumerate(sentences), lambda pair: pair[1] - pair[0]):
            first, *others = (i for _, i in run)
            last = first
            for last in others:
                if self.spans[last][1] - self.spans[first][0] > _STEP:
                    yield range(first, last)
                    first = last
            yield range(first, last + 1)

    def _marked(self, start: int, end: int) -> tuple[tuple[Span, ...], ...]:
        return tuple(_within(spans, start, end) for spans in (self.protected, self.hidden, self.fragments))


class Memory:
    """One document's findings, by sentence and by passage."""

    def __init__(self) -> None:
        self._corrector: Corrector | None = None
        self._sentences: dict[_Key, tuple[Edit, ...]] = {}
        self._settled: dict[Request, Correction] = {}

    @property
    def corrector(self) -> "Corrector":
        assert self._corrector, "call use() first"
        return self._corrector

    def use(self, corrector: "Corrector") -> None:
        """Under other options, what was found stays in view as a draft, unless its word is now accepted."""
        if corrector is not self._corrector:
            self._corrector, self._settled = corrector, {}
            accepted = {word.lower() for word in corrector.words}
            self._sentences = {key: _without(edits, accepted) for key, edits in self._sentences.items()}

    def recall(self, passage: Passage) -> tuple[Correction, list[Request]]:
        """What is known of a passage without any work, and what it asks."""
        stand_in = _StandIn(self)
        return passage.correct(cast("Corrector", stand_in)), stand_in.requests

    def known(self, request: Request) -> Correction:
        if settled := self._settled.get(request):
            return settled
        sentences = (
            CorrectedSentence(
                start, end, request.text[start:end], _moved(self._sentences.get(key, ()), start)
            )
            for (start, end), key in zip(request.spans, request.keys, strict=True)
        )
        return Correction(request.text, tuple(sentences))

    def keep_only(self, requests: list[Request]) -> None:
        self._settled = {each: self._settled[each] for each in requests if each in self._settled}
        keys = (key for request in requests for key in request.keys)
        self._sentences = {key: self._sentences[key] for key in keys if key in self._sentences}

    def is_settled(self, request: Request) -> bool:
        return request in self._settled

    def gaps(self, request: Request) -> list[range]:
        """The sentences that have not even a draft, a step at a time."""
        return list(request.steps(i for i, key in enumerate(request.keys) if key not in self._sentences))

    def draft(self, request: Request, gap: range) -> None:
        """Only neighbours that were read before take part, as the edit tagger remembers those."""
        keys, start, stop = request.keys, gap.start, gap.stop
        while start > max(0, gap.start - _NEIGHBOURS) and keys[start - 1] in self._sentences:
            start -= 1
        while stop < min(len(keys), gap.stop + _NEIGHBOURS) and keys[stop] in self._sentences:
            stop += 1
        found = request.edits(self.corrector, range(start, stop))
        self._sentences |= {keys[i]: found[i - start] for i in gap}

    def settle(self, request: Request) -> None:
        self._settled[request] = correction = request.answer(self.corrector)
        found = request.shared_out(correction.edits, range(len(request.keys)))
        self._sentences |= zip(request.keys, found, strict=True)


class _StandIn:
    """Takes the corrector's place, and answers from memory."""

    def __init__(self, memory: Memory) -> None:
        self._memory, self.requests = memory, list[Request]()

    def correct(self, text: str, *, lines: bool = False, tokenized: bool = False, **spans: Any) -> Correction:
        marked = {name: tuple(sorted(given)) for name, given in spans.items()}
        self.requests.append(Request(text, lines, tokenized, **marked))
        return self._memory.known(self.requests[-1])

    def __getattr__(self, name: str) -> Any:
        return getattr(self._memory.corrector, name)


def _moved(edits: Iterable[Edit], by: int) -> tuple[Edit, ...]:
    return tuple(replace(edit, start=edit.start + by, end=edit.end + by) for edit in edits)


def _without(edits: tuple[Edit, ...], words: Container[str]) -> tuple[Edit, ...]:
    return tuple(edit for edit in edits if edit.type != "spelling" or edit.original.lower() not in words)


def _within(spans: tuple[Span, ...], start: int, end: int) -> tuple[Span, ...]:
    """The parts of ascending spans that lie in a stretch, counted from its start."""
    near = spans[max(0, bisect_left(spans, (start, 0)) - 1) : bisect_left(spans, (end, 0))]
    return tuple((max(first, start) - start, min(last, end) - start) for first, last in near if last > start)
