"""Works a diagram editor as a student does: by mouse, by touch or by keyboard."""

import json

from playwright.sync_api import expect

from tests.courses.classroom import make_assignment

PHONE = {"width": 390, "height": 844}


def open_problem(page, room, source, phone=False):
    """In place of the room's problem. A phone has a touch screen."""
    room.assignment = make_assignment(room.course, [source], title="Diagrams to draw")
    room.problem = room.assignment.problems.get()
    if phone:
        page.set_viewport_size(PHONE)
        page.context.new_cdp_session(page).send("Emulation.setTouchEmulationEnabled", {"enabled": True})
    visit(page, room.problem.get_absolute_url())


def visit(page, path=None):
    """With no path, it reloads."""
    page.goto(page.evaluate("location.origin") + path) if path else page.reload()
    expect(page.locator("[data-widget]:not([data-ready]), [data-busy]")).to_have_count(0)


def centre(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def tab_to(locator, key="Tab"):
    for _ in range(60):
        if locator.evaluate_all("found => found.includes(document.activeElement)"):
            return
        locator.page.keyboard.press(key)
    raise AssertionError(f"{key} never reaches {locator}")


class Mouse:
    def __init__(self, page):
        self.down, self.move, self.up = page.mouse.down, page.mouse.move, page.mouse.up

    def press(self, x, y):
        self.move(x, y)
        self.down()

    def tap(self, locator):
        locator.click()


class Finger:
    def __init__(self, page):
        self.session = page.context.new_cdp_session(page)
        self.page = page

    def send(self, kind, *points):
        touches = [{"x": x, "y": y} for x, y in points]
        self.session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": touches})
        self.page.evaluate("new Promise(requestAnimationFrame)")  # moves are delivered with a frame

    def press(self, x, y):
        self.send("touchStart", (x, y))

    def move(self, x, y):
        self.send("touchMove", (x, y))

    def up(self):
        self.send("touchEnd")

    def tap(self, locator):
        locator.evaluate("element => element.scrollIntoView({block: 'end'})")
        locator.evaluate("e => e.addEventListener('click', () => window.tapped = true, {once: true})")
        self.press(*centre(locator))
        self.up()
        self.page.wait_for_function("() => window.tapped && delete window.tapped")


class Diagram:
    def __init__(self, page, number, hand=None):
        self.page, self.hand = page, hand or Mouse(page)
        self.field = f"answer-{number}"
        self.root = page.locator(f"#answer-{number}-widget")
        self.mark = page.locator(f"#answer-{number}-mark")
        self.plot = self.root.locator(".plot")

    @property
    def segments(self):
        return json.loads(self.page.evaluate("id => document.getElementById(id).value", self.field) or "null")

    def control(self, name):
        return self.root.get_by_label(name, exact=True)

    def tap(self, name):
        self.hand.tap(self.control(name))

    def handle(self, name):
        expect(self.root).not_to_have_attribute("data-busy", "")
        self.plot.evaluate("plot => plot.scrollIntoView({block: 'end'})")
        return centre(self.root.locator(f"[data-handle={name}]"))

    def drag(self, name, way, until):
        """Pixel by pixel in a direction on the screen, until the segments are as wanted."""
        x, y = self.handle(name)
        self.hand.press(x, y)
        for distance in range(6, 200):
            self.hand.move(x + way[0] * distance, y + way[1] * distance)
            if (segments := self.segments) and until(segments):
                break
        else:
            raise AssertionError(f"Dragging {name} only got to {self.segments}")
        self.hand.up()

    def type(self, *values):
        """Into the field that has the focus, with Enter between them."""
        for number, value in enumerate(values):
            if number:
                self.page.keyboard.press("Enter")
            self.page.keyboard.type(value)

    def tab_to(self, name, key="Tab"):
        tab_to(self.control(name), key)
