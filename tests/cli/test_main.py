import signal
import subprocess
import sys

import pytest

import deed
from deed.cli import COMMANDS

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


@pytest.mark.parametrize("jobs", ["1", "2"])
@pytest.mark.parametrize(("stop", "status"), [(signal.SIGINT, 130), (signal.SIGKILL, -signal.SIGKILL)])
def test_an_interruption_is_quiet_and_leaves_no_worker(jobs, stop, status):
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
