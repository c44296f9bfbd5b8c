"""The editor's undo, draft, conventions and alignment, and what it shows after release."""

import pytest
from playwright.sync_api import expect

from courses.models import Course
from tests.browser.diagram_editor import Diagram, Finger, Mouse, centre, open_problem, visit
from tests.courses.diagram_problems import FRAME, MIRRORED, OVERHANG, POINT_LOAD, SYMBOLS


def ends_of_the_figures_beam(page):
    return page.evaluate("""() => {
        const line = document.querySelector(".given [data-member] polyline");
        const points = [...document.querySelectorAll(".given [data-member] polyline")]
            .flatMap((each) => [...each.points]).map((point) => point.matrixTransform(line.getScreenCTM()).x);
        return [Math.min(...points), Math.max(...points)];
    }""")


def test_undo_takes_back_a_whole_drag_or_a_whole_value(page, room):
    open_problem(page, room, POINT_LOAD)
    moment = Diagram(page, 2)
    moment.tap("Add a break at C")
    moment.type("12.5")
    moment.drag("before-2", (0, 1), lambda segments: segments[1]["end"] == "10")
    page.keyboard.press("Control+z")
    assert [each["end"] for each in moment.segments] == ["12.5", "0"]
    moment.tap("Undo")
    assert [each["end"] for each in moment.segments] == ["0", "0"]
    moment.tap("Undo")
    assert moment.segments is None
    for _ in range(3):
        moment.tap("Redo")
    moment.tap("Clear")
    assert moment.segments is None
    moment.tap("Undo")
    assert [each["end"] for each in moment.segments] == ["12.5", "10"]


@pytest.mark.parametrize("pointer", [Mouse, Finger])
def test_a_break_goes_anywhere_and_jumps_only_when_asked(page, room, pointer):
    open_problem(page, room, POINT_LOAD, phone=pointer is Finger)
    shear = Diagram(page, 1, pointer(page))
    shear.tap("+ Break")
    shear.drag("before-1", (1, 0), lambda segments: segments[0]["to"] == "4")
    shear.drag("before-1", (0, -1), lambda segments: segments[0]["end"] == "10")
    assert shear.segments[1]["start"] == "10"
    shear.tap("Jump at x = 4")
    shear.drag("after-1", (0, 1), lambda segments: segments[1]["start"] == "-5")
    assert shear.segments[0]["end"] == "10"
    shear.tap("Jump at x = 4")
    assert shear.segments[1]["start"] == "10"
    shear.tap("Remove the break at x = 4")
    assert shear.segments is None


def test_a_double_click_adds_a_break_and_arrows_step_its_value(page, room):
    open_problem(page, room, POINT_LOAD)
    shear = Diagram(page, 1)
    (start, y), (end, _) = shear.handle("before-0"), shear.handle("before-1")
    page.mouse.dblclick(start + (end - start) * 5 / 6, y - 30)
    page.keyboard.press("ArrowUp")
    page.keyboard.press("ArrowUp")
    assert (shear.segments[0]["to"], shear.segments[0]["end"]) == ("5", "2")


def test_a_draft_comes_back_after_a_reload(page, room):
    open_problem(page, room, SYMBOLS)
    shear = Diagram(page, 1)
    shear.tap("+ Break")
    shear.type("L/3", "qL/6", "-2 qL")
    shear.tap("Cubic, bulging up")
    drawn, place = shear.segments, shear.handle("after-1")
    visit(page)
    assert shear.segments == drawn
    assert shear.handle("after-1") == pytest.approx(place, abs=1)
    expect(shear.control("Value just right of x = L/3")).to_have_value("-2 qL")
    expect(shear.control("Cubic, bulging up")).to_be_checked()


def test_a_draft_keeps_each_part_in_its_own_field(page, room):
    open_problem(page, room, OVERHANG + "  - Ry(B)\n")
    shear, moment = Diagram(page, 2), Diagram(page, 3)
    page.fill("#answer-4", "69.3")
    shear.control("Value at A").fill("22.67")
    moment.control("Value at C").fill("-5")
    for _ in range(2):
        visit(page)
        assert (shear.segments[0]["start"], moment.segments[0]["end"]) == ("22.67", "-5")
        expect(page.locator("#answer-4")).to_have_value("69.3")


def test_text_that_cannot_be_drawn_is_kept_and_explained(page, room):
    open_problem(page, room, SYMBOLS)
    shear = Diagram(page, 1)
    shear.tap("Value at A")
    shear.type("<b>P/2", "")
    expect(shear.root.get_by_role("status")).to_contain_text("At A:")
    expect(shear.control("Value at A")).to_have_attribute("aria-invalid", "true")
    page.get_by_role("button", name="Submit").click()
    expect(page.locator("#outcome")).to_contain_text("No attempt was used")

    page.route("**/plotting/?*", lambda route: route.abort())
    shear.control("Value at A").fill("qL/2")
    shear.tap("Value at B")
    expect(shear.root.get_by_role("status")).to_contain_text("kept but not drawn")
    assert shear.segments[0]["start"] == "qL/2"
    page.unroute("**/plotting/?*")
    shear.type("0")
    expect(shear.plot.locator(".ordinate")).to_have_text("qL/2")


@pytest.mark.parametrize(
    ("conventions", "shear_way", "moment_way", "bulge"),
    [({}, -1, 1, "down"), ({"moment_side": "compression", "positive_shear": "below"}, 1, -1, "up")],
)
def test_the_side_follows_the_course_and_the_signs_do_not(
    page, room, conventions, shear_way, moment_way, bulge
):
    Course.objects.update(**conventions)
    open_problem(page, room, OVERHANG)
    shear, moment = Diagram(page, 2), Diagram(page, 3)
    shear.drag("before-0", (0, shear_way), lambda segments: float(segments[0]["start"]) > 10)
    moment.drag("before-0", (0, moment_way), lambda segments: float(segments[0]["start"]) > 10)
    moment.tap(f"Parabola, bulging {bulge}")
    assert moment.segments[0]["curvature"] == "-"
    chord = (moment.handle("before-0")[1] + moment.handle("before-1")[1]) / 2
    assert (moment.handle("peak-0")[1] - chord) * moment_way > 2


@pytest.mark.parametrize(("source", "first"), [(POINT_LOAD, 0), (MIRRORED, 1)], ids=["plain", "mirrored"])
def test_it_lines_up_with_the_figure_which_stays_in_view(page, room, source, first):
    open_problem(page, room, source)
    moment = Diagram(page, 2)
    moment.tap("Add a break at C")
    for width, height in (1280, 800), (1900, 600), (700, 900), (390, 844), (320, 640):
        page.set_viewport_size({"width": width, "height": height})
        page.evaluate("async () => { for (const _ of [1, 2, 3]) await new Promise(requestAnimationFrame) }")
        drawn = [moment.handle(f"before-{index}")[0] for index in range(3)]
        ends = ends_of_the_figures_beam(page)
        a, b = ends[first], ends[1 - first]
        assert drawn == pytest.approx([a, a + (b - a) / 3, b], abs=1)
        expect(page.locator(".given svg")).to_be_in_viewport(ratio=0.99)
        assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_a_mirrored_beam_is_drawn_as_it_is_seen(page, room):
    open_problem(page, room, MIRRORED)
    shear, moment = Diagram(page, 1), Diagram(page, 2)
    shear.tap("Add a break at C")
    assert centre(shear.control("Value just left of C")) < centre(shear.control("Value just right of C"))
    shear.drag("level-0", (0, 1), lambda segments: segments[0]["start"] == "-20")
    shear.drag("level-1", (0, -1), lambda segments: segments[1]["start"] == "10")
    moment.tap("Add a break at C")
    moment.drag("before-1", (0, 1), lambda segments: segments[0]["end"] == "40")
    page.get_by_role("button", name="Submit").click()
    expect(page.locator("#outcome")).to_contain_text("2 of 2 correct")
    shear.tap("Table")
    expect(shear.root.get_by_role("columnheader", name="Just")).to_have_text(["Just left", "Just right"])
    assert centre(shear.control("Value just left of C")) < centre(shear.control("Value just right of C"))


def test_after_release_the_drawing_lies_over_the_right_one(page, room, sign_in):
    open_problem(page, room, POINT_LOAD)
    moment = Diagram(page, 2)
    moment.tap("Add a break at C")
    moment.type("60/3")
    page.get_by_role("button", name="Submit").click()
    expect(page.locator("#outcome")).to_contain_text("Attempt 1:")
    expect(page.locator(".plot .key")).to_have_count(0)

    def expect_both():
        expect(moment.plot.locator(".ordinate.own")).to_have_text("20")
        expect(moment.plot.locator(".ordinate.key")).to_have_text("40")
        own, key = (moment.plot.locator(f".curve.{name}") for name in ("own", "key"))
        depths = [curve.evaluate("curve => curve.getBBox().height") for curve in (own, key)]
        assert depths[1] == pytest.approx(2 * depths[0], abs=1)
        expect(moment.root.locator("[data-handle], input")).to_have_count(0)

    room.pass_due_date()
    visit(page)
    expect_both()
    page.get_by_role("button", name="Sign out").click()
    sign_in("teacher")
    visit(page, room.url("work", room.student.pk, room.problem.pk))
    expect_both()


def test_a_frames_members_share_one_picture_after_release(page, room):
    open_problem(page, room, FRAME)
    room.pass_due_date()
    visit(page)
    expect(page.locator(".plot:visible .ordinate.key")).to_have_text(["40", "40"])


def test_a_frames_scale_fits_what_is_typed_and_a_small_value_shows_its_side(page, room):
    open_problem(page, room, FRAME.replace("force: 10", "force: 400"))
    girder = Diagram(page, 2)
    girder.tap("Draw: Bending moment along BC")
    girder.control("Value at B").fill("362")
    expect(girder.root.get_by_role("status")).to_contain_text("type the exact values")

    def depth(text):
        girder.control("Value at C").fill(text)
        return girder.handle("before-1")[1] - girder.handle("before-0")[1]

    axis = depth("0")
    assert axis < -45  # of the 52 pixels that there is room for
    assert 4 <= depth("1") - axis < depth("25") - axis < 8
    assert depth("-25") - axis <= -4


def test_close_peaks_keep_their_labels_apart(page, room):
    open_problem(page, room, OVERHANG)
    moment = Diagram(page, 3)
    moment.tap("Add a break at B")
    moment.type("-20")
    moment.tap("Parabola, bulging down")
    moment.tap("Peak at x from A, in A to B")
    moment.type("2.2", "22")
    page.get_by_role("button", name="Submit").click()
    expect(page.locator("#outcome")).to_contain_text("Attempt 1:")
    room.pass_due_date()
    visit(page)
    labels = moment.plot.locator(".ordinate", has_text=" at ")
    expect(labels).to_have_count(2)
    own, key = (centre(label)[1] for label in labels.all())
    assert abs(own - key) >= 14


def test_a_label_prints_a_symbol_as_the_figure_does(page, room):
    open_problem(page, room, SYMBOLS.replace("q:", "q0:").replace("distributed: q", "distributed: q0"))
    shear = Diagram(page, 1)
    shear.control("Value at A").fill("q0*L/2")
    expect(shear.plot.locator(".ordinate")).to_have_text("q₀L/2")


def test_the_fields_have_the_courses_decimal_comma(page, room):
    Course.objects.update(decimal_mark=",")
    open_problem(page, room, POINT_LOAD)
    moment = Diagram(page, 2)
    moment.tap("Add a break at C")
    moment.type("1,125")
    field = moment.root.locator("input[data-control=before-1]").first
    expect(field).to_have_value("1,125")
    assert moment.segments[0]["end"] == "1.125"
    page.keyboard.press("ArrowUp")
    stepped = moment.segments[0]["end"]
    assert float(stepped) > 1.125
    expect(field).to_have_value(stepped.replace(".", ","))
    moment.tap("Clear")
    moment.tap("Add a break at C")
    moment.type("2.5")
    expect(field).to_have_value("2.5")  # not rewritten under the fingers
    moment.tap("Clear")
    moment.tap("Undo")
    expect(field).to_have_value("2,5")
