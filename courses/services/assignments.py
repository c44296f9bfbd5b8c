"""Building, publishing and releasing assignments. Nothing here can destroy what a student submitted."""

from collections.abc import Mapping
from decimal import Decimal

from django.db import transaction
from django.db.models import Max, Q, QuerySet
from django.utils import timezone

from courses.models import AssignedProblem, Assignment, Override, Role, Work
from courses.services.errors import Refused
from courses.services.terms import Terms
from grader.models import Submission
from problems.problem import Problem
from problems.store import publish as publish_version

MAX_PROBLEMS = 50


@transaction.atomic
def add_problem(assignment: Assignment, problem: Problem) -> AssignedProblem:
    """Put a problem at the end. One that is there already stays where it is."""
    version = publish_version(problem)
    if existing := assignment.problems.filter(version=version).first():
        return existing
    if assignment.published and Terms(assignment).closed:
        raise Refused("This assignment has closed, so students could not answer a new problem on it.")
    if assignment.problems.count() >= MAX_PROBLEMS:
        raise Refused(f"An assignment holds at most {MAX_PROBLEMS} problems.")
    last = assignment.problems.aggregate(last=Max("position"))["last"] or 0
    return assignment.problems.get_or_create(version=version, defaults={"position": last + 1})[0]


@transaction.atomic
def set_points(assignment: Assignment, points: Mapping[int, Decimal]) -> None:
    """`points` is keyed by the assigned problem's id."""
    for problem in assignment.problems.filter(pk__in=points):
        problem.points = points[problem.pk]
        problem.save(update_fields=["points"])


@transaction.atomic
def move_problem(problem: AssignedProblem, step: int) -> None:
    problems = list(problem.assignment.problems.all())
    place = problems.index(problem)
    problems.insert(max(place + step, 0), problems.pop(place))
    for position, each in enumerate(problems, start=1):
        each.position = position
    AssignedProblem.objects.bulk_update(problems, ["position"])


@transaction.atomic
def remove_problem(problem: AssignedProblem) -> None:
    if problem.overrides.exists():
        raise Refused(f"Scores have been set by hand on “{problem}”. To leave it out, give it 0 points.")
    _discard(problem.work.all(), f"Students have answered “{problem}”. To leave it out, give it 0 points.")
    problem.delete()


@transaction.atomic
def delete(assignment: Assignment) -> None:
    if Override.objects.filter(problem__assignment=assignment).exists():
        raise Refused("Scores have been set by hand on this assignment, so it cannot be deleted.")
    work = Work.objects.filter(problem__assignment=assignment)
    _discard(work, "Students have submitted answers to this assignment, so it cannot be deleted.")
    assignment.delete()


def publish(assignment: Assignment) -> None:
    if not assignment.problems.exists():
        raise Refused("Add a problem before you publish.")
    if Terms(assignment).closed and not assignment.published:
        raise Refused("The due date has passed, so students would see the answers at once. Change it first.")
    assignment.published = True
    assignment.save(update_fields=["published"])


@transaction.atomic
def unpublish(assignment: Assignment) -> None:
    if has_submissions(assignment):
        raise Refused("Students have submitted answers to this assignment, so it cannot become a draft.")
    if assignment.published and Terms(assignment).closed:
        raise Refused("Students can see this assignment's answers, so it cannot become a draft.")
    assignment.published = False
    assignment.save(update_fields=["published"])


def release(assignment: Assignment) -> None:
    """Close the assignment now, and show students their answers."""
    if not assignment.published:
        raise Refused("A draft has no answers to release. Publish it first.")
    if not (assignment.released_at or Terms(assignment).released):
        assignment.released_at = timezone.now()
        assignment.save(update_fields=["released_at"])


def has_submissions(assignment: Assignment) -> bool:
    return _by_students(Work.objects.filter(problem__assignment=assignment)).exists()


def _by_students(work: QuerySet[Work]) -> QuerySet[Submission]:
    theirs = work.filter(member__role=Role.STUDENT)
    return Submission.objects.filter(Q(variant__work__in=theirs) | Q(variant__left_in__work__in=theirs))


def _discard(work: QuerySet[Work], refusal: str) -> None:
    list(work.select_for_update(of=["self"]))  # waits for any submission that is on its way in
    if _by_students(work).exists():
        raise Refused(refusal)
    work.delete()
