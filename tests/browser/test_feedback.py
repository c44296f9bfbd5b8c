"""The line that reads an answer back, and the load that the feedback points at."""

from playwright.sync_api import expect

from tests.courses.classroom import make_assignment

# With both loads Ay = 25 and By = 17. Without the force at D they are 22 and 8.
TWO_LOADS = """\
format: 1
title: Two loads
structure:
  type: beam
  nodes: {A: 0, C: 4, D: 11.25, B: 15}
  supports: {A: pin, B: roller}
  loads: [{at: C, force: 30}, {at: D, force: 12}]
ask: [Ry(A), Ry(B), {find: V(A-B), as: expression}]
"""


def test_text_is_read_back_while_it_is_typed(page, room):
    field, line = page.get_by_role("textbox").first, page.locator(".reading").first
    field.press_sequentially("25/2 down")
    expect(line).to_have_text("Read as 12.5 kN (down)")
    field.fill("12 kNm")
    expect(line).to_contain_text("is a unit of moment")
    field.fill("")
    expect(line).to_be_hidden()


def test_the_load_that_was_left_out_is_highlighted_until_the_answer_changes(page, room, live_server):
    problem = make_assignment(room.course, [TWO_LOADS]).problems.get()
    page.goto(live_server.url + problem.get_absolute_url())
    fields = page.get_by_role("textbox").all()
    for field, text in zip(fields, ["22", "8", "AC: 25\nCD: -5\nDB: -17"], strict=True):
        field.fill(text)
    page.get_by_role("button", name="Submit").click()
    expect(page.locator(".mark")).to_have_text(["✗ Wrong", "✗ Wrong", "✓ Correct"])
    expect(page.locator(".mark").last).to_be_visible()
    expect(page.locator(".feedback").first).to_have_text("You seem to have left out the 12 kN force at D.")
    expect(page.locator(".fb-highlight")).to_have_attribute("data-concern", "load:1")
    fields[0].fill("25")
    fields[1].fill("17")
    expect(page.locator(".fb-highlight")).to_have_count(0)
