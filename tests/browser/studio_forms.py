"""The studio's forms, as an author works them."""

import re

from playwright.sync_api import expect

from tests.browser.studio import Studio


class Forms(Studio):
    def __init__(self, page):
        super().__init__(page)
        self.panel = page.locator("#forms")
        self.form = page.locator(".item-form")

    def item(self, summary):
        return self.panel.get_by_role("button", name=summary, exact=True).first

    def input(self, label):
        return self.form.get_by_label(re.compile(rf"^{label}( \(.*\))?$"))

    def add(self, noun, summary):
        self.press(f"Add {noun}")
        expect(self.item(summary)).to_have_attribute("aria-expanded", "true")

    def says(self, text):
        expect(self.field).to_have_value(re.compile(re.escape(text)))

    def click_on(self, selector):
        shape = self.page.locator(f"#figure {selector}").first
        shape.scroll_into_view_if_needed()
        box = shape.bounding_box()
        self.page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
