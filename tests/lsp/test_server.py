import json
import signal
from pathlib import Path

import pytest

from deed import Corrector
from deed.documents.kinds import SYNTAX_NAMES

SAMPLES = Path(__file__).parents[1] / "fixtures" / "documents"
WRONG = "I beleive that the letter is from her."


def applied(text, edits):
    """For a text in ASCII."""
    starts = [0] + [i + 1 for i, character in enumerate(text) if character == "\n"]
    for edit in reversed(edits):
        start, end = (
            starts[place["line"]] + place["character"] for place in map(edit["range"].get, ("start", "end"))
        )
        text = text[:start] + edit["newText"] + text[end:]
    return text


@pytest.fixture
def uri(tmp_path):
    return (tmp_path / "my chapter é.md").as_uri()


@pytest.mark.parametrize("sample", sorted(SAMPLES.glob("sample.*")), ids=lambda path: path.suffix)
def test_every_syntax_gets_the_command_lines_findings(editor, sample):
    editor.open(sample.as_uri(), sample.read_bytes().decode())
    found = [(d["code"], d["message"]) for d in editor.diagnostics(sample.as_uri()) if d["code"] != "unread"]
    assert found == [(e.type, e.message) for e in Corrector(preset="fast").correct_file(sample).edits] != []


@pytest.mark.parametrize(
    ("name", "language", "text", "lines"),
    [
        ("COMMIT_EDITMSG", "gitcommit", f"Mend the post\n\n{WRONG}\n# {WRONG}\n", [2]),
        ("a.typ", "typst", f"// {WRONG}\n{WRONG}\n", [1]),
        ("untitled:1", "latex", f"% {WRONG}\n{WRONG}\n", [1]),
        ("a.py", "python", f"# {WRONG}\n", []),
        ("a.json", "plaintext", f'{{"a": "{WRONG}"}}', []),
    ],
)
def test_the_name_or_the_language_gives_the_syntax(editor, tmp_path, name, language, text, lines):
    assert {"commit", "typst"} <= set(SYNTAX_NAMES)
    uri = name if ":" in name else (tmp_path / name).as_uri()
    editor.open(uri, text, language)
    assert [each["range"]["start"]["line"] for each in editor.diagnostics(uri)] == lines


@pytest.mark.parametrize(
    ("client", "encoding", "column"), [("editor", "utf-16", 10), ("modern_editor", "utf-8", 12)]
)
def test_positions_count_in_the_negotiated_encoding(request, uri, client, encoding, column):
    editor = request.getfixturevalue(client)
    assert editor.capabilities["positionEncoding"] == encoding
    editor.open(uri, f"Page\fbreak.\r\n\r\nHi 😀! {WRONG}\r\n".replace("!", "! "))
    assert [each["range"] for each in editor.diagnostics(uri)] == [editor.range(2, column, 2, column + 7)]
    editor.change(uri, "ie", 2, column + 3, 2, column + 5)
    assert editor.diagnostics(uri) == []


def test_stale_versions_are_dropped(editor, uri):
    editor.open(uri, "")
    for column, letter in enumerate(WRONG):
        editor.change(uri, letter, 0, column, 0, column)
    assert [each["code"] for each in editor.diagnostics(uri)] == ["spelling"]
    versions = [each["version"] for each in editor.published(uri)]
    assert versions == sorted(versions) and versions[-1] == len(WRONG) + 1 and len(versions) < len(WRONG) / 2
    editor.tell("textDocument/didClose", textDocument={"uri": uri})
    assert editor.diagnostics(uri) == []


def test_one_or_all_are_applied(editor, uri):
    text = f"{WRONG}\nI look forward to *meet* you.\n"
    editor.open(uri, text)
    editor.diagnostics(uri)
    offered = editor.actions(uri, 0, 4, 0, 4)
    one, every = offered['Change "beleive" to "believe"'], offered["Apply all corrections (2)"]
    assert one["isPreferred"] and applied(text, one["edit"]["changes"][uri]) == text.replace("lei", "lie")
    assert applied(text, every["edit"]["changes"][uri]) == text.replace("lei", "lie").replace(
        "meet", "meeting"
    )
    assert editor.actions(uri, 0, 20, 0, 20) == {}
    (on_saving,) = editor.actions(uri, 0, 20, 0, 20, only=["source.fixAll"]).values()
    assert on_saving["edit"] == every["edit"]


def test_an_insertion_marks_a_word(editor, uri):
    editor.open(uri, "She is very good teacher.")
    assert [each["range"] for each in editor.diagnostics(uri)] == [editor.range(0, 7, 0, 11)]
    assert 'Add "a"' in editor.actions(uri, 0, 9, 0, 9)


def test_a_word_goes_into_the_projects_dictionary(editor, uri, tmp_path):
    other = (tmp_path / "other.tex").as_uri()
    editor.open(other, WRONG.replace("beleive", "beleived"))
    editor.open(uri, WRONG)
    assert editor.diagnostics(other)
    command = editor.actions(uri, 0, 4, 0, 4)['Add "beleive" to the dictionary']["command"]
    editor.ask("workspace/executeCommand", command=command["command"], arguments=command["arguments"])
    assert (tmp_path / "deed-words.txt").read_text(encoding="utf-8") == "beleive\n"
    assert editor.diagnostics(uri) == editor.diagnostics(other) == []


def test_a_comment_ignores_one_line(editor, modern_editor, tmp_path):
    uri, text = (tmp_path / "a.tex").as_uri(), f"{WRONG}\n{WRONG}\n"
    for each in (editor, modern_editor):
        each.open(uri, text)
    edits = editor.actions(uri, 0, 4, 0, 4)["Ignore spelling here"]["edit"]["changes"][uri]
    lazy = modern_editor.actions(uri, 0, 4, 0, 4)["Ignore spelling here"]
    (resolved,) = modern_editor.ask("codeAction/resolve", **lazy)["edit"]["documentChanges"]
    assert resolved == {"textDocument": {"uri": uri, "version": 1}, "edits": edits}
    assert applied(text, edits) == f"{WRONG} % deed-ignore spelling\n{WRONG}\n"
    editor.change(uri, applied(text, edits))
    assert [each["range"]["start"]["line"] for each in editor.diagnostics(uri)] == [1]
    modern_editor.change(uri, "New. ", 0, 0, 0, 0)
    assert "edit" not in modern_editor.ask("codeAction/resolve", **lazy)


def test_a_finding_goes_into_the_baseline(editor, uri, tmp_path):
    (tmp_path / "my chapter é.md").write_text(WRONG, encoding="utf-8")
    editor.open(uri, WRONG)
    command = editor.actions(uri, 0, 4, 0, 4)["Accept this finding into the baseline"]["command"]
    editor.ask("workspace/executeCommand", command=command["command"], arguments=command["arguments"])
    assert list(json.loads((tmp_path / "deed-baseline.json").read_bytes())["files"]) == ["my chapter é.md"]
    editor.change(uri, "It is late.\n\n", 0, 0, 0, 0)
    assert editor.diagnostics(uri) == []


def test_settings_are_followed_as_they_change(modern_editor, uri, tmp_path):
    def after(settings):
        (tmp_path / "deed.toml").write_text(settings, encoding="utf-8")
        modern_editor.tell("workspace/didChangeWatchedFiles", changes=[])
        return [each["message"] for each in modern_editor.diagnostics(uri)]

    modern_editor.open(uri, "The color is nice.")
    assert after("") == []
    assert "colour" in after('dialect = "british"')[0]
    assert "deed.toml, line 1: unknown key 'dialekt'" in after('dialekt = "british"')[0]
    assert after('dialect = "british"\nexclude = ["*.md"]') == []
    assert "**/deed.toml" in str(
        [m for m in modern_editor.seen if m.get("method") == "client/registerCapability"]
    )


def test_prose_that_is_passed_over_is_marked(editor, tmp_path):
    uri = (tmp_path / "a.tex").as_uri()
    editor.open(uri, f"It is late.\n\n\\begin{{oddity}}\n{WRONG} {WRONG}\n\\end{{oddity}}\n")
    (hint,) = editor.diagnostics(uri)
    assert hint["code"] == "unread" and "oddity" in hint["message"]


def test_flags_win_over_the_editor_and_it_ends_in_order(new_editor, uri):
    with new_editor("--preset", "fast", "--dialect", "american") as editor:
        editor.tell(
            "workspace/didChangeConfiguration",
            settings={"deed": {"dialect": "british", "words": ["beleive"]}},
        )
        editor.open(uri, f"The colour is nice. {WRONG}")
        assert [each["range"] for each in editor.diagnostics(uri)] == [editor.range(0, 4, 0, 10)]
        editor.ask("shutdown")
        editor.send(method="exit")
        assert editor.process.wait(60) == 0


def test_bad_flags_are_refused_and_a_lost_editor_ends_it(run_deed):
    refused = run_deed("lsp", "--dialect", "welsh", input="")
    assert refused.returncode == 2 and "british" in refused.stderr
    ended = run_deed("lsp", "--preset", "fast", input="")
    assert (ended.returncode, ended.stdout, ended.stderr) == (1, "", "")


@pytest.mark.posix
def test_ctrl_c_ends_it(new_editor):
    with new_editor("--preset", "fast") as editor:
        editor.process.send_signal(signal.SIGINT)
        assert editor.process.wait(60) == 130
