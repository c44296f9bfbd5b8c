"""Links that an instructor hands out, followed in a browser."""

from playwright.sync_api import expect

from tests.browser.axe import serious_faults
from tests.courses.access.visitors import listed
from tests.courses.classroom import PASSWORD, Classroom


def test_a_copied_invitation_gives_a_listed_student_their_account(page, live_server, sign_in):
    room = Classroom.make()
    listed(room.course, "007")
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.goto(live_server.url + room.url("course"))
    sign_in("teacher")
    page.get_by_role("link", name="Access").click()
    page.get_by_role("link", name="Invitations").click()
    page.get_by_role("button", name="Show the link").click()
    page.get_by_role("button", name="Copy").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert not serious_faults(page)

    page.goto(page.evaluate("navigator.clipboard.readText()"))
    page.get_by_role("button", name="Use another account").click()
    page.get_by_label("Password", exact=True).fill(PASSWORD)
    page.get_by_label("Password again").fill(PASSWORD)
    page.get_by_role("button", name="Create account and accept").click()
    expect(page.get_by_text("You are in Statics.")).to_be_visible()
    assert room.course.students().get(student_number="007").username == "007@example.edu"
