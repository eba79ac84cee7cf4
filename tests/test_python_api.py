import shutil
from pathlib import Path

import pytest

import deed

SAMPLES = Path(__file__).parent / "fixtures" / "documents"
WRONG, RIGHT = "I look forward to meet you.", "I look forward to meeting you."


@pytest.fixture(scope="module")
def fast():
    return deed.Corrector(preset="fast")


def test_every_public_name_is_there():
    assert all(getattr(deed, name).__doc__ and name in dir(deed) for name in deed.__all__)


def test_marked_up_text_keeps_its_markup(fast):
    text = f"% {WRONG}\n\\section{{Aims}}\nI look forward \\emph{{to meet}} you.\n"
    assert fast.correct(text, syntax="latex").text == text.replace("{to meet}", "{to meeting}")
    with pytest.raises(deed.DeedError, match="unknown syntax"):
        fast.correct(text, syntax="troff")
    with pytest.raises(deed.DeedError, match="not both"):
        fast.correct(text, syntax="latex", protected=[(0, 1)])


def test_offsets_count_from_the_start_of_a_text_of_several_passages(fast):
    text = ("It is late. " * 100 + "\n\n") * 15 + WRONG
    (edit,) = fast.with_options(only=["serial"], writer="learner").correct(text, syntax="markdown").edits
    assert edit.start > 18_000 and text[edit.start : edit.end] == edit.original


def test_quotations_can_be_kept(fast):
    text = f'She wrote: "{WRONG}" {WRONG}'
    assert fast.correct(text, keep_quotes=True).text == f'She wrote: "{WRONG}" {RIGHT}'


@pytest.mark.parametrize("name", ["sample.tex", "sample.md"])
def test_a_file_is_corrected_as_the_command_does_it(fast, run_deed, tmp_path, name):
    path = Path(shutil.copy(SAMPLES / name, tmp_path))
    before, correction = path.read_bytes(), fast.correct_file(path)
    assert correction.edits and path.read_bytes() == before
    assert correction.text == run_deed("decode", "--preset", "fast", "-i", path).stdout
    assert fast.correct_file(str(path), path) == correction
    assert path.read_bytes().decode() == correction.text


def test_a_word_file_gets_tracked_changes(fast, tmp_path):
    document = pytest.importorskip("docx").Document()
    for text in ("It is late.", WRONG):
        document.add_paragraph(text)
    document.save(tmp_path / "essay.docx")
    assert RIGHT in fast.correct_file(tmp_path / "essay.docx", tmp_path / "copy.docx").text
    assert RIGHT in fast.correct_file(tmp_path / "copy.docx").original
    assert "<w:del " in pytest.importorskip("docx").Document(tmp_path / "copy.docx").element.xml


def test_settings_are_read_only_when_asked(fast, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("deed.toml").write_text('preset = "fast"\nskip = ["serial", "verb-form"]\nsyntax = "latex"')
    Path("a.txt").write_text(f"{WRONG} % I recieve it.")
    assert len(fast.correct_file("a.txt").edits) == 2
    settings = deed.settings_for("a.txt")
    assert settings.corrector().correct_file("a.txt", **settings.reader_options()).edits == []


@pytest.mark.parametrize(("name", "copy"), [("a.md", "b.docx"), ("a.docx", "b.txt")])
def test_a_copy_cannot_take_another_formats_name(fast, tmp_path, name, copy):
    (tmp_path / name).write_text("We recieve it.", "utf-8")
    with pytest.raises(deed.DeedError, match="keeps the format"):
        fast.correct_file(tmp_path / name, tmp_path / copy)


def test_a_missing_file_is_named(fast, tmp_path):
    for output in (None, tmp_path / "copy.txt"):
        with pytest.raises(deed.DeedError, match="absent.txt"):
            fast.correct_file(tmp_path / "absent.txt", output)


def test_many_texts_keep_their_order(fast, start_method):
    texts = [WRONG, "", f"`{WRONG}`"]
    found = fast.correct_many(iter(texts), jobs=2, syntax="markdown")
    assert found == fast.correct_many(texts, syntax="markdown")
    assert [each.text for each in found] == [RIGHT, *texts[1:]]


@pytest.mark.parametrize(
    ("value", "message"),
    [(float("nan"), "missing value"), (None, "fillna"), (3, "not int"), (Path("a.txt"), "correct_file")],
)
def test_what_is_no_text_is_named(fast, value, message):
    with pytest.raises(TypeError, match=message):
        fast.correct(value)
    with pytest.raises(deed.DeedError, match=rf"texts\[1\].*{message}"):
        fast.correct_many([WRONG, value])


def test_one_text_is_not_taken_for_many(fast):
    with pytest.raises(deed.DeedError, match="not one str"):
        fast.correct_many(WRONG)
    with pytest.raises(deed.DeedError, match="correct_many"):
        fast.correct([WRONG])


def test_words_may_name_a_file(fast, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("w.txt").write_text("recieve\n")
    assert fast.correct("I recieve it.").edits
    assert fast.with_options(words="w.txt").correct("I recieve it.").edits == []
