"""Resetting a password, and changing one's own details."""

import pytest
from django.test import Client

from courses.models import AccessLink, Role, User
from courses.services import enrolment
from tests.courses.access.visitors import NEW_PASSWORD, RESETTING, browser, links_in, sent, sign_in
from tests.courses.classroom import PASSWORD, Classroom, client_for, text_of


def hand_out(teacher, room):
    return teacher.post(room.url("student-access", room.student.pk), {"action": "reset"}, follow=True)


def ask(name):
    return text_of(Client().post("/password/forgotten/", {"name": name}))


@pytest.fixture
def reachable(with_email):
    User.objects.filter(username="student1").update(email="one@example.edu")


def test_with_no_email_the_page_sends_them_to_their_instructor(room):
    assert "Ask your instructor for a reset link" in ask("student1")
    assert not AccessLink.objects.exists()


def test_an_emailed_link_resets_once_and_signs_other_browsers_out(room, client, reachable):
    earlier = client_for(room.student)
    assert ask("ONE@example.edu") == ask("nobody") == ask("student2") == ask("student1")
    assert [message.to for message in sent()] == [["one@example.edu"]] * 2
    first, second = (links_in(message.body)[0] for message in sent())
    assert "too common" in text_of(client.post(first, dict.fromkeys(RESETTING, "password")))
    assert "Your password is changed" in text_of(client.post(first, RESETTING, follow=True))
    assert sign_in(browser(), "student1", NEW_PASSWORD).status_code == 302
    assert [Client().get(link).status_code for link in (first, second)] == [410, 410]
    assert earlier.get("/").status_code == 302


def test_an_account_gets_three_emails_an_hour(reachable):
    for _ in range(5):
        ask("student1")
    assert len(sent()) == 3


def test_an_instructor_never_sees_an_emailed_link(room, teacher, reachable):
    ask("student1")
    assert links_in(sent()[0].body) != links_in(hand_out(teacher, room))


def test_an_instructors_link_resets_a_student_until_it_is_withdrawn(room, teacher, client):
    [link] = links_in(hand_out(teacher, room))
    assert links_in(hand_out(teacher, room)) == [link]
    teacher.post(room.url("student-access", room.student.pk), {"action": "withdraw"})
    assert client.post(link, RESETTING).status_code == 410
    client.post(links_in(hand_out(teacher, room))[0], RESETTING)
    assert User.objects.get(username="student1").check_password(NEW_PASSWORD)


GAINS = {
    "creates courses": lambda user, other: User.objects.filter(pk=user.pk).update(is_instructor=True),
    "superuser": lambda user, other: User.objects.filter(pk=user.pk).update(is_superuser=True),
    "studies elsewhere": lambda user, other: enrolment.join(other, user),
    "assists elsewhere": lambda user, other: other.memberships.create(user=user, role=Role.ASSISTANT),
    "instructs elsewhere": lambda user, other: other.memberships.create(user=user, role=Role.INSTRUCTOR),
}


@pytest.mark.parametrize("gain", GAINS)
def test_an_instructors_link_never_opens_more_than_their_own_courses(room, teacher, client, gain):
    [made_before] = links_in(hand_out(teacher, room))
    GAINS[gain](room.student.user, Classroom.make("-elsewhere").course)
    page = hand_out(teacher, room)
    assert "You cannot make a reset link" in text_of(page)
    assert AccessLink.objects.count() == 1
    assert client.post(made_before, RESETTING).status_code == 410
    assert User.objects.get(username="student1").check_password(PASSWORD)


def test_an_instructor_resets_an_assistant_but_not_another_instructor(room, teacher, client):
    assistant = room.assistant()

    def act(action):
        return teacher.post(room.url("staff"), {"action": action, "id": assistant.pk}, follow=True)

    [link] = links_in(act("reset"))
    assert client.get(link).status_code == 200
    act("instructor")
    assert client.post(link, RESETTING).status_code == 410
    assert "This account is an instructor’s" in text_of(act("reset"))


def test_changing_the_password_ends_reset_links(room, teacher):
    [link] = links_in(hand_out(teacher, room))
    client_for(room.student).post("/password/", {"old_password": PASSWORD, **RESETTING})
    assert Client().get(link).status_code == 410


def test_a_name_changes_freely_and_an_email_with_the_password(room, reachable):
    client = client_for(room.student)
    ask("student1")
    details = {"first_name": "Zoë", "last_name": "", "email": "one@example.edu", "is_instructor": "on"}
    assert "Your details are saved" in text_of(client.post("/account/", details, follow=True))
    details["email"] = "new@example.edu"
    refused = client.post("/account/", details | {"current_password": "wrong"})
    assert "Give your present password" in text_of(refused)
    assert 'value="new@example.edu"' in refused.content.decode()
    assert User.objects.get(username="student1").email == "one@example.edu"
    link = links_in(sent()[0].body)[0]
    client.post("/account/", details | {"current_password": PASSWORD})
    user = User.objects.get(username="student1")
    assert (user.name, user.email, user.is_instructor) == ("Zoë", "new@example.edu", False)
    assert Client().get(link).status_code == 410
