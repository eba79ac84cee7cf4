"""scripts/install.sh checks before it starts."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

SCRIPT = Path(__file__).parents[2] / "scripts" / "install.sh"
pytestmark = pytest.mark.posix


@pytest.fixture
def refusal(tmp_path):
    """Runs a copy of the script on a system that has only the given programs, and no compiler."""

    def run(programs, python=sys.executable):
        for folder in ("bin", "scripts"):
            (tmp_path / folder).mkdir()
        (tmp_path / "bin/dirname").symlink_to(shutil.which("dirname"))
        for name, output in ({"id": "1000", "uname": "Linux"} | programs).items():
            (tmp_path / "bin" / name).write_text(f"#!/bin/sh\necho {output}\n", encoding="utf-8")
            (tmp_path / "bin" / name).chmod(0o755)
        environment = os.environ | {"PATH": str(tmp_path / "bin"), "PYTHON": python, "CC": "cc"}
        script = shutil.copy(SCRIPT, tmp_path / "scripts")
        result = subprocess.run([script], env=environment, capture_output=True, encoding="utf-8")
        assert result.returncode == 2 and not (tmp_path / ".venv").exists()
        return result.stderr

    return run


@pytest.mark.parametrize(
    ("programs", "command"),
    [
        ({"apt-get": ""}, "sudo apt-get install gcc"),
        ({"dnf": ""}, "sudo dnf install gcc"),
        ({"pacman": "", "id": "0"}, "    pacman -S gcc"),
        ({"uname": "Darwin"}, "xcode-select --install"),
    ],
)
def test_a_missing_compiler_gets_the_command_for_that_system(refusal, programs, command):
    message = refusal(programs)
    assert "there is no C compiler" in message and command in message


def test_a_missing_python_is_named(refusal):
    assert "needs Python 3.10 to 3.14" in refusal({}, python="python2")
