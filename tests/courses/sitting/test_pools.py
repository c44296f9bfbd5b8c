"""A random pick from a pool."""

from collections import Counter

import pytest

from courses.services import assignments, pools, variants
from problems.problem import read_problem
from tests.courses.classroom import FIXED, client_for


@pytest.fixture
def pooled(room):
    """Two of four problems, besides the one that everybody has."""
    pool = room.assignment.pools.create(picks=2)
    for letter in "ABCD":
        source = FIXED.replace("The same for everyone", f"Pooled {letter}")
        assignments.add_problem(room.assignment, read_problem(source, "problem.yaml"))
    room.assignment.problems.exclude(pk=room.problem.pk).update(pool=pool)
    return pools.problems_of(room.assignment)[1:]


def answer(room, problem):
    work = variants.work_for(room.student, problem)
    fields = {"answer-1": "22.5", "answer-2": "7.5", "work": work.pk, "seen": work.variant_id, "token": "t"}
    return client_for(room.student).post(problem.get_absolute_url(), fields)


def test_a_student_can_open_their_picks_and_no_others(room, pooled):
    client = client_for(room.student)
    listing = client.get(room.assignment.get_absolute_url()).content.decode()
    statuses = [client.get(problem.get_absolute_url()).status_code for problem in pooled]
    assert sorted(statuses) == [200, 200, 404, 404]
    assert [str(problem) in listing for problem in pooled] == [status == 200 for status in statuses]


def test_only_the_picks_are_possible_points(room, pooled):
    answer(room, pools.given_to(room.student, room.assignment)[1])
    assert (room.score().earned, room.score().possible) == (10, 30)


def test_every_pair_is_about_as_likely(pooled):
    pairs = Counter(tuple(pools.picked(member, pooled, lambda problem: False)) for member in range(1200))
    assert len(pairs) == 6
    assert all(140 < count < 260 for count in pairs.values())  # 200 each, with a deviation of 13


def test_an_answered_pick_is_kept_when_the_pool_shrinks(room, pooled):
    room.assignment.pools.update(picks=4)
    answer(room, pooled[2])
    room.assignment.pools.update(picks=1)
    assert pools.given_to(room.student, room.assignment) == [room.problem, pooled[2]]
    assert (room.score().earned, room.score().possible) == (10, 20)


@pytest.mark.parametrize("holding", ["answered", "overridden"])
@pytest.mark.parametrize("held", [[0], [3], [1, 2]])
def test_what_is_held_is_all_that_can_be_opened_of_a_shrunk_pool(room, pooled, holding, held):
    room.assignment.pools.update(picks=4)
    for place in held:
        if holding == "answered":
            answer(room, pooled[place])
        else:
            by_hand = {"points": 1, "out_of": 10, "reason": "Seen on paper", "by": room.teacher.user}
            pooled[place].overrides.create(member=room.student, **by_hand)
    room.assignment.pools.update(picks=1)
    assert [place for place, each in enumerate(pooled) if pools.is_given(room.student, each)] == held
    assert sum(pools.is_given(room.classmate, each) for each in pooled) == 1


def test_staff_are_given_every_problem(room, pooled):
    assert len(pools.given_to(room.teacher, room.assignment)) == 5


def test_problems_held_beyond_the_pools_number_are_shown_as_not_counted(room, pooled, teacher):
    room.assignment.pools.update(picks=4)
    for problem in pooled[:2]:
        answer(room, problem)
    room.assignment.pools.update(picks=1)
    assert (room.score().earned, room.score().possible) == (10, 20)
    assert teacher.get(room.url("assignment-csv", room.assignment.pk)).content.count(b"not counted") == 1
    assert teacher.get(room.url("student", room.student.pk)).content.count(b"Not counted") == 1
