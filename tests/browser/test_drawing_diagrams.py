"""A wrong diagram and then the right one, drawn and submitted by mouse, by touch and by keyboard."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.diagram_editor import Diagram, Finger, Mouse, centre, open_problem, tab_to
from tests.courses.diagram_problems import FRAME, OVERHANG, POINT_LOAD, SYMBOLS

UP, DOWN, LEFT, RIGHT = (0, -1), (0, 1), (-1, 0), (1, 0)
CORRECT = "✓ Correct"
HANDS = pytest.mark.parametrize("pointer", [Mouse, Finger])


def submit(page, hand, attempt):
    hand.tap(page.get_by_role("button", name="Submit"))
    expect(page.locator("#outcome")).to_contain_text(f"Attempt {attempt}:")


def submit_by_keyboard(page, attempt):
    tab_to(page.locator("#submit"))
    page.keyboard.press("Enter")
    expect(page.locator("#outcome")).to_contain_text(f"Attempt {attempt}:")


def expect_a_mistake(diagram):
    expect(diagram.mark).to_contain_text(re.compile("Wrong|Partly correct"))
    expect(diagram.mark).to_be_visible()
    expect(diagram.page.locator(f"#{diagram.field}-notes li").first).to_be_visible()


@HANDS
def test_a_beam_by_dragging(page, room, pointer):
    open_problem(page, room, POINT_LOAD, phone=pointer is Finger)
    hand = pointer(page)
    shear, moment = Diagram(page, 1, hand), Diagram(page, 2, hand)
    shear.tap("Add a break at C")
    shear.drag("level-0", UP, lambda segments: segments[0]["start"] == "20")
    shear.drag("level-1", DOWN, lambda segments: segments[1]["end"] == "-10")
    moment.tap("Add a break at C")
    moment.drag("before-1", DOWN, lambda segments: segments[0]["end"] == "20")
    submit(page, hand, 1)
    expect(shear.mark).to_have_text(CORRECT)
    expect_a_mistake(moment)
    expect(moment.root.locator("[data-note='1']")).to_be_visible()

    moment.drag("before-1", DOWN, lambda segments: segments[0]["end"] == "40")
    expect(moment.root.locator("[data-note]")).to_have_count(0)
    expect(moment.mark).to_be_hidden()
    submit(page, hand, 2)
    expect(moment.mark).to_have_text(CORRECT)
    assert shear.segments == [
        {"from": "0", "to": "2", "start": "20", "end": "20", "degree": 0},
        {"from": "2", "to": "6", "start": "-10", "end": "-10", "degree": 0},
    ]


@HANDS
def test_a_frame_by_dragging(page, room, pointer):
    open_problem(page, room, FRAME, phone=pointer is Finger)
    hand = pointer(page)
    column, girder, far = (Diagram(page, number, hand) for number in (1, 2, 3))
    expect(page.locator(".plot:visible")).to_have_count(1)
    column.drag("before-1", RIGHT, lambda segments: segments[0]["end"] == "40")
    girder.tap("Draw: Bending moment along BC")
    expect(girder.plot.locator(".ordinate.other")).to_have_text("40")
    girder.drag("before-0", UP, lambda segments: segments[0]["start"] == "-20")
    x, y = girder.handle("before-1")
    hand.press(x, y + 80)  # on the far column
    hand.up()
    far.tap("All zero")
    submit(page, hand, 1)
    expect(column.mark).to_have_text(CORRECT)
    expect(far.mark).to_have_text(CORRECT)
    expect_a_mistake(girder)

    girder.tap("Change: Bending moment along BC")
    girder.drag("before-0", DOWN, lambda segments: segments[0]["start"] == "40")
    submit(page, hand, 2)
    expect(girder.mark).to_have_text(CORRECT)


def test_a_beam_by_keyboard(page, room):
    open_problem(page, room, OVERHANG)
    shear, moment = Diagram(page, 2), Diagram(page, 3)
    shear.tab_to("Add a break at B")
    page.keyboard.press("Enter")
    page.keyboard.press("Shift+Enter")
    shear.type("22.67", "-37.33", "32", "12")
    moment.tab_to("Add a break at B")
    page.keyboard.press("Enter")
    moment.type("-44")
    moment.tab_to("Straight", "Shift+Tab")
    page.keyboard.press("ArrowRight")
    page.keyboard.press("Tab")
    moment.type("2.27", "25.7")
    submit_by_keyboard(page, 1)
    expect(shear.mark).to_have_text(CORRECT)
    expect(moment.mark).to_contain_text("Partly correct")  # the overhang is still straight
    note = centre(moment.root.locator("[data-note='1']"))[0]
    assert moment.handle("before-1")[0] < note < moment.handle("before-2")[0]

    moment.tab_to("Next segment", "Shift+Tab")
    page.keyboard.press("Enter")
    moment.tab_to("Straight")
    page.keyboard.press("ArrowRight")
    submit_by_keyboard(page, 2)
    expect(moment.mark).to_have_text(CORRECT)


def test_a_frame_by_keyboard(page, room):
    open_problem(page, room, FRAME)
    column, girder, far = (Diagram(page, number) for number in (1, 2, 3))
    column.tab_to("Value at A")
    column.type("0", "40", "40", "15", "0", "0")  # Enter goes on round the frame
    submit_by_keyboard(page, 1)
    expect(column.mark).to_have_text(CORRECT)
    expect(far.mark).to_have_text(CORRECT)
    expect_a_mistake(girder)

    girder.tab_to("Change: Bending moment along BC", "Shift+Tab")
    page.keyboard.press("Enter")
    girder.type("40", "0")
    submit_by_keyboard(page, 2)
    expect(girder.mark).to_have_text(CORRECT)


def test_an_overhanging_beam_takes_seven_clicks_and_seven_values(page, room):
    open_problem(page, room, OVERHANG)
    shear, moment = Diagram(page, 2), Diagram(page, 3)
    shear.tap("Value at A")
    shear.type("22.67")
    shear.tap("Add a break at B")
    shear.type("-37.33", "32", "12")
    moment.tap("Add a break at B")
    moment.type("-44")
    moment.tap("Parabola, bulging down")
    moment.tap("Peak at x from A, in A to B")
    moment.type("2.27", "25.7")
    moment.tap("Next segment")
    moment.tap("Parabola, bulging down")
    submit(page, moment.hand, 1)
    expect(shear.mark).to_have_text(CORRECT)
    expect(moment.mark).to_have_text(CORRECT)


def test_the_table_can_draw_all_of_it(page, room):
    open_problem(page, room, OVERHANG)
    moment = Diagram(page, 3)
    moment.tap("Table")
    moment.tap("Add a break from A to C")
    moment.type("6", "-44")
    moment.tap("Add a break from B to C")
    moment.tap("Remove the break at x = 7")
    for span in ("A to B", "B to C"):
        moment.control(f"Shape from {span}").select_option("Parabola, bulging down")
    moment.control("Peak at x from A, in A to B").fill("68/30")
    moment.control("Peak value, in A to B").fill("25.7 kN m")
    submit(page, moment.hand, 1)
    expect(moment.mark).to_have_text(CORRECT)


def test_symbols_are_kept_as_typed_and_dragged_in_fractions(page, room):
    open_problem(page, room, SYMBOLS)
    shear, moment, influence = (Diagram(page, number) for number in (1, 2, 3))
    shear.tap("Value at A")
    shear.type("0.5 q*L")
    shear.drag("before-1", DOWN, lambda segments: segments[0]["end"] == "-qL/2")
    assert shear.segments[0]["start"] == "0.5 q*L"
    top, middle, bottom = (shear.handle(name)[1] for name in ("before-0", "level-0", "before-1"))
    assert top < bottom
    assert middle == pytest.approx(centre(shear.plot)[1], abs=1)

    moment.tap("Parabola, bulging up")
    moment.drag("peak-0", DOWN, lambda segments: segments[0]["peak"] == {"at": "L/2", "value": "qL²/8"})
    influence.drag("before-0", UP, lambda segments: segments[0]["start"] == "1")
    submit(page, shear.hand, 1)
    for diagram in shear, moment, influence:
        expect(diagram.mark).to_have_text(CORRECT)
    assert "7.3" not in page.inner_text("main")
