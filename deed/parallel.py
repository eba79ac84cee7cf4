"""Worker processes. Linux forks them, so that they share a loaded model. Other systems start them afresh."""

import gc
import os
import signal
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import chain
from queue import Queue
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from deed.errors import DeedError

if TYPE_CHECKING:
    from concurrent.futures import Future
    from multiprocessing.synchronize import Barrier

Item = TypeVar("Item")
Result = TypeVar("Result")
Prepare = Callable[[], object]

MAX_JOBS = 256
MOST_WORKERS = 61 if sys.platform == "win32" else MAX_JOBS  # Windows can wait for no more at once.
_ITEMS_AHEAD_PER_JOB = 3
_most_threads = 4  # An essay has too few sentences for more, and each takes memory.

# These are set in each worker.
_function: Any
_all_ready: "Barrier"


def available_cores() -> int:
    """How many cores this process may use."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, MOST_WORKERS)


def use_one_thread() -> None:
    """For a process that is one of several, or that was told how many cores to use."""
    global _most_threads
    _most_threads = 1


def available_threads() -> int:
    """How many threads may share one piece of work, the calling one included."""
    return min(_most_threads, available_cores())


@contextmanager
def mapping_meanwhile(function: Callable[[Item], Result], items: Sequence[Item]) -> Iterator[list[Result]]:
    """Other threads begin on the items while this one runs the block, and then it helps them.

    The list has the results once the block is left. The threads have ended by then, so a later fork is safe.
    It gains only if `function` lets other threads run.
    """
    waiting, results = deque(enumerate(items)), list[Any]([None] * len(items))
    faults: list[BaseException] = []

    def work() -> None:
        while waiting:
            try:
                place, item = waiting.popleft()
            except IndexError:  # Another thread was quicker.
                return
            results[place] = function(item)

    def help_out() -> None:
        try:
            work()
        except BaseException as fault:
            waiting.clear()
            faults.append(fault)

    helpers = []
    try:
        for _ in range(min(available_threads() - 1, len(items))):
            (helper := threading.Thread(target=help_out)).start()
            helpers.append(helper)
        yield results
        work()
    finally:
        waiting.clear()
        for helper in helpers:
            helper.join()
    if faults:
        raise faults[0]


def start_method() -> str:
    """'fork' or 'spawn'. Windows has no fork, and the system libraries of macOS do not survive one."""
    forks = sys.platform == "linux" and os.environ.get("DEED_START_METHOD") != "spawn"
    return "fork" if forks else "spawn"


class Workers(Generic[Item, Result]):
    """`jobs` processes that apply `function`. They are ready when this returns, and die with their parent.

    `function` may be a closure, but what it captures must pickle. `prepare` loads what the workers need:
    it runs once before a fork, or once in each spawned worker. A fork is not safe once other threads
    run, so pass `spawn` then. When a worker is killed, futures and `submit` raise BrokenExecutor.
    """

    def __init__(
        self,
        function: Callable[[Item], Result],
        jobs: int,
        prepare: Prepare | None = None,
        *,
        spawn: bool = False,
    ) -> None:
        from concurrent.futures import ProcessPoolExecutor
        from multiprocessing import get_context

        _check(jobs)
        jobs, method = min(jobs, MOST_WORKERS), "spawn" if spawn else start_method()
        work: object = function
        if method == "spawn":
            import cloudpickle

            work = cloudpickle.dumps((function, prepare))  # Together, so that they share what they capture.
        elif prepare:
            prepare()
        context = get_context(method)
        self._pool = ProcessPoolExecutor(jobs, context, _start_worker, (work, context.Barrier(jobs)))
        try:
            with interrupts_held():
                started = [self._pool.submit(_get_ready) for _ in range(jobs)]
            for worker in started:
                worker.result()
        except BaseException:
            self._pool.shutdown()  # Nothing is cancelled, or a worker would wait for the others for ever.
            raise

    def submit(self, item: Item) -> "Future[Result]":
        return self._pool.submit(_call, item)

    def close(self) -> None:
        """Drop the items that are waiting, and let those that have begun finish."""
        self._pool.shutdown(cancel_futures=True)

    def __enter__(self) -> "Workers[Item, Result]":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


def ordered_map(
    function: Callable[[Item], Result],
    items: Iterable[Item],
    jobs: int,
    prepare: Prepare | None = None,
    alone_for: float = 0,
) -> Iterator[Result]:
    """`map(function, items)` in `jobs` Workers, reading only a few items ahead.

    A result is yielded as soon as it and those before it are ready, even while `items` waits for
    input. An exception, from `function` or from `items`, comes after the results that precede it.

    With `alone_for`, this process works for that many seconds first, so that a small input pays for no
    workers. An item that is None is no reason to start them.
    """
    _check(jobs)
    if jobs == 1:
        return map(function, items)
    if alone_for:
        return _map_alone_at_first(function, iter(items), jobs, prepare, alone_for)
    return _map_in_workers(function, items, jobs, prepare)


def _map_alone_at_first(
    function: Callable[[Item], Result],
    items: Iterator[Item],
    jobs: int,
    prepare: Prepare | None,
    seconds: float,
) -> Iterator[Result]:
    for item in items:
        if seconds <= 0 and item is not None:
            yield from _map_in_workers(function, chain([item], items), jobs, prepare)
            return
        began = time.perf_counter()
        result = function(item)
        seconds -= time.perf_counter() - began
        yield result


def _map_in_workers(
    function: Callable[[Item], Result], items: Iterable[Item], jobs: int, prepare: Prepare | None
) -> Iterator[Result]:
    from concurrent.futures import BrokenExecutor

    pending: Queue[Future[Result] | Exception | None] = Queue(jobs * _ITEMS_AHEAD_PER_JOB)

    def feed() -> None:
        try:
            for item in items:
                pending.put(workers.submit(item))
            pending.put(None)
        except Exception as error:
            pending.put(error)

    try:
        with Workers(function, jobs, prepare) as workers:
            threading.Thread(target=feed, daemon=True).start()
            while (entry := pending.get()) is not None:
                if isinstance(entry, Exception):
                    raise entry
                yield entry.result()
    except BrokenExecutor:
        raise DeedError("a worker process was killed, perhaps for lack of memory; try fewer jobs") from None
    finally:
        while not pending.empty():
            pending.get()  # The feeder then wakes, finds the pool shut, and ends.


def _check(jobs: int) -> None:
    if not 1 <= jobs <= MAX_JOBS:
        raise DeedError(f"jobs must be from 1 to {MAX_JOBS}, not {jobs}")


@contextmanager
def interrupts_held() -> Iterator[None]:
    """A process started here cannot be interrupted before it has chosen to ignore Ctrl-C."""
    if sys.platform == "win32":
        yield
        return
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)


def _start_worker(work: object, all_ready: "Barrier") -> None:
    global _function, _all_ready
    _function, _all_ready = work, all_ready
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle.
    use_one_thread()
    gc.freeze()  # The collector would write to, and so copy, every page of inherited objects.
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
    os._exit(1)


def _get_ready() -> None:
    """This is a task, so that a fault in it reaches the parent. The barrier gives one to each worker."""
    global _function
    try:
        if isinstance(_function, bytes):
            import cloudpickle

            _function, prepare = cloudpickle.loads(_function)
            if prepare:
                prepare()
    finally:
        _all_ready.wait()


def _call(item: Any) -> Any:
    return _function(item)
