import asyncio
import http.client

import pytest
import requests

import deed
from deed.server.checking import MAX_TEXT_LENGTH
from deed.server.guard import MAX_BODY_SIZE, Guard
from deed.teaching.catalogue import topics

WRONG = "We look forward to meet you on Friday."


def correct(server, **body):
    return requests.post(f"{server.url}/api/correct", json=body)


@pytest.mark.parametrize(
    "start", ["🎉🎉 ", "\ud83c ", "It is late. " * 500], ids=["emoji", "half of one", "long"]
)
def test_offsets_count_code_points_in_the_whole_text(server, start):
    reply = correct(server, text=start + WRONG).json()
    assert reply["corrected"] == start + WRONG.replace("meet", "meeting")
    assert [(edit["start"] - len(start), edit["original"]) for edit in reply["edits"]] == [(19, "meet")]


def test_options_hold_for_one_request(server):
    l1 = requests.get(f"{server.url}/api/options").json()["first_languages"][0]
    assert correct(server, text=WRONG, only=["spelling"]).json()["edits"] == []
    assert len(correct(server, text=WRONG, l1=l1, writer="learner").json()["edits"]) == 1


@pytest.mark.parametrize(
    ("body", "status", "cause"),
    [
        ({}, 422, "text: Field required"),
        ({"text": WRONG, "language": "en"}, 422, "language"),
        ({"text": WRONG, "min_confidence": 2}, 422, "min_confidence"),
        ({"text": WRONG, "l1": "klingon"}, 400, "es"),
        ({"text": WRONG, "syntax": "klingon"}, 400, "markdown"),
        ({"text": WRONG, "writer": "poet"}, 400, "fluent"),
        ({"text": "x" * (MAX_TEXT_LENGTH + 1)}, 413, "limit"),
    ],
)
def test_a_bad_request_gets_its_cause(server, body, status, cause):
    response = correct(server, **body)
    assert response.status_code == status and cause in response.json()["detail"]


def test_examples_of_both_wordings(server):
    body = {"wordings": ["of", "on"], "before": "The price depends ", "after": " your age.", "limit": 1}
    wrong, right = requests.post(f"{server.url}/api/examples", json=body).json()["usages"]
    assert wrong == {"phrase": "depends of", "examples": []}
    assert right["examples"][0]["text"].startswith("The price of a ticket")


def test_health_and_the_description(server):
    assert requests.get(f"{server.url}/health").json() == {"status": "ok", "version": deed.__version__}
    description = requests.get(f"{server.url}/openapi.json").json()
    assert {"/api/correct", "/api/examples", "/v2/check", "/health"} <= set(description["paths"])
    (edit,) = correct(server, text=WRONG).json()["edits"]
    assert set(description["components"]["schemas"]["Edit"]["properties"]) == set(edit)


@pytest.mark.parametrize(("route", "start"), [("/api/correct", b'{"detail"'), ("/v2/check", b"Error: ")])
@pytest.mark.parametrize("chunked", [False, True])
def test_too_large_a_body_is_refused_before_it_ends(server, route, start, chunked):
    size = MAX_BODY_SIZE + 1
    connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=30)
    connection.putrequest("POST", route)
    connection.putheader(*(("Transfer-Encoding", "chunked") if chunked else ("Content-Length", size)))
    connection.endheaders(b"%x\r\n%s\r\n" % (size, b" " * size) if chunked else None)
    response = connection.getresponse()
    assert response.status == 413 and response.read().startswith(start)
    connection.close()


def test_only_allowed_origins_may_read_replies(server):
    def allowed(origin):
        headers = requests.get(f"{server.url}/v2/languages", headers={"Origin": origin}).headers
        return headers.get("Access-Control-Allow-Origin")

    assert (allowed(server.origin), allowed("moz-extension://other")) == (server.origin, None)


def test_a_syntax_keeps_corrections_out_of_markup(server):
    assert correct(server, text=f"    {WRONG}", syntax="markdown").json()["edits"] == []


def test_text_is_not_logged(server):
    requests.get(f"{server.url}/v2/check", {"language": "en", "text": "confidential"}).raise_for_status()
    assert "confidential" not in server.log.read_text("utf-8")


def test_a_fault_is_logged_without_the_text_in_its_message(caplog):
    sent = []

    async def faulty(scope, receive, send):
        raise KeyError(WRONG)

    async def send(message):
        sent.append(message)

    asyncio.run(Guard(faulty)({"type": "http", "path": "/v2/check", "headers": []}, None, send))
    assert sent[0]["status"] == 500 and "KeyError" in caplog.text and WRONG not in caplog.text


def test_a_port_in_use_is_named(server, run_deed):
    result = run_deed("serve", "--port", server.port)
    assert result.returncode == 2 and f"port {server.port} is in use" in result.stderr


def test_a_requests_words_are_added_to_those_of_the_settings(fast_server):
    text = "I did not recieve the book about the enviroment."
    assert correct(fast_server, text=text, words=["recieve"]).json()["edits"] == []
    assert correct(fast_server, text=text).json()["corrected"] == text.replace("recieve", "receive")


def test_a_span_limits_the_reply_and_other_languages_are_named(server):
    spanish = "Me llamo Ana y vivo en una ciudad muy grande."
    text = f"{WRONG} {WRONG} {spanish}"
    reply = correct(server, text=text, span=[len(WRONG) + 1, len(text)]).json()
    assert [edit["start"] for edit in reply["edits"]] == [text.rindex("meet")]
    assert [text[start:end] for start, end in reply["foreign"]] == [spanish]


def test_an_edit_has_its_topic_and_hint(server):
    (edit,) = correct(server, text=WRONG).json()["edits"]
    assert edit["topic"] in topics() and edit["hint"] and "meeting" not in edit["hint"]
    assert requests.get(f"{server.url}/api/options").json()["topics"]["a-or-an"]["title"] == '"A" or "an"'


@pytest.mark.parametrize(
    ("language", "marked"),
    [
        ({"language": "en-GB"}, ["colour"]),
        ({"language": "en-US"}, ["favorite"]),
        ({"language": "auto", "preferredVariants": "de-DE,en-GB"}, ["colour"]),
        ({"language": "auto"}, []),
        ({"language": "en-CA"}, []),
    ],
)
def test_an_add_ons_kind_of_english_is_followed_only_with_dialect_auto(server, fast_server, language, marked):
    def replacements(running):
        form = language | {"text": "My favourite color is red."}
        matches = requests.post(f"{running.url}/v2/check", form).json()["matches"]
        return [match["replacements"][0]["value"] for match in matches]

    assert (replacements(fast_server), replacements(server)) == (marked, [])
