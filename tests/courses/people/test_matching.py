"""Someone who joins by code and their row of the roster."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from courses.models import AccessLink, Matched, Role, User
from courses.services import enrolment, overrides
from courses.services.access.students import hand_out
from courses.services.errors import Refused
from courses.services.people import editing, merging
from tests.courses.classroom import make_user, text_of
from tests.courses.people.lists import CLASS, HEADER, join, load, numbered, preview, sections_of, stored


@pytest.mark.parametrize("roster_first", [True, False])
@pytest.mark.parametrize(
    ("username", "given"),
    [
        ("ann", {"number": " 123 "}),
        ("ann", {"email": "Ann@Example.edu"}),
        ("ANN@example.edu", {}),
        ("00123", {}),
    ],
)
def test_they_are_one_student_in_either_order(room, roster_first, username, given):
    if roster_first:
        load(room, CLASS)
    ann = join(room, username, **given)
    room.submit(room.right(ann), ann)
    load(room, CLASS)
    found = numbered(room, "00123")
    assert (found.user, found.name, sections_of(found)) == (ann.user, "Ann Lee", ["Lab 1"])
    assert found.work.get().variant.submissions.count() == 1
    assert room.course.students().count() == 5
    assert User.objects.count() == 6


def test_a_match_is_settled_by_one_import(room):
    load(room, HEADER + "Raj,Patel,00789,raj@example.edu,Lab 2\n")
    ann = join(room, "ann", "123")
    ann.sections.set([room.course.sections.get(), room.course.sections.create(name="Extra time")])
    load(room, CLASS)
    assert sections_of(ann) == ["Extra time", "Lab 1"]
    once = stored(room)
    load(room, CLASS)
    assert stored(room) == once


def test_a_later_roster_that_adds_emails_matches_those_who_joined_with_them(room):
    load(room, "Name,Student ID\n" + "".join(f"A{n} B{n},{n + 100}\n" for n in range(40)))
    extension = room.assignment.extensions.create(
        member=numbered(room, "100"), extra_minutes=5, by=room.teacher.user
    )
    for n in range(40):
        room.course.memberships.create(user=User.objects.create(username=f"s{n}@x.edu"), role=Role.STUDENT)
    text = "Student ID,Email,Section\n" + "".join(f"{n + 100},s{n}@x.edu,Lab\n" for n in range(40))
    with CaptureQueriesContext(connection) as queries:
        assert "40 matched" in load(room, text)
    assert len(queries) < 160
    extension.refresh_from_db()
    assert (extension.member.username, extension.member.name) == ("s0@x.edu", "A0 B0")
    assert (numbered(room, "107").username, numbered(room, "107").name) == ("s7@x.edu", "A7 B7")
    assert (room.course.students().count(), User.objects.count()) == (42, 43)
    assert room.course.sections.get().members.count() == 40
    assert "40 unchanged" in load(room, text)


def test_a_name_alone_is_only_a_suggestion(room, teacher):
    load(room, CLASS)
    assert not join(room, "zoe", first_name="zoe", last_name="MULLER").listed_at
    assert "have the same name" in text_of(teacher.get(room.url("students")))


def test_two_who_claim_one_row_are_left_to_the_instructor(room):
    join(room, "ann", "123"), join(room, "other", "00123")
    assert "Not matched with" in text_of(preview(room, CLASS))
    load(room, CLASS)
    assert not numbered(room, "00123").has_account


def test_a_doubtful_match_is_not_buried_in_a_long_preview(room):
    join(room, "bo", "789", first_name="Bo", last_name="Kim")
    join(room, "ann", "123", first_name="Ann", last_name="Lee")
    assert "Matched (2) Some to check, listed first Raj Patel" in text_of(preview(room, CLASS))


def test_an_email_does_not_match_against_another_id(room):
    load(room, CLASS)
    assert not join(room, "ann", "999", email="ann@example.edu").listed_at


def test_a_typed_id_takes_no_row_that_has_a_login_or_a_score(room):
    load(room, CLASS)
    ann = join(room, "ann", "123")
    overrides.override(room.problem, numbered(room, "00456"), 1, "On paper", room.teacher.user)
    for number in ("00123", "00456"):
        assert not join(room, f"second{number}", number).listed_at
    assert numbered(room, "00123").user == ann.user
    assert not numbered(room, "00456").has_account


def test_joining_does_not_undo_a_drop(room):
    load(room, CLASS)
    editing.drop(room.course.students().filter(student_number="00123"))
    assert room.page(join(room, "ann", "123")).status_code == 403


def test_a_wrong_match_is_pointed_out_and_undone_for_good(room, teacher):
    load(room, CLASS)
    row = numbered(room, "00123")
    room.assignment.extensions.create(member=row, extra_minutes=5, by=room.teacher.user)
    hand_out(room.course, [row], room.teacher.user)
    bo = join(room, "bo", "123", first_name="Bo", last_name="Kim")
    room.submit(room.right(bo), bo)
    assert "under another name" in text_of(teacher.get(room.url("students")))

    teacher.post(room.url("unmatch-student", bo.pk))
    load(room, CLASS)
    bo, row = merging.current(bo), numbered(room, "00123")
    assert (bo.name, bo.student_number, sections_of(bo), bo.work.count()) == ("Bo Kim", "", [], 1)
    assert (row.name, row.has_account, sections_of(row)) == ("Ann Lee", False, ["Lab 1"])
    assert room.assignment.extensions.get().member == AccessLink.objects.open().get().member == row
    assert join(room, "ann", "123").pk == row.pk
    assert "no match to undo" in text_of(teacher.post(room.url("unmatch-student", bo.pk), follow=True))


def test_an_invitation_joins_a_row_to_an_account_that_is_in_the_course(room):
    load(room, CLASS)
    merged = enrolment.attach(numbered(room, "00123"), room.student.user)
    assert (merged.pk, merged.name, merged.matched_on) == (room.student.pk, "Ann Lee", Matched.INVITATION)
    with pytest.raises(Refused, match="for someone else"):
        enrolment.attach(numbered(room, "00456"), room.student.user)
    with pytest.raises(Refused, match="already has an account"):
        enrolment.attach(merged, make_user("another"))
