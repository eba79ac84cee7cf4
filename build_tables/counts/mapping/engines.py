"""The two engines: this machine's processes and a Dask cluster. Both just call a function on each task."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_EXCEPTION, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from multiprocessing.connection import Connection

from build_tables.counts.mapping.resources import Resources
from deed.errors import DeedError, needing_extra
from deed.parallel import MOST_WORKERS, interrupts_held

Task = Callable[[], None]

_CLUSTER_PATIENCE_SECONDS = 20
_SECONDS_A_WAIT = 0.5  # On Windows, Ctrl-C does not end a wait.


def run_tasks(tasks: Sequence[Task], resources: Resources) -> None:
    """Run every task, and raise the first failure."""
    if resources.scheduler and tasks:
        _run_on_cluster(tasks, resources.scheduler)
    elif (workers := min(resources.workers, len(tasks), MOST_WORKERS)) > 1:
        _run_in_processes(tasks, workers)
    else:
        for task in tasks:
            task()


def _live_while_open(lifeline: Connection) -> None:
    """Ends this worker when the build closes the pipe, which it also does by being killed."""

    def watch() -> None:
        with suppress(EOFError, OSError):
            lifeline.recv()
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()


def _run_in_processes(tasks: Sequence[Task], workers: int) -> None:
    context = multiprocessing.get_context("spawn")  # A fork would inherit the pipe's other end.
    lifeline, held = context.Pipe(duplex=False)
    with lifeline, ProcessPoolExecutor(workers, context, _live_while_open, (lifeline,)) as pool:
        try:
            with interrupts_held():
                running = {pool.submit(task) for task in tasks}
            while running:
                done, running = wait(running, _SECONDS_A_WAIT, FIRST_EXCEPTION)
                for future in done:
                    future.result()
            pool.shutdown()
        except BrokenProcessPool:
            raise DeedError("a worker process was killed; run the same command to resume") from None
        finally:
            held.close()


def _call(task: Task) -> None:
    task()


def _run_on_cluster(tasks: Sequence[Task], address: str) -> None:
    with needing_extra("cluster", "--scheduler"):
        import distributed
    try:
        client = distributed.Client(address, timeout=_CLUSTER_PATIENCE_SECONDS, set_as_default=False)
    except (OSError, ValueError, TypeError) as error:
        raise DeedError(f"--scheduler {address}: cannot reach a Dask scheduler there ({error})") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=_CLUSTER_PATIENCE_SECONDS)
        except (TimeoutError, distributed.TimeoutError):
            raise DeedError(f"--scheduler {address}: the cluster has no workers") from None
        try:
            # Dask gives a dead worker's tasks to the others.
            client.gather(client.map(_call, tasks, pure=False))
        except (DeedError, OSError):
            raise
        except Exception as error:  # Lost schedulers, and workers that die again and again or lack deed.
            raise DeedError(f"the cluster failed ({error!r}); run the same command to resume") from None
