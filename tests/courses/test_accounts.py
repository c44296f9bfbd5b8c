"""Accounts, courses and join codes."""

import pytest
from django.urls import reverse

from courses.models import Course, Role, User
from courses.services import first_instructor
from tests.courses.classroom import PASSWORD, client_for, make_user, text_of

NEWCOMER = {"first_name": "Student", "username": "s100", "password1": PASSWORD, "password2": PASSWORD}


def test_signing_up_with_a_code_typed_loosely_joins(room, client):
    code = " ".join(room.course.shown_join_code.lower())
    response = client.post("/signup/", NEWCOMER | {"code": code, "is_instructor": "on"}, follow=True)
    assert "Sheet 1" in text_of(response)
    user = User.objects.get(username="s100")
    assert user.memberships.get().role == Role.STUDENT
    assert not user.may_create_courses


def test_a_wrong_code_makes_no_account(room, client):
    assert "No course has that code" in text_of(client.post("/signup/", NEWCOMER | {"code": "ABC"}))
    assert not User.objects.filter(username="s100").exists()


def test_a_join_link_signs_up_a_newcomer(room, client):
    link = reverse("join-link", args=[room.course.shown_join_code])
    assert "Join Statics" in text_of(client.get(link))
    assert client.post(link, NEWCOMER).url == room.url("course")


def test_a_join_link_asks_before_it_joins(room, client):
    user = make_user("s100")
    client.force_login(user)
    link = reverse("join-link", args=[room.course.join_code])
    client.get(link)
    assert not user.memberships.exists()
    client.post(link)
    client.post(link)
    assert user.memberships.count() == 1


def test_joining_ones_own_course_keeps_the_role(room, teacher):
    teacher.post("/join/", {"code": room.course.join_code})
    assert room.teacher.user.memberships.get().teaches


@pytest.mark.parametrize(
    ("action", "cause"), [("replace", "No course has that code"), ("close", "is closed")]
)
def test_a_replaced_or_closed_code_stops_working(room, teacher, client, action, cause):
    teacher.post(room.url("join-code"), {"action": action})
    client.force_login(make_user("s100"))
    assert cause in text_of(client.post("/join/", {"code": room.course.join_code}))
    assert cause in text_of(client.post(f"/join/{room.course.join_code}/"))
    assert room.course.students().count() == 2


def test_usernames_ignore_case(room, client):
    assert client.post("/signup/", NEWCOMER | {"username": "STUDENT1"}).context["form"].errors["username"]
    assert client.post("/login/", {"username": "Student1", "password": PASSWORD}).url == "/"


def test_changing_a_password(room):
    new = "another long phrase"
    fields = {"old_password": PASSWORD, "new_password1": new, "new_password2": new}
    assert "Your courses" in text_of(client_for(room.student).post("/password/", fields, follow=True))
    assert User.objects.get(username="student1").check_password(new)


def test_a_superuser_creates_a_course_and_teaches_it(db, client):
    client.force_login(User.objects.create_superuser("admin"))
    assert client.post("/courses/new/", {"title": "x", "time_zone": "../../etc"}).context["form"].errors
    response = client.post(
        "/courses/new/", {"title": "<i>Frames</i>", "time_zone": "Asia/Tokyo"}, follow=True
    )
    assert Course.objects.get().shown_join_code in text_of(response)
    assert "<i>" not in response.content.decode()


def test_changing_the_zone_moves_no_deadline(room, teacher):
    room.change(due_at="2035-01-01T12:00:00Z")
    response = teacher.post(
        room.url("course-settings"), {"title": "New", "time_zone": "Asia/Tokyo"}, follow=True
    )
    assert "1 Jan 2035, 21:00 (Asia/Tokyo)" in text_of(response)


@pytest.mark.django_db
def test_only_the_printed_link_makes_a_first_instructor_and_only_once(client):
    def account(username):
        return {"first_name": "One", "username": username, "password1": PASSWORD, "password2": PASSWORD}

    link = first_instructor.set_up_path()
    assert client.post(reverse("set-up", args=["0" * 32]), account("guess")).status_code == 404
    assert client.post(link, account("first")).url == reverse("new-course")
    client.logout()
    client.post(link, account("second"))
    assert list(User.objects.values_list("username", "is_instructor")) == [("first", True)]
