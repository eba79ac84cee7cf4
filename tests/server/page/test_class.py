import io
import zipfile

import docx
import pytest
from selenium.webdriver.support.ui import Select

TABLE = "Time,Your name,Write about your holiday\n1,Müller 李,The price depends of your age.\n2,Omar,\n"


@pytest.fixture
def page(window, server):
    window.load(f"{server.url}/class")
    return window


def word_file(text):
    document, stream = docx.Document(), io.BytesIO()
    document.add_paragraph(text)
    document.save(stream)
    return stream.getvalue()


def shown_in_a_new_tab(page, button):
    own = page.browser.current_window_handle
    page.click(button)
    (tab,) = set(page.browser.window_handles) - {own}
    page.browser.switch_to.window(tab)
    page.one("h1, h2")
    text = page.evaluate("document.body.textContent")
    page.browser.close()
    page.browser.switch_to.window(own)
    return text


def test_a_teacher_drops_files_strikes_an_edit_out_and_gets_the_report_and_handouts(page, tmp_path):
    files = {
        "Ana.docx": word_file("We look forward to meet you. I did not recieve it. I like <b>dogs</b>."),
        "answers.csv": TABLE.encode(),
        "old.rtf": rb"{\rtf1 Hello}",
    }
    page.drop(".assignment", files)
    page.one("#check:enabled")
    page.click("#check")
    assert "Choose the column" in page.one("#fault").text
    Select(page.one(".column")).select_by_index(3)
    page.evaluate(
        """void new MutationObserver(() => seen.push(arguments[0].textContent))
          .observe(arguments[0], { childList: (seen = []) && true })""",
        page.one("#status"),
    )
    page.click("#check")
    assert {"0 of 2 essays checked", "2 of 2 essays checked"} <= set(page.evaluate("seen"))
    assert page.texts("summary b") == ["Ana.docx", "Müller 李"]
    left_out = page.one("#left-out").text
    assert "Omar" in left_out and "old.rtf" in left_out and "--" not in left_out
    page.click("#essays input", page.texts("#essays ins").index("receive"))
    report = shown_in_a_new_tab(page, "#open-report")
    assert "meeting" in report and "old.rtf" in report and "<b>dogs</b>" in report
    assert "2 corrections" in report
    Select(page.one("#feedback")).select_by_value("answer")
    with zipfile.ZipFile(io.BytesIO(page.download("#save-handouts", tmp_path / "handouts.zip"))) as sheets:
        assert sheets.namelist() == ["Ana.html", "Müller 李.html"]
        sheet = sheets.read("Ana.html").decode()
    assert "meeting" in sheet and "receive" not in sheet
    page.click("#essays :checked")
    assert "receive" in shown_in_a_new_tab(page, "#open-handouts")


def test_a_folder_for_each_assignment_gives_progress(page, tmp_path):
    page.click("#add-assignment")
    for index, text in enumerate(["We look forward to meet you.", "We look forward to meeting you."]):
        (folder := tmp_path / f"week {index}").mkdir()
        (folder / "Ana.txt").write_text(text, encoding="utf-8")
        (folder / "~$Ana.docx").write_bytes(b"\0")
        place = page.all(".assignment")[index].rect
        data = {"items": [], "files": [str(folder)], "dragOperationsMask": 1}
        for kind in ("dragEnter", "dragOver", "drop"):
            event = {"type": kind, "x": place["x"] + 8, "y": place["y"] + 8, "data": data}
            page.browser.execute_cdp_cmd("Input.dispatchDragEvent", event)
        page.one(f".assignment:nth-child({index + 1})[aria-busy=false] li")
    page.click("#check")
    assert page.texts("summary b") == ["Assignment 1: Ana.txt", "Assignment 2: Ana.txt"]
    assert not page.one("#left-out").is_displayed()
    assert "Progress" in page.download("#save-report", tmp_path / "report.html").decode()
