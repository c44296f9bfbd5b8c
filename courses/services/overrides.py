"""Scores set by hand. Each change is a new record, and no regrade touches them."""

from decimal import Decimal

from courses.models import AssignedProblem, Membership, Override, User
from courses.services.errors import Refused
from courses.services.scores import show_points


def override(problem: AssignedProblem, student: Membership, points: Decimal, reason: str, by: User) -> None:
    if not 0 <= points <= problem.points:
        raise Refused(f"The points must be from 0 to {show_points(problem.points)}.")
    if not reason.strip():
        raise Refused("Give a reason. The student will see it.")
    last = standing(problem, student)
    if not last or (last.points, last.out_of, last.reason) != (points, problem.points, reason):
        problem.overrides.create(member=student, points=points, out_of=problem.points, reason=reason, by=by)


def withdraw(problem: AssignedProblem, student: Membership, reason: str, by: User) -> None:
    """The marks count again."""
    if not standing(problem, student):
        raise Refused("This score has no override to withdraw.")
    problem.overrides.create(member=student, points=None, out_of=problem.points, reason=reason, by=by)


def history(problem: AssignedProblem, student: Membership) -> list[Override]:
    """The latest first."""
    return list(Override.objects.filter(problem=problem, member=student).select_related("by").order_by("-pk"))


def standing(problem: AssignedProblem, student: Membership) -> Override | None:
    last = next(iter(history(problem, student)), None)
    return last if last and last.points is not None else None
