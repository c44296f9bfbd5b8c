"""Which of an assignment's problems a student is given."""

import hashlib
from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from django.db.models import QuerySet
from django.urls import reverse

from courses.models import AssignedProblem, Assignment, Membership, Override, Pool, Work
from grader.models import Status
from problems.prepared import Prepared


class Link(NamedTuple):
    course_id: int
    problem_id: int
    title: str

    def get_absolute_url(self) -> str:
        return reverse("problem", args=[self.course_id, self.problem_id])


def problems_of(assignment: Assignment) -> list[AssignedProblem]:
    problems = _problems(assignment.pk)
    for problem in problems:
        problem.assignment = assignment
    return problems


def given_to(member: Membership, assignment: Assignment) -> list[AssignedProblem]:
    """In order. Staff are given them all."""
    problems = problems_of(assignment)
    outline = [(each.pk, each.pool_id, each.pool and each.pool.picks) for each in problems]
    given = _given(member, assignment, outline)
    return [problem for problem in problems if problem.pk in given]


def links_for(member: Membership, assignment: Assignment) -> list[Link]:
    """To the problems that are `given_to` the member, without reading their files."""
    rows = _listed(assignment.pk)
    given = _given(member, assignment, [row[1:] for row in rows])
    return [Link(assignment.course_id, pk, title) for title, pk, *_ in rows if pk in given]


def _given(member: Membership, assignment: Assignment, problems: Sequence[tuple[int, Any, Any]]) -> set[int]:
    """Each problem is its id, its pool's, and how many are picked from that."""
    given, pools = set(), defaultdict(list)
    for pk, pool, picks in problems:
        if pool and not member.teaches:
            pools[pool, picks].append(pk)
        else:
            given.add(pk)
    held = _held(member.pk, assignment.pk) if pools else set()
    return given.union(*(_picks(member.pk, among, picks, held) for (_, picks), among in pools.items()))


def is_given(member: Membership, problem: AssignedProblem) -> bool:
    if member.teaches or not problem.pool_id:
        return True
    among = _pool(problem.pool_id)
    held = _held(member.pk, problem.assignment_id)
    return bool(among) and problem.pk in _picks(member.pk, [pk for pk, _ in among], among[0][1], held)


def picked(
    member_id: int, problems: Sequence[AssignedProblem], holds: Callable[[AssignedProblem], bool]
) -> list[AssignedProblem]:
    """`problems` has all of each pool. The pick is a hash, so it need not be stored.

    A student keeps each problem that they `hold`, by an attempt or an override. After a merge those can
    be more than the pool's number.
    """
    given: set[int] = set()
    for pool, among in by_pool(problems).items():
        held = {problem.pk for problem in among if holds(problem)}
        given.update(_picks(member_id, [problem.pk for problem in among], pool.picks, held))
    return [problem for problem in problems if not problem.pool or problem.pk in given]


def typical(problems: Sequence[AssignedProblem]) -> list[AssignedProblem]:
    """As many problems, for as many points, as any student has."""
    return picked(0, problems, lambda problem: False)


def by_pool(problems: Sequence[AssignedProblem]) -> dict[Pool, list[AssignedProblem]]:
    pools = defaultdict(list)
    for problem in problems:
        if problem.pool:
            pools[problem.pool].append(problem)
    return pools


def _picks(member_id: int, among: list[int], number: int, held: set[int]) -> list[int]:
    order = sorted(among, key=lambda pk: (pk not in held, _lot(member_id, pk), pk))
    return order[: max(number, len(held.intersection(among)))]


def _lot(member_id: int, problem_id: int) -> bytes:
    return hashlib.sha256(f"{member_id} {problem_id}".encode()).digest()


def _held(member_id: int, assignment_id: int) -> set[int]:
    return {pk for (pk,) in _attempted_or_overridden(member_id, assignment_id)}


@Prepared
def _problems(assignment: int) -> QuerySet[AssignedProblem]:
    return AssignedProblem.objects.filter(assignment=assignment).select_related("version", "pool")


@Prepared
def _listed(assignment: int) -> QuerySet[AssignedProblem, tuple[str, int, Any, Any]]:
    problems = AssignedProblem.objects.filter(assignment=assignment)
    return problems.values_list("version__title", "pk", "pool", "pool__picks")


@Prepared
def _pool(pool: int) -> QuerySet[AssignedProblem, tuple[int, int]]:
    return AssignedProblem.objects.filter(pool=pool).order_by().values_list("pk", "pool__picks")


@Prepared
def _attempted_or_overridden(member: int, assignment: int) -> QuerySet[Any, tuple[int]]:
    theirs = {"member": member, "problem__assignment": assignment}
    attempted = Work.objects.filter(**theirs, variant__submissions__status=Status.ATTEMPT)
    overridden = Override.objects.filter(**theirs)
    return attempted.order_by().values_list("problem").union(overridden.order_by().values_list("problem"))
