import io
import signal
import subprocess
import sys

import pytest

import deed
from deed.cli import COMMANDS
from deed.cli.terminal import given_arguments, prepare_streams

DEED = [sys.executable, "-m", "deed"]


def test_the_overview_lists_every_command(run_deed):
    listed = run_deed("--help").stdout.partition("Commands:")[2]
    assert [line.split()[0] for line in listed.strip().splitlines()] == list(COMMANDS)


def test_version(run_deed):
    assert run_deed("--version").stdout == f"deed {deed.__version__}\n"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["decod"], "No such command"),
        (["decode", "--jobs", "0", "text"], "--jobs"),
        (["decode", "--model", "absent", "text"], "no such model folder"),
        (["decode", "--words", "absent", "text"], "absent: cannot read it"),
        (["decode", "--only", "serial,nonsense", "text"], "nonsense"),
        (["decode", "--only", "", "text"], "--only"),
        (["decode", "--min-confidence", "nan", "text"], "confidence"),
    ],
)
def test_bad_usage_exits_2_with_a_message(run_deed, arguments, message):
    result = run_deed(*arguments)
    assert (result.returncode, result.stdout) == (2, "")
    assert message in result.stderr and "Traceback" not in result.stderr


def test_a_closed_pipe_is_quiet():
    with subprocess.Popen(
        [*DEED, "rules", "--all"], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as process:
        assert b" ||| " in process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b""


@pytest.mark.posix
@pytest.mark.parametrize("jobs", ["1", "2"])
@pytest.mark.parametrize(("stop", "status"), [(signal.SIGINT, 130), (9, -9)])
def test_an_interruption_is_quiet_and_leaves_no_worker(start_method, jobs, stop, status, monkeypatch):
    if stop == 9:  # Python itself then reports the semaphores that it clears away.
        monkeypatch.setenv("PYTHONWARNINGS", "ignore:resource_tracker")
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    command = [*DEED, "decode", "--lines", "--jobs", jobs]
    # A shell's background job ignores Ctrl-C, and would hand that down.
    listen = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)  # noqa: E731
    with subprocess.Popen(command, bufsize=0, preexec_fn=listen, **pipes) as process:
        process.stdin.write(b"It is fine.\n")
        assert process.stdout.readline() == b"It is fine.\n"
        process.send_signal(stop)
        assert process.stderr.read().strip() == b""  # It ends only when the workers have closed it too.
        assert process.wait() == status


def test_alone_it_prints_three_things_to_do(command):
    lines = [line for line in command()[0].splitlines() if line.startswith("  ")]
    assert [line.partition(" deed ")[2].split()[0] for line in lines] == ["serve", "decode", "report"]


@pytest.mark.parametrize(
    ("module", "is_disguised"), [("typing", False), ("deed.errors", False), ("typer", False), ("lmdb", True)]
)
def test_an_interruption_during_start_up_is_quiet(module, is_disguised):
    """A compiled library that is interrupted as it loads reports an ImportError."""
    script = f"""
import signal, sys
signal.signal(signal.SIGINT, signal.default_int_handler)
sys.modules.pop("typing", None)
def interrupt(event, details):
    if event == "import" and details[0] == {module!r}:
        try:
            signal.raise_signal(signal.SIGINT)
        except KeyboardInterrupt:
            raise ImportError if {is_disguised} else KeyboardInterrupt
sys.addaudithook(interrupt)
from deed.cli import main
main(["decode", "text"])
"""
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (result.returncode, result.stderr.strip()) == (130, "")


def test_on_windows_redirected_output_is_utf8(monkeypatch):
    pytest.importorskip("colorama")
    streams = [io.TextIOWrapper(io.BytesIO(), "cp1252") for _ in range(2)]
    with monkeypatch.context() as windows:
        windows.delenv("PYTHONIOENCODING", raising=False)
        for name, value in zip(("stdout", "stderr", "platform"), (*streams, "win32"), strict=True):
            windows.setattr(sys, name, value)
        prepare_streams()
    for stream in streams:
        print("Łukasz 李", end="", file=stream, flush=True)
        assert stream.buffer.getvalue().decode() == "Łukasz 李"


def test_on_windows_a_star_stands_for_files(monkeypatch, tmp_path, write_files):
    write_files({"a.txt": "", "b.txt": ""})
    monkeypatch.chdir(tmp_path)
    given = ["deed", "-i", "*.txt", "--exclude", "*.txt", "--files", "*.txt", "100%PATH% *right*"]
    with monkeypatch.context() as windows:
        windows.setattr(sys, "platform", "win32")
        windows.setattr(sys, "argv", given)
        words = given_arguments()
    assert " ".join(words) == "-i a.txt -i b.txt --exclude *.txt --files a.txt b.txt 100%PATH% *right*"
