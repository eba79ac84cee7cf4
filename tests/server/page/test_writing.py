"""No way of using the page loses writing."""

import json

import psutil
from selenium.webdriver.common.keys import Keys

TEXT = "Great news 🎉🎉 We look forward to meet you.\nThe price of the ticket depends of your age."
SECOND_FIXED = TEXT.replace("depends of", "depends on")


def test_text_and_decisions_outlast_a_reload_until_they_are_cleared(page):
    page.paste(TEXT)
    page.press(Keys.F8, "d", "a")
    page.load()
    assert (page.text, page.underlined) == (SECOND_FIXED, [])
    assert "in this browser only" in page.one("header p").text
    page.click("#clear")
    page.click("#confirm-clear")
    page.command("z")
    assert page.text == "" and "price" not in page.evaluate("JSON.stringify(localStorage)")


def test_what_earlier_versions_stored_is_read(page):
    dismissal = {"id": 0.5, "wordings": ['["depends","of","your","on"]'], "replacement": "on", "place": None}
    source = {"file": None, "locked": []}
    draft = {"version": 1, "text": TEXT, "caret": 3, "dismissals": [dismissal], "source": source}
    page.evaluate(
        "Object.assign(localStorage, arguments[0]) && null", {"deed-draft": json.dumps(draft), "l1": "es"}
    )
    page.load()
    assert (page.text, page.underlined, page.evaluate("l1.value")) == (TEXT, ["meet"], "es")


def test_two_tabs_share_the_draft_and_its_clearing(page, server):
    page.paste("One.")
    first = page.browser.current_window_handle
    page.browser.switch_to.new_window()
    page.load(server.url)
    page.paste(" Two.")
    second = page.browser.current_window_handle
    page.browser.switch_to.window(first)
    page.until(lambda: page.text == "One. Two.")
    page.click("#clear")
    page.click("#confirm-clear")
    page.browser.switch_to.window(second)
    page.until(lambda: page.text == "")
    assert not page.one("#undo").is_enabled()
    page.browser.close()
    page.browser.switch_to.window(first)


def test_a_full_store_is_not_passed_over_in_silence(page):
    page.evaluate("void (Storage.prototype.setItem = () => { throw new Error('full') })")
    page.paste("One.")
    assert page.is_in_view("#unkept")
    page.click("#clear")
    page.click("#confirm-clear")


def test_undo_takes_small_steps_through_typing_and_accepting_and_redo_returns(page):
    typed = "We look forward to meet you.\nSee you soon"
    page.press(typed.replace("\n", Keys.ENTER))
    page.click("#undo")
    assert page.text == typed.removesuffix(" soon")
    page.click("#redo")
    page.press(Keys.F8, "a", Keys.ESCAPE)
    page.command(Keys.END)
    page.press("!")
    fixed, seen = typed.replace("meet", "meeting"), []
    for key in "zzzy":
        page.command(key)
        seen.append(page.text)
    assert seen == [fixed, typed, typed.removesuffix(" soon"), typed]
    page.act().key_down(Keys.CONTROL).key_down(Keys.SHIFT).send_keys("z").key_up(Keys.SHIFT).perform()
    page.act().key_up(Keys.CONTROL).perform()
    assert page.text == fixed


def test_the_essay_is_there_and_checked_after_going_away_and_back(page, server):
    page.paste(TEXT)
    page.browser.get(f"{server.url}/static/icon.svg")
    page.browser.back()
    page.one("mark")
    page.click("#essay")
    assert (page.text, page.underlined) == (TEXT, ["meet", "of"])
    page.errors()  # The other address has no icon of its own.


def test_the_caret_stays_in_view_at_the_bottom_of_a_long_essay(page):
    page.answer_with()
    page.paste("It is late.\n" * 60)
    page.press(Keys.ENTER, Keys.ENTER, "The end")
    caret = "getSelection().getRangeAt(0).getBoundingClientRect()"
    toolbar = "document.querySelector('.toolbar').getBoundingClientRect()"
    assert page.until(lambda: page.evaluate(f"{caret}.top > 0 && {caret}.bottom <= {toolbar}.top"))


def test_only_the_changed_paragraph_is_asked_about(page):
    paragraphs = [
        f"On day {day} it was late, and we all went home by bus after the lesson. " * 2 for day in range(12)
    ]
    page.record_requests()
    page.paste("\n\n".join(paragraphs))
    assert len(page.evaluate("sent.splice(0)")) == 12
    page.paste("It depends of you.")
    (sent,) = page.evaluate("sent")
    assert sent["text"][slice(*sent["span"])] == paragraphs[-1] + "It depends of you."
    assert paragraphs[0] not in sent["text"] and page.underlined[-1] == "of"


def test_a_title_that_is_checked_alone_is_still_a_title(page):
    page.paste("My last holiday\n\nIt was late when we came home.")
    page.command(Keys.HOME)
    page.record_requests()
    page.press(Keys.END, "s")
    assert page.evaluate("sent.at(-1).text") == "My last holidays\n\n"


def test_spanish_is_not_called_correct(page):
    page.paste("Me llamo Ana y vivo en una ciudad muy grande. Por la mañana voy a la escuela con mis amigos.")
    assert page.status == "This is not English" and not page.one("#clean").is_displayed()


def test_a_phone_says_when_the_server_hangs_or_stops_and_tries_again(window, serving):
    page, options = window, ("--preset", "fast", "--jobs", 1)
    page.emulate(340)
    with serving(*options) as server:
        page.load(server.url)
        process = psutil.Process(server.process.pid)
        process.suspend()
        try:
            page.insert("It is late.\n" * 40 + "We look forward to meet you.")
            page.until(lambda: "does not answer" in page.status)
        finally:
            process.resume()
        page.until(lambda: page.underlined == ["meet"])
    page.insert(" I did not recieve it.")
    page.until(lambda: "does not answer" in page.status)
    assert page.is_in_view("#status")
    with serving(*options, "--port", server.port):
        page.until(lambda: page.underlined == ["meet", "recieve"])
        page.settle()
    assert all("ERR_" in error for error in page.errors())
