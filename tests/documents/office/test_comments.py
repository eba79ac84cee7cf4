"""Feedback in the pupil's own file, as LibreOffice shows it."""

import io
import zipfile

import docx
import pytest

from deed import Edit
from deed.documents.inputs import Opener
from deed.documents.reading import Reader
from deed.teaching.catalogue import topic_of

TEXT = "Then she go to park and saw the the dogs"
EDITS = [
    Edit(4, 4, "", ",", "punctuation", 1, "Add a comma.", topic="comma-after-opening", hint="A pause?"),
    Edit(
        9,
        11,
        "go",
        "goes",
        "agreement",
        1,
        'Write "goes" & <so>.',
        topic="subject-verb-agreement",
        hint="Who?",
    ),
    Edit(15, 15, "", "the ", "article", 1, "Add a word.", topic="the-for-known", hint="Which one?"),
    Edit(28, 32, "the ", "", "article", 1, "Once will do.", topic="articles", hint="Count them."),
]
WORDS = ["Then", "go", "to park", "the"]
TEACHER = ("Ms Ito", "and saw", "Good!")


@pytest.fixture(params=["docx", "odt"])
def essay(request, tmp_path, make):
    """It has a teacher's comment already."""
    path = tmp_path / f"essay.{request.param}"
    if request.param == "odt":
        note = "<dc:creator>Ms Ito</dc:creator><text:p>Good!</text:p>"
        path.write_bytes(
            make.open_document(
                f'<text:p>Then she g{make.span("o to", "bold")} park <office:annotation office:name="a">'
                f'{note}</office:annotation>and saw<office:annotation-end office:name="a"/> the the dogs'
                "</text:p>"
            )
        )
    else:
        document = docx.Document()
        runs = list(
            map(document.add_paragraph().add_run, ["Then she g", "o to park ", "and saw", " the the dogs"])
        )
        document.add_comment(runs[2], "Good!", "Ms Ito")
        document.save(path)
    return path


def marked(path, feedback):
    target = path.with_stem("marked")
    Opener(Reader(), feedback=feedback).copy(path, target, lambda *_: None).open().save([EDITS])
    return target


def own_comments(seen):
    assert TEACHER in seen.comments
    return [(words, note) for author, words, note in seen.comments if author == "deed"]


def test_codes_and_their_key_leave_the_text_as_it_is(essay, libreoffice):
    seen = libreoffice("Keep", marked(essay, "code"))
    (_, key), *comments = own_comments(seen)
    topics = [topic_of(edit.topic) for edit in EDITS]
    assert (seen.text, seen.changes) == (TEXT + "\n", 0)
    assert comments == [(words, topic.code) for words, topic in zip(WORDS, topics, strict=True)]
    assert set(key.splitlines()[1:]) == {f"{topic.code}: {topic.title}" for topic in topics}


def test_hints_leave_the_text_as_it_is_and_are_not_given_twice(essay, libreoffice):
    for path in (marked(essay, "hint"), marked(essay.with_stem("marked"), "hint")):
        seen = libreoffice("Keep", path)
        assert (seen.text, seen.changes) == (TEXT + "\n", 0)
        assert own_comments(seen) == [(words, edit.hint) for words, edit in zip(WORDS, EDITS, strict=True)]


def test_answers_are_tracked_changes_with_their_reasons(essay, libreoffice):
    path = marked(essay, "answer")
    comments = own_comments(libreoffice("Keep", path))
    assert [note for _, note in comments] == [edit.message for edit in EDITS]
    assert comments[1][0].endswith("goes") and comments[2][0] == "to the park"
    assert libreoffice("Accept", path).text == "Then, she goes to the park and saw the dogs\n"
    assert libreoffice("Reject", path).text == TEXT + "\n"


def test_a_word_file_without_comments_gets_their_part(tmp_path):
    document = docx.Document()
    document.add_paragraph(TEXT)
    document.save(tmp_path / "essay.docx")
    data = marked(tmp_path / "essay.docx", "hint").read_bytes()
    comments = docx.Document(io.BytesIO(data)).comments
    assert [(each.author, each.text) for each in comments] == [("deed", edit.hint) for edit in EDITS]
    names = zipfile.ZipFile(io.BytesIO(data)).namelist()
    assert len(names) == len(set(names))


def test_a_comment_on_a_note_inside_a_control_is_not_lost(tmp_path, make, saved, stand_ins, libreoffice):
    cited = make.control("", '<w:p><w:r><w:t>See it.</w:t><w:footnoteReference w:id="2"/></w:r></w:p>')
    data = make.filled("docx", [cited], iter([make.run("teh note"), ""]))
    saved(data, stand_ins.Replacer({"teh": "the"}), tmp_path / "copy.docx", "hint")
    seen = libreoffice("Keep", tmp_path / "copy.docx")
    assert "See it." in seen.text and ["“teh”: " in note for _, _, note in seen.comments] == [True]


@pytest.mark.parametrize(("name", "column", "header"), [("a.txt", None, ""), ("a.csv", "essay", "essay\n")])
def test_other_files_get_their_marks_in_brackets(tmp_path, name, column, header):
    (path := tmp_path / name).write_text(header + TEXT, "utf-8")
    Opener(Reader(), column, feedback="hint").copy(path, path, lambda *_: None).open().save([EDITS[1:2]])
    assert path.read_text("utf-8") == header + TEXT.replace("go", "[go: Who?]")
