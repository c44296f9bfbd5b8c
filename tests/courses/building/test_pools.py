"""Pools and points on the build page, and on paper."""

import re

import pytest

from courses.models import Pool, SavedAnswers
from courses.services import assignments, enrolment, pools
from courses.services.errors import Refused
from problems.problem import read_problem
from tests.courses.building.steps import extend, from_now, look, post, sit, start_typing
from tests.courses.classroom import BEAM, FIXED, make_user, text_of


@pytest.fixture
def four(room):
    for letter in "BCD":
        source = FIXED.replace("The same for everyone", f"Beam {letter}")
        assignments.add_problem(room.assignment, read_problem(source, "problem.yaml"))
    return [problem.pk for problem in room.assignment.problems.all()]


def press(room, action, **fields):
    return post(room, "build", action=action, **fields)


def column(room, name):
    return list(room.assignment.problems.values_list(name, flat=True))


def test_a_pool_stands_together_with_equal_points_and_counts_by_its_picks(room, four):
    a, b, c, d = four
    page = press(room, "pool", ticked=[a, c], **{f"points-{a}": "4"})
    assert "3 for each student, 24 points in all" in page
    assert (column(room, "pk"), column(room, "points")) == ([a, c, b, d], [4, 4, 10, 10])
    pool = Pool.objects.get().pk
    press(room, f"pool:{pool}", ticked=[d])
    assert "3 for each student, 22 points" in press(room, "save", **{f"picks-{pool}": 2, f"points-{a}": 6})
    press(room, f"up:{b}")
    assert (column(room, "pk"), column(room, "points")) == ([b, a, c, d], [10, 6, 6, 6])
    press(room, f"up:{a}")
    assert column(room, "pk") == [a, c, d, b]


def test_a_pool_always_leaves_a_choice(room, four):
    assert "Tick two problems or more" in press(room, "pool", ticked=four[:1])
    press(room, "pool", ticked=four[:3])
    pool = Pool.objects.get().pk
    assert "fewer problems than the pool has" in press(room, "save", **{f"picks-{pool}": 3})
    press(room, f"take-out:{four[0]}")
    assert column(room, "pool") == [None, pool, pool, None]
    press(room, f"remove:{four[1]}")
    assert column(room, "pool") == [None] * 3
    assert "no longer on the assignment" in press(room, f"break-up:{pool}")


def test_pools_are_fixed_once_a_student_has_begun_but_points_are_not(room, four):
    press(room, "pool", ticked=four[1:])
    pool = Pool.objects.get().pk
    room.submit(room.right())
    for action in (f"break-up:{pool}", f"take-out:{four[1]}", f"remove:{four[1]}", f"pool:{pool}"):
        press(room, action, ticked=four[:1])
    assert "its pools cannot change" in press(room, "save", **{f"picks-{pool}": 2})
    assert (column(room, "pool"), Pool.objects.get().picks) == ([None, pool, pool, pool], 1)
    press(room, "save", **{f"points-{four[1]}": 5})
    assert column(room, "points") == [10, 5, 5, 5]


def test_a_started_exam_is_not_added_to_hidden_or_deleted(room):
    room.change(mode="exam")
    sit(room, room.student)
    with pytest.raises(Refused, match="no problem can be added"):
        assignments.add_problem(room.assignment, read_problem(BEAM.replace("one load", "a load"), "p.yaml"))
    assert "cannot become a draft" in press(room, "unpublish")
    assert "started this exam, so it cannot be deleted" in post(room, "delete-assignment")


def test_what_a_student_has_only_typed_is_not_deleted(room):
    start_typing(room)
    assert "give it 0 points" in press(room, f"remove:{room.problem.pk}")
    assert "cannot be deleted" in post(room, "delete-assignment")
    assert SavedAnswers.objects.exists()


def test_paper_has_each_students_own_pick(room, four):
    press(room, "pool", ticked=four[1:])
    for number in range(4):
        enrolment.join(room.course, make_user(f"s{number}", last_name=f"Z{number}"))
    expected = []
    for student in sorted(room.course.students(), key=lambda student: student.sort_key):
        expected += ["1. Beam with", f"2. {pools.given_to(student, room.assignment)[1]}"]
    for kind in ("print-sheets", "print-key"):
        assert re.findall(r"\d\. Beam \w+", all_pieces(room, kind)) == expected


def all_pieces(room, kind):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("courses.services.printing.PIECE_SECONDS", 1000)
        patch.setattr("courses.services.printing.LONGEST_PIECE_SECONDS", 1000)
        return look(room, kind)


def test_a_sheet_has_the_rosters_name_and_the_students_own_due_date(room, teacher):
    listed = room.course.memberships.create(
        user=make_user("roster:1"), role="student", last_name="Okafor", student_number="0042"
    )
    extend(room, listed, due_at=from_now().replace(year=2040, month=1, day=9, hour=12, minute=0))
    sheet = look(room, "print-sheets", student=listed.pk)
    assert "Okafor0042" in sheet
    assert "Due Mon 9 Jan 2040, 12:00" in sheet
    assert "roster:" not in sheet + text_of(teacher.get(room.url("print", room.assignment.pk)))
