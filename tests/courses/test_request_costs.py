"""The requests that a whole class makes at once: their queries, and the brief replies while marks wait."""

import pytest

from courses.models import SavedAnswers
from courses.services import stocking
from grader.models import MAX_TRIES, Submission
from grader.tasks import mark_submission
from tests.courses.classroom import client_for, text_of

LIVE = {"X-Live": "1"}


@pytest.fixture
def student(room):
    return client_for(room.student)


def submit(room, client, texts, token=None):
    fields = room.fields(texts, token=token) | {"brief": 1}
    return client.post(room.problem.get_absolute_url(), fields, headers=LIVE)


def poll(room, client, work):
    query = {"variant": 1, "seen": work.variant_id, "brief": 1}
    return client.get(room.problem.get_absolute_url(), query, headers=LIVE)


# The counts include BEGIN and COMMIT.


def test_the_queries_of_an_exam(room, student, django_assert_max_num_queries):
    room.change(mode="exam", minutes=30)
    while stocking.advance():
        pass
    with django_assert_max_num_queries(14):
        assert student.get(room.assignment.get_absolute_url()).status_code == 200
    with django_assert_max_num_queries(13):
        address = student.post(room.url("start-exam", room.assignment.pk)).url
    with django_assert_max_num_queries(16):
        assert student.get(address).status_code == 200
    fields = room.fields(["1"])
    with django_assert_max_num_queries(17):
        assert student.post(room.url("save-answers", room.problem.pk), fields).status_code == 200
    with django_assert_max_num_queries(6):
        assert student.get(room.url("exam-clock", room.assignment.pk)).status_code == 200
    with django_assert_max_num_queries(11):
        assert student.get("/").status_code == 200


def test_the_queries_of_a_submission(room, student, no_worker, monkeypatch, django_assert_max_num_queries):
    monkeypatch.setattr("courses.services.waiting.poll_after", lambda: 0)  # its query comes once a second
    work, fields = room.work(), room.fields(room.right()) | {"brief": 1}
    with django_assert_max_num_queries(6):
        address = room.url("reading", room.problem.pk) + f"?variant=1&seen={work.variant_id}"
        assert student.post(address, fields).status_code == 200
    with django_assert_max_num_queries(16):
        reply = student.post(room.problem.get_absolute_url(), fields, headers=LIVE)
    assert (reply.status_code, reply.json()) == (202, {"stored": True, "attempts_left": 2})
    assert SavedAnswers.objects.get().entries["Ry(A)"][0] == fields["answer-1"]
    with django_assert_max_num_queries(4):
        assert poll(room, student, work).status_code == 204
    mark_submission(Submission.objects.get().pk)
    with django_assert_max_num_queries(10):
        assert "3 of 3 correct" in text_of(poll(room, student, work))


def test_a_double_click_is_acknowledged_twice_and_stored_once(room, student, no_worker):
    assert [submit(room, student, ["1"], "token").status_code for _ in range(2)] == [202, 202]
    assert Submission.objects.count() == 1


def test_a_mark_that_is_there_at_once_comes_with_the_reply(room, student):
    assert "3 of 3 correct" in text_of(submit(room, student, room.right()))


def test_whatever_needs_telling_is_told_while_a_mark_waits(room, student, no_worker):
    submit(room, student, ["1"])
    assert "same answers as before" in text_of(submit(room, student, ["1"]))
    assert "could not be read" in text_of(submit(room, student, ["1 +* ("]))
    room.change(feedback="none")
    assert "Attempt 2 is saved" in text_of(submit(room, student, ["2"]))
    room.pass_due_date()
    assert "arrived after" in text_of(submit(room, student, ["3"]))


def test_a_poll_stops_waiting_for_what_is_set_aside(room, student, no_worker):
    submit(room, student, ["1"])
    Submission.objects.update(tries=MAX_TRIES)
    assert "could not be marked" in text_of(poll(room, student, room.work()))


def test_a_poll_tells_nothing_of_a_classmates_submission(room, student, no_worker):
    submit(room, student, ["1"])
    assert poll(room, client_for(room.classmate), room.work()).status_code == 404
