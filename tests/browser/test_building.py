"""An instructor sets up an exam with a pool and extra time, and sees only the settings that it has."""

from playwright.sync_api import expect

from courses.services.terms import terms_for
from tests.browser.axe import serious_faults
from tests.courses.classroom import BEAM, CLASSIFY, FIXED, Classroom, make_assignment


def test_an_exam_is_set_up(page, live_server, sign_in):
    room = Classroom.make()
    exam = make_assignment(room.course, [BEAM, CLASSIFY, FIXED], published=False)
    page.goto(live_server.url + room.url("assignment-settings", exam.pk))
    sign_in("teacher")

    page.get_by_label("Days for late work").fill("-1")  # hidden in an exam, and so no obstacle
    labels = ("Days for late work", "Cost of a hint", "Time limit")
    for mode, shown in zip(("homework", "practice", "exam"), labels, strict=True):
        page.get_by_label("Mode").select_option(mode)
        for label in labels:
            expect(page.get_by_label(label)).to_be_visible(visible=label == shown)
    page.get_by_label("Time limit").fill("50")
    assert not serious_faults(page)
    page.get_by_role("button", name="Save").click()

    page.get_by_label("Pool Propped cantilever").check()
    page.get_by_label("Pool The same for everyone").check()
    page.get_by_role("button", name="Pool the ticked problems").click()
    page.get_by_label("Points for each problem in the pool").fill("5")
    page.get_by_role("button", name="Publish").click()
    expect(page.get_by_text("2 for each student, 15 points in all")).to_be_visible()
    assert not serious_faults(page)

    page.get_by_role("link", name="Extensions").click()
    page.get_by_role("link", name="Student 1").click()
    page.get_by_label("Extra minutes").fill("25")
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_text("75 minutes")).to_be_visible()
    exam.refresh_from_db()
    assert [terms_for(each, exam).minutes for each in (room.student, room.classmate)] == [75, 50]
