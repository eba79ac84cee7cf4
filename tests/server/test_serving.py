"""The running server: who may ask, clients that leave, the queue, and stopping."""

import http.client
import json
import os
import random
import time
from contextlib import ExitStack, closing

import psutil
import pytest
import requests

from deed.server.turns import MAX_LONG_REQUESTS

WRONG = "We look forward to meet you on Friday."
FORM = {"language": "en", "text": WRONG}


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 200),
        ({"Host": "localhost:8081", "Origin": "http://localhost:8081"}, 200),
        ({"Host": "[::1]:8081"}, 200),
        ({"Origin": "moz-extension://add-on", "Sec-Fetch-Site": "cross-site"}, 200),
        ({"Host": "School.example", "Origin": "https://school.example"}, 200),  # a proxy that keeps the Host
        ({"Origin": "https://school.example"}, 200),  # and one that replaces it
        ({"Origin": "https://other.example"}, 403),
        ({"Origin": "null"}, 403),
        ({"Origin": "http://127.0.0.1:3"}, 403),
        ({"Host": "localhost:8081", "Origin": "http://localhost:3000"}, 403),
        ({"Host": "other.example"}, 403),
        ({"Host": "localhost.other.example", "Origin": "http://localhost.other.example"}, 403),
        ({"Sec-Fetch-Site": "cross-site"}, 403),
    ],
)
def test_only_known_hosts_and_origins_are_served(server, headers, status):
    assert requests.post(f"{server.url}/v2/check", FORM, headers=headers).status_code == status


def test_a_link_from_another_site_opens_the_page(server):
    assert requests.get(server.url, headers={"Sec-Fetch-Site": "cross-site"}).ok


def test_javas_offer_of_http2_is_ignored_although_httptools_is_installed(server):
    pytest.importorskip("httptools")
    offer = {"Connection": "Upgrade, HTTP2-Settings", "Upgrade": "h2c", "HTTP2-Settings": "AAEAAEAA"}
    with requests.Session() as client:
        for _ in range(2):
            assert len(client.post(f"{server.url}/v2/check", FORM, headers=offer).json()["matches"]) == 1
    assert "upgrade" not in server.log.read_text("utf-8")


def test_languagetools_health_check(server):
    assert requests.get(f"{server.url}/v2/healthcheck").text == "OK"


def begin_long_request(server, length):
    """Its sentences all differ, so that it would take minutes."""
    text = " ".join(f"We waits {random.random()} days." for _ in range(length // 30))
    connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=120)
    body = json.dumps({"text": text[:length]})
    connection.request("POST", "/api/correct", body, {"Content-Type": "application/json"})
    return closing(connection)


def test_a_full_queue_refuses_and_empties_when_its_clients_leave(server):
    def status_of_a_long_text():
        reply = requests.post(f"{server.url}/api/correct", json={"text": " " * 30_000})
        assert reply.ok or int(reply.headers["Retry-After"]) > 0
        return reply.status_code

    with ExitStack() as clients:
        for _ in range(MAX_LONG_REQUESTS):
            clients.enter_context(begin_long_request(server, 200_000))
        assert requests.post(f"{server.url}/v2/check", FORM).json()["matches"]
        assert status_of_a_long_text() == 503
    assert any(status_of_a_long_text() == 200 or time.sleep(0.1) for _ in range(50))
    workers = psutil.Process(server.process.pid).children(recursive=True)

    def rests():
        before = sum(worker.cpu_times().user for worker in workers)
        time.sleep(0.5)
        return sum(worker.cpu_times().user for worker in workers) == before

    assert any(rests() for _ in range(120))


@pytest.mark.posix
def test_open_shows_the_page_and_a_stopped_server_answers_and_leaves_no_process(serving, tmp_path):
    opened, browser = tmp_path / "opened", tmp_path / "browser"
    browser.write_text(f'#!/bin/sh\necho "$1" > "{opened}"\n', encoding="utf-8")
    browser.chmod(0o755)
    with (
        serving("--open", "--jobs", 1, env=os.environ | {"BROWSER": str(browser)}) as server,
        begin_long_request(server, 500_000) as connection,
    ):
        assert requests.post(f"{server.url}/v2/check", FORM).ok
        workers = psutil.Process(server.process.pid).children()
        server.process.terminate()
        response = connection.getresponse()
        assert response.status == 503 and response.headers["Retry-After"]
        assert "stopping" in json.load(response)["detail"]
        server.process.wait()
    assert not [one for one in psutil.wait_procs(workers, 3)[1] if one.status() != psutil.STATUS_ZOMBIE]
    assert opened.read_text("utf-8").strip() == f"{server.url}/"
