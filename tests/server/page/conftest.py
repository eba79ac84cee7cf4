"""The pages, in headless Chromium."""

import base64

import pytest
from selenium import webdriver
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import WebDriverWait


class Page:
    def __init__(self, browser):
        self.browser = browser

    def until(self, condition):
        return WebDriverWait(self.browser, 60, poll_frequency=0.02).until(lambda _: condition())

    def one(self, selector):
        return self.until(lambda: self.all(selector))[0]

    def all(self, selector):
        return self.browser.find_elements(By.CSS_SELECTOR, selector)

    def texts(self, selector):
        return self.evaluate(
            "[...document.querySelectorAll(arguments[0])].map((one) => one.textContent)", selector
        )

    def settle(self):
        self.until(lambda: not self.all("[aria-busy=true]"))

    def load(self, url=None):
        self.browser.get(url) if url else self.browser.refresh()
        self.one("#l1 option:nth-child(2)")
        self.settle()

    def act(self):
        return webdriver.ActionChains(self.browser, duration=0)

    def insert(self, text):
        self.browser.execute_cdp_cmd("Input.insertText", {"text": text})

    def paste(self, text):
        self.insert(text)
        self.settle()

    def press(self, *keys):
        self.act().send_keys(*keys).perform()
        self.settle()

    def command(self, *keys):
        self.act().key_down(Keys.CONTROL).send_keys(*keys).key_up(Keys.CONTROL).perform()
        self.settle()

    def click(self, selector, index=0):
        """Clicks where the element is, on whatever is on top there."""
        self.one(selector)
        target = self.all(selector)[index]
        self.evaluate("arguments[0].scrollIntoView({block: 'nearest'})", target)
        if "decides" in target.get_attribute(
            "class"
        ):  # A click elsewhere, as this is not half of a double one.
            self.evaluate("document.body.click()")
        self.act().click(target).perform()
        self.settle()

    def emulate(self, width, scheme="light"):
        metrics = {"width": width, "height": 740, "deviceScaleFactor": 1, "mobile": False}
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
        features = [{"name": "prefers-color-scheme", "value": scheme}]
        self.browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": features})

    def evaluate(self, expression, *arguments):
        return self.browser.execute_script(f"return {expression}", *arguments)

    def is_in_view(self, selector):
        """Whether it is on the screen, with nothing on top of it."""
        return self.evaluate(
            """((one, box = one.getBoundingClientRect()) => one.contains(
              document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2)))(arguments[0])""",
            self.one(selector),
        )

    def record_requests(self):
        self.evaluate(
            """void (sent = [], fetch = ((real) => (url, init) =>
              (url === "api/correct" && sent.push(JSON.parse(init.body)), real(url, init)))(fetch))"""
        )

    def answer_with(self, *changes, **fields):
        """From now on, every check finds these: start, end, original and replacement."""
        usual = {
            "type": "article",
            "confidence": 0.9,
            "message": "",
            "hint": "",
            "alternatives": [],
            "evidence": {},
        }
        edits = [
            dict(zip(("start", "end", "original", "replacement"), change, strict=True)) | usual | fields
            for change in changes
        ]
        reply = {"edits": edits, "suggestions": [], "foreign": [], "usages": []}
        self.evaluate("void (fetch = async () => Response.json(arguments[0]))", reply)

    def drop(self, selector, files):
        self.browser.execute_script(
            """const dataTransfer = new DataTransfer();
            for (const [name, content] of arguments[1]) {
              const bytes = Uint8Array.from(atob(content), (character) => character.charCodeAt(0));
              dataTransfer.items.add(new File([bytes], name));
            }
            const drop = new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true });
            arguments[0].dispatchEvent(drop);""",
            self.one(selector),
            [(name, base64.b64encode(data).decode()) for name, data in files.items()],
        )

    def download(self, selector, path):
        behaviour = {"behavior": "allow", "downloadPath": str(path.parent)}
        self.browser.execute_cdp_cmd("Browser.setDownloadBehavior", behaviour)
        self.click(selector)
        return self.until(lambda: path.exists() and path.read_bytes())

    def errors(self):
        return [entry["message"] for entry in self.browser.get_log("browser")]

    @property
    def text(self):
        return self.evaluate(
            """import("/static/vendor/libraries.js").then(({ EditorView }) =>
              EditorView.findFromDOM(document.getElementById("essay")).state.doc.toString())"""
        )

    @property
    def underlined(self):
        return self.texts("mark:not(.suggestion)")

    @property
    def status(self):
        return self.one("#status").text


@pytest.fixture
def window(browser, server):
    """A desktop window with nothing stored. The page may log no error, and load nothing from elsewhere."""
    page = Page(browser)
    page.emulate(1200)
    page.errors()
    storage = {"origin": server.url, "storageTypes": "local_storage,indexeddb"}
    yield page
    try:
        assert page.errors() == []
        loaded = page.evaluate("performance.getEntriesByType('resource').map((entry) => entry.name)")
        assert all(address.startswith("http://127.0.0.1:") for address in loaded)
    finally:
        browser.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})
        browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": []})
        browser.get("about:blank")
        browser.execute_cdp_cmd("Storage.clearDataForOrigin", storage)


@pytest.fixture
def page(window, server):
    window.load(server.url)
    return window
