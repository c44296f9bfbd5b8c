"""Building, publishing and releasing assignments. Nothing here can destroy what a student typed."""

from collections.abc import Mapping
from decimal import Decimal

from django.db import transaction
from django.db.models import Max, QuerySet
from django.utils import timezone

from courses.models import AssignedProblem, Assignment, Override, Work
from courses.services import pooling
from courses.services.begun import begun, started, submitted, typed
from courses.services.errors import Refused
from courses.services.pools import problems_of
from courses.services.terms import Terms
from problems.problem import Problem
from problems.store import publish as publish_version

MAX_PROBLEMS = 50


@transaction.atomic
def add_problem(assignment: Assignment, problem: Problem) -> AssignedProblem:
    """Put a problem at the end. One that is there already stays where it is."""
    version = publish_version(problem)
    if existing := assignment.problems.filter(version=version).first():
        return existing
    if reason := why_complete(assignment):
        raise Refused(reason)
    if assignment.problems.count() >= MAX_PROBLEMS:
        raise Refused(f"An assignment holds at most {MAX_PROBLEMS} problems.")
    last = assignment.problems.aggregate(last=Max("position"))["last"] or 0
    return assignment.problems.get_or_create(version=version, defaults={"position": last + 1})[0]


def why_complete(assignment: Assignment) -> str:
    """Why no problem can be added, or else nothing."""
    if assignment.published and Terms(assignment).closed:
        return "This assignment has closed, so students could not answer a new problem on it."
    return "Students have started this exam, so no problem can be added." if started(assignment) else ""


@transaction.atomic
def set_points(assignment: Assignment, points: Mapping[int, Decimal]) -> None:
    """`points` is keyed by the assigned problem's id. The rest of its pool follows it."""
    for problem in assignment.problems.filter(pk__in=points):
        alike = {"pool": problem.pool_id} if problem.pool_id else {"pk": problem.pk}
        assignment.problems.filter(**alike).update(points=points[problem.pk])


@transaction.atomic
def move_problem(problem: AssignedProblem, step: int) -> None:
    """A pool moves, and is passed, as one."""
    blocks = pooling.blocks(problems_of(problem.assignment))
    place = next(place for place, block in enumerate(blocks) if problem in block)
    blocks.insert(max(place + step, 0), blocks.pop(place))
    pooling.arrange(blocks)


@transaction.atomic
def remove_problem(problem: AssignedProblem) -> None:
    if problem.overrides.exists():
        raise Refused(f"Scores have been set by hand on “{problem}”. To leave it out, give it 0 points.")
    pooling.take_out(problem)
    work = _held(problem.work.all())
    if submitted(work) or typed(work):
        raise Refused(f"Students have answered “{problem}”. To leave it out, give it 0 points.")
    work.delete()
    problem.delete()


@transaction.atomic
def delete(assignment: Assignment) -> None:
    work = _held(Work.objects.filter(problem__assignment=assignment))
    if reason := why_kept(assignment):
        raise Refused(f"{reason}, so it cannot be deleted.")
    work.delete()
    assignment.delete()


def why_kept(assignment: Assignment) -> str:
    """Why it cannot be deleted, as the start of a sentence, or else nothing."""
    if Override.objects.filter(problem__assignment=assignment).exists():
        return "Scores have been set by hand on this assignment"
    return begun(assignment)


def publish(assignment: Assignment) -> None:
    if not assignment.problems.exists():
        raise Refused("Add a problem before you publish.")
    if Terms(assignment).closed and not assignment.published:
        raise Refused("The due date has passed, so students would see the answers at once. Change it first.")
    assignment.published = True
    assignment.save(update_fields=["published"])


@transaction.atomic
def unpublish(assignment: Assignment) -> None:
    if reason := begun(assignment, typing=False):
        raise Refused(f"{reason}, so it cannot become a draft.")
    if assignment.published and Terms(assignment).released:
        raise Refused("Students can see this assignment's answers, so it cannot become a draft.")
    assignment.published = False
    assignment.save(update_fields=["published"])


def release(assignment: Assignment) -> None:
    """Close the assignment now, and show students their answers. An extension runs on to its due date."""
    if not assignment.published:
        raise Refused("A draft has no answers to release. Publish it first.")
    if not (assignment.released_at or Terms(assignment).released):
        assignment.released_at = timezone.now()
        assignment.save(update_fields=["released_at"])


def _held(work: QuerySet[Work]) -> QuerySet[Work]:
    list(work.select_for_update(of=["self"]))  # waits for any submission that is on its way in
    return work
