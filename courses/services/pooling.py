"""Making and changing pools. A pool's problems stand together, have equal points, and outnumber its picks."""

from collections.abc import Collection, Mapping, Sequence
from itertools import chain

from django.db import transaction

from courses.models import AssignedProblem, Assignment, Pool
from courses.services.begun import begun
from courses.services.errors import Refused
from courses.services.pools import problems_of

Block = list[AssignedProblem]  # a problem by itself, or those of one pool


def blocks(problems: Sequence[AssignedProblem]) -> list[Block]:
    found: dict[Pool | AssignedProblem, Block] = {}
    for problem in problems:
        found.setdefault(problem.pool or problem, []).append(problem)
    return list(found.values())


def arrange(in_order: Sequence[Block]) -> None:
    problems = list(chain(*in_order))
    for position, problem in enumerate(problems, start=1):
        problem.position = position
    AssignedProblem.objects.bulk_update(problems, ["position"])


@transaction.atomic
def gather(assignment: Assignment, problem_ids: Collection[int], pool: Pool | None = None) -> Pool:
    """Put problems in a pool, or in a new one. They take the points of its first."""
    check_unlocked(assignment)
    chosen = assignment.problems.filter(pk__in=problem_ids, pool=None)
    if len(chosen) < (1 if pool else 2):
        raise Refused(f"Tick {'the problems' if pool else 'two problems or more'} to put in the pool.")
    points = (pool.problems.all() if pool else chosen)[0].points
    pool = pool or assignment.pools.create()
    chosen.update(pool=pool, points=points)
    arrange(blocks(problems_of(assignment)))
    return pool


@transaction.atomic
def set_picks(assignment: Assignment, picks: Mapping[int, int]) -> None:
    """`picks` is keyed by the pool's id."""
    for pool in assignment.pools.filter(pk__in=picks):
        if pool.picks == picks[pool.pk]:
            continue
        check_unlocked(assignment)
        if not 0 < picks[pool.pk] < pool.problems.count():
            raise Refused("Each student must get at least one of a pool's problems, and not all of them.")
        pool.picks = picks[pool.pk]
        pool.save(update_fields=["picks"])


@transaction.atomic
def take_out(problem: AssignedProblem) -> None:
    """A pool that is left with nothing to choose from is broken up."""
    pool = problem.pool
    if not pool:
        return
    check_unlocked(problem.assignment)
    pool.problems.remove(problem)
    if pool.problems.count() <= pool.picks:
        Pool.objects.filter(pk=pool.pk).delete()
    arrange(blocks(problems_of(problem.assignment)))


@transaction.atomic
def break_up(pool: Pool) -> None:
    check_unlocked(pool.assignment)
    pool.delete()


def check_unlocked(assignment: Assignment) -> None:
    if reason := begun(assignment):
        raise Refused(f"{reason}, so its pools cannot change.")
