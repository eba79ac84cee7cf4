import io

import docx
import pytest

from deed.errors import DeedError
from deed.server.uploads import Upload, opened


def word_file(*paragraphs):
    document, stream = docx.Document(), io.BytesIO()
    for paragraph in paragraphs:
        document.add_paragraph(paragraph)
    document.save(stream)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("text", "saved"), [("A café.\nTwo.\n", "A café.\r\nTwo.\n"), ("One.\n\n\nTwo.", "One.\r\n\r\n\r\nTwo.")]
)
def test_text_keeps_its_encoding_and_line_ends(text, saved):
    upload = Upload("One café.\r\nTwo.\n".encode("cp1252"), "a.txt")
    assert upload.text == "One café.\nTwo.\n" and upload.revised(text) == saved.encode("cp1252")


@pytest.mark.parametrize(
    "changed",
    [
        "Well, one cat sat.\nTwo\tdogs\nran to https://example.org/a now.\n",
        "\nThree\tdogs, alas,\nran to https://example.org/a now. Yes!",
        "One cat sat.\nTwo\tdogs\nran to https://example.org/a now.\n",
    ],
)
def test_typed_changes_become_tracked_ones(changed):
    upload = Upload(word_file("One cat sat.", "", "Two\tdogs\nran to https://example.org/a now."), "a.docx")
    assert Upload(upload.revised(changed), "a.docx").text.split() == changed.split()


@pytest.mark.parametrize(
    "changed", ["See\nhttps://example.org/a\n", "See https://example.org/b\n", "S\0e https://example.org/a"]
)
def test_a_change_that_cannot_be_tracked_is_refused(changed):
    with pytest.raises(DeedError, match="cannot track"):
        Upload(word_file("See https://example.org/a"), "a.docx").revised(changed)


def test_code_is_refused():
    with pytest.raises(DeedError, match="source code"):
        Upload(b"enviroment = 1\n", "a.py")


@pytest.mark.parametrize(
    ("name", "advice"),
    [("a.rtf", "save the file as .docx or .odt"), ("a.py", "copy the prose out"), ("a.csv", "table")],
)
def test_a_refusal_names_no_option_of_the_command_line(name, advice):
    with pytest.raises(DeedError) as refusal:
        opened(b"Some text.", name)
    assert str(refusal.value).endswith(advice)
