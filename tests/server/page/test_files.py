import io

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from selenium.webdriver.common.keys import Keys

TEXT = "Great news 🎉🎉 We look forward to meet you.\nThe price of the ticket depends of your age."
SECOND_FIXED = TEXT.replace("depends of", "depends on")


def test_a_chosen_text_file_comes_back_in_its_own_encoding(page, tmp_path):
    def stored(text):
        return f"{text}\n\n    It depends of you.\n".replace("\n", "\r\n").encode("utf-16")

    (tmp_path / "essay.md").write_bytes(stored(TEXT))
    page.one("#file").send_keys(str(tmp_path / "essay.md"))
    page.one("mark")
    page.settle()
    page.click("#accept-all")
    assert page.download("#download", tmp_path / "essay-corrected.md") == stored(
        SECOND_FIXED.replace("meet", "meeting")
    )


def test_a_dropped_word_file_gets_the_accepted_changes_tracked_even_after_a_reload(page, tmp_path):
    document, stream = docx.Document(), io.BytesIO()
    for paragraph in TEXT.split("\n"):
        document.add_paragraph(paragraph)
    document.save(stream)
    page.drop("#essay", {"essay.docx": stream.getvalue()})
    page.one("mark")
    page.settle()
    page.press(Keys.F8, "d", "a")
    page.load()
    body = docx.Document(
        io.BytesIO(page.download("#download", tmp_path / "essay-corrected.docx"))
    ).element.body
    assert body.xpath(".//w:delText/text() | .//w:ins//w:t/text()") == ["of", "on"]
    page.press(Keys.ENTER)
    assert page.download("#download", tmp_path / "essay-corrected.txt").decode() == page.text
    assert "paragraphs were added" in page.one("#file-message").text
    assert ["400" in error for error in page.errors()] == [True]


def test_the_page_says_when_a_change_became_a_comment(page, tmp_path):
    document, stream = docx.Document(), io.BytesIO()
    content = "<w:sdtContent><w:r><w:t>I did not recieve it.</w:t></w:r></w:sdtContent>"
    control = f"<w:sdt {nsdecls('w')}><w:sdtPr><w:text/></w:sdtPr>{content}</w:sdt>"
    document.add_paragraph()._p.append(parse_xml(control))
    document.save(stream)
    page.drop("#essay", {"form.docx": stream.getvalue()})
    page.one("mark")
    page.click("#accept-all")
    saved = docx.Document(io.BytesIO(page.download("#download", tmp_path / "form-corrected.docx")))
    assert "comments" in page.one("#file-message").text and "receive" in next(iter(saved.comments)).text


def test_a_file_that_cannot_be_read_leaves_the_text_alone_and_one_that_can_is_undone(page):
    page.paste(TEXT)
    page.drop("#essay", {"essay.rtf": rb"{\rtf1 Hello}"})
    message = page.one("#file-message:not([hidden])").text
    assert "essay.rtf" in message and ".docx" in message and "--" not in message and page.text == TEXT
    assert ["400" in error for error in page.errors()] == [True]
    page.drop("#essay", {"other.txt": b"Hello."})
    page.until(lambda: page.text == "Hello.")
    page.command("z")
    assert page.text == TEXT and "other.txt" not in page.one("#length").text
