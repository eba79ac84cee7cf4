import threading

import pytest

from deed import parallel
from deed.parallel import mapping_meanwhile


@pytest.fixture(params=[1, 3])
def threads(request, monkeypatch):
    monkeypatch.setattr(parallel, "available_threads", lambda: request.param)
    before = set(threading.enumerate())
    yield request.param
    assert set(threading.enumerate()) <= before


def test_the_results_are_in_order_after_the_block(threads):
    with mapping_meanwhile(str, range(50)) as results:
        pass
    assert results == list(map(str, range(50)))


def test_only_a_spare_thread_works_during_the_block(threads):
    has_begun = threading.Event()
    with mapping_meanwhile(lambda _: has_begun.set(), [0]):
        assert has_begun.wait(60) if threads > 1 else not has_begun.is_set()
    assert has_begun.is_set()


def test_a_fault_in_an_item_is_raised(threads):
    with pytest.raises(ZeroDivisionError), mapping_meanwhile(lambda number: 1 / number, range(5)):
        pass


def test_so_is_one_in_the_block(threads):
    with pytest.raises(KeyboardInterrupt), mapping_meanwhile(str, range(50)):
        raise KeyboardInterrupt
