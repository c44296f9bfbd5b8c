"""A query from the student's page to its answer, and an excuse from the gradebook's cell."""

from playwright.sync_api import expect

from tests.browser.axe import serious_faults
from tests.courses.classroom import client_for


def test_a_mark_is_queried_answered_and_then_excused(page, room, live_server, sign_in):
    def follow(name):
        page.get_by_role("link", name=name).first.click()
        page.wait_for_load_state()

    def press(name):
        page.get_by_role("button", name=name).click()

    room.submit(["4321.5", "", ""])
    follow("Query it")
    page.get_by_label("What would you like looked at?").fill("Is it the sign?")
    press("Send the query")
    expect(page.get_by_text("Waiting for an answer")).to_be_visible()
    press("Sign out")

    sign_in(room.assistant().username)
    page.goto(live_server.url + room.url("course"))
    follow("1 query about a mark")
    follow("Student 1")
    expect(page.locator("#query")).to_contain_text("4321.5")
    assert not serious_faults(page)
    page.get_by_label("Your answer").fill("No, the lever arm.")
    page.get_by_label("New score").fill("2.5")
    press("Send the answer")

    follow("Scores")
    page.get_by_role("searchbox").fill("student1")
    press("Show")
    expect(page.locator("tbody tr")).to_have_count(1)
    follow("2.5 override")
    page.get_by_label("Reason").fill("Ill")
    press("Excuse")
    expect(page.get_by_text("Student 1 is excused.")).to_be_in_viewport()
    assert b"No, the lever arm." in client_for(room.student).get(room.url("ask", room.problem.pk)).content
