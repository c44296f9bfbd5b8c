"""Building an assignment, and what may not be done to one that students have answered."""

from datetime import UTC, datetime
from decimal import Decimal

import pytest
from django.utils import timezone

from courses.models import Assignment
from grader.models import Submission
from problems.catalogue import catalogue
from tests.courses.classroom import BEAM, CLASSIFY, make_assignment, text_of

YEAR = timezone.now().year + 1
DETAILS = {"title": "Sheet 2", "due_at": f"{YEAR}-07-01T17:00", "attempts": "2"}


def press(room, client, action, assignment=None, **fields):
    url = room.url("build", (assignment or room.assignment).pk)
    return text_of(client.post(url, {"action": action, **fields}, follow=True))


def test_a_due_date_is_in_the_courses_zone(room, teacher):
    teacher.post(room.url("new-assignment"), DETAILS)
    made = Assignment.objects.get(title="Sheet 2")
    assert (made.due_at, made.attempts, made.published) == (datetime(YEAR, 7, 1, 16, tzinfo=UTC), 2, False)


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"due_at": "2031-03-30T01:30"}, "clocks change"),
        ({"due_at": f"{YEAR - 3}-01-01T10:00"}, "has passed"),
        ({"due_at": "9999-12-31T23:59"}, "Check the year"),
        ({"due_at": "0001-01-01T00:00"}, "Check the year"),
        ({"due_at": "soon"}, "valid date"),
        ({"attempts": "0"}, "greater than or equal to 1"),
    ],
)
def test_bad_details_name_their_cause(room, teacher, fields, cause):
    assert cause in text_of(teacher.post(room.url("new-assignment"), DETAILS | fields))
    assert Assignment.objects.count() == 1


def test_a_library_problem_is_added_once(room, teacher):
    slug, problem = next(iter(catalogue().items()))
    for _ in range(2):
        response = teacher.post(room.url("pick", room.assignment.pk), {"problem": slug}, follow=True)
    assert "has 2 problems" in text_of(response)
    assert room.assignment.problems.last().version.source == problem.source


def test_reordering_keeps_the_points_that_were_typed(room, teacher):
    assignment = make_assignment(room.course, [BEAM, CLASSIFY])
    first, second = assignment.problems.all()
    press(room, teacher, f"up:{second.pk}", assignment, **{f"points-{first.pk}": "2.5"})
    assert [(each, each.points) for each in assignment.problems.all()] == [
        (second, 10),
        (first, Decimal("2.5")),
    ]


@pytest.mark.parametrize("points", ["-1", "NaN", "1e9", "", "0.001"])
def test_bad_points_change_nothing(room, teacher, points):
    response = teacher.post(room.url("build", room.assignment.pk), {f"points-{room.problem.pk}": points})
    assert response.context["form"].errors
    assert room.assignment.problems.get().points == 10


def test_an_empty_or_overdue_draft_is_not_published(room, teacher):
    assert "Add a problem" in press(
        room, teacher, "publish", make_assignment(room.course, [], published=False)
    )
    room.change(published=False)
    room.pass_due_date()
    assert "see the answers at once" in press(room, teacher, "publish")
    assert not Assignment.objects.filter(published=True).exists()


def test_submitted_work_cannot_be_removed_hidden_or_deleted(room, teacher):
    room.submit(room.right())
    assert "give it 0 points" in press(room, teacher, f"remove:{room.problem.pk}")
    assert "cannot become a draft" in press(room, teacher, "unpublish")
    for ask in (teacher.get, teacher.post):
        response = ask(room.url("delete-assignment", room.assignment.pk), follow=True)
        assert "cannot be deleted" in text_of(response)
    assert "Score 10 / 10" in text_of(room.page())


def test_a_visit_or_a_trial_holds_nothing_back(room, teacher):
    room.page()
    room.submit(["1", "", ""], room.teacher)
    assert "is removed" in press(room, teacher, f"remove:{room.problem.pk}")
    teacher.post(room.url("delete-assignment", room.assignment.pk))
    assert not Assignment.objects.exists()


def test_fewer_attempts_take_no_score_away(room, teacher):
    room.submit(["1", "", ""])
    room.submit(room.right())
    teacher.post(room.url("assignment-settings", room.assignment.pk), DETAILS | {"attempts": "1"})
    assert "Score 10 / 10 · No attempts left" in text_of(room.page())


def test_a_later_date_reopens_a_released_assignment_only_when_confirmed(room, teacher):
    room.pass_due_date()
    url = room.url("assignment-settings", room.assignment.pk)
    assert "Tick this to confirm" in text_of(teacher.post(url, DETAILS))
    assert "Late, not counted" in text_of(room.submit(["1", "", ""]))
    teacher.post(url, DETAILS | {"reopen": "on"})
    room.submit(["1", "", ""])
    assert [each.status for each in Submission.objects.all()] == ["late", "attempt"]


def test_an_early_release_outlasts_an_edit(room, teacher):
    teacher.post(room.url("release", room.assignment.pk))
    url = room.url("assignment-settings", room.assignment.pk)
    teacher.post(url, DETAILS)
    assert "Answer:" in text_of(room.page())
    teacher.post(url, DETAILS | {"reopen": "on"})
    assert "Answer:" not in text_of(room.page())
