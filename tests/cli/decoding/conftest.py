import os
import shutil
import subprocess

import pytest


@pytest.fixture
def fast(command):
    """Runs `deed decode` without the tagger, and returns its output and its messages."""
    return lambda *arguments, **options: command("decode", "--preset", "fast", *arguments, **options)


@pytest.fixture
def findings(fast):
    """The "file:line" of each finding."""

    def run(*arguments):
        lines = fast("--format", "diff", *arguments)[0].splitlines()
        return [":".join(line.split(":")[:2]).replace(os.sep, "/") for line in lines if line[0] != " "]

    return run


@pytest.fixture
def git(tmp_path, monkeypatch):
    """Runs git in a new repository in the scratch folder, without the user's own configuration."""
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    for name in [name for name in os.environ if name.startswith("GIT_")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", os.devnull)
    monkeypatch.setenv("GIT_CONFIG_NOSYSTEM", "1")

    def run(*arguments, cwd=tmp_path):
        identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org"]
        result = subprocess.run(["git", *identity, *arguments], cwd=cwd, capture_output=True)
        assert result.returncode == 0, result.stderr

    run("init", "-b", "main")
    return run
