import docx
import pytest

WRONG, RIGHT = "We look forward to meet you on Friday.\n", "We look forward to meeting you on Friday.\n"
TYPO = "I did not recieve it.\n"


def test_a_baseline_accepts_todays_findings_wherever_they_move(
    fast, findings, write_files, tmp_path, monkeypatch
):
    write_files({"p/a.md": WRONG, "p/b.md": TYPO})
    written = fast("-i", "p", "--baseline", "known.json", "--write-baseline", "--check")
    assert written == ("", "known.json: 2 accepted findings\n")
    fast("-i", "p/b.md", "--baseline", "known.json", "--write-baseline")
    moved = f"# Plans\n\n{TYPO}\n{WRONG.replace(' meet', chr(10) + 'meet')}"
    write_files({"p/a.md": moved})
    monkeypatch.chdir(tmp_path / "p")
    assert findings("-i", ".", "--baseline", "../known.json") == ["a.md:3"]
    fast("-i", ".", "--baseline", "../known.json", "--in-place")
    assert (tmp_path / "p/a.md").read_text("utf-8") == moved.replace("recieve", "receive")
    fast("-i", ".", "--baseline", "../known.json", "--check")


def test_a_project_needs_no_name_for_its_baseline(fast, write_files, start_method):
    write_files({"deed.toml": "", "a.md": WRONG, "b.md": TYPO})
    fast("-i", "a.md", "--write-baseline")
    assert fast("--files", "a.md", "b.md", "--jobs", "2")[0] == WRONG + TYPO.replace("recieve", "receive")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--baseline a.md --write-baseline", "a.md, line 1: this is no baseline"),
        ("--baseline missing.json", "no such baseline"),
        ("--write-baseline", "needs --baseline"),
        ("--baseline b.json --write-baseline --in-place", "cannot go with"),
        ("--since HEAD", "needs a git repository"),
        ("--since HEAD Hello", "needs ordinary files"),
    ],
)
def test_bad_usage_changes_nothing(fast, write_files, tmp_path, arguments, message):
    write_files({"a.md": WRONG})
    assert message in fast("-i", "a.md", *arguments.split(), status=2)[1]
    assert [path.read_text("utf-8") for path in tmp_path.iterdir()] == [WRONG]


def commit(git):
    git("add", "-A")
    git("commit", "-m", "Write")


@pytest.mark.parametrize(("encoding", "line_end"), [("utf-8", "\n"), ("utf-16", "\r\n")])
def test_since_reads_changed_lines_in_their_context(
    fast, findings, git, write_files, tmp_path, encoding, line_end
):
    def version(last):
        text = f"{TYPO}\n```\n{last}\n```\n\nWe are looking forward to\n{last}"
        return text.replace("\n", line_end).encode(encoding)

    write_files({"a.md": version("the summer."), "same.md": WRONG})
    commit(git)
    write_files({"a.md": version("work with your team."), "new é.md": TYPO})
    assert findings("-i", ".", "--since", "HEAD") == ["a.md:8", "new é.md:1"]
    fast("-i", ".", "--since", "HEAD", "--in-place")
    expected = (
        version("work with your team.").decode(encoding).replace(f"to{line_end}work", f"to{line_end}working")
    )
    assert (tmp_path / "a.md").read_bytes() == expected.encode(encoding)
    assert fast("-i", "same.md", "--since", "HEAD", "--check")[0] == WRONG


def test_since_follows_a_rename_and_ignores_what_the_other_branch_did(findings, fast, git, write_files):
    write_files({"a.md": f"{WRONG}\n{RIGHT * 5}", "b.md": TYPO})
    commit(git)
    git("branch", "work")
    write_files({"b.md": RIGHT})
    commit(git)
    git("switch", "work")
    git("mv", "a.md", "c.md")
    write_files({"c.md": f"{WRONG}\n{RIGHT * 5}{TYPO}"})
    assert findings("-i", ".", "--since", "main") == ["c.md:8"]
    assert "no commit '--all'" in fast("-i", ".", "--since=--all", status=2)[1]


def test_since_takes_paragraphs_and_cells_for_lines(findings, git, write_files, tmp_path):
    def save(*texts):
        document = docx.Document()
        for text in texts:
            document.add_paragraph(text.strip())
        document.save(tmp_path / "a.docx")
        write_files({"a.csv": "".join(["Essay\n", *texts])})

    save(WRONG)
    commit(git)
    save(TYPO, WRONG)
    assert findings("-i", "a.docx", "--since", "HEAD") == ["a.docx:1"]
    assert findings("-i", "a.csv", "--column", "Essay", "--since", "HEAD") == ["a.csv, row 2:1"]
