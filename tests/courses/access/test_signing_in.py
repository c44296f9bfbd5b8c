"""Signing in, and the limits on wrong passwords."""

from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.db.models import F
from django.test import Client

from courses.models import User
from courses.services import enrolment
from tests.courses.access.visitors import RESETTING, browser, links_in, newcomer, sign_in
from tests.courses.classroom import Classroom, client_for, make_user, text_of


def guess(username, times, address="192.0.2.1"):
    """As someone who throws their cookies away."""
    for _ in range(times // 5):
        client = browser(address)
        for _ in range(5):
            sign_in(client, username, "a guess")


def test_next_is_honoured_unless_it_leaves_the_site(room):
    page = room.problem.get_absolute_url() + "?variant=1"
    assert f'name="next" value="{page}"' in Client().get(page, follow=True).content.decode()
    assert sign_in(browser(), "student1", next=page).url == page
    assert sign_in(browser(), "student1", next="https://elsewhere.example/").url == "/"
    assert Client().post("/signup/?next=/join/", newcomer("a")).url == "/join/"
    assert Client().post("/signup/?next=//elsewhere.example/", newcomer("b")).url == "/"


def test_an_email_signs_in_unless_two_accounts_have_it(room):
    User.objects.filter(username="student1").update(email="one@example.edu")
    assert sign_in(browser(), " One@Example.edu ").status_code == 302
    assert "has that email" in text_of(Client().post("/signup/", newcomer("one@example.edu")))
    User.objects.filter(username="student2").update(email="one@example.edu")
    assert "is not right" in text_of(sign_in(browser(), "one@example.edu"))


@pytest.mark.parametrize("name", ["student1", "nobody"])
def test_the_fifth_wrong_password_locks_that_browser_whether_or_not_the_account_exists(room, name):
    client = browser()
    tries = [sign_in(client, each, "wrong").status_code for each in [name, name.upper()] * 2 + [name]]
    assert tries == [200, 200, 200, 200, 429]
    response = sign_in(client, name, next="/join/")
    assert response.status_code == 429
    assert "paused here for 10 minutes" in text_of(response)
    assert "/login/?next=/join/" in response.content.decode()


def test_a_lock_ends_by_itself_and_trying_does_not_prolong_it(room):
    client = browser()
    for _ in range(5):
        sign_in(client, "student1", "my old password")
    assert "my old password" not in str(list(AccessAttempt.objects.values()))
    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=9))
    assert "for 1 minute." in text_of(sign_in(client, "student1", "wrong"))
    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=1))
    assert sign_in(client, "student1").status_code == 302


def test_one_browsers_guesses_lock_nobody_else_at_the_address(room):
    classmate = browser()
    for _ in range(40):
        sign_in(classmate, "student1", "a guess")
    assert sign_in(browser(), "student1").status_code == 302
    assert sign_in(classmate, "student2").status_code == 302


def test_throwing_cookies_away_meets_a_ceiling_that_spares_the_owner(room):
    laptop, at_work = browser(), client_for(room.student)
    sign_in(laptop, "student1")
    laptop.post("/logout/")
    guess("student1", 30)
    assert sign_in(browser(), "student1").status_code == 429
    assert sign_in(laptop, "student1").status_code == 302
    assert sign_in(browser("192.0.2.2"), "student1").status_code == 302
    assert sign_in(browser(), "student2").status_code == 302
    assert at_work.get("/").status_code == 200


def test_many_addresses_meet_a_ceiling_too(room):
    for n in range(4):
        guess("student1", 25, f"192.0.2.{n + 10}")
    assert sign_in(browser(), "student1").status_code == 429


def test_an_assistant_unlocks_the_class_and_more_guessing_does_not_lock_it_again(room):
    assistant = client_for(room.assistant())
    guess("student1", 30)
    assert "student1 · 30 recent wrong passwords" in text_of(assistant.get(room.url("unlocking")))
    assert "2 students are unlocked" in text_of(assistant.post(room.url("unlocking"), follow=True))
    guess("student1", 30)
    assert sign_in(browser(), "student1").status_code == 302
    User.objects.update(unlocked_at=F("unlocked_at") - timedelta(minutes=15))
    assert sign_in(browser(), "student1").status_code == 429


def test_staff_unlock_only_their_own_students_and_nobody_who_teaches(room, teacher):
    elsewhere = Classroom.make("-elsewhere")
    visitor = enrolment.join(room.course, elsewhere.assistant().user)
    clients = {name: browser() for name in ("student1", visitor.username)}
    for name, client in [*clients.items()] * 5:
        sign_in(client, name, "wrong")
    url = room.url("unlocking")
    assert teacher.post(url, {"id": elsewhere.student.pk}).status_code == 404
    assert "cannot be unlocked" in text_of(teacher.post(url, {"id": visitor.pk}, follow=True))
    teacher.post(url, {"id": room.student.pk})
    assert [sign_in(client, name).status_code for name, client in clients.items()] == [302, 429]


def test_a_reset_lets_a_locked_out_student_in(room, teacher):
    guess("student1", 30)
    page = teacher.post(room.url("student-access", room.student.pk), {"action": "reset"}, follow=True)
    assert "Your courses" in text_of(browser().post(links_in(page)[0], RESETTING, follow=True))


def test_a_session_from_before_the_limits_stays_valid(room, client):
    client.force_login(room.student.user, backend="django.contrib.auth.backends.ModelBackend")
    assert client.get("/").status_code == 200


@pytest.mark.parametrize("name", ["", "a\0b", "x" * 5000, "roster:"])
def test_odd_names_and_cookies_are_only_wrong(db, name):
    make_user("someone")
    client = browser()
    client.cookies["known_browser"] = "..%00."
    assert sign_in(client, name).context["form"].errors


@pytest.mark.parametrize(
    ("proxies", "header", "address"),
    [
        (0, "198.51.100.7", "192.0.2.1"),
        (1, "203.0.113.9, 198.51.100.7", "198.51.100.7"),
        (2, "203.0.113.9, 2001:db8::7, 198.51.100.7", "2001:db8::7"),
        (2, "198.51.100.7", "192.0.2.1"),
        (1, "unknown", "192.0.2.1"),
    ],
)
def test_the_forwarded_address_is_believed_only_from_configured_proxies(
    db, settings, proxies, header, address
):
    settings.TRUSTED_PROXIES = proxies
    sign_in(Client(REMOTE_ADDR="192.0.2.1", headers={"X-Forwarded-For": header}), "nobody")
    assert AccessAttempt.objects.get().ip_address == address
