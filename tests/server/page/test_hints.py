from selenium.webdriver.common.keys import Keys

TEXT = "The price of the ticket depends of your age."


def attempt(page, words):
    page.click(".attempt input")
    page.command("a")
    page.press(words, Keys.ENTER)


def test_a_learner_gets_a_hint_tries_and_hears_how_she_did(page):
    page.click("#hints-first")
    page.load()
    page.paste(TEXT)
    page.click("mark")
    assert page.one(".reason").text and not page.one("#accept-all").is_enabled()
    assert not {"on", '"on"', "“on”"} & set(page.one(".card").get_attribute("outerHTML").split())
    attempt(page, "depends from your")
    assert page.one(".verdict:not([hidden])").text.startswith("Not yet") and page.text == TEXT
    attempt(page, "depends on your")
    assert page.one("#verdict.right").text and page.text == TEXT.replace("depends of", "depends on")


def test_another_correction_is_not_called_wrong_and_the_answer_can_be_seen(page):
    page.click("#hints-first")
    page.click("#essay")
    page.paste(TEXT)
    page.click("mark")
    attempt(page, "changes with your")
    assert "another correction" in page.one(".verdict:not([hidden])").text
    page.click(".use-own")
    assert page.text == TEXT.replace("depends of", "changes with")
    page.click("#undo")
    page.click("mark")
    page.click(".reveal")
    assert page.one(".card ins").text == "on"


def test_a_correction_typed_into_the_text_is_judged_too(page):
    page.click("#hints-first")
    page.click("#essay")
    page.paste(TEXT)
    page.press(Keys.F8, Keys.ESCAPE, Keys.BACKSPACE, Keys.BACKSPACE, "from")
    assert page.one("#verdict").text.startswith("Not yet")
    page.press(*[Keys.BACKSPACE] * 4, "on")
    assert page.one("#verdict.right").text.startswith("Right")
