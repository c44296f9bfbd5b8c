"""Work that always fails is set aside, shown to the staff, and can be tried again or scored by hand."""

from decimal import Decimal

import pytest
from django.utils import timezone

from courses.models import Regrade, SavedAnswers
from courses.services import exams, overrides, saving, set_aside
from courses.services.regrading import jobs
from grader import tasks
from grader.models import MAX_TRIES, Mark, Submission
from tests.courses.classroom import Classroom, client_for, text_of


def broken(*_, **__):
    raise ZeroDivisionError


def course_page(room, member=None):
    return text_of(client_for(member or room.teacher).get(room.url("course")))


def try_again(room):
    return text_of(client_for(room.teacher).post(room.url("try-again"), follow=True))


def right_answers(room):
    return dict(zip((part.key for part in room.work().variant.variant.parts), room.right(), strict=True))


def fail_to_mark(room, times=MAX_TRIES):
    fields = {"answers": right_answers(room), "received_at": timezone.now()}
    submission, _ = room.work().variant.submissions.get_or_create(token="form", defaults=fields)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(tasks, "mark_for", broken)
        for _ in range(times):
            with pytest.raises(ZeroDivisionError):
                tasks.mark_submission(submission.pk)


def finish(regrade):
    while jobs.advance(regrade.pk):
        pass


def regrade_of(room):
    regrade = jobs.preview(room.problem, room.problem.version, {}, room.teacher.user)
    finish(regrade)
    jobs.apply(regrade, room.teacher.user, "")
    finish(regrade)
    return regrade


def test_marking_is_set_aside_only_after_its_last_try(room):
    fail_to_mark(room, MAX_TRIES - 1)
    assert "Set aside" not in course_page(room)
    fail_to_mark(room, 1)
    assert "Student 1: Beam with one load Sheet 1 · An attempt could not be marked" in course_page(room)
    assert "Set aside" not in course_page(room, room.classmate)
    assert "Attempt 1 is kept, but could not be marked" in text_of(room.page())


def test_trying_again_has_it_marked_and_leaves_other_courses_alone(room, clock):
    elsewhere = Classroom.make("-elsewhere")
    fail_to_mark(room)
    fail_to_mark(elsewhere)
    assert (set_aside.count(), len(set_aside.of_course(room.course))) == (2, 1)
    assert "Set aside" not in try_again(room)
    clock.advance(minutes=1)
    tasks.sweep()
    assert [(mark.submission.variant, mark.score) for mark in Mark.objects.all()] == [
        (room.work().variant, 1)
    ]
    assert "Set aside" in course_page(elsewhere)


def test_a_score_set_by_hand_settles_it_until_it_is_withdrawn(room):
    fail_to_mark(room)
    teacher, by_hand = client_for(room.teacher), room.url("work", room.student.pk, room.problem.pk)
    assert by_hand in teacher.get(room.url("course")).content.decode()
    assert room.right()[0] in text_of(teacher.get(f"{by_hand}?variant=1"))
    overrides.override(room.problem, room.classmate, Decimal(1), "Someone else", room.teacher.user)
    assert set_aside.count() == 1
    teacher.post(by_hand, {"points": "1", "reason": "By hand"})
    assert set_aside.count() == 0
    overrides.withdraw(room.problem, room.student, "A slip", room.teacher.user)
    assert set_aside.count() == 1


def test_an_exam_that_cannot_be_collected_is_kept_and_collected_later(room, clock, monkeypatch):
    room.change(mode="exam")
    exams.start(room.student, room.assignment)
    answers, work, now = right_answers(room), room.work(), timezone.now()
    saving.save(work, work.variant, {key: saving.Entry(text, 0) for key, text in answers.items()}, now)
    clock.advance(days=2)
    with monkeypatch.context() as patch:
        patch.setattr(exams, "record", broken)
        for _ in range(MAX_TRIES):
            exams.collect_ended()
        for page in (room.page(), client_for(room.student).get(room.assignment.get_absolute_url())):
            assert "saved in time and are kept" in text_of(page)
    exams.collect_ended()
    assert "The saved answers could not be handed in" in course_page(room)
    assert answers[next(iter(answers))] in text_of(
        client_for(room.teacher).get(room.url("work", room.student.pk, room.problem.pk))
    )
    try_again(room)
    exams.collect_ended()
    assert (Submission.objects.get().answers, SavedAnswers.objects.count()) == (answers, 0)
    assert "are kept" not in text_of(room.page())


@pytest.fixture
def failed_regrade(room):
    room.submit(room.right())
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(jobs.carrying, "rework", broken)
        regrade = regrade_of(room)
    assert "Student 1: Beam with one load Sheet 1 · It could not be regraded" in course_page(room)
    return regrade


def test_a_regrade_goes_back_for_the_work_that_it_failed_on(room, failed_regrade):
    try_again(room)
    finish(failed_regrade)
    outcome = failed_regrade.outcomes.get(preview=False)
    assert (outcome.stayed, outcome.marked, Regrade.objects.get().stage) == (False, 1, "applied")
    assert set_aside.count() == 0


def test_a_later_regrade_settles_what_an_earlier_one_failed_on(room, failed_regrade):
    regrade_of(room)
    assert set_aside.count() == 0
    try_again(room)
    assert set(Regrade.objects.values_list("stage", flat=True)) == {"applied"}
