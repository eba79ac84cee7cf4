"""Runs each main command of the deed that is installed for this Python, as a user would.

It needs only the standard library, and works on every system. Run it on a wheel, not on a checkout.
"""

import json
import os
import shutil
import socket
import subprocess
import sys
import sysconfig
import tempfile
import threading
import time
import urllib.parse
import urllib.request
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

PROGRAM = shutil.which("deed", path=sysconfig.get_path("scripts"))
DEED = [PROGRAM] if PROGRAM else [sys.executable, "-m", "deed"]
WRONG = "I have difficulty to understand English."
RIGHT = "understanding"
PATIENCE_SECONDS = 300


def deed(*arguments: str, text: str = "") -> str:
    result = subprocess.run(
        [*DEED, *arguments], input=text, capture_output=True, encoding="utf-8", timeout=PATIENCE_SECONDS
    )
    if result.returncode:
        sys.exit(f"deed {' '.join(arguments)} exited {result.returncode}:\n{result.stderr}")
    return result.stdout


@contextmanager
def running(*arguments: str, **streams: Any) -> Iterator["subprocess.Popen[bytes]"]:
    with subprocess.Popen([*DEED, *arguments], **streams) as process:
        watchdog = threading.Timer(PATIENCE_SECONDS, process.kill)
        watchdog.start()
        try:
            yield process
        finally:
            watchdog.cancel()
            process.terminate()


def expect(wanted: str, found: str) -> None:
    if wanted not in found:
        sys.exit(f"expected {wanted!r} in:\n{found[:2000]}")


def check_info() -> None:
    described = deed("info")
    expect("every checksum is right", described)
    print(described.partition("\nModel:")[0])


def check_decode() -> None:
    expect(RIGHT, deed("decode", WRONG))
    lines = f"{WRONG}\nWe met Zoë in Łódź.\n" * 2
    expect("Zoë in Łódź", deed("decode", "--lines", "--jobs", "2", "--preset", "fast", text=lines))


def check_report() -> None:
    Path("class").mkdir()
    for name in ("Ana", "José"):
        Path("class", f"{name}.txt").write_text(f"{WRONG} It is a hard language.\n", encoding="utf-8")
    deed("report", "class", "-o", "report.html")
    expect(RIGHT, Path("report.html").read_text(encoding="utf-8"))


def check_score() -> None:
    gold = "S I look forward to meet you .\nA 4 5|||R:VERB:FORM|||meeting|||REQUIRED|||-NONE-|||0\n\n"
    Path("gold.m2").write_text(gold, encoding="utf-8")
    expect('"tp": 1, "fp": 0, "fn": 0', deed("score", "gold.m2", "--format", "json"))


def check_build() -> None:
    Path("3gm-0000").write_bytes(b"accused of being\t900\n")
    Path("3gm-0001").write_bytes(b"accused to be\t100\n")
    # A learner's home folder may have such a name, and the installed model then lies under it.
    model = "modèle 模型"
    deed("build", "tables", "3gm-0000", "3gm-0001", "-o", model, "--jobs", "2")
    expect("accused to be ||| accused of being ||| 0.90", deed("rules", "--all", "--model", model))
    deed("build", "lm", "3gm-0000", "3gm-0001", "-o", model)
    expect("of being", deed("decode", "--preset", "paper", "--model", model, "He was accused to be a spy."))


def check_serve() -> None:
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    address, browser = (
        f"http://127.0.0.1:{port}",
        urllib.request.build_opener(urllib.request.ProxyHandler({})),
    )
    with running("serve", "--port", str(port), stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL) as server:
        while server.poll() is None:
            try:
                expect("<html", browser.open(address).read().decode())
                break
            except OSError:
                time.sleep(0.2)
        form = urllib.parse.urlencode({"language": "en", "text": WRONG}).encode()
        expect(RIGHT, browser.open(f"{address}/v2/check", form).read().decode())


def check_lsp() -> None:
    def send(stream: IO[bytes], **message: object) -> None:
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        stream.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        stream.flush()

    def receive(stream: IO[bytes]) -> Any:
        headers = dict(line.decode().split(": ") for line in iter(lambda: stream.readline().strip(), b""))
        return json.loads(stream.read(int(headers["Content-Length"])))

    document = {"uri": Path("a.txt").absolute().as_uri(), "languageId": "plaintext", "version": 1}
    with running("lsp", stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        assert server.stdin and server.stdout
        send(server.stdin, id=1, method="initialize", params={"processId": None, "capabilities": {}})
        while receive(server.stdout).get("id") != 1:
            pass
        send(server.stdin, method="initialized", params={})
        send(server.stdin, method="textDocument/didOpen", params={"textDocument": document | {"text": WRONG}})
        while not (found := receive(server.stdout).get("params", {}).get("diagnostics")):
            pass
        expect(RIGHT, json.dumps(found))


def main() -> None:
    checks = [check_info, check_decode, check_report, check_score, check_build, check_serve, check_lsp]
    home = Path.cwd()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        os.chdir(folder)
        try:
            for check in checks:
                check()
                print(f"{check.__name__.removeprefix('check_')}: works", flush=True)
        finally:
            os.chdir(home)


if __name__ == "__main__":
    main()
