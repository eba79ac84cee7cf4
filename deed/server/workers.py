"""Where the server's work runs: in another process, or in this one. Either can run several steps at once.

Processes are always spawned. That works on every platform, and is safe while the server's threads run.
"""

import io
import itertools
import logging
import multiprocessing
import os
import pickle
import signal
import sys
import threading
import traceback
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from multiprocessing import resource_tracker
from typing import Any

from starlette.exceptions import HTTPException

from deed.corrector import Corrector
from deed.documents.batch import warm_up
from deed.errors import DeedError
from deed.parallel import interrupts_held, use_one_thread

RETRY_AFTER = 5
_MOST_STEPS_AT_ONCE = 12
_SWITCH_INTERVAL = 0.0005  # A short step waits this long for the GIL after each call of the tagger.
_NICENESS = 8
_WARMING = 0  # the number of a worker's first step


def unavailable(reason: str) -> HTTPException:
    """A refusal that is worth trying again."""
    return HTTPException(503, f"{reason} Try again in a few seconds.", {"Retry-After": str(RETRY_AFTER)})


def log_fault(error: BaseException) -> None:
    """An exception's message can quote the user's text, so only its type and place are logged."""
    place = "".join(traceback.format_tb(error.__traceback__))
    logging.getLogger("uvicorn.error").error("%s at\n%s", type(error).__name__, place)


class ThreadWorker:
    """Works in this process."""

    is_lost = False

    def __init__(self) -> None:
        self.ready: Future[None] = Future()
        self.ready.set_result(None)
        self._threads = ThreadPoolExecutor(_MOST_STEPS_AT_ONCE)

    def submit(self, work: Callable[..., Any], *arguments: object, is_long: bool = False) -> Future[Any]:
        return self._threads.submit(work, *arguments)

    def close(self) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)


class ProcessWorker:
    """Has its own copy of the corrector, which takes the place of the original among a step's arguments."""

    def __init__(self, corrector: Corrector) -> None:
        self.ready: Future[None] = Future()
        self.is_lost = False
        self._corrector, self._numbers = corrector, itertools.count(_WARMING + 1)
        self._awaited: dict[int, Future[Any]] = {_WARMING: self.ready}
        self._lock = threading.Lock()
        context = multiprocessing.get_context("spawn")
        (steps, self._steps), (self._results, results) = context.Pipe(False), context.Pipe(False)
        copy = pickle.dumps(corrector)  # Opened by _serve, which can report a damaged model.
        self._process = context.Process(target=_serve, args=(copy, steps, results), daemon=True)
        if sys.platform != "win32":
            resource_tracker.ensure_running()  # Starting it would let Ctrl-C through again.
        with interrupts_held():
            self._process.start()
        steps.close()
        results.close()
        threading.Thread(target=self._collect, daemon=True).start()

    def submit(self, work: Callable[..., Any], *arguments: object, is_long: bool = False) -> Future[Any]:
        number, future, stream = next(self._numbers), Future[Any](), io.BytesIO()
        _Sender(stream, self._corrector).dump((work, arguments))
        with self._lock:
            if self.is_lost:
                raise _lost()
            self._awaited[number] = future
        with suppress(OSError):  # _collect notices the loss, and fails the step.
            self._steps.send((number, is_long, stream.getvalue()))
        return future

    def close(self) -> None:
        self._process.kill()
        self._process.join()
        self._steps.close()

    def _collect(self) -> None:
        with suppress(EOFError, OSError), self._results:
            while True:
                number, value, error = self._results.recv()
                future = self._awaited.pop(number)
                future.set_exception(error) if error else future.set_result(value)
        with self._lock:
            self.is_lost = True
        for future in self._awaited.values():
            future.set_exception(_lost())


def _lost() -> HTTPException:
    return unavailable("A worker process stopped, perhaps for lack of memory.")


class _Sender(pickle.Pickler):
    def __init__(self, stream: io.BytesIO, corrector: Corrector) -> None:
        super().__init__(stream)
        self._corrector = corrector

    def persistent_id(self, value: object) -> str | None:
        return "corrector" if value is self._corrector else None


class _Receiver(pickle.Unpickler):
    def __init__(self, data: bytes, corrector: Corrector) -> None:
        super().__init__(io.BytesIO(data))
        self._corrector = corrector

    def persistent_load(self, name: object) -> Corrector:
        return self._corrector


def _give_way() -> None:
    """Let other threads have the cores first. Only on Linux does this call affect one thread alone."""
    if sys.platform == "linux":
        os.nice(_NICENESS)


def _serve(copy: bytes, steps: Any, results: Any) -> None:
    """The worker process. It ends with the server, whose end closes the pipe."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the server's to handle.
    sys.setswitchinterval(_SWITCH_INTERVAL)
    use_one_thread()
    sending, threads = threading.Lock(), ThreadPoolExecutor(_MOST_STEPS_AT_ONCE)
    slow_threads = ThreadPoolExecutor(_MOST_STEPS_AT_ONCE, initializer=_give_way)
    loaded: list[Corrector] = []

    def load() -> None:
        loaded.append(pickle.loads(copy))
        warm_up(loaded[0])

    def run(step: bytes) -> Any:
        work, arguments = _Receiver(step, loaded[0]).load()
        return work(*arguments)

    def answer(number: int, work: Callable[..., Any], *arguments: object) -> None:
        try:
            reply = pickle.dumps((number, work(*arguments), None))
        except (DeedError, HTTPException) as refusal:
            reply = pickle.dumps((number, None, refusal))
        except Exception as error:
            log_fault(error)
            reply = pickle.dumps((number, None, RuntimeError("a worker failed")))
        with sending, suppress(OSError):
            results.send_bytes(reply)

    answer(_WARMING, load)
    with suppress(EOFError, OSError):
        while loaded:
            number, is_long, step = steps.recv()
            (slow_threads if is_long else threads).submit(answer, number, run, step)
    os._exit(0)
