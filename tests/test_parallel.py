import itertools
import os
import threading
import time
from concurrent.futures import BrokenExecutor

import pytest

from deed.errors import DeedError
from deed.parallel import Workers, ordered_map

pytestmark = pytest.mark.usefixtures("start_method")


@pytest.mark.parametrize("jobs", [1, 3])
def test_results_keep_their_order_and_a_closure_works(jobs):
    offset = 100

    def slow_at_first(number):
        time.sleep(0.1 if number == 0 else 0)
        return number + offset

    assert list(ordered_map(slow_at_first, range(50), jobs)) == list(range(100, 150))


def test_the_work_is_done_in_other_processes():
    assert os.getpid() not in set(ordered_map(lambda _: os.getpid(), range(10), 2))


def test_an_endless_input_is_read_only_a_little_ahead():
    numbers = itertools.count()
    results = ordered_map(abs, numbers, 2)
    assert next(results) == 0
    time.sleep(0.2)
    results.close()
    assert next(numbers) < 12


def test_a_result_comes_while_the_input_is_still_waiting():
    seen = threading.Event()

    def items():
        yield 1
        yield 2 if seen.wait(30) else -1

    results = ordered_map(str, items(), 2)
    assert next(results) == "1"
    seen.set()
    assert list(results) == ["2"]


@pytest.mark.parametrize("in_worker", [True, False])
def test_an_error_comes_after_the_results_before_it(in_worker):
    def refuse_three(number):
        if number == 3:
            raise DeedError("three")
        return number

    function, items = (refuse_three, range(9)) if in_worker else (abs, map(refuse_three, range(9)))
    results = ordered_map(function, items, 2)
    assert list(itertools.islice(results, 3)) == [0, 1, 2]
    with pytest.raises(DeedError, match="three"):
        next(results)


def test_a_worker_that_dies_is_an_error_and_not_a_hang():
    with pytest.raises(DeedError, match="worker process"):
        list(ordered_map(os._exit, range(20), 2))


def test_every_worker_is_prepared_once_and_shares_what_was_prepared():
    loaded = []
    with Workers(lambda _: loaded, 2, prepare=lambda: loaded.append("model")) as workers:
        assert [future.result() for future in list(map(workers.submit, range(8)))] == [["model"]] * 8


def test_a_fault_in_preparing_reaches_the_caller():
    def load():
        raise DeedError("damaged")

    with pytest.raises(DeedError, match="damaged"):
        Workers(abs, 2, load)


def test_workers_say_when_one_of_them_has_died():
    with Workers(os._exit, 2) as workers, pytest.raises(BrokenExecutor):
        workers.submit(1).result()


def test_workers_start_only_once_the_work_has_proved_long():
    def where(seconds):
        time.sleep(seconds or 0)
        return os.getpid()

    assert set(ordered_map(where, [0, 0, 0], 2, alone_for=60)) == {os.getpid()}
    places = ordered_map(where, [0.02, None, 0, None], 2, alone_for=0.01)
    assert [place == os.getpid() for place in places] == [True, True, False, False]
