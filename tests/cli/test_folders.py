import gzip
import json
import os
import subprocess
import sys

import docx
import pytest

WRONG, RIGHT = "We look forward to meet you on Friday.\n", "We look forward to meeting you on Friday.\n"
BINARY = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256))


def tree(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_folder_is_read_in_order_and_the_rest_is_counted(
    run_deed, start_method, write_files, tmp_path, jobs
):
    essays = ["Ana.txt", "ben.md", "essay2.txt", "essay10.txt", "late/carl.txt"]
    others = [".notes.txt", ".git/a.txt", "~$ana.docx", ".~lock.ana.odt#", "scan.pdf", "marks.csv"]
    write_files({f"class/{name}": WRONG for name in [*reversed(essays), *others]})
    if sys.platform == "win32":  # There, a link needs a privilege.
        write_files({"class/again": BINARY})
    else:
        (tmp_path / "class/again").symlink_to(tmp_path / "class")
    result = run_deed("decode", "--format", "json", "--jobs", jobs, "--files", "class", cwd=tmp_path)
    names = [json.loads(line)["file"] for line in result.stdout.splitlines()]
    assert names == [os.path.normpath(f"class/{name}") for name in essays]
    assert (result.returncode, result.stderr) == (
        0,
        "deed: passed over 7 files: 2 hidden files, 2 lock files, "
        "3 files of another kind (again, marks.csv, scan.pdf)\n",
    )


def test_copies_mirror_the_folder_in_each_files_own_format(decode, write_files, tmp_path):
    write_files({"class/a.txt": WRONG.encode("utf-16"), "class/late/b.md": RIGHT, "class/empty.txt": ""})
    write_files({"class/old.txt.gz": gzip.compress(WRONG.encode()), "class/program": BINARY})
    document = docx.Document()
    document.add_paragraph(WRONG.strip())
    document.save(tmp_path / "class/c.docx")
    before = tree(tmp_path / "class")
    assert decode("-i", "class", "-o", "out") == ""
    copies = tree(tmp_path / "out")
    assert copies.pop("c.docx") and tree(tmp_path / "class") == before
    assert copies == {"a.txt": RIGHT.encode("utf-16"), "late/b.md": RIGHT.encode(), "empty.txt": b""}
    assert docx.Document(tmp_path / "out/c.docx").element.body.xpath(".//w:ins//w:t/text()") == ["meeting"]


@pytest.mark.parametrize(
    ("inputs", "copies"),
    [
        ("a/x.txt", "x.txt"),
        ("a/x.txt b/y.txt", "x.txt y.txt"),
        ("a/x.txt b/x.txt", "a/x.txt b/x.txt"),
        ("a b/y.txt", "a/x.txt y.txt"),
        ("a b", "a/x.txt b/x.txt b/y.txt"),
    ],
)
def test_a_name_with_a_slash_is_a_folder_in_which_no_copies_collide(
    decode, write_files, tmp_path, inputs, copies
):
    write_files(dict.fromkeys(["a/x.txt", "b/x.txt", "b/y.txt"], WRONG))
    decode("-o", "out/", "--files", *inputs.split())
    assert tree(tmp_path / "out") == dict.fromkeys(copies.split(), RIGHT.encode())


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("-i class -o class", "would overwrite"),
        pytest.param("-i class -o link", "would overwrite", marks=pytest.mark.posix),
        ("-i class -o class/late", "would overwrite"),
        ("-i class/a.txt -o class/", "would overwrite"),
        ("-i class/a.txt -i class/late/a.txt -o class/a.txt", "would overwrite"),
        ("-i class/a.txt -o class/a.txt --format json", "would overwrite"),
        ("-i class -o scans/a.pdf", "this is a file"),
        ("-i class -o out/ Hello", "needs files or folders"),
        ("-i scans -o out/", "no document"),
        ("-i missing.txt -o class/a.txt", "missing.txt"),
    ],
)
def test_nothing_is_written_over_or_in_vain(decode, write_files, tmp_path, arguments, message):
    write_files(dict.fromkeys(["class/a.txt", "class/late/a.txt", "scans/a.pdf"], WRONG))
    if "link" in arguments:
        (tmp_path / "link").symlink_to("class")
    before = tree(tmp_path)
    assert message in decode(*arguments.split(), status=2)
    assert tree(tmp_path) == before


def test_a_report_on_a_folder_goes_into_one_file(decode, write_files, tmp_path):
    write_files({"class/a.txt": WRONG, "class/b.txt": WRONG})
    decode("-i", "class", "--format", "json", "-o", "all.json")
    assert len((tmp_path / "all.json").read_text().splitlines()) == 2


@pytest.mark.parametrize("options", [[], ["--in-place"], ["-o", "out/", "--check"]])
def test_a_bad_file_is_named_and_does_not_stop_the_others(command, write_files, tmp_path, options):
    write_files({"class/a.docx": b"PK\x03\x04 cut off", "class/b.txt": BINARY, "class/c.txt": WRONG})
    output, messages = command("decode", "-i", "class", *options, status=2)
    names = (os.path.join("class", name) for name in ("a.docx", "b.txt"))
    assert all(part in messages for part in (*names, "2 of 3 inputs failed"))
    assert (output or (tmp_path / ("out" if "-o" in options else "class") / "c.txt").read_text()) == RIGHT


def test_a_foreign_document_gets_one_message(command, write_files):
    write_files({"a.txt": "Nous avons une belle maison dans la campagne. " * 400, "b.txt": RIGHT})
    _, messages = command("decode", "--only", "serial", "--files", "a.txt", "b.txt")
    assert messages.startswith("deed: a.txt is not in English") and messages.count("\n") == 1


def test_syntax_overrules_the_name(decode, write_files):
    write_files({"a.txt": f"    {WRONG}", "a.py": WRONG})
    assert decode("-i", "a.txt", "--syntax", "markdown") == f"    {WRONG}"
    assert decode("-i", "a.py", "--syntax", "text") == RIGHT


@pytest.mark.posix
def test_a_terminal_gets_a_progress_bar(write_files, tmp_path):
    write_files({"class/a.txt": WRONG, "class/b.txt": WRONG})
    screen, terminal = os.openpty()
    command = [sys.executable, "-m", "deed", "decode", "-i", tmp_path / "class"]
    assert subprocess.check_output(command, stderr=terminal, text=True) == RIGHT * 2
    shown = os.read(screen, 65536)
    assert b"| 1/2" in shown and b"| 2/2" in shown and shown.endswith(b"   \r") and b"\n" not in shown
    os.close(screen)
    os.close(terminal)
