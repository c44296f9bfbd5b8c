"""Copying a course to the next term."""

from datetime import UTC, datetime, timedelta

import pytest
from django.forms.models import model_to_dict
from django.utils import timezone

from courses.models import Course, Extension, Work
from courses.services import copying, drafts, library, pooling
from tests.courses.building.steps import extend
from tests.courses.classroom import BEAM, CLASSIFY, FIXED, make_assignment, text_of


def utc(*parts):
    return datetime(*parts, tzinfo=UTC)


def rows(found, *left_out):
    return [model_to_dict(row, exclude=["id", "course", *left_out]) for row in found.order_by("pk")]


def test_a_copy_has_the_settings_and_assignments_and_no_students_or_work(room):
    Course.objects.update(decimal_mark=",", moment_side="compression", reactions="HV", beam_degree="vertical")
    room.submit(["1", "", ""])
    extend(room, room.student, extra_minutes=5)
    room.assistant()
    room.change(released_at=timezone.now(), late_days=2, counting="last")
    exam = make_assignment(room.course, [BEAM, CLASSIFY, FIXED], mode="exam", minutes=50, release="manual")
    pooling.gather(exam, [problem.pk for problem in exam.problems.all()[1:]])
    exam.problems.exclude(pool=None).update(points=4)

    new = copying.copy_course(room.course, room.teacher.user, "Next", 364)
    old, copy = rows(Course.objects, "title", "join_code")
    assert old == copy
    moved = "due_at", "published", "released_at"
    assert rows(new.assignments, *moved) == rows(room.course.assignments, *moved)
    assert list(new.assignments.values_list("published", "released_at")) == [(False, None)] * 2
    again = new.assignments.get(mode="exam")
    assert rows(again.problems, "assignment", "pool") == rows(exam.problems, "assignment", "pool")
    assert [problem.pool for problem in again.problems.all()] == [None, *[again.pools.get()] * 2]
    assert list(new.memberships.values_list("user", "role")) == [(room.teacher.user_id, "instructor")]
    assert (Work.objects.count(), Extension.objects.count()) == (1, 1)


def test_uploads_and_drafts_are_copied_and_then_go_their_own_way(room):
    entry, _ = library.upload(room.course, room.teacher.user, FIXED.encode(), "beam.yaml")
    library.upload(room.course, room.teacher.user, CLASSIFY.encode(), "propped.yaml")
    draft = drafts.draft_for(room.teacher, entry)
    drafts.keep_aside(draft, room.teacher, "an older text")
    drafts.start(room.teacher, "half: [written")
    new = copying.copy_course(room.course, room.teacher.user, "Next", 0)
    assert rows(new.drafts) == rows(room.course.drafts)
    assert rows(new.uploads, "draft") == rows(room.course.uploads, "draft")
    copied = new.drafts.get(uploads__course=new)
    assert copied.kept_texts.get().source == "an older text"
    drafts.save(copied, new.memberships.get(), "changed", copied.revision)
    draft.refresh_from_db()
    assert draft.source == FIXED


@pytest.mark.parametrize(
    ("due_at", "days", "expected", "flagged"),
    [
        (utc(2030, 1, 14, 17), 182, utc(2030, 7, 15, 16), False),  # 17:00 in London, winter to summer
        (utc(2030, 9, 30, 22, 59), 119, utc(2031, 1, 27, 23, 59), False),
        (utc(2031, 3, 23, 1, 30), 7, utc(2031, 3, 30, 1, 30), True),  # skipped, so 02:30
        (utc(2031, 10, 19, 0, 30), 7, utc(2031, 10, 26, 1, 30), True),  # the second 01:30
    ],
)
def test_dates_keep_their_local_times(room, due_at, days, expected, flagged):
    room.change(due_at=due_at, opens_at=due_at - timedelta(days=2))
    assert [each.meets_clock_change for each in copying.moved(room.course, days)] == [flagged]
    copy = copying.copy_course(room.course, room.teacher.user, "Next", days).assignments.get()
    assert copy.due_at == expected
    zone = room.course.zone
    opens = room.assignment.opens_at.astimezone(zone).replace(tzinfo=None)
    assert copy.opens_at.astimezone(zone).replace(tzinfo=None) == opens + timedelta(days=days)


def test_the_page_previews_and_a_double_click_makes_one_copy(room, teacher):
    year = timezone.now().year + 1
    room.change(due_at=utc(2024, 1, 15, 17))
    url, fields = room.url("copy-course"), {"title": "Next", "first_due": f"{year}-07-01"}
    offered = teacher.get(url).context["form"].initial["first_due"]
    assert (offered.weekday(), offered >= timezone.now().date()) == (0, True)
    assert f"1 Jul {year}, 17:00" in text_of(teacher.post(url, fields | {"preview": "yes"}))
    for day, cause in (("2020-01-01", "has passed"), ("9999-12-31", "Check the year"), ("", "required")):
        assert cause in text_of(teacher.post(url, fields | {"first_due": day}))
    assert Course.objects.count() == 1
    assert "This is the copy" in text_of(teacher.post(url, fields, follow=True))
    assert "already teach a course called “Next”" in text_of(teacher.post(url, fields))
    assert Course.objects.get(title="Next").assignments.get().due_at == utc(year, 7, 1, 16)


def test_a_course_with_no_assignments_needs_no_date(room, teacher):
    room.assignment.delete()
    assert "This is the copy" in text_of(
        teacher.post(room.url("copy-course"), {"title": "Next"}, follow=True)
    )


def test_only_an_account_that_may_create_courses_copies_one(room, teacher):
    room.teacher.user.is_instructor = False
    room.teacher.user.save()
    assert teacher.post(room.url("copy-course"), {"title": "Next"}).status_code == 403
