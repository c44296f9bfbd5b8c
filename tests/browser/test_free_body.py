"""A free body, drawn by mouse, by touch and by keyboard."""

import pytest
from playwright.sync_api import expect

from tests.browser.axe import serious_faults
from tests.courses.classroom import make_assignment
from tests.grader.asked import OVERHANG, source
from tests.grader.free_body.bodies import SLOPING_ROLLER

BEAM = source(OVERHANG, {"find": "free_body", "equations": "yes"})
FRAME = source(SLOPING_ROLLER, "free_body")


@pytest.fixture
def open_problem(room, live_server):
    def open_problem(tab, text):
        problem = make_assignment(room.course, [text]).problems.get()
        room.assignment = problem.assignment
        tab.goto(live_server.url + problem.get_absolute_url())
        ready(tab)

    return open_problem


def ready(tab):
    tab.locator("[data-widget][data-ready]").wait_for()


def centre(tab, place):
    ring = tab.locator(f'[data-place="{place}"]')
    ring.evaluate("ring => ring.scrollIntoView({block: 'center'})")
    box = ring.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def drag(tab, place, dx, dy):
    x, y = centre(tab, place)
    tab.mouse.move(x, y)
    tab.mouse.down()
    tab.mouse.move(x + dx, y + dy, steps=3)
    tab.mouse.up()


def button(tab, name):
    return tab.get_by_role("button", name=name)


def unknowns(tab):
    return tab.locator("[data-figure] [data-unknown]")


def test_by_mouse_wrong_then_right_then_released(page, room, open_problem):
    open_problem(page, BEAM)
    assert page.locator("[data-figure] .fb-support").count() == 0
    drag(page, "A", 50, 4)
    drag(page, "A", 3, -50)
    button(page, "Add a moment clockwise").click()
    drag(page, "B", 0, 50)
    button(page, "Reverse the force at B").click()
    expect(unknowns(page)).to_have_text(["Ax", "Ay", "MA", "By"])
    for number, text in enumerate(["Ax = 0", "Ay + By - 10*8 = 0", "ΣM_A: 6By - MA = 80*4 + 12*8"], 1):
        page.get_by_label(f"Equation {number}").fill(text)
    expect(page.locator("[data-read]").last).to_have_text("Read as 6·By − MA = 80·4 + 12·8")
    button(page, "Submit").click()
    expect(page.locator(".notes li")).to_contain_text(["MA at A cannot act", "the force at C is missing"])
    expect(page.locator("[data-figure] .note-marker text")).to_have_text(["1"])
    expect(page.locator(".body-note")).to_have_text(["2"])
    assert serious_faults(page) == []

    button(page, "Remove the moment at A").click()
    expect(page.locator("[data-read]").last).to_contain_text('"MA" is not made of your unknowns')
    page.get_by_label("Equation 2").fill("Ay + By = 92")
    page.get_by_label("Equation 3").fill("6By = 416")
    page.reload()
    ready(page)
    expect(unknowns(page)).to_have_text(["Ax", "Ay", "By"])
    expect(page.locator("[data-key]")).to_be_hidden()
    button(page, "Submit").click()
    expect(page.locator(".mark")).to_have_text("✓ Correct")

    room.pass_due_date()
    page.reload()
    expect(page.locator("[data-key] [data-unknown]")).to_have_text(["Ax", "Ay", "By"])
    expect(page.locator("[data-tools]")).to_be_hidden()
    assert serious_faults(page) == []


def test_by_touch_on_a_phone(page, browser, open_problem):
    phone = {"viewport": {"width": 390, "height": 800}, "has_touch": True, "is_mobile": True}
    with browser.new_context(storage_state=page.context.storage_state(), **phone) as context:
        tab = context.new_page()
        open_problem(tab, FRAME)
        button(tab, "Add a force to the left").tap()
        button(tab, "Add a force upward").tap()
        tab.touchscreen.tap(*centre(tab, "D"))
        expect(tab.get_by_role("radio", name="D")).to_be_checked()
        button(tab, "Add a force upward").tap()
        button(tab, "Submit").tap()
        expect(tab.locator(".notes li")).to_contain_text(["Dy at D cannot act", "missing at D"])
        assert tab.evaluate("document.documentElement.scrollWidth") <= 390
        assert serious_faults(tab) == []
        button(tab, "Undo").tap()
        button(tab, "up and to the left, at 60° to the horizontal").tap()
        button(tab, "Submit").tap()
        expect(tab.locator(".mark")).to_have_text("✓ Correct")


def test_by_keyboard_alone(page, open_problem):
    def press(*keys):
        for key in keys:
            page.keyboard.press(key)

    def tab_to(target):
        for _ in range(60):
            press("Tab")
            if target.evaluate("element => element === document.activeElement"):
                return
        pytest.fail("Tab does not reach it")

    open_problem(page, BEAM)
    tab_to(page.get_by_role("radio", name="A"))
    press("Tab", "Enter", "Tab", "Space", "Shift+Tab", "Shift+Tab", "ArrowRight", "Tab", "Enter")
    expect(page.locator("[data-said]")).to_have_text("Added Bx: a force at B, to the right.")
    press("Control+z", "Tab", "Enter")
    tab_to(page.get_by_label("Name of the force at B"))
    page.keyboard.type("R")
    press("Enter", "Tab", "Enter")
    expect(button(page, "Reverse the force at B, downward")).to_be_focused()
    expect(unknowns(page)).to_have_text(["Ax", "Ay", "R"])
    for number, text in enumerate(["Ax = 0", "Ay - R = 92", "6R + 416 = 0"], 1):
        tab_to(page.get_by_label(f"Equation {number}"))
        page.keyboard.type(text)
    tab_to(button(page, "Submit"))
    press("Enter")
    expect(page.locator(".mark")).to_have_text("✓ Correct")
    expect(page.locator("#outcome")).to_contain_text("Attempt 1")
