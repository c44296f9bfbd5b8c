"""An assignment's settings in each mode, and what is asked before they change under students."""

from datetime import UTC, datetime

import pytest
from django.forms.models import model_to_dict
from django.utils import timezone

from courses.models import Assignment
from courses.services.terms import terms_for
from tests.courses.building.steps import from_now, look, save, sit, start_typing, typed
from tests.courses.classroom import text_of

YEAR = timezone.now().year + 1
EVERYTHING = {
    "title": "Test",
    "opens_at": f"{YEAR}-07-01T09:00",
    "due_at": f"{YEAR}-07-01T12:00",
    "minutes": 90,
    "release": "manual",
    "late_days": 2,
    "late_penalty": 25,
    "penalty_daily": False,
    "attempts": 5,
    "counting": "last",
    "feedback": "verdicts",
    "follow_through": 40,
    "hint_cost": 20,
}
HOMEWORK_ONLY = {"late_days", "late_penalty", "penalty_daily", "counting"}


@pytest.mark.parametrize(
    ("mode", "ignored"),
    [
        ("homework", {"minutes", "hint_cost"}),
        ("practice", {"minutes", *HOMEWORK_ONLY}),
        ("exam", {"attempts", "feedback", "hint_cost", *HOMEWORK_ONLY}),
    ],
)
def test_a_mode_stores_its_own_settings_and_ignores_the_others(room, teacher, mode, ignored):
    teacher.post(room.url("new-assignment"), EVERYTHING | {"mode": mode} | dict.fromkeys(ignored, "-1"))
    dates = {"opens_at": datetime(YEAR, 7, 1, 8, tzinfo=UTC), "due_at": datetime(YEAR, 7, 1, 11, tzinfo=UTC)}
    expected = EVERYTHING | dates | model_to_dict(Assignment(), ignored)
    assert model_to_dict(Assignment.objects.get(mode=mode, title="Test"), EVERYTHING) == expected


def test_a_setting_that_is_left_out_stays_and_one_that_is_emptied_goes(room):
    room.change(opens_at=from_now(days=-1), late_days=2, penalty_daily=True, counting="last", release="own")
    before = model_to_dict(room.assignment)
    older = {
        "mode": "homework",
        "attempts": 3,
        "feedback": "diagnosis",
        "follow_through": 50,
        "hint_cost": 10,
    }
    assert "details are saved" in save(room, **older)
    assert model_to_dict(room.assignment) == before
    save(room, opens_at="", attempts="", late_penalty="")
    assert model_to_dict(room.assignment) == before | {"opens_at": None, "attempts": None}


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"due_at": "2031-03-30T01:30"}, "01:30 does not exist. Choose 00:59 or earlier, or 02:00 or later."),
        ({"opens_at": "2031-10-26T01:00"}, "01:00 comes twice. Choose 00:59 or earlier, or 02:00 or later."),
        ({"opens_at": f"{YEAR}-07-01T12:00"}, "must open before it is due"),
        ({"mode": "exam", "minutes": 181}, "open for only 180 minutes"),
        ({"mode": "exam", "minutes": 0}, "greater than or equal to 1"),
        ({"late_penalty": 101}, "less than or equal to 100"),
        ({"mode": "quiz"}, "valid choice"),
        ({"due_at": ""}, "required"),
    ],
)
def test_a_fault_is_named_and_nothing_typed_is_lost(room, teacher, fields, cause):
    reply = teacher.post(room.url("new-assignment"), EVERYTHING | fields)
    assert cause in text_of(reply)
    assert b'value="Test"' in reply.content
    assert Assignment.objects.count() == 1


def test_a_stored_time_that_comes_twice_outlasts_an_edit(room):
    second = datetime(2031, 10, 26, 1, 30, tzinfo=UTC)
    room.change(due_at=second)
    assert "details are saved" in save(room, title="Renamed", due_at="2031-10-26T01:30")
    assert (room.assignment.title, room.assignment.due_at) == ("Renamed", second)


def test_the_mode_is_fixed_once_an_exam_is_started(room):
    room.change(mode="exam")
    sit(room, room.teacher)
    assert "details are saved" in save(room, mode="homework")
    room.change(mode="exam")
    sit(room, room.student)
    assert "started this exam, so the mode cannot change" in save(room, mode="homework", title="Other")
    assert (room.assignment.mode, room.assignment.title) == ("exam", "Sheet 1")


def test_typed_homework_does_not_become_an_exam_paper(room):
    start_typing(room)
    assert "typed answers to this assignment, so the mode" in save(room, mode="exam")
    assert "details are saved" in save(room, mode="practice")


@pytest.mark.parametrize(
    ("started", "minutes", "kind", "warning"),
    [
        (20, 30, "shortens", "under way for Student 1, who will have less time"),
        (20, 10, "ends", "will end at once for Student 1"),
        (70, 90, "resumes", "had ended for Student 1"),
    ],
)
def test_a_time_limit_changes_under_a_student_only_when_confirmed(room, started, minutes, kind, warning):
    room.change(mode="exam", minutes=60)
    sit(room, room.student, started)
    assert warning in save(room, minutes=minutes)
    assert room.assignment.minutes == 60
    save(room, minutes=minutes, confirm=kind)
    assert room.assignment.minutes == minutes


def test_a_larger_penalty_on_late_work_is_confirmed_and_rescales_it(room):
    room.change(due_at=from_now(hours=-1), late_days=2)
    room.submit(room.right())
    assert "Student 1 will have a larger late penalty" in save(room, late_penalty=30)
    assert "9 / 10" in text_of(room.page())
    save(room, late_penalty=30, confirm="lowers")
    assert "7 / 10" in text_of(room.page())


def test_each_effect_must_be_confirmed(room):
    room.change(due_at=from_now(hours=-1), late_days=2)
    assert "released at once to Student 1 and Student 2" in save(room, late_days=0, confirm="closes")
    assert not terms_for(room.student, room.assignment).closed
    save(room, late_days=0, confirm=["closes", "releases"])
    assert terms_for(room.student, room.assignment).released


def test_counting_the_last_attempt_is_confirmed_once_it_matters(room):
    room.submit(["1", "", ""])
    assert "details are saved" in save(room, counting="last")
    room.submit(room.right())
    assert "Another attempt may count for Student 1" in save(room, counting="best")


def test_opening_again_needs_a_date_to_come(room):
    assert "Open it again" not in look(room, "assignment-settings")
    room.change(due_at=from_now(days=-1), released_at=from_now(days=-2))
    assert "Open it again" in look(room, "assignment-settings")
    assert "give a time in the future" in save(room, reopen="on")
    save(room, reopen="on", due_at=typed(from_now(days=1)))
    assert not terms_for(room.student, room.assignment).closed
