"""Which of an assignment's problems a student is given."""

import hashlib
from collections import defaultdict
from collections.abc import Callable, Sequence

from django.db.models import Q, QuerySet

from courses.models import AssignedProblem, Assignment, Membership, Pool
from courses.prepared import Prepared
from grader.models import Status


def problems_of(assignment: Assignment) -> list[AssignedProblem]:
    problems = _problems(assignment.pk)
    for problem in problems:
        problem.assignment = assignment
    return problems


def given_to(member: Membership, assignment: Assignment) -> list[AssignedProblem]:
    """In order. Staff are given them all."""
    problems = problems_of(assignment)
    if member.teaches or not any(problem.pool_id for problem in problems):
        return problems
    attempted = Q(work__member=member, work__variant__submissions__status=Status.ATTEMPT)
    pooled = assignment.problems.exclude(pool=None)
    held = {*pooled.filter(attempted).values_list("pk", flat=True)}
    held |= {*pooled.filter(overrides__member=member).values_list("pk", flat=True)}
    return picked(member.pk, problems, lambda problem: problem.pk in held)


def is_given(member: Membership, problem: AssignedProblem) -> bool:
    return not problem.pool_id or problem in given_to(member, problem.assignment)


def picked(
    member_id: int, problems: Sequence[AssignedProblem], holds: Callable[[AssignedProblem], bool]
) -> list[AssignedProblem]:
    """`problems` has all of each pool. The pick is a hash, so it need not be stored.

    A student keeps each problem that they `hold`, by an attempt or an override. After a merge those can
    be more than the pool's number.
    """
    left_out: set[int] = set()
    for pool, among in by_pool(problems).items():
        held = {problem.pk for problem in among if holds(problem)}
        order = sorted((p.pk not in held, _lot(member_id, p.pk), p.pk) for p in among)
        left_out.update(pk for *_, pk in order[max(pool.picks, len(held)) :])
    return [problem for problem in problems if problem.pk not in left_out]


def typical(problems: Sequence[AssignedProblem]) -> list[AssignedProblem]:
    """As many problems, for as many points, as any student has."""
    return picked(0, problems, lambda problem: False)


def by_pool(problems: Sequence[AssignedProblem]) -> dict[Pool, list[AssignedProblem]]:
    pools = defaultdict(list)
    for problem in problems:
        if problem.pool:
            pools[problem.pool].append(problem)
    return pools


def _lot(member_id: int, problem_id: int) -> bytes:
    return hashlib.sha256(f"{member_id} {problem_id}".encode()).digest()


@Prepared
def _problems(assignment: int) -> QuerySet[AssignedProblem]:
    return AssignedProblem.objects.filter(assignment=assignment).select_related("version", "pool")
