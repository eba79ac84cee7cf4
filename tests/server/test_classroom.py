import base64
import json
from pathlib import Path

import pytest
import requests

CLASS = sorted(path for path in (Path(__file__).parents[2] / "data" / "sample-class").rglob("*.txt"))[:3]


@pytest.fixture(scope="module")
def work(fast_server):
    files = [{"name": path.name, "content": base64.b64encode(path.read_bytes()).decode()} for path in CLASS]
    reply = requests.post(f"{fast_server.url}/api/class/correct", json={"assignments": [{"files": files}]})
    lines = list(map(json.loads, reply.iter_lines()))
    assert [(line["done"], line["total"]) for line in lines] == [(0, 3), (1, 3), (2, 3), (3, 3), (3, 3)]
    return lines[-1]["work"]


def test_the_figures_are_those_of_the_command(fast_server, work, run_deed):
    reply = requests.post(f"{fast_server.url}/api/class/report", json={"work": work, "format": "csv"})
    names = [path.name for path in CLASS]
    command = run_deed("report", "--preset", "fast", "--format", "csv", *names, cwd=CLASS[0].parent)
    assert reply.content.decode("utf-8-sig").splitlines() == command.stdout.splitlines() != []


def test_an_unknown_id_and_damaged_work_are_refused(fast_server, work):
    route = f"{fast_server.url}/api/class/handouts"
    assert requests.post(route, json={"work": work, "struck": ["zzzzzz"]}).status_code == 400
    damaged = work | {"essays": [work["essays"][0] | {"text": "Short."}]}
    assert requests.post(route, json={"work": damaged}).status_code == 422
