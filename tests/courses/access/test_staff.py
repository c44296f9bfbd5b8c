"""A course's staff, and colleagues who may create courses."""

from django.test import Client

from courses.models import AccessLink, Role, User
from tests.courses.access.visitors import links_in, listed, newcomer, sent
from tests.courses.classroom import Classroom, client_for, make_user, text_of


def invite(teacher, url, **fields):
    fields = {"action": "invite", "name": "New Person", "role": "assistant"} | fields
    return links_in(teacher.post(url, fields, follow=True))[-1]


def act(teacher, room, action, person):
    return teacher.post(room.url("staff"), {"action": action, "id": person.pk}, follow=True)


def test_a_link_makes_one_assistant_and_only_when_it_is_posted(room, teacher, client):
    link = invite(teacher, room.url("staff"))
    assert invite(teacher, room.url("staff")) == link
    assert "invites New Person as an assistant" in text_of(client.get(link))
    assert client.post(link, newcomer("helper", role="instructor")).url == room.url("course")
    assert room.course.memberships.get(user__username="helper").role == Role.ASSISTANT
    assert "has been used" in text_of(Client().post(link, newcomer("second")))
    assert not User.objects.filter(username="second").exists()


def test_an_invitation_is_emailed_once_with_the_sites_own_address(room, teacher, with_email):
    for _ in range(2):
        link = invite(teacher, room.url("staff"), email="new@example.edu", role="instructor")
    [message] = sent()
    assert message.to == ["new@example.edu"]
    assert f"\nhttps://statics.example.edu{link}\n" in message.body
    assert "join Statics as an instructor" in message.body


def test_bad_input_is_explained_and_kept(room, teacher):
    fields = {"action": "invite", "name": "<b>Kept</b>", "email": "no", "role": "student"}
    response = teacher.post(room.url("staff"), fields)
    assert set(response.context["form"].errors) == {"email", "role"}
    assert "&lt;b&gt;Kept" in response.content.decode()
    assert not AccessLink.objects.exists()


def test_a_withdrawn_expired_or_altered_link_does_nothing(room, teacher, client):
    link = invite(teacher, room.url("staff"))
    for wrong in (link[:-2] + "/", "/link/é%00/"):
        assert "not one of ours" in text_of(client.get(wrong))
    teacher.post(room.url("staff"), {"action": "withdraw", "id": AccessLink.objects.get().pk})
    assert "withdrawn" in text_of(client.post(link, newcomer("late")))
    AccessLink.objects.update(revoked_at=None, expires_at="2020-01-01T00:00Z")
    assert "expired" in text_of(client.post(link, newcomer("late")))
    assert not User.objects.filter(username="late").exists()


def test_a_student_becomes_staff_only_if_they_have_no_work(room, teacher):
    room.submit(["1", "", ""])
    link = invite(teacher, room.url("staff"))
    assert "You have work in this course" in text_of(client_for(room.student).post(link))
    assert "staff already" in text_of(teacher.post(link))
    client_for(room.classmate).post(link)
    assert list(room.course.students()) == [room.student]


def test_the_last_instructor_stays(room, teacher):
    assistant = room.assistant()
    for action in ("remove", "assistant"):
        assert "A course needs an instructor" in text_of(act(teacher, room, action, room.teacher))
    act(teacher, room, "instructor", assistant)
    assert "Your courses" in text_of(act(teacher, room, "assistant", room.teacher))
    assert teacher.get(room.url("staff")).status_code == 403
    assert "A course needs an instructor" in text_of(act(client_for(assistant), room, "remove", assistant))


def test_a_removed_instructor_keeps_no_way_back_but_can_be_invited(room, teacher):
    other = room.course.memberships.create(user=make_user("other"), role=Role.INSTRUCTOR)
    leaver = client_for(other)
    listed(room.course, "007")
    kept = [invite(leaver, room.url("staff"), role="instructor")]
    kept += links_in(leaver.post(room.url("invitations"), {"action": "download"}))
    act(teacher, room, "remove", other)
    assert [Client().get(link).status_code for link in kept] == [410, 410]
    assert (
        leaver.post("/join/", {"code": room.course.join_code, "student_number": ""}, follow=True).status_code
        == 403
    )
    assert leaver.post(invite(teacher, room.url("staff")), follow=True).status_code == 200


def test_only_this_courses_staff_and_invitations_can_be_changed(room, teacher):
    elsewhere = Classroom.make("-elsewhere")
    for person in (room.student, elsewhere.teacher):
        assert act(teacher, room, "instructor", person).status_code == 404
    link = invite(client_for(elsewhere.teacher), elsewhere.url("staff"))
    act(teacher, room, "withdraw", AccessLink.objects.get())
    assert Client().get(link).status_code == 200


def test_a_colleague_creates_courses_until_that_is_withdrawn_and_chooses_nobody(room, teacher, client):
    client.post(invite(teacher, "/colleagues/"), newcomer("colleague"))
    statuses = [client.get(url).status_code for url in ("/courses/new/", "/colleagues/", room.url("course"))]
    assert statuses == [200, 403, 404]
    assert teacher.post("/colleagues/", {"action": "remove", "id": room.teacher.user_id}).status_code == 404
    teacher.post("/colleagues/", {"action": "remove", "id": User.objects.get(username="colleague").pk})
    assert client.get("/courses/new/").status_code == 403
