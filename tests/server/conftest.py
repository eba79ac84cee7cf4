import re
import signal
import subprocess
import sys
import time
from pathlib import Path
from types import SimpleNamespace

import pytest

INDEX = Path(__file__).parents[1] / "fixtures" / "examples-v1.db"


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """The real `deed serve` on a free loopback port, with the file that holds all that it prints."""
    log, origin = tmp_path_factory.mktemp("server") / "log", "moz-extension://add-on"
    command = [
        sys.executable,
        "-m",
        "deed",
        "serve",
        "--port",
        "0",
        "--index",
        INDEX,
        "--allow-origin",
        origin,
    ]
    with log.open("w") as stream, subprocess.Popen(command, stdout=stream, stderr=stream) as process:
        try:
            while not (address := re.search(r"http://127\.0\.0\.1:(\d+)(?=/)", log.read_text())):
                assert process.poll() is None, log.read_text()
                time.sleep(0.05)
            yield SimpleNamespace(url=address[0], port=int(address[1]), log=log, origin=origin)
        finally:
            process.send_signal(signal.SIGINT)
    assert len(log.read_text().splitlines()) == 1, "the server printed more than its address"
