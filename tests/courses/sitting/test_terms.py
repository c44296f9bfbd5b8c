"""Deadlines, late work, extensions and the release, as a student meets them."""

from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest
from django.utils import timezone

from courses.models import Counting, Release
from courses.services.terms import terms_for
from grader.models import Status, Submission
from grader.tasks import mark_submission
from tests.courses.classroom import client_for, text_of

DAY = timedelta(days=1)


def terms(room, member=None):
    return terms_for(member or room.student, room.assignment)


def solution_opens(room, member=None):
    room.work(member)
    return client_for(member or room.student).get(room.url("solution", room.problem.pk)).status_code == 200


def one_right(room):
    return [room.right()[0], "", ""]


@pytest.mark.parametrize(("counting", "earned"), [(Counting.BEST, "10"), (Counting.LAST, "3.33")])
def test_the_best_or_the_last_attempt_counts(room, counting, earned):
    room.change(counting=counting)
    room.submit(room.right())
    room.submit(one_right(room))
    assert room.score().earned == Decimal(earned)


@pytest.mark.parametrize(
    ("daily", "hours_late", "earned"),
    [(True, -1, 10), (True, 1, 8), (True, 25, 6), (True, 71, 4), (False, 71, 8), (True, 74, None)],
)
def test_late_work_loses_a_share_for_each_day_begun(room, clock, daily, hours_late, earned):
    room.change(due_at=datetime(2040, 1, 10, tzinfo=UTC), late_days=3, late_penalty=20, penalty_daily=daily)
    clock.set(room.assignment.due_at + timedelta(hours=hours_late))
    room.submit(room.right())
    assert room.score().earned == earned
    assert room.score().penalised == (earned not in (10, None))


def test_a_late_attempt_never_lowers_the_best_score(room, clock):
    room.change(late_days=3, late_penalty=50)
    room.submit([*room.right()[:2], ""])
    clock.advance(hours=30)
    assert "50 %" in text_of(room.page())
    room.submit(room.right())
    assert room.score().earned == Decimal("6.67")


def test_an_extension_granted_afterwards_lifts_the_penalty(room, clock):
    room.change(late_days=3)
    clock.advance(hours=30)
    room.submit(room.right())
    assert room.score().earned == 9
    room.extend(room.student, due_at=room.assignment.due_at + DAY)
    assert room.score().earned == 10


def test_a_submission_counts_by_when_it_arrived_and_not_when_it_was_marked(room, clock, no_worker):
    room.change(late_days=1)
    room.submit(room.right())
    clock.advance(days=5)
    assert (room.score().earned, room.score().waiting) == (None, 1)
    mark_submission(Submission.objects.get().pk)
    assert room.score().earned == 10


@pytest.mark.parametrize(
    ("due", "ends"),
    [  # 17:00 in London, either side of each change of 2041: 31 March and 27 October
        (datetime(2041, 3, 30, 17, tzinfo=UTC), datetime(2041, 4, 1, 16, tzinfo=UTC)),
        (datetime(2041, 10, 26, 16, tzinfo=UTC), datetime(2041, 10, 28, 17, tzinfo=UTC)),
    ],
)
def test_days_for_late_work_end_at_the_same_local_time_across_daylight_saving(room, due, ends):
    room.change(due_at=due, late_days=2)
    assert terms(room).closes_at == ends
    assert terms(room).accepts(ends)
    assert not terms(room).accepts(ends + timedelta(microseconds=1))


def test_an_extension_is_for_its_student_alone(room, clock):
    room.extend(room.student, due_at=room.assignment.due_at + DAY)
    clock.advance(hours=36)
    for member in (room.student, room.classmate):
        room.submit(room.right(member), member)
    assert (room.score().earned, room.score(room.classmate).earned) == (10, None)
    assert room.work(room.classmate).variant.submissions.get().status == Status.LATE


def test_a_sections_extension_reaches_its_students_unless_they_have_their_own(room):
    section, due = room.course.sections.create(name="Evening"), room.assignment.due_at
    section.members.add(room.student, room.classmate)
    room.extend(section, due_at=due + 3 * DAY)
    room.extend(room.classmate, due_at=due + DAY)
    assert (terms(room).due_at, terms(room, room.classmate).due_at) == (due + 3 * DAY, due + DAY)
    assert terms(room, room.teacher).due_at == due


def test_a_later_date_for_the_class_is_not_cut_short_by_an_old_extension(room):
    due = room.assignment.due_at
    room.extend(room.student, due_at=due + DAY)
    room.change(due_at=due + 2 * DAY)
    assert terms(room).due_at == due + 2 * DAY


def test_solutions_wait_for_the_last_extension(room, clock):
    room.extend(room.classmate, due_at=room.assignment.due_at + DAY)
    clock.advance(hours=36)
    assert terms(room).closed
    assert not solution_opens(room)
    clock.advance(days=1)
    assert solution_opens(room)


def test_solutions_do_not_wait_for_a_dropped_students_extension(room, clock):
    room.extend(room.classmate, due_at=room.assignment.due_at + DAY)
    room.course.memberships.filter(pk=room.classmate.pk).update(dropped_at=timezone.now())
    clock.advance(hours=36)
    assert solution_opens(room)


@pytest.mark.parametrize("by_hand", [True, False])
def test_the_instructor_may_release_while_an_extension_runs_but_not_to_its_student(room, clock, by_hand):
    room.extend(room.classmate, due_at=room.assignment.due_at + DAY)
    clock.advance(hours=36)
    room.change(**{"released_at": timezone.now()} if by_hand else {"release": Release.OWN})
    assert solution_opens(room)
    assert not solution_opens(room, room.classmate)
    room.submit(room.right(room.classmate), room.classmate)
    assert room.score(room.classmate).earned == 10


def test_a_manual_release_waits_for_the_instructor(room, clock):
    room.change(release=Release.MANUAL)
    clock.advance(days=9)
    assert not solution_opens(room)
    room.change(released_at=timezone.now())
    assert solution_opens(room)


def test_solutions_wait_while_late_work_is_taken(room, clock):
    room.change(late_days=2)
    clock.advance(days=2)
    assert not solution_opens(room)


def test_problems_are_hidden_until_the_assignment_opens(room, clock):
    room.change(opens_at=timezone.now() + timedelta(hours=1))
    assert room.page().status_code == 403
    listing = client_for(room.student).get(room.assignment.get_absolute_url())
    assert "Beam with one load" not in text_of(listing)
    clock.advance(hours=2)
    assert room.page().status_code == 200


def test_every_page_that_shows_a_late_score_shows_it_with_its_penalty(room, clock):
    room.change(late_days=1)
    clock.advance(hours=30)
    room.submit(room.right())
    pages = [
        (room.student, room.problem.get_absolute_url()),
        (room.student, room.url("ask", room.problem.pk)),
        (room.student, room.assignment.get_absolute_url()),
        (room.teacher, room.url("work", room.student.pk, room.problem.pk)),
        (room.teacher, room.url("history", room.student.pk, room.assignment.pk)),
        (room.teacher, room.url("student", room.student.pk)),
    ]
    for member, url in pages:
        text = text_of(client_for(member).get(url))
        assert ("9 / 10" in text, "10 / 10" in text) == (True, False), url
