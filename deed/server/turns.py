"""Decides which request's next step runs, and on which worker.

A request is a series of steps, and has a cost: about how many characters the tagger has yet to read.
Cheap requests go first, and a much cheaper one does not wait at all, but runs beside the step under way.
"""

import asyncio
import time
from collections import Counter, OrderedDict
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import partial
from typing import Any, TypeVar

from deed.corrector import Corrector
from deed.errors import DeedError
from deed.server.workers import ProcessWorker, ThreadWorker, unavailable

Result = TypeVar("Result")
Worker = ProcessWorker | ThreadWorker

MAX_REQUESTS, MAX_LONG_REQUESTS, LONG_TEXT = 100, 10, 20_000
_MUCH_CHEAPER = 4
# A step gives way to cheaper ones that arrive within this time of it, so that none waits for ever.
_PATIENCE_PER_CHARACTER, _MOST_PATIENCE = 0.005, 20.0
_CHARACTERS_REMEMBERED = 100_000  # about what a worker's tagger remembers
_COST_OF_A_KNOWN_CHARACTER = 0.15


@dataclass(eq=False)
class Place:
    """A worker, the steps that it is running, and the sentences that its tagger has read."""

    worker: Worker
    running: list["_Step"] = field(default_factory=list)
    known: OrderedDict[int, int] = field(default_factory=OrderedDict)  # a sentence's hash and length
    known_length: int = 0

    def admits(self, step: "_Step") -> bool:
        is_ready = self.worker.ready.done() and not self.worker.is_lost
        return is_ready and all(_MUCH_CHEAPER * step.cost <= other.cost for other in self.running)

    def remember(self, sentences: Sequence[str]) -> None:
        for sentence in sentences:
            self.known_length += len(sentence) - self.known.pop(hash(sentence), 0)
            self.known[hash(sentence)] = len(sentence)
        while self.known_length > _CHARACTERS_REMEMBERED:
            self.known_length -= self.known.popitem(last=False)[1]


@dataclass(eq=False)
class Turn:
    """Steps that belong on one worker. `place` is None until the first of them has run."""

    cost: float
    place: Place | None = None


@dataclass(eq=False)
class _Step:
    call: tuple[Any, ...]
    turn: Turn
    cost: float
    due: float
    result: asyncio.Future[Any]


class Turns:
    """With a corrector, up to `jobs` processes do the work. Without one, threads of this process do."""

    def __init__(self, corrector: Corrector | None = None, jobs: int = 1) -> None:
        self.jobs = jobs
        self._new_worker = partial(ProcessWorker, corrector) if corrector else ThreadWorker
        # Each takes memory, so more than two are started only when all the others are busy.
        self._places = [Place(self._new_worker()) for _ in range(min(jobs, 2))]
        self._waiting: list[_Step] = []
        self._admitted: Counter[bool] = Counter()
        self._may_grow = True
        for place in self._places:
            if error := place.worker.ready.exception():
                self.close()
                raise error if isinstance(error, DeedError) else DeedError("a worker process did not start")

    @property
    def is_busy(self) -> bool:
        return bool(self._waiting) or any(place.running for place in self._places)

    def close(self) -> None:
        self._may_grow = False
        for place in self._places:
            place.worker.close()

    @contextmanager
    def admitting(self, length: int) -> Iterator[None]:
        """Holds a place in the queue for a request. Long ones cannot fill it."""
        is_long = length > LONG_TEXT
        if self._admitted.total() >= MAX_REQUESTS or (is_long and self._admitted[True] >= MAX_LONG_REQUESTS):
            raise unavailable("The server is busy.")
        self._admitted[is_long] += 1
        try:
            yield
        finally:
            self._admitted[is_long] -= 1

    def turn_for(self, sentences: Sequence[str]) -> Turn:
        """On the worker that has read most of the sentences, if there is one: it is several times quicker."""
        total = sum(map(len, sentences))
        known = {place: sum(place.known.get(hash(one), 0) for one in sentences) for place in self._places}
        best = max(known, key=known.__getitem__, default=None)
        if best is None or 3 * known[best] <= total:
            return Turn(total)
        return Turn(total - (1 - _COST_OF_A_KNOWN_CHARACTER) * known[best], best)

    async def take(self, work: Callable[..., Result], *arguments: object, turn: Turn | None = None) -> Result:
        """Run one step. If the request is cancelled while the step waits, it never runs."""
        turn, loop = turn or Turn(0), asyncio.get_running_loop()
        due = time.monotonic() + min(_MOST_PATIENCE, _PATIENCE_PER_CHARACTER * turn.cost)
        step = _Step((work, *arguments), turn, max(1, turn.cost), due, loop.create_future())
        self._waiting.append(step)
        self._dispatch()
        return await step.result

    def _dispatch(self) -> None:
        for place in [place for place in self._places if place.worker.is_lost]:
            self._places.remove(place)
            place.worker.close()
        waiting, self._waiting = sorted(self._waiting, key=lambda step: step.due), []
        for step in (step for step in waiting if not step.result.done()):
            places = [step.turn.place] if step.turn.place in self._places else self._places
            if free := [place for place in places if place and place.admits(step)]:
                self._start(step, min(free, key=lambda place: (len(place.running), place.known_length)))
            else:
                self._waiting.append(step)
        is_full = all(place.running for place in self._places)
        if self.is_busy and is_full and self._may_grow and len(self._places) < self.jobs:
            self._places.append(place := Place(self._new_worker()))
            _when_done(place.worker.ready, partial(self._on_ready, place))

    def _start(self, step: _Step, place: Place) -> None:
        step.turn.place = place
        try:
            outcome = place.worker.submit(*step.call, is_long=step.cost > LONG_TEXT)
        except Exception as error:
            step.result.set_exception(error)
        else:
            place.running.append(step)
            _when_done(outcome, partial(self._on_done, step, place))

    def _on_done(self, step: _Step, place: Place, outcome: Future[Any]) -> None:
        place.running.remove(step)
        if not step.result.done() and not outcome.cancelled():
            error = outcome.exception()
            step.result.set_exception(error) if error else step.result.set_result(outcome.result())
        asyncio.get_running_loop().call_soon(self._dispatch)  # after the request has asked for its next step

    def _on_ready(self, place: Place, outcome: Future[None]) -> None:
        if not outcome.exception():
            return self._dispatch()
        # The next request tries to start one again. Trying at once could go on for ever.
        self._places = [other for other in self._places if other is not place]
        place.worker.close()
        while self._waiting and not self._places:
            if not (step := self._waiting.pop()).result.done():
                step.result.set_exception(unavailable("No worker process could be started."))
        return None


def _when_done(future: Future[Any], callback: Callable[[Future[Any]], None]) -> None:
    """Call back in the event loop, if that still runs."""
    loop = asyncio.get_running_loop()

    def hand_over(done: Future[Any]) -> None:
        with suppress(RuntimeError):
            loop.call_soon_threadsafe(callback, done)

    future.add_done_callback(hand_over)
