"""An exam, as a student sits it."""

from datetime import timedelta
from decimal import Decimal

import pytest
from django.utils import timezone

from courses.models import Mode, SavedAnswers, Sitting
from courses.services import exams
from courses.tasks import sweep_exams
from grader.models import Status, Submission
from tests.courses.classroom import client_for, text_of
from tests.courses.sitting.typing_in import save


@pytest.fixture(autouse=True)
def _an_hours_exam(room):
    room.change(mode=Mode.EXAM, minutes=60)


def post(room, name, member=None):
    return client_for(member or room.student).post(room.url(name, room.assignment.pk), follow=True)


def minutes_left(room, member=None):
    reply = client_for(member or room.student).get(room.url("exam-clock", room.assignment.pk))
    return round(reply.json()["left"] / 60)


def test_no_problem_is_shown_before_the_start(room):
    assert room.page().status_code == 403
    before = text_of(client_for(room.student).get(room.assignment.get_absolute_url()))
    assert "60 minutes" in before
    assert "Beam with one load" not in before
    assert "Beam with one load" in text_of(post(room, "start-exam"))


def test_it_starts_only_within_its_window(room, clock):
    room.change(opens_at=timezone.now() + timedelta(hours=1))
    assert "has not opened yet" in text_of(post(room, "start-exam"))
    clock.advance(days=2)
    assert "has closed" in text_of(post(room, "start-exam"))
    assert not Sitting.objects.exists()


def test_starting_again_does_not_reset_the_clock(room, clock):
    post(room, "start-exam")
    clock.advance(minutes=20)
    post(room, "start-exam")
    assert minutes_left(room) == 40


def test_the_windows_end_cuts_a_late_start_short_but_leaves_the_extra_time(room):
    room.change(due_at=timezone.now() + timedelta(minutes=25))
    room.extend(room.classmate, extra_minutes=15)
    for member in (room.student, room.classmate):
        post(room, "start-exam", member)
    assert (minutes_left(room), minutes_left(room, room.classmate)) == (25, 40)


def test_the_saved_draft_is_submitted_when_the_time_ends_though_nobody_comes_back(room, clock):
    post(room, "start-exam")
    save(room, [*room.right()[:2], "1,234 ((("])
    sweep_exams()
    assert not Submission.objects.exists()
    clock.advance(minutes=61)
    assert room.score().waiting == 1
    sweep_exams()
    sweep_exams()
    assert Submission.objects.get().received_at == Sitting.objects.get().started_at + timedelta(hours=1)
    assert (room.score().earned, room.score().waiting) == (Decimal("6.67"), 0)


def test_extra_time_is_its_students_alone(room, clock):
    room.extend(room.student, extra_minutes=30)
    for member in (room.student, room.classmate):
        post(room, "start-exam", member)
    clock.advance(minutes=75)
    late = [save(room, room.right(each), each).json()["late"] for each in (room.student, room.classmate)]
    assert late == [False, True]
    clock.advance(minutes=16)
    sweep_exams()
    assert (room.score().earned, room.score(room.classmate).earned) == (10, None)


def test_what_arrives_after_the_end_is_kept_and_does_not_count(room, clock):
    post(room, "start-exam")
    save(room, room.right()[:1])
    clock.advance(minutes=61)
    save(room, room.right())
    sweep_exams()
    assert sorted(Submission.objects.values_list("status", flat=True)) == [Status.ATTEMPT, Status.LATE]
    assert room.score().earned == Decimal("3.33")


def test_nothing_tells_of_the_marks_until_the_release(room, clock):
    post(room, "start-exam")
    save(room, room.right())
    post(room, "hand-in")
    assert room.score().earned == 10
    client = client_for(room.student)
    for url in ("/", room.url("course"), room.assignment.get_absolute_url(), room.problem.get_absolute_url()):
        page = text_of(client.get(url))
        assert "Correct" not in page
        assert "10 / 10" not in page
    assert client.get(room.url("solution", room.problem.pk)).status_code != 200
    clock.advance(days=2)
    assert "10 / 10" in text_of(room.page())


def test_handing_in_twice_submits_once_and_ends_the_sitting(room):
    post(room, "start-exam")
    save(room, room.right())
    post(room, "hand-in")
    post(room, "hand-in")
    assert (Submission.objects.count(), SavedAnswers.objects.count(), minutes_left(room)) == (1, 0, 0)


def test_with_no_script_the_form_saves_and_marks_nothing(room):
    post(room, "start-exam")
    page = room.submit(room.right())
    assert "Your answers are saved" in text_of(page)
    assert f'value="{room.right()[0]}"' in page.content.decode()
    assert not Submission.objects.exists()


def test_someone_let_back_in_carries_on_from_what_they_handed_in(room):
    post(room, "start-exam")
    save(room, room.right()[:1])
    post(room, "hand-in")
    exams.reopen(Sitting.objects.get(), 10)
    save(room, {2: room.right()[1]})
    post(room, "hand-in")
    assert room.score().earned == Decimal("6.67")


def test_the_hand_in_page_counts_blank_and_unreadable_parts(room):
    post(room, "start-exam")
    save(room, ["12", "((", ""])
    page = text_of(client_for(room.student).get(room.url("hand-in", room.assignment.pk)))
    assert "2 of 3 parts answered" in page
    assert "1 answer cannot be read" in page


def test_a_release_by_hand_reaches_a_student_whose_extra_time_is_over(room, clock):
    room.extend(room.student, extra_minutes=30)
    post(room, "start-exam")
    save(room, room.right())
    clock.advance(minutes=91)
    room.change(released_at=timezone.now())
    assert "10 / 10" in text_of(room.page())


def test_the_gradebook_and_the_exports_tell_of_an_exam_under_way(room, teacher):
    post(room, "start-exam")
    save(room, ["1"])
    assert "Student 1 student1 under way" in text_of(teacher.get(room.url("gradebook")))
    assert "1 exam is under way" in text_of(teacher.get(room.url("exports")))
    assert "Sheet 1: exam under way" in teacher.get(room.url("csv")).content.decode()
