"""Fixtures that several folders of tests share."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

from build_tables.language_model.kenlm_programs import find_program
from deed.errors import DeedError
from deed.model.language_model import LanguageModel

STORED_MODEL = Path(__file__).parent / "fixtures" / "model-v1"

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.register_profile("thorough", deadline=None, max_examples=3000)
settings.load_profile("seeded")


def pytest_runtest_setup(item):
    if sys.platform == "win32" and item.get_closest_marker("posix"):
        pytest.skip("needs signals, terminals, links or permissions that Windows lacks")


@pytest.fixture(params=["fork", "spawn"] if sys.platform == "linux" else ["spawn"])
def start_method(request, monkeypatch):
    """Runs a test of workers with each way to start them. Commands that the test runs inherit it."""
    monkeypatch.setenv("DEED_START_METHOD", request.param)
    return request.param


@pytest.fixture(scope="session")
def tiny_language_model():
    """A 4-gram model of fixtures/tiny-corpus.txt."""
    return LanguageModel(STORED_MODEL / "lm.bin")


@pytest.fixture
def tiny_model(tmp_path):
    """A copy of the stored model, which a test may change."""
    return shutil.copytree(STORED_MODEL, tmp_path / "tiny-model")


@pytest.fixture
def kenlm_programs():
    """Skips a test of lmplz when it is not installed."""
    try:
        find_program("lmplz")
    except DeedError as error:
        pytest.skip(str(error))


@pytest.fixture(scope="session")
def run_deed():
    """Runs the real command in a process of its own."""

    def run(*arguments, **options):
        command = [sys.executable, "-m", "deed", *map(str, arguments)]
        return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=300, **options)

    return run


@pytest.fixture(scope="session")
def seven_counts_model(tmp_path_factory, run_deed):
    """Tables built from the one group that Wu, Chang and Chang (2013) print."""
    folder = tmp_path_factory.mktemp("seven-counts")
    (folder / "3gm-0000").write_text(
        "accused of being\t230600\naccused to be\t10200\naccused of is\t2841\naccuse of being\t2837\n"
        "accused as being\t929\naccused of was\t676\naccused from being\t535\n"
    )
    result = run_deed("build", "tables", folder / "3gm-0000", "-o", folder / "model")
    assert result.returncode == 0, result.stderr
    return folder / "model"


@pytest.fixture(scope="session")
def browser():
    """Headless Chromium, which can reach nothing but this computer."""
    from selenium import webdriver

    chromium, driver = (
        shutil.which("chromium") or shutil.which("chromium-browser"),
        shutil.which("chromedriver"),
    )
    if not (chromium and driver):
        pytest.skip("needs chromium and chromedriver")
    options = webdriver.ChromeOptions()
    options.binary_location = chromium
    for argument in ("--headless=new", "--no-sandbox", "--disable-gpu", "--disable-dev-shm-usage"):
        options.add_argument(argument)
    options.add_argument("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as chrome:
        yield chrome
