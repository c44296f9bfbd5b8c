"""Background work that failed so often that it waits for a person: marking, regrading, collecting an exam.

It stops waiting when it is tried again, or when the student's score on the problem is set by hand.
"""

from typing import NamedTuple

from django.db import transaction
from django.db.models import Exists, OuterRef, Q, QuerySet

from courses.models import (
    AssignedProblem,
    Assignment,
    Course,
    Membership,
    Outcome,
    Override,
    Regrade,
    SavedAnswers,
    Stage,
    Work,
)
from grader.models import MAX_TRIES, Submission


class Failure(NamedTuple):
    work: Work
    what: str


def of_course(course: Course) -> list[Failure]:
    found = [
        Failure(work, what)
        for what, works in _works().items()
        for work in works.filter(member__course=course).select_related(
            "member__user", "problem__assignment", "problem__version"
        )
    ]
    return sorted(found, key=lambda each: (each.work.problem_id, each.work.member.sort_key, each.work.pk))


def count() -> int:
    """Over the whole site."""
    return sum(works.count() for works in _works().values())


def has_uncollected(member: Membership, exam: Assignment) -> bool:
    """Whether collecting their answers has failed, even once."""
    return SavedAnswers.objects.filter(
        work__member=member, work__problem__assignment=exam, tries__gt=0
    ).exists()


@transaction.atomic
def try_again(course: Course) -> None:
    """The next sweep takes it all up."""
    _unmarked().filter(variant__work__member__course=course).update(tries=0)
    _uncollected().filter(work__member__course=course).update(tries=0)
    outcomes = _unregraded().filter(work__member__course=course)
    # Locked as for applying a regrade, so that no later one begins meanwhile.
    problems = AssignedProblem.objects.filter(pk__in=outcomes.values("regrade__problem"))
    list(problems.select_for_update().order_by("pk"))
    regrades = set(outcomes.values_list("regrade", flat=True))
    outcomes.delete()
    Regrade.objects.filter(pk__in=regrades).update(stage=Stage.APPLYING)


def _works() -> dict[str, QuerySet[Work]]:
    same = {"problem": OuterRef("problem"), "member": OuterRef("member")}
    latest = Override.objects.filter(~Exists(Override.objects.filter(**same, pk__gt=OuterRef("pk"))), **same)
    works = Work.objects.filter(~Exists(latest.filter(Q(excused=True) | Q(points__isnull=False))))
    return {
        "An attempt could not be marked": works.filter(variant__in=_unmarked().values("variant")),
        "The saved answers could not be handed in": works.filter(pk__in=_uncollected().values("work")),
        "It could not be regraded": works.filter(pk__in=_unregraded().values("work")),
    }


def _unmarked() -> QuerySet[Submission]:
    return Submission.objects.waiting().filter(tries__gte=MAX_TRIES)


def _uncollected() -> QuerySet[SavedAnswers]:
    return SavedAnswers.objects.filter(tries__gte=MAX_TRIES)


def _unregraded() -> QuerySet[Outcome]:
    """In each problem's last regrade, once it has ended."""
    later = Regrade.objects.filter(
        problem=OuterRef("regrade__problem"), applied_at__gt=OuterRef("regrade__applied_at")
    )
    return Outcome.objects.filter(
        ~Exists(later), regrade__stage=Stage.APPLIED, preview=False, stayed=True, tries__gte=MAX_TRIES
    )
