"""Sketching a deflected shape by mouse, by touch and by keyboard."""

import json

import numpy as np
import pytest
from playwright.sync_api import expect

from courses.widgets.shape import ShapeDrawing
from tests.browser.axe import serious_faults
from tests.courses.classroom import make_assignment
from tests.grader.asked import BUILT_IN, OVERHANG, source
from tests.grader.sketches import HINGED, PORTAL, library_shapes

PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True}


class Sketcher:
    def __init__(self, page, url, touch=False):
        self.page, self.touch = page, touch
        page.goto(url)
        self.widget = page.locator(".shape[data-ready]")
        self.nodes = json.loads(self.widget.locator("[data-given] script").text_content())["nodes"]
        self.status = self.widget.get_by_role("status")

    def place(self, start, end, share):
        """On the screen, of the undeformed structure."""
        a, b = self.nodes[start], self.nodes[end]
        x, y = (a[axis] + share * (b[axis] - a[axis]) for axis in "xy")
        return self.widget.locator("svg").evaluate(
            """(svg, [x, y]) => {
              svg.scrollIntoView({block: "end", behavior: "instant"});
              const point = new DOMPoint(x, -y).matrixTransform(svg.getScreenCTM());
              return [point.x, point.y];
            }""",
            [x, y],
        )

    def press(self, tool, start, end, share=0.5, times=1):
        self.widget.get_by_role("radio", name=tool, exact=True).check()
        for _ in range(times):
            (self.page.touchscreen.tap if self.touch else self.page.mouse.click)(
                *self.place(start, end, share)
            )

    def drag_point(self, start, end, share):
        x, y = self.place(start, end, share)
        box = self.widget.locator(".point").bounding_box()
        path = np.linspace((box["x"] + box["width"] / 2, box["y"] + box["height"] / 2), (x, y), 6).tolist()
        if self.touch:
            screen = self.page.context.new_cdp_session(self.page)
            for kind, (x, y) in zip(["touchStart", *["touchMove"] * 5], path, strict=True):
                screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]})
            screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        else:
            self.page.mouse.move(*path[0])
            self.page.mouse.down()
            self.page.mouse.move(*path[-1], steps=5)
            self.page.mouse.up()

    def tab_to(self, control, key="Tab"):
        for _ in range(60):
            if control.evaluate("(control) => control.contains(document.activeElement)"):
                return
            self.page.keyboard.press(key)
        raise AssertionError("The keyboard does not reach it.")

    @property
    def answer(self):
        return json.loads(self.widget.locator("textarea").input_value() or "null")

    def submit(self, verdict):
        self.page.get_by_role("button", name="Submit").click()
        expect(self.page.locator(".mark")).to_contain_text(verdict, timeout=30_000)


@pytest.fixture
def set_problem(room, live_server):
    def set_problem(structure):
        room.assignment = make_assignment(room.course, [source(structure, "shape")])
        return live_server.url + room.assignment.problems.get().get_absolute_url()

    return set_problem


@pytest.fixture(params=["mouse", "touch"])
def open_sketch(request, browser, page, set_problem):
    if request.param == "mouse":
        yield lambda structure: Sketcher(page, set_problem(structure))
        return
    phone = browser.new_context(storage_state=page.context.storage_state(), **PHONE)
    yield lambda structure: Sketcher(phone.new_page(), set_problem(structure), touch=True)
    phone.close()


def test_a_beam_is_sketched_wrongly_and_then_rightly(open_sketch):
    sketcher = open_sketch(OVERHANG.replace("B: 6", "D: 2, B: 6"))
    assert sketcher.answer is None
    expect(sketcher.widget.locator(".point")).to_have_count(0)
    sketcher.press("Curvature", "A", "D")
    sketcher.press("Curvature", "D", "B", times=2)
    sketcher.press("Curvature", "B", "C", times=2)
    sketcher.submit("Partly correct")
    expect(sketcher.page.locator("ol.notes li")).to_contain_text(["where M passes through zero"])
    expect(sketcher.widget.locator(".note-marker")).to_have_count(1)

    sketcher.press("Inflection", "A", "D", 0.7)
    expect(sketcher.widget.locator(".note-marker")).to_have_count(0)
    sketcher.drag_point("A", "B", 0.75)  # past D
    assert sketcher.answer["curves"][0]["bends"] == ["sagging", "sagging", "hogging", "hogging"]
    sketcher.submit("Correct")
    assert sketcher.page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_a_frame_is_sketched_wrongly_and_then_rightly(open_sketch):
    sketcher = open_sketch(PORTAL)
    sketcher.press("Curvature", "A", "B")
    sketcher.press("Curvature", "D", "C")
    sketcher.press("Inflection", "B", "C", 0.55)
    sketcher.press("Kink", "B", "C", 1)
    sketcher.widget.get_by_role("radio", name="Right →").check()
    sketcher.submit("Partly correct")
    expect(sketcher.page.locator("ol.notes li")).to_contain_text(["The joint at C is rigid"])
    assert serious_faults(sketcher.page) == []
    sketcher.press("Kink", "B", "C", 1)
    sketcher.submit("Correct")


def test_a_frame_is_sketched_by_keyboard(page, set_problem):
    sketcher, keys = Sketcher(page, set_problem(PORTAL)), page.keyboard
    group = sketcher.widget.get_by_role
    sketcher.tab_to(group("radiogroup", name="Which way does B sway?"))
    keys.press("Space")
    sketcher.tab_to(sketcher.widget.locator("summary"))
    keys.press("Enter")
    sketcher.tab_to(group("radiogroup", name="From A to B"))
    keys.press("ArrowRight")
    sketcher.tab_to(group("button", name="Add an inflection point: From B to C"))
    keys.press("Enter")
    expect(group("slider")).to_be_focused()
    keys.press("ArrowRight")
    expect(group("slider")).to_have_attribute("aria-valuetext", "52 % of the way from B to C")
    sketcher.tab_to(group("radiogroup", name="From D to C"), "Shift+Tab")
    keys.press("ArrowRight")
    assert serious_faults(page) == []
    sketcher.tab_to(page.get_by_role("button", name="Submit"))
    keys.press("Enter")
    expect(page.locator("ol.notes li")).to_contain_text(["sideways movement at B"])
    sketcher.tab_to(group("radiogroup", name="Which way does B sway?"), "Shift+Tab")
    keys.press("ArrowLeft")
    sketcher.tab_to(page.get_by_role("button", name="Submit"))
    keys.press("Enter")
    expect(page.locator(".mark")).to_contain_text("Correct")


def test_a_beam_is_sketched_by_keyboard_and_laid_over_the_true_shape(page, room, set_problem):
    sketcher, keys = Sketcher(page, set_problem(HINGED)), page.keyboard
    sketcher.tab_to(sketcher.widget.locator("summary"))
    keys.press("Enter")
    for stretch, key in (("From A to H", "ArrowLeft"), ("From H to B", "ArrowRight")):
        sketcher.tab_to(sketcher.widget.get_by_role("radiogroup", name=stretch))
        keys.press(key)
    sketcher.tab_to(sketcher.widget.get_by_role("checkbox", name="H"))
    keys.press("Space")
    sketcher.submit("Correct")
    expect(sketcher.widget.locator(".true-shape")).to_have_count(0)

    room.pass_due_date()
    page.reload()
    expect(sketcher.widget.locator(".true-shape")).to_have_count(2)
    expect(sketcher.widget.locator(".sketched")).to_have_count(2)
    expect(sketcher.widget.get_by_role("button")).to_have_count(0)
    before = sketcher.answer
    page.mouse.click(*sketcher.place("A", "H", 0.5))
    assert sketcher.answer == before
    assert serious_faults(page) == []


def test_a_curve_that_cannot_meet_its_supports_says_so_and_is_undone(page, set_problem):
    sketcher = Sketcher(page, set_problem(BUILT_IN))
    sketcher.press("Curvature", "A", "B")
    expect(sketcher.status).to_contain_text("turns at A, where the support holds it")
    expect(sketcher.widget.locator("[data-miss]")).to_have_count(2)
    sketcher.press("Inflection", "A", "B", 0.2)
    sketcher.press("Inflection", "A", "B", 0.8)
    expect(sketcher.status).to_have_text("")
    drawn = sketcher.answer
    assert drawn["curves"][0]["bends"] == ["hogging", "sagging", "hogging"]

    page.reload()
    expect(sketcher.widget.locator(".point")).to_have_count(2)
    sketcher.press("Inflection", "A", "B", 0.8)
    expect(sketcher.widget.locator(".point")).to_have_count(1)
    sketcher.widget.get_by_role("button", name="Clear").click()
    assert sketcher.answer is None
    sketcher.widget.get_by_role("button", name="Undo").click()
    page.keyboard.press("Control+z")
    assert sketcher.answer == drawn


def test_the_right_choices_draw_a_curve_that_bends_as_chosen_and_meets_every_support(page, set_problem):
    sketcher, cases = Sketcher(page, set_problem(BUILT_IN)), {}
    for name, variant in library_shapes().items():
        (part,) = variant.parts
        cases[name] = [ShapeDrawing(variant, part).given(), variant.answer(part).to_json()]
    curves = sketcher.widget.evaluate(
        """async (root, text) => {
          const script = new URL(root.dataset.widget, location);
          const module = (name) => import(new URL(`shape/${name}.js`, script));
          const [{ curveOf }, { fromAnswer }] = await Promise.all(["curve", "sketch"].map(module));
          const curve = ([given, answer]) => curveOf(given, fromAnswer(given, answer));
          return JSON.stringify(Object.values(JSON.parse(text)).map(curve));
        }""",
        json.dumps(cases),
    )
    for (name, (given, _)), curve in zip(cases.items(), json.loads(curves), strict=True):
        assert curve["misses"] == [], name
        for stretch in curve["stretches"]:
            start, end = (complex(given["nodes"][n]["x"], given["nodes"][n]["y"]) for n in stretch["nodes"])
            local = np.array([complex(p["x"], p["y"]) for p in stretch["points"]]) / (end - start)
            assert local[-1].real - local[0].real == pytest.approx(1, abs=1e-3), name
            turning = np.diff(np.diff(local.imag) / np.diff([point["t"] for point in stretch["points"]]))
            bends = np.array([cell["bend"] for cell in stretch["cells"]])
            alike = bends[1:] == bends[:-1]
            assert (np.sign(np.round(turning, 10))[alike] == bends[1:][alike]).all(), name
