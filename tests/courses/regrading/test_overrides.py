"""Scores set by hand."""

from decimal import Decimal

import pytest

from courses.models import Override
from courses.services import assignments
from courses.services.errors import Refused
from courses.services.regrading import report
from problems.models import FrozenError
from tests.courses.classroom import client_for, text_of
from tests.courses.regrading.regrades import LENIENT, ROUGH, give, regrade, score


@pytest.fixture
def send(room, teacher):
    url = room.url("override", room.student.pk, room.problem.pk)
    return lambda **fields: text_of(teacher.post(url, fields, follow=True))


def test_an_override_counts_everywhere_outlives_a_regrade_and_can_be_withdrawn(room, teacher, send):
    give(room)
    room.submit(ROUGH)
    for _ in range(2):
        send(points="8.25", reason="Right <b>method</b>")
    assert not report.report(regrade(room, LENIENT, may_lower=True)).rising
    assert "8.25 override" in text_of(teacher.get(room.url("gradebook")))
    assert b'"student1",8.25,8.25' in teacher.get(room.url("csv")).getvalue()
    assert "Score 8.25 / 10" in text_of(room.page())
    assert "Right &lt;b&gt;method" in room.page().content.decode()
    assert "8.25 / 10" in text_of(client_for(room.student).get(room.assignment.get_absolute_url()))

    page = send(withdraw="", reason="Regraded")
    assert "Withdrawn: “Regraded”" in page
    assert "Set to 8.25 / 10" in page
    assert (score(room), Override.objects.count()) == ("10", 2)
    with pytest.raises(FrozenError):
        Override.objects.update(points=1)


def test_an_override_needs_no_attempt_scales_with_the_points_and_is_not_deleted(room, teacher, send):
    send(points="5", reason="On paper")
    assignments.set_points(room.assignment, {room.problem.pk: Decimal(4)})
    room.problem.refresh_from_db()
    assert "2 override" in text_of(teacher.get(room.url("gradebook")))
    with pytest.raises(Refused, match="by hand"):
        assignments.remove_problem(room.problem)
    with pytest.raises(Refused, match="by hand"):
        assignments.delete(room.assignment)


def test_an_override_is_withheld_with_the_other_marks(room, send):
    room.change(feedback="none")
    send(points="8.25", reason="On paper")
    pages = room.page(), client_for(room.student).get(room.assignment.get_absolute_url())
    assert not any(words in text_of(page) for page in pages for words in ("8.25", "On paper"))


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"points": "11", "reason": "x"}, "from 0 to 10"),
        ({"points": "-1", "reason": "x"}, "from 0 to 10"),
        ({"points": "NaN", "reason": "x"}, "as a number"),
        ({"points": "5", "reason": " "}, "Give a reason"),
        ({"points": "5", "reason": "x" * 501}, "at most 500"),
        ({"withdraw": ""}, "no override to withdraw"),
    ],
)
def test_a_bad_override_is_refused(send, fields, cause):
    assert cause in send(**fields)
    assert not Override.objects.exists()
