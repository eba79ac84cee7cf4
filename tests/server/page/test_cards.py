from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import Select

TEXT = "Great news 🎉🎉 We look forward to meet you.\nThe price of the ticket depends of your age."
FIRST_FIXED = TEXT.replace("meet", "meeting")
SECOND_FIXED = TEXT.replace("depends of", "depends on")


def test_an_underline_opens_its_correction_reason_chart_and_examples(page):
    page.paste(TEXT)
    assert page.underlined == ["meet", "of"]
    assert len({mark.value_of_css_property("border-bottom-color") for mark in page.all("mark")}) == 2
    page.click("mark", 1)
    assert page.one(".card.selected ins").text == "on" and page.one(".reason").text
    written, corrected = (bar.size["width"] for bar in page.all(".bar")[:2])
    assert written < corrected
    assert page.one(".examples p:has(b)").text == "The price of a ticket depends on the age of the traveller."


def test_accept_dismiss_undo_accept_all_and_copy(page):
    page.paste(TEXT)
    page.click("mark")
    page.click(".accept")
    assert (page.text, page.underlined) == (FIRST_FIXED, ["of"])
    page.click(".dismiss")
    assert (page.text, page.underlined) == (FIRST_FIXED, [])
    page.click("#undo")
    page.click("#undo")
    assert (page.text, page.underlined) == (TEXT, ["meet", "of"])
    page.click("#accept-all")
    page.browser.set_permissions("clipboard-read", "granted")
    page.click("#copy")
    assert page.evaluate("navigator.clipboard.readText()") == SECOND_FIXED.replace("meet", "meeting")


def test_the_keyboard_is_enough_and_a_dismissal_outlasts_typing(page):
    page.paste(TEXT)
    page.press(Keys.F8, "d", "a")
    assert page.text == SECOND_FIXED
    page.press("u", Keys.ESCAPE, Keys.UP, Keys.HOME, "Hello. ")
    assert (page.text, page.underlined) == ("Hello. " + TEXT, ["of"])


def test_a_card_goes_when_its_word_changes(page):
    page.paste("Cycling is one of my favourite sport")
    page.click("mark")
    page.press(Keys.END)
    page.evaluate("void (fetch = () => new Promise(() => {}))")  # The next check never comes.
    page.act().send_keys("s").perform()
    assert page.all(".card, mark") == [] and page.text.endswith(" sports")


def test_a_double_click_decides_once(page):
    page.paste(TEXT)
    page.click("mark")
    # Both cards have Accept in the same place.
    page.evaluate(
        "document.head.append(Object.assign(document.createElement('style'), {textContent: arguments[0]}))",
        ".actions { position: fixed; top: 500px; z-index: 1 }",
    )
    page.act().double_click(page.one(".accept")).perform()
    page.settle()
    assert (page.text, page.underlined) == (FIRST_FIXED, ["of"])


def test_typing_after_a_click_on_a_card_is_writing(page):
    page.paste(TEXT)
    page.click(".summary")
    page.press(" And a dad")
    assert page.text == TEXT + " And a dad"
    page.click(".summary")
    page.click(".accept")
    page.press("a")
    assert page.text == FIRST_FIXED + " And a dada"


def test_a_dismissal_follows_its_sentence(page):
    first, second = TEXT.split("\n")
    page.paste(TEXT)
    page.click("mark", 1)
    page.click(".dismiss")
    page.command(Keys.END)
    page.act().key_down(Keys.SHIFT).send_keys(Keys.HOME).key_up(Keys.SHIFT).perform()
    page.command("x")
    page.command("z")
    assert (page.text, page.underlined) == (TEXT, ["meet"])
    page.command("y", Keys.HOME, "v")
    page.press(" ")
    assert (page.text, page.underlined) == (f"{second} {first}\n", ["meet"])


def test_a_dismissal_outlasts_a_new_neighbour(page):
    page.paste("The price of the ticket depends of your age.")
    page.press(Keys.F8, "d", Keys.ESCAPE, Keys.END, *[Keys.LEFT] * 5, *[Keys.BACKSPACE] * 4, "the")
    assert (page.text, page.underlined) == ("The price of the ticket depends of the age.", [])


def test_markup_in_the_text_stays_text(page):
    text = "<img src=x onerror=alert(1)> &amp; </textarea>\n\n" + TEXT
    page.paste(text)
    page.click("mark")
    assert page.text == text and page.all("main img[src]") == []


def test_the_dictionary_the_switches_and_the_first_language_are_sent_and_kept(page):
    page.paste(TEXT + " I did not recieve it.")
    page.click("mark", 2)
    page.click(".add-word")
    page.click("#show-settings")
    page.click("#types [value=preposition]")
    Select(page.one("#l1")).select_by_visible_text("Spanish")
    page.load()
    assert page.underlined == ["meet"] and page.one("#skipped").is_displayed()
    page.record_requests()
    page.press(" ")
    sent = page.evaluate("sent.at(-1)")
    assert (sent["l1"], sent["words"]) == ("es", ["recieve"]) and "preposition" not in sent["only"]
    page.click("#show-settings")
    page.click("#words button")
    assert page.underlined == ["meet", "recieve"]


def test_families_of_errors_differ_in_hue(page):
    hues = page.evaluate(
        """["spelling", "punctuation", "noun-number", "preposition", "tense", "word-choice"].map((type) =>
          +getComputedStyle(document.querySelector(`[data-type=${type}]`)).getPropertyValue("--hue"))"""
    )
    assert min((a - b) % 360 for i, a in enumerate(hues) for b in hues[:i] + hues[i + 1 :]) > 50


def test_on_a_dark_phone_an_open_card_covers_neither_its_words_nor_the_buttons(page):
    page.emulate(340, "dark")
    page.paste("It is late. " * 60 + TEXT)
    page.click("mark", 1)
    page.until(lambda: page.is_in_view("mark.selected"))
    assert all(map(page.is_in_view, [".accept", "#status", "#undo", "#copy", "#clear"]))
    assert page.evaluate("document.documentElement.scrollWidth") <= 340
    assert page.one("body").value_of_css_property("background-color") == "rgba(20, 23, 25, 1)"


def test_edits_of_a_mark_or_a_space_alone_are_shown_and_applied(page):
    changes = [(7, 7, "", ","), (16, 17, ",", ""), (28, 29, " ", ""), (34, 34, "", ".")]
    page.answer_with(*changes, evidence={"counts": {"we think": 3}, "counts_from": "my-dump"})
    page.paste("However we think, that every thing")
    assert page.underlined == ["However", ",", "every", "thing"]
    labels = [summary.get_attribute("aria-label") for summary in page.all(".summary")]
    assert labels == [f"Article: {label}" for label in ("add “,”", "remove “,”", "remove “␣”", "add “.”")]
    page.click("mark")
    assert page.one(".chart h3").get_property("textContent") == "How often in my-dump"
    page.answer_with()
    page.click("#accept-all")
    assert page.text == "However, we think that everything."
