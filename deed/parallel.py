"""An ordered, streaming map over forked processes, which share the pages of a loaded model."""

import gc
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from queue import Queue
from typing import Any, TypeVar

from deed.errors import DeedError

Item = TypeVar("Item")
Result = TypeVar("Result")

MAX_JOBS = 256
_ITEMS_AHEAD_PER_JOB = 3

_function: Callable[[Any], Any]  # Set in each worker, which inherits it instead of unpickling it.


def _start_worker(function: Callable[[Any], Any], lifeline: tuple[int, int]) -> None:
    global _function
    _function = function
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle.
    gc.freeze()  # The collector would write to, and so copy, every page of inherited objects.
    reader, writer = lifeline
    os.close(writer)

    def exit_with_parent() -> None:
        os.read(reader, 1)
        os._exit(1)

    threading.Thread(target=exit_with_parent, daemon=True).start()


def _call(item: Any) -> Any:
    return _function(item)


def ordered_map(function: Callable[[Item], Result], items: Iterable[Item], jobs: int) -> Iterator[Result]:
    """`map(function, items)` in `jobs` processes, reading only a few items ahead.

    A result is yielded as soon as it and those before it are ready, even while `items` waits for
    input. An exception, from `function` or from `items`, comes after the results that precede it.
    """
    if not 1 <= jobs <= MAX_JOBS:
        raise DeedError(f"jobs must be from 1 to {MAX_JOBS}, not {jobs}")
    return map(function, items) if jobs == 1 else _forked_map(function, items, jobs)


def _forked_map(function: Callable[[Item], Result], items: Iterable[Item], jobs: int) -> Iterator[Result]:
    from concurrent.futures import Future, ProcessPoolExecutor
    from concurrent.futures.process import BrokenProcessPool
    from multiprocessing import get_context

    pending: Queue[Future[Result] | Exception | None] = Queue(jobs * _ITEMS_AHEAD_PER_JOB)

    def feed() -> None:
        try:
            for item in items:
                pending.put(pool.submit(_call, item))
            pending.put(None)
        except Exception as error:
            pending.put(error)

    lifeline = os.pipe()
    pool = ProcessPoolExecutor(jobs, get_context("fork"), _start_worker, (function, lifeline))
    try:
        sys.stdout.flush()
        pool.submit(int).result()  # The first task forks every worker, while there is no other thread.
        threading.Thread(target=feed, daemon=True).start()
        while (entry := pending.get()) is not None:
            if isinstance(entry, Exception):
                raise entry
            yield entry.result()
    except BrokenProcessPool:
        raise DeedError("a worker process was killed, perhaps for lack of memory; try fewer jobs") from None
    finally:
        pool.shutdown(cancel_futures=True)
        while not pending.empty():
            pending.get()  # The feeder then wakes, finds the pool shut, and ends.
        for descriptor in lifeline:
            os.close(descriptor)
