"""The studio's page, as an author works it."""

from playwright.sync_api import expect


class Studio:
    def __init__(self, page):
        self.page = page
        self.field = page.locator("#source")
        self.status = page.locator("#saved")

    def open(self, url):
        self.page.goto(url)
        return self.settled()

    def settled(self):
        expect(self.page.locator("#variant-name")).not_to_be_empty()
        expect(self.page.locator("#studio")).not_to_have_attribute("aria-busy", "true", timeout=30_000)
        return self

    def change(self, old, new):
        """Select some text and type over it."""
        start = self.field.input_value().index(old)
        self.field.focus()
        self.field.evaluate("(field, range) => field.setSelectionRange(...range)", [start, start + len(old)])
        self.page.keyboard.insert_text(new)

    def saved(self):
        expect(self.status).to_have_text("Saved", timeout=15_000)

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()
