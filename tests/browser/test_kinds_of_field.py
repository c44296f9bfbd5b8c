"""A choice, a list and an answer in symbols, as a student gives them."""

from playwright.sync_api import expect

from tests.courses.classroom import make_assignment

# A propped cantilever: the prop takes 3qL/8, M changes sign at L/4, and the prop turns by qL³/48EI.
PROPPED = """\
format: 1
title: Propped cantilever in symbols
parameters:
  q: {symbol: true}
  L: {symbol: true}
structure:
  type: beam
  nodes: {A: 0, B: L}
  supports: {A: fixed, B: roller}
  loads: [{along: A-B, distributed: q}]
ask: [classification, degree, Ry(B), Mend(A-B), zeros(M(A-B)), rz(B)]
"""


def test_each_kind_is_marked(page, room, live_server):
    problem = make_assignment(room.course, [PROPPED]).problems.get()
    page.goto(live_server.url + problem.get_absolute_url())
    expect(page.locator(".terms")).to_have_text("Answer in terms of q and L.")
    page.get_by_label("Indeterminate", exact=True).check()
    texts = ["1", "3qL/8 up", "qL²/8 ccw", "0.25 L", "qL^3/24EI"]
    for field, text in zip(page.get_by_role("textbox").all(), texts, strict=True):
        field.fill(text)
    page.get_by_role("button", name="Submit").click()
    expect(page.locator(".mark")).to_have_text(["✓ Correct"] * 5 + ["✗ Wrong"])
    room.assignment = problem.assignment
    room.pass_due_date()
    page.reload()
    expect(page.locator(".key").last).to_have_text("Answer: qL³/(48EI)")
