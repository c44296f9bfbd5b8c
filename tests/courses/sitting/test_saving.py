"""Answers saved as they are typed."""

from django.test import Client

from courses.services.attempts import MAX_STORED_LENGTH
from grader.models import Submission
from tests.courses.classroom import PASSWORD, client_for, text_of
from tests.courses.sitting.typing_in import save, saved


def test_a_draft_is_no_attempt_and_comes_back_with_the_page(room):
    save(room, {1: "12.34 up"})
    assert "12.34 up" in room.page().content.decode()
    assert not Submission.objects.exists()
    assert (room.score().earned, room.score().waiting) == (None, 0)


def test_two_tabs_keep_each_others_fields(room):
    save(room, {1: "from one tab"})
    save(room, {2: "from the other"})
    assert saved(room) == {"answer-1": "from one tab", "answer-2": "from the other"}


def test_older_text_that_arrives_later_does_not_stand(room):
    save(room, {1: "new"})
    save(room, {1: "old"}, seconds_ago=5)
    assert saved(room) == {"answer-1": "new"}


def test_a_device_whose_clock_is_ahead_cannot_freeze_a_field(room):
    save(room, {1: "from the future"}, seconds_ago=-3600)
    save(room, {1: "typed after it"})
    assert saved(room) == {"answer-1": "typed after it"}


def test_a_submission_replaces_an_older_draft(room):
    save(room, {1: "1"}, seconds_ago=5)
    room.submit(room.right())
    assert saved(room)["answer-1"] == room.right()[0]


def test_a_draft_cannot_be_saved_on_a_classmates_work(room):
    fields = room.fields(["1"], room.classmate)
    response = client_for(room.student).post(room.url("save-answers", room.problem.pk), fields)
    assert response.status_code == 409
    assert saved(room, room.classmate) == {}


def test_too_long_a_text_is_refused_and_the_earlier_one_kept(room):
    save(room, {1: "5"})
    assert "characters long" in save(room, {1: "5" * (MAX_STORED_LENGTH + 1)}).json()["refusal"]
    assert saved(room) == {"answer-1": "5"}


def test_a_draft_left_at_the_due_date_is_shown_and_not_counted(room):
    save(room, {1: "123.456"})
    room.pass_due_date()
    assert "123.456" in text_of(room.page())
    assert room.score().earned is None


def test_a_form_posted_after_the_login_expired_is_saved_on_signing_in(room):
    client, url = Client(), room.problem.get_absolute_url()
    to_sign_in = client.post(url, room.fields(["41.5", "", ""]))
    client.post(to_sign_in.url, {"username": "student1", "password": PASSWORD}, follow=True)
    assert saved(room)["answer-1"] == "41.5"
    assert not Submission.objects.exists()
