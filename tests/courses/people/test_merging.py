"""Making two students one."""

from datetime import timedelta

import pytest
from django.apps import apps
from django.utils import timezone

from courses.models import AccessLink, Membership, Mode, Override, Query, SavedAnswers, Sitting
from courses.services import assignments, exams, overrides, pools, saving, variants
from courses.services.access.students import hand_out
from courses.services.class_scores import Scores
from courses.services.errors import Refused
from courses.services.people import merge_previews, merging
from courses.services.people.moving import MOVES
from grader.models import Submission
from problems.problem import read_problem
from tests.courses.classroom import FIXED, text_of
from tests.courses.people.lists import CLASS, load, numbered, sections_of, stored

WRONG = ["1", "2", "3"]


def earned(room, student):
    problems = pools.problems_of(room.assignment)
    return Scores([student], problems).over(student, problems).earned


def type_in(work, texts):
    now = timezone.now()
    parts = work.variant.variant.parts
    typed = {part.key: saving.Entry(text, saving.stamp(now)) for part, text in zip(parts, texts, strict=True)}
    saving.save(work, work.variant, typed, now)


def pool_that_parts_them(room):
    """Of one problem, worth 1. Returns the classmate's, which the student is not given."""
    room.problem.delete()
    pool = room.assignment.pools.create(picks=1)
    for n in range(60):
        source = FIXED.replace("everyone", f"everyone {n}")
        assignments.add_problem(room.assignment, read_problem(source, "problem.yaml"))
        room.assignment.problems.update(pool=pool, points=1)
        (own,), (theirs,) = (pools.given_to(each, room.assignment) for each in (room.student, room.classmate))
        if own != theirs:
            return theirs
        room.assignment.problems.exclude(pk=own.pk).delete()
    raise AssertionError


def test_every_relation_to_a_membership_is_moved():
    """A model that refers to a membership needs a function in moving.py, and so would its second field."""
    referring = [
        model._meta.label
        for model in apps.get_models(include_auto_created=True)
        for field in model._meta.concrete_fields
        if field.related_model is Membership
    ]
    assert sorted(referring) == sorted(model._meta.label for model in MOVES)


def test_an_instructor_merges_an_account_with_its_row(room, teacher):
    load(room, CLASS)
    row = numbered(room, "00123")
    hand_out(room.course, [row], room.teacher.user)
    room.submit(room.right())
    url = room.url("merge-students", row.pk)
    assert "Student 2" not in text_of(teacher.get(url, {"q": "student1"}))
    url, before = f"{url}?other={room.student.pk}", stored(room)
    assert "Beam with one load" in text_of(teacher.get(url))
    assert stored(room) == before

    assert "now one student, Ann Lee" in text_of(teacher.post(url, follow=True))
    ann = numbered(room, "00123")
    assert (ann.pk, sections_of(ann), earned(room, ann)) == (room.student.pk, ["Lab 1"], room.problem.points)
    assert (AccessLink.objects.get().member, AccessLink.objects.get().state) == (ann, "revoked")
    assert "3 unchanged" in load(room, CLASS)
    assert merging.unmatch(ann).name == "Ann Lee"


@pytest.mark.parametrize("right_one", ["student", "classmate"])
def test_two_accounts_keep_every_submission_and_the_better_score(room, right_one):
    for member in (room.student, room.classmate):
        room.submit(room.right(member) if member == getattr(room, right_one) else WRONG, member)
    Query.objects.create(work=room.work(room.classmate), text="Why?")
    own = room.work()
    kept = merging.merge(room.student, room.classmate)
    assert Submission.objects.filter(variant__work__member=kept).count() == 2
    assert earned(room, kept) == room.problem.points
    assert room.work() == own
    assert Query.objects.get().work.member == kept
    assert (room.page().status_code, room.page(room.classmate).status_code) == (200, 404)


def test_a_variant_that_was_only_opened_gives_no_new_attempts(room):
    room.work()
    room.submit(WRONG, room.classmate)
    tried = room.work(room.classmate)
    merging.merge(room.student, room.classmate)
    assert room.work() == tried


def test_a_withdrawal_does_not_cancel_the_others_override(room):
    by = room.teacher.user
    overrides.override(room.problem, room.classmate, 1, "On paper", by)
    overrides.excuse(room.problem, room.student, "Ill", by)
    overrides.withdraw(room.problem, room.student, "Well", by)
    history = set(Override.objects.values_list("reason", "created_at"))
    kept = merging.merge(room.student, room.classmate)
    assert earned(room, kept) == 1
    assert set(kept.overrides.values_list("reason", "created_at")) == history


def test_the_more_generous_of_two_extensions_stands(room):
    later, by = room.assignment.due_at + timedelta(days=2), room.teacher.user
    room.assignment.extensions.create(member=room.student, extra_minutes=30, by=by)
    room.assignment.extensions.create(member=room.classmate, due_at=later, extra_minutes=10, by=by)
    extension = merging.merge(room.student, room.classmate).extensions.get()
    assert (extension.due_at, extension.extra_minutes) == (later, 30)


def test_an_attempt_at_a_pool_counts_though_the_kept_student_drew_another_problem(room):
    room.problem = pool_that_parts_them(room)
    room.submit(["22.5", "7.5"], room.classmate)
    kept = merging.merge(room.student, room.classmate)
    assert pools.given_to(kept, room.assignment) == [room.problem]
    assert earned(room, kept) == 1


def test_the_preview_warns_of_typed_answers_that_could_not_be_submitted(room, teacher):
    theirs = pool_that_parts_them(room)
    type_in(variants.work_for(room.classmate, theirs), ["22.5", ""])
    url = f"{room.url('merge-students', room.student.pk)}?other={room.classmate.pk}"
    assert "could no longer submit" in text_of(teacher.get(url))
    assert merge_previews.preview(room.classmate, room.student).stranded == []


def test_an_exam_is_not_merged_while_it_runs_and_what_was_saved_then_counts(room):
    theirs = pool_that_parts_them(room)
    room.change(mode=Mode.EXAM, minutes=30)
    exams.start(room.student, room.assignment)
    exams.hand_in(room.student, room.assignment, timezone.now())
    exams.start(room.classmate, room.assignment)
    type_in(variants.work_for(room.classmate, theirs), ["22.5", "7.5"])
    with pytest.raises(Refused, match="is sitting"):
        merging.merge(room.student, room.classmate)

    Sitting.objects.filter(member=room.classmate).update(handed_in_at=timezone.now())
    merge_previews.preview(room.student, room.classmate)
    assert (SavedAnswers.objects.count(), Submission.objects.count()) == (1, 0)
    kept = merging.merge(room.student, room.classmate)
    assert (kept.sittings.count(), earned(room, kept)) == (1, 1)


def test_only_two_students_of_this_course_are_merged(room, teacher):
    before = stored(room)
    for other, why in ((room.student, "two different students"), (room.teacher, "Look at the list again")):
        url = f"{room.url('merge-students', room.student.pk)}?other={other.pk}"
        assert why in text_of(teacher.post(url, follow=True))
    assert stored(room) == before
