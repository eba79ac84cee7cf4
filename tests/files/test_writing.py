import errno
import os
import subprocess
import sys

import pytest

from deed.documents.inputs import Opener
from deed.documents.reading import Reader
from deed.edit import Edit
from deed.errors import DeedError
from deed.files import replacing, stamp, writing

HOLD = """
import sys
from deed.files import replacing
with replacing(sys.argv[1]) as draft:
    draft.write_bytes(b"half")
    print(flush=True)
    sys.stdin.read()
"""


@pytest.fixture
def essay(tmp_path):
    (tmp_path / "essay.txt").write_bytes(b"the old text")
    return tmp_path / "essay.txt"


def rewrite(path, content=b"new"):
    with replacing(path, stamp(path)) as draft:
        draft.write_bytes(content)


def write_in_another_process(path):
    subprocess.run([sys.executable, "-c", HOLD, path], input=b"", stdout=subprocess.DEVNULL, check=True)


@pytest.mark.posix
def test_permissions_and_symbolic_links_stay(tmp_path, essay):
    essay.chmod(0o640)
    (tmp_path / "link").symlink_to(essay)
    rewrite(tmp_path / "link")
    assert (essay.read_bytes(), essay.stat().st_mode & 0o777) == (b"new", 0o640)
    assert (tmp_path / "link").is_symlink()


@pytest.mark.skipif(sys.platform != "linux" or os.geteuid(), reason="only root can give a file away")
@pytest.mark.parametrize("may_change_owners", [True, False])
def test_owner_and_group_stay(essay, monkeypatch, may_change_owners):
    os.chown(essay, 1234, 4321)
    if not may_change_owners:
        monkeypatch.setattr(os, "chown", lambda *_: None)
    rewrite(essay)
    assert (essay.read_bytes(), essay.stat().st_uid, essay.stat().st_gid) == (b"new", 1234, 4321)


def test_extended_attributes_stay(essay):
    try:
        os.setxattr(essay, "user.class", b"7b")
    except (AttributeError, OSError):
        pytest.skip("Python cannot set extended attributes here")
    rewrite(essay)
    assert os.getxattr(essay, "user.class") == b"7b"


@pytest.mark.parametrize("content", [b"new", b"a text that is longer than the old one"])
def test_hard_links_stay(tmp_path, essay, content):
    os.link(essay, tmp_path / "twin")
    rewrite(essay, content)
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {
        "essay.txt": content,
        "twin": content,
    }


def test_a_file_that_is_open_elsewhere_is_rewritten(tmp_path, essay, monkeypatch):
    def replace(source, target, rename=os.replace):
        if target == essay:  # as on Windows
            raise PermissionError(errno.EACCES, "Access is denied")
        rename(source, target)

    monkeypatch.setattr(os, "replace", replace)
    with essay.open("rb"):
        rewrite(essay)
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"new"]
    with pytest.raises(DeedError, match=r"essay.txt: cannot write it \(Access"), replacing(essay) as draft:
        draft.write_bytes(b"other")


def test_a_fault_half_way_through_a_linked_file_leaves_a_whole_copy(tmp_path, essay, monkeypatch):
    def fail(*_):
        raise OSError(errno.EIO, "Input/output error")

    os.link(essay, tmp_path / "twin")
    monkeypatch.setattr(writing.shutil, "copyfileobj", fail)
    with pytest.raises(DeedError, match=r"only partly written .* is in .*essay\.deed-\w+\.txt"):
        rewrite(essay)
    assert [path.read_bytes() for path in tmp_path.glob("essay.deed-*")] == [b"new"]


def test_a_read_only_file_is_refused(essay):
    essay.chmod(0o444)
    with pytest.raises(DeedError, match="essay.txt: cannot write it .it is read-only"):
        rewrite(essay)
    assert essay.read_bytes() == b"the old text"


@pytest.mark.parametrize("column", [None, "text"])
@pytest.mark.parametrize("meanwhile", [b"text\nteh end\nA new paragraph.\n", b"text\nteh END\n", None])
def test_what_is_saved_during_a_run_is_not_overwritten(tmp_path, essay, column, meanwhile):
    essay.write_bytes(b"text\nteh end\n")
    before, opened = essay.stat(), Opener(Reader(), column).copy(essay, essay, print).open()
    if meanwhile:
        essay.write_bytes(meanwhile)
        os.utime(essay, ns=(before.st_atime_ns, before.st_mtime_ns))
    else:
        essay.unlink()
    with pytest.raises(DeedError, match="essay.txt: it was changed while deed ran"):
        opened.save([[Edit(0, 1, "t", "T", "case", 1, "")]])
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [meanwhile] * bool(meanwhile)


@pytest.mark.parametrize(
    ("fault", "raised", "message"),
    [
        (RuntimeError("a bug"), RuntimeError, "a bug"),
        (OSError(errno.ENOSPC, "No space left"), DeedError, r"essay.txt: cannot write it \(No space left\)"),
    ],
)
def test_a_failure_leaves_the_old_file_and_nothing_else(tmp_path, essay, fault, raised, message):
    with pytest.raises(raised, match=message), replacing(essay) as draft:
        draft.write_bytes(b"half")
        raise fault
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"the old text"]


def test_the_draft_of_a_killed_run_is_cleared_and_that_of_a_live_one_is_not(tmp_path, essay):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", HOLD, essay], **pipes) as other:
        other.stdout.readline()
        rewrite(essay)
        assert len(list(tmp_path.glob(".deed-*/essay.txt"))) == 1
        other.kill()
        other.wait()
    write_in_another_process(essay)
    assert list(tmp_path.iterdir()) == [essay]


def test_old_drafts_without_a_lock_are_cleared_but_not_a_users_own_folder(tmp_path, essay):
    for folder, name in {".deed-ab_12xyz": "essay.txt", ".deed-settings": "mine.toml"}.items():
        (tmp_path / folder).mkdir()
        (tmp_path / folder / name).write_bytes(b"x")
        os.utime(tmp_path / folder, (1e9, 1e9))
    rewrite(essay)
    assert [path.name for path in tmp_path.glob(".*")] == [".deed-settings"]
