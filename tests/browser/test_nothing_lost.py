"""Drafts and timed exams in Chromium, through expired logins, dropped connections and second tabs."""

from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from courses.models import Mode, Sitting
from grader.models import Submission
from tests.courses.classroom import Classroom


def field(page, number):
    return page.locator(f"[name=answer-{number}]")


def type_and_wait(page, number, text):
    field(page, number).fill(text)
    expect(page.locator("#saving")).to_have_text(
        ("Saved", "Draft saved")[page.locator("#clock").count() == 0]
    )


def test_a_draft_follows_its_student_to_another_device(browser, page, room):
    type_and_wait(page, 1, "12.5 up")
    with browser.new_context() as device:
        device.add_cookies(page.context.cookies())
        other = device.new_page()
        other.goto(page.url)
        expect(field(other, 1)).to_have_value("12.5 up")


def test_a_login_that_expires_mid_answer_loses_nothing(page, room, sign_in):
    first, second, third = room.right()
    type_and_wait(page, 1, first)
    Session.objects.all().delete()
    field(page, 2).fill(second)
    page.get_by_role("alert").get_by_role("link", name="Sign in").click()
    page.wait_for_url("**/login/**")
    sign_in("student1")
    expect(field(page, 1)).to_have_value(first)
    expect(field(page, 2)).to_have_value(second)
    field(page, 3).fill(third)
    page.get_by_role("button", name="Submit").click()
    expect(page.locator("#standing")).to_contain_text("10 / 10 · 2 attempts left")


def test_a_submission_made_offline_goes_through_by_itself_once(page, room):
    page.context.set_offline(True)
    for number, text in enumerate(room.right(), 1):
        field(page, number).fill(text)
    page.get_by_role("button", name="Submit").click()
    expect(page.get_by_role("status")).to_contain_text("keeps trying")
    page.context.set_offline(False)
    expect(page.locator("#standing")).to_contain_text("10 / 10")
    assert Submission.objects.count() == 1


def test_two_tabs_share_their_text_and_spend_one_attempt(page, room):
    other = page.context.new_page()
    other.goto(page.url)
    type_and_wait(page, 1, room.right()[0])
    type_and_wait(other, 2, room.right()[1])
    expect(field(other, 1)).to_have_value(room.right()[0])
    page.evaluate("dispatchEvent(new Event('focus'))")
    expect(field(page, 2)).to_have_value(room.right()[1])
    for tab in (page, other):
        tab.get_by_role("button", name="Submit").click()
        expect(tab.locator("#standing")).to_contain_text("6.67 / 10 · 2 attempts left")


@pytest.fixture
def exam(page, live_server, sign_in):
    """Of 60 minutes, which a student with 15 extra has just started."""
    room = Classroom.make()
    room.change(mode=Mode.EXAM, minutes=60)
    room.extend(room.student, extra_minutes=15)
    page.goto(live_server.url + room.assignment.get_absolute_url())
    sign_in("student1")
    expect(page.get_by_text("You have 75 minutes from when you start")).to_be_visible()
    page.get_by_role("button", name="Start the exam").click()
    expect(page.get_by_role("timer")).to_contain_text("1:14:")
    return room


def test_a_timed_exam_with_extra_time_submits_its_draft_at_the_end(page, exam, clock):
    first, second, _ = exam.right()
    type_and_wait(page, 1, first)
    clock.advance(minutes=65)
    page.reload()
    expect(page.get_by_role("timer")).to_contain_text("9:")
    expect(field(page, 1)).to_have_value(first)
    type_and_wait(page, 2, second)
    assert not Submission.objects.exists()

    clock.set(Sitting.objects.get().started_at + timedelta(minutes=75, seconds=-2))
    page.evaluate("dispatchEvent(new Event('focus'))")
    expect(page.get_by_text("The marks and answers appear")).to_be_visible()
    expect(page.locator("main")).not_to_contain_text("6.67")
    clock.advance(days=2)
    page.reload()
    expect(page.locator(".big-score")).to_have_text("6.67 / 10")


def test_text_typed_offline_is_sent_before_the_exam_is_handed_in(page, exam):
    page.route("**/save/", lambda route: route.abort())
    field(page, 1).fill(exam.right()[0])
    expect(page.get_by_role("alert")).to_contain_text("kept on this device")
    page.get_by_role("link", name="Hand in…").click()
    expect(page.get_by_text("still on this device alone")).to_be_visible()
    page.unroute("**/save/")
    page.reload()
    expect(page.get_by_text("1 of 3 parts answered")).to_be_visible()
    page.get_by_role("button", name="Hand in").click()
    expect(page.get_by_text("Your exam is handed in")).to_be_visible()
    assert str(exam.score().earned) == "3.33"
