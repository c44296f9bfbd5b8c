"""axe finds no serious fault on a student's pages, in light or in dark."""

import pytest
from playwright.sync_api import expect

from tests.browser.axe import serious_faults
from tests.browser.diagram_editor import Diagram, open_problem, visit
from tests.courses.classroom import CLASSIFY
from tests.courses.diagram_problems import FRAME, OVERHANG


def submit(page, outcome):
    page.get_by_role("button", name="Submit").click()
    expect(page.locator("#outcome")).to_contain_text(outcome)


def test_the_way_in(page, room):
    for path in "/", "/password/", "/join/", room.url("course"), room.assignment.get_absolute_url():
        visit(page, path)
        assert serious_faults(page) == [], path
    page.get_by_role("button", name="Sign out").click()
    for path in "/signup/", f"/join/{room.course.join_code}/", "/login/":
        visit(page, path)
        assert serious_faults(page) == [], path
    page.get_by_label("Username").fill("student1")
    page.get_by_label("Password").fill("not the password")
    page.get_by_role("button", name="Sign in").click()
    expect(page.locator(".error, .errorlist").first).to_be_visible()
    assert serious_faults(page) == []


def test_typed_answers(page, room):
    assert serious_faults(page) == []
    page.fill("#answer-1", room.right()[0])
    page.fill("#answer-2", "1 +")
    submit(page, "could not be read")
    assert serious_faults(page) == []
    page.fill("#answer-2", "-" + room.right()[1])
    submit(page, "Attempt 1:")
    assert serious_faults(page) == []
    room.pass_due_date()
    for path in room.problem.get_absolute_url(), room.assignment.get_absolute_url(), room.url("course"):
        visit(page, path)
        assert serious_faults(page) == [], path
    open_problem(page, room, CLASSIFY)
    assert serious_faults(page) == []


@pytest.mark.parametrize(
    ("source", "number", "phone"), [(OVERHANG, 3, False), (FRAME, 1, True)], ids=["beam", "frame"]
)
def test_diagrams(page, room, source, number, phone):
    open_problem(page, room, source, phone)
    diagram = Diagram(page, number)
    diagram.tap("+ Break")
    diagram.type("3", "15", "-5")
    diagram.root.get_by_role("radio").nth(1).check()
    assert serious_faults(page) == []
    diagram.tap("Table")
    submit(page, "Attempt 1:")
    assert serious_faults(page) == []
    room.pass_due_date()
    visit(page)
    diagram.tap("Table")
    assert serious_faults(page) == []
