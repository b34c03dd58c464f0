"""Someone at a real browser. Set RARSITE_SCREENSHOTS to a folder to keep a picture of each page."""

import os
import re
from pathlib import Path

import pyotp
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.server.pages.reader import PASSWORD

SCREENSHOTS = os.environ.get("RARSITE_SCREENSHOTS")
WCAG = {"runOnly": {"type": "tag", "values": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]}}
PHONE, DESKTOP = {"width": 320, "height": 640}, {"width": 1200, "height": 700}


class Person:
    def __init__(self, browser, url, scripts=True, context=None):
        context = context or browser.new_context(base_url=url, java_script_enabled=scripts)
        self.page = context.new_page()
        self.complaints = []
        self.page.on("console", lambda said: self.complaints.append(said.text))

    def go(self, link):
        self.page.get_by_role("link", name=link, exact=True).first.click()

    def press(self, button):
        self.page.get_by_role("main").get_by_role("button", name=button).first.click()

    def fill(self, **boxes):
        for name, text in boxes.items():
            self.page.locator(f"#{name}").fill(text)

    def tick(self, *labels):
        for label in labels:
            self.page.get_by_label(label).check()

    def sees(self, text):
        expect(self.page.get_by_role("main")).to_contain_text(text, timeout=60_000)

    @property
    def large(self):
        return self.page.locator(".large").inner_text()

    @property
    def home(self):
        return re.search(r"/t/[^/]+/\d+", self.page.url)[0]

    def new_tab(self):
        return Person(None, None, context=self.page.context)

    def accept(self, invitation):
        self.page.goto(invitation)
        self.fill(password=PASSWORD, again=PASSWORD)
        if (key := self.page.locator(".code")).count():
            self.totp = pyotp.TOTP(key.inner_text().replace(" ", ""))
            self.fill(code=self.totp.now())
        self.press("Save and sign in")
        self.sees("Recruitment")
        return self

    def join(self, invitation):
        self.page.goto(invitation)
        self.fill(current=PASSWORD)
        self.press("Add it to my sign-in")
        self.sees("Recruitment")
        return self

    def send(self, link, *buttons, tick=(), **boxes):
        self.go(link)
        self.fill(**boxes)
        self.tick(*tick)
        for button in buttons:
            self.press(button)

    def inspect(self, name):
        """The page must satisfy axe, and fit a phone. Returns its path."""
        page = self.page
        page.wait_for_load_state()
        path = re.sub(r"http://[^/]+(/t/[^/]+/\d+)?|\?.*", "", page.url)
        assert Axe().run(page, options=WCAG).response["violations"] == [], path
        for size in (PHONE, DESKTOP):
            page.set_viewport_size(size)
            assert page.evaluate("document.documentElement.scrollWidth") <= size["width"], path
            if SCREENSHOTS:
                file = f"{size['width']}-{name}{path.replace('/', '-')}.png"
                page.screenshot(path=Path(SCREENSHOTS, file), full_page=True)
        return path
