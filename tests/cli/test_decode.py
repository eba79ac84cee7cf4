import gzip
import json
import os
import re
import subprocess
import sys
import threading

import docx
import pytest

WRONG, RIGHT = "We look forward to meet you on Friday.", "We look forward to meeting you on Friday."
COMMAND = [sys.executable, "-m", "deed", "decode"]


def test_each_argument_gives_one_line(decode):
    assert decode(WRONG, "", RIGHT) == f"{RIGHT}\n\n{RIGHT}\n"


@pytest.mark.parametrize(
    ("text", "old", "new"),
    [
        (f"Great news 🎉🎉 {WRONG}", "meet", "meeting"),
        ("We are looking forward to\nwork with your team.", "work", "working"),
        ("Type `want to going` in the box instead of click the button.", "click", "clicking"),
        ("We’re looking\xa0forward to\xa0meet you.", "meet", "meeting"),
        ("We look forward<br>to&nbsp;meet you.", "meet", "meeting"),
        ("WE LOOK FORWARD TO MEET YOU.", "MEET", "MEETING"),
        ("We look *forward* to <b>meet</b> you at https://example.org/recieve.", "meet", "meeting"),
        (f"---\ntitle: It depends of you\n---\n```\nIt depends of you.\n```\n{WRONG}", "meet", "meeting"),
    ],
)
def test_only_the_error_changes_and_its_offsets_are_right(decode, text, old, new):
    assert decode(stdin=text) == text.replace(old, new)
    records = map(json.loads, decode("--format", "json", stdin=text).splitlines())
    (edit,) = (edit for record in records for edit in record["edits"])
    assert text[: edit["start"]] + edit["replacement"] + text[edit["end"] :] == text.replace(old, new)
    assert set(edit) == set(
        "start end original replacement type confidence message topic hint alternatives evidence".split()
    )


def test_lines_stand_alone(decode):
    text = f"{WRONG} {WRONG}\r\n\r\nWe are looking forward to\rWork is hard.\n"
    records = map(json.loads, decode("--lines", "--format", "json", stdin=text).splitlines())
    assert [record["corrected"] for record in records] == text.replace("meet", "meeting").splitlines()


def test_tokenised_input_gives_m2_on_the_given_tokens(decode):
    assert decode("--tokenized", "--format", "m2", stdin="We look forward to meet you .\nThank you .\n") == (
        "S We look forward to meet you .\nA 4 5|||R:VERB:FORM|||meeting|||REQUIRED|||-NONE-|||0\n\n"
        "S Thank you .\nA -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0\n\n"
    )


def test_nbest_lists_distinct_wordings_best_first(decode):
    rows = [line.split(" ||| ") for line in decode("--nbest", "3", WRONG).strip().splitlines()]
    assert rows[0][0] == RIGHT and len({text for text, _ in rows}) == len(rows) > 1
    assert [float(score) for _, score in rows] == sorted((float(score) for _, score in rows), reverse=True)


def test_explain_gives_rule_counts_and_gain(decode):
    lines = decode("--explain", WRONG).splitlines()
    assert lines[0] == RIGHT
    assert {"rule", "counts", "language-model gain"} <= {line.split(":")[0].strip() for line in lines}


def test_corrector_options_pass_through(decode):
    assert (
        decode("--only", "spelling", f"{WRONG} I did not recieve it.") == f"{WRONG} I did not receive it.\n"
    )


def test_check_reports_by_file_line_and_column(decode, tmp_path):
    (tmp_path / "a.md").write_text(f"# Plans\n\n    {WRONG}\n\n- {WRONG}\n")
    (tmp_path / "b.txt").write_text(RIGHT)
    place, words = decode("--check", "--format", "diff", "--files", "b.txt", "a.md", status=1).splitlines()
    assert place.startswith("a.md:5:22: ")
    assert words == "    We look forward to [-meet-]{+meeting+} you on Friday."
    assert decode("--check", "--format", "diff", "-i", "b.txt") == ""


def test_files_and_standard_input_follow_each_other_into_the_output_file(decode, tmp_path):
    (tmp_path / "a.txt.gz").write_bytes(gzip.compress(WRONG.encode("utf-16")))
    assert decode("-i", "a.txt.gz", "-i", "-", "-o", "out.txt", stdin=WRONG) == ""
    assert (tmp_path / "out.txt").read_text() == f"{RIGHT}\n{RIGHT}"


@pytest.mark.parametrize(
    ("codec", "mark", "line_end", "options"),
    [
        ("utf-8", "", "\n", []),
        ("utf-8", "\ufeff", "\r\n", []),
        ("utf-16-le", "\ufeff", "\r\n", []),
        ("utf-16-be", "\ufeff", "\r", ["--encoding", "utf-16"]),
        ("utf-16-le", "", "\n", []),
        ("cp1252", "", "\r\n", ["--lines"]),
        ("mac-roman", "", "\r", ["--encoding", "mac-roman"]),
    ],
)
def test_in_place_changes_no_other_byte(decode, tmp_path, codec, mark, line_end, options):
    text = f"{mark}“{WRONG}”  \n\nThat’s all.\n".replace("\n", line_end)
    path = tmp_path / "essay.txt"
    path.write_bytes(text.encode(codec))
    path.chmod(0o640)
    mode = path.stat().st_mode  # Windows keeps only whether it may be written.
    assert decode("--in-place", "-i", "essay.txt", *options) == ""
    assert path.read_bytes() == text.replace("meet", "meeting").encode(codec)
    assert path.stat().st_mode == mode and os.listdir(tmp_path) == ["essay.txt"]
    before = path.stat()
    decode("--in-place", "-i", "essay.txt", *options)
    assert path.stat().st_ino == before.st_ino


def test_a_word_file_is_printed_or_copied_with_tracked_changes(decode, tmp_path):
    document = docx.Document()
    document.add_heading("Plans")
    document.add_paragraph(WRONG)
    document.save(tmp_path / "essay.docx")
    assert decode("-i", "essay.docx") == f"Plans\n{RIGHT}\n"
    decode("-i", "essay.docx", "-o", "copy.docx")
    body = docx.Document(tmp_path / "copy.docx").element.body
    assert body.xpath(".//w:delText/text() | .//w:ins//w:t/text()") == ["meet", "meeting"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("-i missing.txt", "missing.txt: cannot read it"),
        ("--in-place -i missing.txt", "missing.txt"),
        ("-i photo.png", "photo.png.*binary"),
        ("--in-place -i a.txt.gz", "a.txt.gz: a compressed file"),
        ("--in-place Hello", "--in-place needs"),
        ("-i a.txt.gz -o a.docx", "need one Word file"),
        ("-i a.txt.gz --encoding klingon", "unknown encoding"),
        ("--nbest 2 --format m2 Hello", "--nbest needs"),
        ("--markdown --lines Hello", "cannot go with"),
        ("caf\udce9", "argument 1 is not valid UTF-8"),
    ],
    ids=ascii,
)
def test_bad_input_exits_2_with_the_cause(decode, tmp_path, arguments, message):
    (tmp_path / "photo.png").write_bytes(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)))
    (tmp_path / "a.txt.gz").write_bytes(gzip.compress(b"Hello."))
    assert re.search(message, decode(*arguments.split(), status=2))


def test_two_jobs_give_the_output_of_one(run_deed, start_method):
    text = "".join(f"This is letter {number}. {WRONG}\n" for number in range(700))
    outputs = [run_deed("decode", "--format", "json", "--jobs", jobs, input=text).stdout for jobs in (1, 2)]
    assert outputs[0] == outputs[1] and outputs[0].count(RIGHT) == 700


@pytest.mark.parametrize("options", [[], ["--lines", "--jobs", "2"]])
def test_output_streams_and_a_closed_pipe_is_quiet(options, start_method):
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen(COMMAND + options, text=True, bufsize=1, **pipes) as process:
        print(WRONG, file=process.stdin)
        watchdog = threading.Timer(60, process.kill)
        watchdog.start()
        answer = process.stdout.readline()
        watchdog.cancel()
        assert answer == RIGHT + "\n"
        process.stdout.close()
        print(WRONG, file=process.stdin)
        process.wait(60)
        assert process.stderr.read() == ""


@pytest.mark.posix
@pytest.mark.parametrize(("no_color", "is_coloured"), [("", True), ("1", False)])
def test_a_terminal_gets_colour_unless_no_color_is_set(no_color, is_coloured):
    screen, terminal = os.openpty()
    environment = os.environ | {"NO_COLOR": no_color, "TERM": "xterm"}
    subprocess.run([*COMMAND, "--format", "diff", WRONG], stdout=terminal, env=environment, check=True)
    assert (b"\x1b[32m{+meeting+}" in os.read(screen, 4096)) == is_coloured
    os.close(screen)
    os.close(terminal)
