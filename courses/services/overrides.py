"""Scores set by hand, and excuses. Each change is a new record, and no regrade touches them."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal

from django.db import transaction

from courses.models import AssignedProblem, Assignment, Membership, Override, User
from courses.services import pools
from courses.services.errors import Refused
from courses.services.scores import show_points

Target = AssignedProblem | Assignment  # an assignment stands for those of its problems that the student has


def override(target: Target, student: Membership, points: Decimal, reason: str, by: User) -> None:
    """An assignment's points are shared among the problems by their worth, and add up exactly."""
    with _turn(student):
        scored = _scored(target, student)
        worths = _worths(scored)
        if not 0 <= points <= sum(worths):
            raise Refused(f"The points must be from 0 to {show_points(sum(worths, Decimal(0)))}.")
        for problem, share in zip(scored, shared(points, worths), strict=True):
            _set(problem, student, share, reason, by)


def excuse(target: Target, student: Membership, reason: str, by: User) -> None:
    """It is left out of both what they earn and what they could."""
    with _turn(student):
        for problem in _given(target, student):
            _set(problem, student, None, reason, by)


def withdraw(target: Target, student: Membership, reason: str, by: User) -> None:
    """The marks count again."""
    with _turn(student):
        problems = [problem for problem in _given(target, student) if standing(problem, student)]
        if not problems:
            raise Refused("This score has no override to withdraw.")
        for problem in problems:
            problem.overrides.create(member=student, points=None, out_of=problem.points, reason=reason, by=by)


def standing(problem: AssignedProblem, student: Membership) -> Override | None:
    """The override or the excuse that counts."""
    last = Override.objects.filter(problem=problem, member=student).order_by("pk").last()
    return last if last and (last.excused or last.points is not None) else None


def excuses(assignment: Assignment, student: Membership) -> list[Override]:
    """Those that stand."""
    rows = student.overrides.filter(problem__assignment=assignment).select_related("problem__version")
    latest = {row.problem_id: row for row in rows.order_by("problem__position", "pk")}
    return [row for row in latest.values() if row.excused]


def most(target: Target, student: Membership) -> Decimal:
    """The most that an override can give."""
    return sum(_worths(_scored(target, student)), Decimal(0))


def shared(points: Decimal, worths: Sequence[Decimal]) -> list[Decimal]:
    """In proportion, to hundredths. Those left over go to the shares that rounding cut most."""
    cents, whole = int(points * 100), int(sum(worths) * 100) or 1
    cut = [divmod(cents * int(worth * 100), whole) for worth in worths]
    spare = cents - sum(share for share, _ in cut)
    raised = sorted(range(len(cut)), key=lambda index: -cut[index][1])[:spare]
    return [Decimal(share + (index in raised)) / 100 for index, (share, _) in enumerate(cut)]


@contextmanager
def _turn(student: Membership) -> Iterator[None]:
    """One change to a student's scores at a time, and all of it or none."""
    with transaction.atomic():
        Membership.objects.select_for_update().get(pk=student.pk)
        yield


def _given(target: Target, student: Membership) -> list[AssignedProblem]:
    if isinstance(target, Assignment):
        if problems := pools.given_to(student, target):
            return problems
        raise Refused("This assignment has no problems.")
    if not pools.is_given(student, target):
        raise Refused(f"{student.name} was not given this problem of the pool.")
    return [target]


def _scored(target: Target, student: Membership) -> list[AssignedProblem]:
    """An excuse from some of an assignment's problems stays. One from all of them gives way."""
    given = _given(target, student)
    excused = {each.problem_id for each in excuses(given[0].assignment, student)}
    return [problem for problem in given if problem.pk not in excused] or given


def _worths(problems: Sequence[AssignedProblem]) -> list[Decimal]:
    """Nothing for those beyond their pool's number, which a student can hold after a merge."""
    beyond = [problem for pool, among in pools.by_pool(problems).items() for problem in among[pool.picks :]]
    return [Decimal(0) if problem in beyond else problem.points for problem in problems]


def _set(
    problem: AssignedProblem, student: Membership, points: Decimal | None, reason: str, by: User
) -> None:
    """No points is an excuse. The same again, as from a double click, adds no record."""
    if not reason.strip():
        raise Refused("Give a reason. The student will see it.")
    last = standing(problem, student)
    if not last or (last.points, last.out_of, last.reason) != (points, problem.points, reason):
        problem.overrides.create(
            member=student, points=points, excused=points is None, out_of=problem.points, reason=reason, by=by
        )
