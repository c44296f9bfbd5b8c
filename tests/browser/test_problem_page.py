"""The problem page when things go wrong, on a phone, and with no script."""

from playwright.sync_api import expect

from grader.models import Submission
from grader.tasks import mark_submission
from tests.courses.classroom import CLASSIFY, client_for, make_assignment

ALL_CORRECT = ["✓ Correct"] * 3


def fill(page, texts):
    for field, text in zip(page.get_by_role("textbox").all(), texts, strict=True):
        field.fill(text)


def submit(page):
    page.get_by_role("button", name="Submit").click()


def test_unreadable_text_stays_and_takes_the_focus(page, room):
    fill(page, [room.right()[0], "1,234", ""])
    submit(page)
    field = page.get_by_role("textbox").nth(1)
    expect(field).to_be_focused()
    expect(field).to_have_value("1,234")
    expect(page.locator(".mark")).to_have_text(["", "? Not read", ""])
    expect(page.locator("#standing")).to_contain_text("3 attempts left")


def test_a_mark_is_hidden_once_its_text_is_edited(page, room):
    fill(page, room.right())
    submit(page)
    expect(page.locator(".mark").first).to_have_text("✓ Correct")
    page.get_by_role("textbox").first.fill("1")
    expect(page.locator(".mark").first).to_be_hidden()


def test_a_slow_workers_mark_arrives_without_disturbing_typing(page, room, monkeypatch):
    monkeypatch.setattr("grader.submissions.ring", lambda submission_id: True)
    fill(page, room.right())
    submit(page)
    expect(page.get_by_role("status")).to_contain_text("Your answers are saved and are being marked")
    page.get_by_role("textbox").last.fill("half typed")
    mark_submission(Submission.objects.get().pk)
    expect(page.get_by_role("status")).to_contain_text("3 of 3 correct", timeout=15_000)
    expect(page.get_by_role("textbox").last).to_have_value("half typed")
    expect(page.get_by_role("textbox").last).to_be_focused()


def test_attempts_are_counted_down_and_run_out_while_their_marks_wait(page, room, monkeypatch):
    monkeypatch.setattr("grader.submissions.ring", lambda submission_id: True)
    for text, left in (("1", "2 attempts left"), ("2", "1 attempt left"), ("3", "No attempts left")):
        fill(page, [text, "", ""])
        submit(page)
        expect(page.locator("#standing")).to_contain_text(left)
    expect(page.get_by_role("button", name="Submit")).to_be_hidden()
    expect(page.get_by_role("textbox").first).not_to_be_editable()


def test_a_first_choice_stands_while_its_mark_waits(page, room, live_server, monkeypatch):
    def change_it_meanwhile(route):
        page.get_by_role("radio", name="Unstable").check()
        route.continue_()

    monkeypatch.setattr("grader.submissions.ring", lambda submission_id: True)
    page.goto(live_server.url + make_assignment(room.course, [CLASSIFY]).problems.get().get_absolute_url())
    first = page.get_by_role("radio", name="Indeterminate")
    first.check()
    page.route(page.url, change_it_meanwhile, times=1)
    submit(page)
    expect(page.get_by_role("radio", name="Unstable")).to_be_disabled()
    expect(first).to_be_checked()
    mark_submission(Submission.objects.get().pk)
    expect(page.locator(".mark").first).to_have_text("✓ Correct")


def test_the_page_polls_no_sooner_than_a_busy_server_asks(page, room, monkeypatch):
    monkeypatch.setattr("grader.submissions.ring", lambda submission_id: True)
    monkeypatch.setattr("courses.services.waiting.poll_after", lambda: 600)
    polls = []
    page.on("request", lambda request: "brief=1" in request.url and polls.append(request))
    page.clock.install()
    page.reload()
    fill(page, room.right())
    submit(page)
    expect(page.locator("#standing")).to_contain_text("Being marked")
    mark_submission(Submission.objects.get().pk)
    page.clock.fast_forward(200_000)
    assert not polls
    page.clock.fast_forward(600_000)
    expect(page.locator(".mark")).to_have_text(ALL_CORRECT)


def test_a_lost_reply_and_a_double_click_spend_one_attempt(page, room):
    def lose_reply(route):
        route.fetch()
        route.abort()

    fill(page, room.right())
    page.route(page.url, lose_reply, times=1)
    submit(page)
    expect(page.get_by_role("status")).to_contain_text("No reply came")
    page.get_by_role("button", name="Submit").dblclick()
    expect(page.locator(".mark")).to_have_text(ALL_CORRECT)
    assert Submission.objects.count() == 1


def test_a_due_date_that_passes_under_an_open_page_loses_nothing(page, room):
    fill(page, ["77.25", "", ""])
    room.pass_due_date()
    submit(page)
    expect(page.get_by_role("status")).to_contain_text("They are saved")
    expect(page.locator("#due")).to_contain_text("Closed")
    expect(page.get_by_text("How to type an answer")).to_be_hidden()
    page.reload()
    expect(page.locator("#attempts")).to_contain_text("77.25")


def test_a_reload_keeps_what_was_typed(page, room):
    fill(page, ["12.5", "", ""])
    page.reload()
    expect(page.get_by_role("textbox").first).to_have_value("12.5")


def test_an_expired_login_keeps_what_was_typed(page, room, sign_in):
    fill(page, room.right())
    page.context.clear_cookies()
    submit(page)
    page.get_by_role("link", name="Sign in again").click()
    page.wait_for_url("**/login/**")
    sign_in("student1")
    expect(page.get_by_role("textbox").first).to_have_value(room.right()[0])
    submit(page)
    expect(page.locator(".mark")).to_have_text(ALL_CORRECT)


def test_a_stale_csrf_token_is_renewed(page, room):
    fill(page, room.right())
    page.context.clear_cookies(name="csrftoken")
    submit(page)
    expect(page.locator(".mark")).to_have_text(ALL_CORRECT)


def test_the_keyboard_alone_answers_and_a_choice_then_stands(page, room, live_server):
    problem = make_assignment(room.course, [CLASSIFY], attempts=2).problems.get()
    page.goto(live_server.url + problem.get_absolute_url())
    page.get_by_label("Indeterminate").focus()
    for key in ("Space", "Tab", "3", "Enter"):
        page.keyboard.press(key)
    expect(page.locator(".mark")).to_have_text(["✓ Correct", "✗ Wrong"])
    expect(page.get_by_label("Unstable")).to_be_disabled()
    for key in ("0", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#standing")).to_have_text("Score 10 / 10 · No attempts left")
    expect(page.get_by_role("status")).to_be_focused()


def test_it_works_with_no_script(browser, page, room):
    with browser.new_context(
        java_script_enabled=False, storage_state=page.context.storage_state()
    ) as context:
        plain = context.new_page()
        plain.goto(page.url)
        fill(plain, room.right())
        submit(plain)
        expect(plain.locator(".mark")).to_have_text(ALL_CORRECT)


def test_on_a_phone_the_figure_stays_in_view_and_no_page_is_too_wide(page, room, live_server):
    page.set_viewport_size({"width": 360, "height": 640})
    fill(page, room.right())
    submit(page)
    expect(page.locator(".mark")).to_have_text(ALL_CORRECT)
    expect(page.locator(".figure svg")).to_be_in_viewport(ratio=0.9)

    session = client_for(room.teacher).session.session_key
    page.context.add_cookies([{"name": "sessionid", "value": session, "url": live_server.url}])
    for path in (
        "/",
        *(room.url(name) for name in ("course", "library", "gradebook", "students", "new-assignment")),
        *(room.url(name, room.assignment.pk) for name in ("assignment", "build", "pick")),
        room.url("problem", room.problem.pk),
        room.url("work", room.student.pk, room.problem.pk),
    ):
        assert page.goto(live_server.url + path).ok
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, path
