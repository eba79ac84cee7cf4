import re
import signal
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from types import SimpleNamespace

import pytest

INDEX = Path(__file__).parents[1] / "fixtures" / "examples-v1.db"


@pytest.fixture(scope="session")
def serving(tmp_path_factory):
    """Runs the real `deed serve` on a free loopback port. It must print nothing but its address."""

    @contextmanager
    def serve(*options, env=None):
        log = tmp_path_factory.mktemp("server") / "log"
        command = [sys.executable, "-m", "deed", "serve", "--port", "0", *map(str, options)]
        with log.open("wb") as out, subprocess.Popen(command, stdout=out, stderr=out, env=env) as process:
            try:
                while not (address := re.search(r"http://127\.0\.0\.1:(\d+)(?=/)", log.read_text("utf-8"))):
                    assert process.poll() is None, log.read_text("utf-8")
                    time.sleep(0.05)
                yield SimpleNamespace(url=address[0], port=int(address[1]), log=log, process=process)
            finally:
                process.send_signal(signal.SIGTERM if sys.platform == "win32" else signal.SIGINT)
        assert log.read_text("utf-8").splitlines()[1:] == []

    return serve


@pytest.fixture(scope="session")
def server(serving):
    origin = "moz-extension://add-on"
    allowed = ["--allow-origin", origin, "--allow-host", "school.example"]
    with serving("--index", INDEX, "--jobs", 2, *allowed) as running:
        running.origin = origin
        yield running


@pytest.fixture(scope="session")
def fast_server(serving, tmp_path_factory):
    settings = tmp_path_factory.mktemp("project") / "deed.toml"
    settings.write_text('preset = "fast"\njobs = 1\nwords = "words.txt"\n', encoding="utf-8")
    settings.with_name("words.txt").write_text("enviroment\n", encoding="utf-8")
    with serving("--config", settings, "--dialect", "auto") as running:
        yield running
