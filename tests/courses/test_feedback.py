"""What a student is told, what follow-through earns, and what the instructor learns of the class."""

import pytest

from courses.services import gradebook, mistakes
from tests.courses.classroom import client_for, text_of

HINT = "The size is right, but not the sign"


def flipped(room, member=None):
    """Ay has the wrong sign, By is right, and M follows from Ay."""
    ay, by, moment = room.right(member)
    return [f"-{ay}", by, f"-{moment}"]


def earned(room):
    return gradebook.of_assignment(room.assignment).rows[0].total.earned


def test_by_default_the_mistake_is_named_and_follow_through_earns_half(room):
    page = text_of(room.submit(flipped(room)))
    assert HINT in page
    assert "follows correctly from your vertical reaction at A" in page
    assert earned(room) == 5


@pytest.mark.parametrize(("share", "points"), [(0, "3.33"), (100, "6.67")])
def test_the_assignment_sets_what_follow_through_earns_even_afterwards(room, share, points):
    room.submit(flipped(room))
    room.change(follow_through=share)
    assert str(earned(room)) == points
    assert f"Attempt 1: {points} / 10" in text_of(room.page())


def test_right_or_wrong_alone(room):
    room.change(feedback="verdicts")
    response = room.submit(flipped(room))
    assert "✗ Wrong" in text_of(response)
    assert HINT not in text_of(response)
    assert b"data-concerns" not in response.content


def test_with_no_feedback_right_and_wrong_answers_give_the_same_pages(room):
    room.change(feedback="none")
    room.submit(flipped(room))
    pages = [
        room.problem.get_absolute_url(),
        room.assignment.get_absolute_url(),
        room.course.get_absolute_url(),
    ]
    for address in pages:
        text = text_of(client_for(room.student).get(address))
        assert "Submitted" in text
        assert not any(word in text for word in ("Correct", "Wrong", "Follow-through", "5 / ", "correct"))
    assert HINT in text_of(client_for(room.teacher).get(room.url("work", room.student.pk, room.problem.pk)))
    room.pass_due_date()
    assert HINT in text_of(room.page())


def test_text_is_read_back_without_being_stored(room):
    fields = room.fields(["12000 N down", "1,234", ""])
    reply = client_for(room.student).post(room.url("reading", room.problem.pk), fields).json()
    assert reply["answer-1"] == {"text": "12\u00a0kN (down)", "readable": True}
    assert not reply["answer-2"]["readable"]
    assert "answer-3" not in reply
    assert not room.work().variant.submissions.exists()


@pytest.mark.parametrize(("mark", "read"), [(".", "1234"), (",", "1,234")])
def test_the_courses_decimal_mark_settles_a_comma(room, mark, read):
    room.course.decimal_mark = mark
    room.course.save()
    reply = client_for(room.student).post(room.url("reading", room.problem.pk), room.fields(["1,234"])).json()
    assert reply["answer-1"]["text"].startswith(f"{read}\u00a0kN")
    room.submit(["1,234", "", ""])
    submission = room.work().variant.submissions.get()
    assert (submission.decimal_mark, submission.marked) == (mark, True)


def test_the_instructor_sees_which_parts_fail_and_why(room):
    room.submit(flipped(room))
    room.submit(room.right())
    room.submit([*flipped(room, room.classmate)[:2], ""], room.classmate)
    room.submit(["1", "1", "1"], room.teacher)
    (report,) = mistakes.reports(room.assignment)
    assert [(dict(t.first), t.right_in_the_end) for t in report.parts] == [
        ({"wrong": 2}, 1),
        ({"right": 2}, 2),
        ({"followed": 1, "blank": 1}, 1),
    ]
    assert [(m.title, len(m.students), m.parts[0].key) for m in report.mistakes] == [
        ("Wrong sign or sense", 2, "Ry(A)")
    ]
    page = text_of(client_for(room.teacher).get(room.url("mistakes", room.assignment.pk)))
    assert "Wrong sign or sense 2 students" in page


@pytest.mark.parametrize(
    ("mark", "read"), [(",", "12,5\xa0kN (up)"), (".", "12.5\xa0kN (up)"), ("", "12.5\xa0kN (up)")]
)
def test_a_field_is_read_back_with_the_courses_decimal_mark(room, mark, read):
    room.course.decimal_mark = mark
    room.course.save()
    reply = client_for(room.student).post(room.url("reading", room.problem.pk), room.fields(["25/2", read]))
    assert [echo["text"] for echo in reply.json().values()] == [read, read]
