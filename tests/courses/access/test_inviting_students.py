"""How those on a class list get their accounts."""

import csv
import io
import socketserver
import threading

import pytest
from django.test import Client
from django.utils import timezone

from courses.models import AccessLink, Membership, User
from tests.courses.access.visitors import links_in, listed, newcomer, sent
from tests.courses.classroom import client_for, make_user, text_of


def post(teacher, room, action):
    return teacher.post(room.url("invitations"), {"action": action}, follow=True)


def test_a_link_on_screen_gives_a_new_account_its_row(room, teacher, client):
    row = listed(room.course, "007")
    assert not links_in(teacher.get(room.url("invitations")))
    [link] = links_in(post(teacher, room, "show"))
    assert client.get(link).context["form"].initial["email"] == "007@example.edu"
    assert "Sheet 1" in text_of(client.post(link, newcomer("seven"), follow=True))
    assert Membership.objects.get(user__username="seven").pk == row.pk
    assert not User.objects.filter(pk=row.user_id).exists()
    assert Client().get(link).status_code == 410


def test_a_student_who_joined_by_code_becomes_one_with_their_row(room, teacher):
    row = listed(room.course, "007")
    page = teacher.post(room.url("student-access", row.pk), {"action": "show"}, follow=True)
    [link] = links_in(page)
    assert "so pass it on" in text_of(teacher.post(link))
    client_for(room.student).post(link)
    assert room.course.students().get(student_number="007").user == room.student.user
    assert room.course.students().count() == 2


def test_the_csv_has_the_screens_links_and_no_formula(room, teacher):
    listed(room.course, "007", first_name="=1+1", last_name="Ångström")
    listed(room.course, "008", dropped_at=timezone.now())
    text = post(teacher, room, "download").content.decode("utf-8-sig")
    [link] = links_in(teacher.get(room.url("invitations")))
    assert list(csv.reader(io.StringIO(text))) == [
        ["First name", "Last name", "Student ID", "Email", "Link"],
        ["'=1+1", "Ångström", "007", "007@example.edu", f"http://testserver{link}"],
    ]


def test_emailing_twice_sends_each_one_message(room, teacher, with_email):
    for number, email in ("1", "1@example.edu"), ("2", "2@example.edu"), ("3", ""), ("4", "not an address"):
        listed(room.course, number, email=email)
    assert "Email 2 invitations" in text_of(teacher.get(room.url("invitations")))
    post(teacher, room, "email")
    post(teacher, room, "email")
    assert sorted(message.to for message in sent()) == [["1@example.edu"], ["2@example.edu"]]
    page = teacher.get(room.url("invitations"))
    assert (text_of(page).count("Emailed"), links_in(page)) == (2, [])
    for message in sent():
        assert f"invites Listed {message.to[0][0]}" in text_of(Client().get(links_in(message.body)[0]))


def test_a_corrected_address_ends_the_link_that_went_to_the_wrong_one(room, teacher, with_email):
    row = listed(room.course, "007")
    post(teacher, room, "email")
    sent()
    Membership.objects.filter(pk=row.pk).update(email="right@example.edu")
    assert Client().get(links_in(sent()[0].body)[0]).status_code == 410
    post(teacher, room, "email")
    assert Client().get(links_in(sent()[1].body)[0]).status_code == 200


def test_withdrawing_or_dropping_ends_a_link(room, teacher, client):
    row = listed(room.course, "007")
    [first] = links_in(post(teacher, room, "show"))
    assert "1 invitation is withdrawn" in text_of(post(teacher, room, "withdraw"))
    [second] = links_in(post(teacher, room, "show"))
    Membership.objects.filter(pk=row.pk).update(dropped_at=timezone.now())
    assert "withdrawn" in text_of(client.post(first, newcomer("seven")))
    assert "no longer in the course" in text_of(client.post(second, newcomer("seven")))
    assert not User.objects.filter(username="seven").exists()


@pytest.fixture
def mail_server(with_email, settings):
    """It speaks enough SMTP (RFC 5321) to take mail, except for 2@example.edu."""

    class Session(socketserver.StreamRequestHandler):
        def handle(self):
            self.wfile.write(server.greeting)
            for line in self.rfile:
                if line.upper().startswith(b"DATA"):
                    self.wfile.write(b"354 go on\r\n")
                    server.taken.append(b"".join(iter(self.rfile.readline, b".\r\n")).decode())
                self.wfile.write(b"550 no such mailbox\r\n" if b"<2@" in line else b"250 ok\r\n")

    with socketserver.TCPServer(("127.0.0.1", 0), Session) as server:
        server.greeting, server.taken = b"220 ready\r\n", []
        settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
        settings.EMAIL_HOST, settings.EMAIL_PORT = server.server_address
        threading.Thread(target=server.serve_forever, args=[0.05], daemon=True).start()
        yield server
        sent()
        server.shutdown()


def test_a_refused_email_shows_its_cause_and_its_link_and_stops_no_other(room, teacher, mail_server):
    for number in "123":
        listed(room.course, number)
    post(teacher, room, "email")
    sent()
    assert [len(links_in(message)) for message in mail_server.taken] == [1, 1]
    page = teacher.get(room.url("invitations"))
    assert "did not take it: no such mailbox" in text_of(page)
    assert len(links_in(page)) == 1


def test_emails_that_met_a_closed_server_can_be_sent_again(room, teacher, mail_server):
    listed(room.course, "1")
    mail_server.greeting = b"554 closed for repairs\r\n"
    post(teacher, room, "email")
    sent()
    assert "cannot be used: closed for repairs" in text_of(teacher.get(room.url("invitations")))
    mail_server.greeting = b"220 ready\r\n"
    post(teacher, room, "email")
    sent()
    assert len(mail_server.taken) == 1


def test_emails_left_waiting_by_a_restart_go_when_the_page_is_opened(room, teacher, with_email):
    listed(room.course, "1")
    post(teacher, room, "show")
    AccessLink.objects.update(delivery="waiting", email="1@example.edu")
    teacher.get(room.url("invitations"))
    assert len(sent()) == 1


@pytest.mark.parametrize("typed", [{"student_number": "007"}, {"email": "007@example.edu"}])
def test_signing_up_with_an_id_or_an_email_finds_the_row(room, client, typed):
    row = listed(room.course, "007")
    client.post("/signup/", newcomer("seven", code=room.course.join_code, **typed))
    assert Membership.objects.get(user__username="seven").pk == row.pk


def test_a_code_from_the_home_page_asks_for_the_id_where_there_is_a_list(room, client):
    row = listed(room.course, "007")
    client.force_login(make_user("seven"))
    asking = client.post("/join/", {"code": room.course.join_code}).url
    assert "Student ID" in text_of(client.get(asking))
    client.post(asking, {"student_number": "007"})
    assert Membership.objects.get(user__username="seven").pk == row.pk


def test_an_id_with_no_code_is_not_silently_lost(db, client):
    assert "Give the join code too" in text_of(client.post("/signup/", newcomer("a", student_number="7")))
