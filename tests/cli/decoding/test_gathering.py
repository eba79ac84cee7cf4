import re
import shlex
from pathlib import Path

import pytest
import yaml

WRONG, RIGHT = "We look forward to meet you on Friday.\n", "We look forward to meeting you on Friday.\n"
TYPO = "I did not recieve it.\n"
MAIN = "\\documentclass{book}\n\\begin{document}\n\\include{parts/one}\n\\input{../secret}\n\\end{document}\n"
HOOKS = yaml.safe_load((Path(__file__).parents[3] / ".pre-commit-hooks.yaml").read_text("utf-8"))


def test_each_file_gets_its_own_settings_and_flags_win(findings, write_files):
    write_files(dict.fromkeys(["p/a.md", "p/raw/b.md", "q/c.md"], f"{WRONG}\n{TYPO}"))
    write_files({"p/deed.toml": 'skip = ["spelling"]\n[paths."raw/"]\nskip = ["serial", "verb-form"]'})
    assert findings("--files", "p", "q") == ["p/a.md:1", "p/raw/b.md:3", "q/c.md:1", "q/c.md:3"]
    assert findings("-i", "p/a.md", "--only", "spelling") == ["p/a.md:3"]
    assert findings("-i", "p/a.md", "--no-config") == ["p/a.md:1", "p/a.md:3"]


def test_a_flag_wins_even_with_its_default_value(fast, write_files):
    write_files({"deed.toml": 'format = "json"\nkeep-quotes = true\ncheck = true'})
    quoted = f'She wrote: "{TYPO.strip()}"'
    assert fast(quoted)[0].startswith("{")
    assert "receive it" in fast("--format", "text", "--no-keep-quotes", quoted, status=1)[0][:40]


def test_bad_settings_for_one_file_stop_the_run_before_any_is_rewritten(fast, write_files, tmp_path):
    write_files({"a.md": WRONG, "b.md": WRONG, "deed.toml": '[paths."b.md"]\nl1 = "klingon"'})
    assert re.search("klingon.*deed.toml", fast("--in-place", "-i", ".", status=2)[1])
    assert (tmp_path / "a.md").read_text("utf-8") == WRONG


def test_gitignore_files_below_a_named_folder_are_obeyed(fast, findings, write_files):
    names = ["a.md", "node_modules/x/README.md", "requirements.txt", "sub/a.txt", "sub/keep.txt", "sub/a.md"]
    write_files({f"p/{name}": WRONG for name in [*names, "LICENSE", "COPYING.md"]})
    write_files(
        {
            ".gitignore": "*",
            "p/.gitignore": "node_modules/\r\n/sub/*.txt\n!\n",
            "p/sub/.gitignore": "!keep.txt",
        }
    )
    assert findings("-i", "p") == ["p/a.md:1", "p/sub/a.md:1", "p/sub/keep.txt:1"]
    assert "2 that git ignores (node_modules/, a.txt)" in fast("-i", "p")[1]
    assert len(findings("--files", "p/node_modules", "p/sub/a.txt", "p/requirements.txt")) == 3


@pytest.mark.parametrize("pattern", ["drafts", "drafts/", "drafts/*", "p/drafts/**", "./p/drafts", "old*.md"])
def test_exclude_counts_from_here_or_from_the_folder(findings, write_files, pattern):
    write_files(dict.fromkeys(["p/a.md", "p/drafts/old1.md"], WRONG))
    assert findings("-i", "p", "--exclude", pattern) == ["p/a.md:1"]
    assert findings("-i", "p/drafts/old1.md", "--exclude", pattern) == ["p/drafts/old1.md:1"]


def test_the_settings_exclude_nothing_that_is_named_and_the_word_list_is_no_document(findings, write_files):
    write_files(dict.fromkeys(["a.md", "drafts/b.md", "drafts/c.txt"], WRONG))
    write_files({"deed.toml": 'exclude = ["drafts/", "c.*"]\nwords = "terms.txt"', "terms.txt": "# " + WRONG})
    assert findings("-i", ".") == ["a.md:1"]
    assert findings("-i", "drafts") == ["drafts/b.md:1"]


def test_a_check_follows_includes_inside_the_project(fast, findings, write_files):
    write_files({"p/main.tex": MAIN, "p/parts/one.tex": WRONG, "secret.tex": WRONG})
    assert findings("-i", "p/main.tex") == findings("-i", "p") == ["p/parts/one.tex:1"]
    assert findings("-i", "p/main.tex", "--exclude", "one.tex") == []
    output, messages = fast("-i", "p/main.tex", "--check", status=1)
    assert output == MAIN and "one.tex: 1 finding" in messages and "../secret" in messages


@pytest.mark.parametrize("options", [["--in-place"], ["-o", "copy.tex"], []])
def test_a_rewrite_says_that_it_leaves_includes_out(fast, write_files, tmp_path, options):
    write_files({"main.tex": MAIN, "parts/one.tex": WRONG})
    assert "left out 1 included file (one.tex)" in fast("-i", "main.tex", *options)[1]
    assert (tmp_path / "parts/one.tex").read_text("utf-8") == WRONG


def test_prose_that_was_passed_over_is_counted_until_it_is_declared(fast, findings, write_files):
    write_files({"a.tex": f"\\mine{{{WRONG.strip()}}}\n"})
    assert re.search("a.tex: passed over 8 words.*mine", fast("-i", "a.tex")[1])
    write_files({"deed.toml": 'latex-commands = ["mine"]'})
    assert findings("-i", "a.tex") == ["a.tex:1"]


@pytest.mark.parametrize(("hook", "status", "after"), [("deed", 1, WRONG), ("deed-fix", 0, RIGHT)])
def test_a_hook_passes_over_code_and_what_is_excluded(fast, write_files, tmp_path, hook, status, after):
    (hook,) = (one for one in HOOKS if one["id"] == hook)
    assert re.search(hook["files"], "a.tex") and not re.search(hook["files"], "a.sty")
    write_files(dict.fromkeys(["a.tex", "a.sty", "drafts/b.md"], WRONG) | {"deed.toml": 'exclude = "drafts"'})
    options = shlex.split(hook["entry"])[2:]
    assert fast(*options, "a.sty", "drafts/b.md")[0] == ""
    assert fast(*options, "a.sty", "a.tex", status=status)[0].startswith("a.tex:1:")
    assert (tmp_path / "a.tex").read_text("utf-8") == after


def test_the_commit_message_hook_reads_no_comment(fast, write_files):
    (hook,) = (one for one in HOOKS if one["id"] == "deed-commit-message")
    write_files({"message": f"Add a letter\n\n{WRONG}# {TYPO}"})
    output, _ = fast(*shlex.split(hook["entry"])[2:], "message", status=1)
    assert output.startswith("message:3:") and "recieve" not in output


def test_an_output_never_replaces_an_included_file(fast, write_files, tmp_path):
    write_files({"main.tex": "\\input{part}\n", "part.tex": WRONG})
    assert "would overwrite" in fast("-i", "main.tex", "-o", "part.tex", status=2)[1]
    assert (tmp_path / "part.tex").read_text("utf-8") == WRONG
