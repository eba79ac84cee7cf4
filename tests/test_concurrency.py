"""One corrector gives the same results from threads, in workers and across a Dask bag."""

import multiprocessing
import pickle
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import deed
from deed.parallel import ordered_map

TEXTS = [
    f"{subject} {rest}"
    for subject in ("She", "My friends", "The techer", "Two student")
    for rest in (
        "have difficulty to understand English.",
        "was accused to steal a apple from the shop.",
        "look forward to hear from you in Monday.",
        "wrote a long letter, and then went home.",
    )
]


@pytest.fixture(scope="module", params=["default", "paper"])
def preset(request):
    return request.param


@pytest.fixture(scope="module")
def expected(preset):
    corrections = list(map(deed.Corrector(preset=preset).correct, TEXTS))
    assert any(correction.edits for correction in corrections)
    return corrections


def test_threads_share_a_corrector_from_its_first_use(preset, expected):
    corrector, interval = deed.Corrector(preset=preset), sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as pool:
            assert list(pool.map(corrector.correct, TEXTS * 10)) == expected * 10
    finally:
        sys.setswitchinterval(interval)


@pytest.mark.parametrize("used_before", [False, True])
def test_a_corrector_works_in_workers_and_after_them(preset, expected, used_before, start_method):
    corrector = deed.Corrector(preset=preset)
    if used_before:
        corrector.correct(TEXTS[0])
    assert list(ordered_map(corrector.correct, TEXTS, 2)) == expected
    assert list(map(corrector.correct, TEXTS)) == expected


def test_a_corrector_travels_as_its_options(preset, expected):
    corrector = deed.Corrector(preset=preset)
    assert len(pickle.dumps(corrector)) < 2000
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        assert pool.map(corrector.correct, TEXTS) == expected


@pytest.mark.parametrize("scheduler", ["threads", "processes"])
def test_a_corrector_maps_over_a_dask_bag(scheduler):
    bag = pytest.importorskip("dask.bag").from_sequence(TEXTS, npartitions=4)
    corrector = deed.Corrector()
    found = bag.map(corrector.correct).compute(scheduler=scheduler, num_workers=2)
    assert found == list(map(corrector.correct, TEXTS))
