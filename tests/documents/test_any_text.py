"""Whatever the text, nothing outside an edit changes, and the JSON describes the text output."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import deed
from deed.documents.reading import Reader
from deed.output.formats import Format, Renderer

ERRORS = ["We look forward to meet you", "It depends of your age", "All passengers must to show it"]
MARKS = [
    *" \n\r\t\xa0\u2028.`*_[]<>|#’🎉İß",
    "\r\n",
    "\n\n",
    "```\n",
    "](a)",
    "<b>",
    "<br>",
    "&nbsp;",
    "<p>",
    "<!--",
    "-->",
    ". ",
]
texts = st.lists(st.sampled_from(ERRORS) | st.sampled_from(MARKS) | st.text(max_size=5), max_size=25).map(
    "".join
)


@pytest.fixture(scope="module")
def corrector():
    return deed.Corrector()


@pytest.mark.parametrize("mode", ["", "lines", "tokenized", "markdown"])
@settings(max_examples=max(150, settings().max_examples))
@given(text=texts)
def test_the_json_edits_turn_the_input_into_the_text_output(corrector, mode, text):
    reader = Reader(**{mode: True}) if mode else Reader()
    results = [(passage, passage.correct(corrector)) for passage in reader.text([text], "input")]
    output = {kind: "".join(Renderer(kind).render(*result) for result in results) for kind in Format}
    records = [json.loads(line) for line in output[Format.json].splitlines()]
    rebuilt, done = "", 0
    for record in records:
        assert text[record["start"] : record["end"]] == record["original"]
        for edit in record["edits"]:
            assert max(done, record["start"]) <= edit["start"] <= edit["end"] <= record["end"]
            assert text[edit["start"] : edit["end"]] == edit["original"]
            rebuilt += text[done : edit["start"]] + edit["replacement"]
            done = edit["end"]
    assert rebuilt + text[done:] == output[Format.text]
    for passage, correction in results:
        for start, end in passage.markup.protected + passage.markup.hidden + passage.markup.skipped:
            assert not any(edit.start < end and start < edit.end for edit in correction.edits)
    if mode in ("lines", "tokenized"):
        for each in (text, output[Format.text]):
            assert len(each.replace("\r\r\n", "\n").encode().splitlines()) == len(records)
