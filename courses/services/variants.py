"""Giving a member their variants, so that what is shown of one does not give another away."""

from django.db import IntegrityError, transaction
from django.db.models import Q, QuerySet

from courses.models import AssignedProblem, Assignment, Membership, Regrade, Work
from courses.services import pools, stocking
from courses.services.errors import Refused
from courses.services.terms import terms_for
from grader import kept_trials
from grader.diagnosis.blind_spots import avoidable_blind_spots
from problems.models import StoredVariant
from problems.prepared import Prepared, insert
from problems.store import draw_variant

OTHER_NUMBERS = "This page shows numbers that are not yours now. Reload it."


def series(member: Membership, problem: AssignedProblem) -> QuerySet[Work]:
    """The member's variants, the latest first."""
    return (
        problem.work.filter(member=member)
        .select_related("variant__version", "member__user")
        .order_by("-number")
    )


def find(member: Membership, problem: AssignedProblem, **wanted: int) -> Work | None:
    """The latest of the member's variants that has the `wanted` number or pk."""
    for work in _series(problem.pk, member.pk):
        if all(getattr(work, name) == value for name, value in wanted.items()):
            work.problem, work.member = problem, member
            if work.variant.version_id == problem.version_id:
                work.variant.version = problem.version
            return work
    return None


def work_for(member: Membership, problem: AssignedProblem) -> Work:
    """The member's present variant, drawn on the first call. Two first calls at once get the same."""
    if work := find(member, problem):
        return work
    variant = stocking.take(member, problem) or _draw(member, problem)
    try:
        with transaction.atomic():
            if _still_has_version(problem):
                insert(work := Work(problem=problem, member=member, variant=variant))
                return work
    except IntegrityError:
        variant.delete()
        return series(member, problem).get(number=1)
    variant.delete()
    problem.refresh_from_db(fields=["version"])
    return work_for(member, problem)


def _still_has_version(problem: AssignedProblem) -> bool:
    """Numbers drawn while a regrade replaced the version would be left behind by it."""
    return bool(_with_version(problem.pk, problem.version_id))


def lock(work: Work) -> bool:
    """Hold the row until the transaction ends. False if it is gone, or was regraded since it was read."""
    return bool(_locked(work.pk, work.variant_id))


def lock_latest(work: Work) -> None:
    """As `lock`, but after a regrade the work is brought up to date. Raises Refused if it is gone."""
    while not lock(work):
        try:
            work.refresh_from_db(fields=["variant", "kept_share", "method"])
        except Work.DoesNotExist:
            raise Refused(OTHER_NUMBERS) from None


def is_present(work: Work) -> bool:
    return not Work.objects.filter(
        problem=work.problem_id, member=work.member_id, number__gt=work.number
    ).exists()


def take_fresh(work: Work) -> Work:
    """The variant after this one. Asking again for it, by a double click or a second tab, makes no third.

    A problem may have no new numbers left. Those that come round again bring their hints with them.
    """
    problem, member = work.problem, work.member
    if not problem.assignment.rules.fresh_variants:
        raise Refused("You keep your numbers in this assignment.")
    if terms_for(member, problem.assignment).closed:
        raise Refused("This assignment has closed.")
    variant = _draw(member, problem)
    with transaction.atomic():
        if not (lock(work) and is_present(work) and _still_has_version(problem)):
            variant.delete()
            return work_for(member, problem)
        twins = [each for each in _had(member, problem) if each.variant.parameters == variant.parameters]
        own = [each for each in twins if each.problem_id == problem.pk]
        if twins and not own:  # they belong to another assignment, which may have shown their answers
            variant.delete()
            own = [series(member, problem).get(pk=work.pk)]
            variant = work.variant.twin()
        method = own[-1].method if own else ""
        fresh = problem.work.create(member=member, number=work.number + 1, variant=variant, method=method)
        for hint in own[-1].hints.values("step", "cost", "shows", "uncovered_at") if own else ():
            fresh.hints.create(**hint)
    return fresh


def restart_trial(instructor: Membership, problem: AssignedProblem) -> None:
    """Forget an instructor's trial, so that their next visit has new numbers and all its attempts."""
    if not instructor.teaches:
        raise Refused("A student keeps their numbers.")
    problem.work.filter(member=instructor).delete()
    instructor.sittings.filter(assignment=problem.assignment_id).delete()


def held_by(work: Work) -> Assignment | None:
    """Another open assignment in which the student has these very numbers. It keeps their answers back.

    Their numbers there are drawn now if need be, so that they cannot turn out to be these later.
    """
    member = work.member
    if member.teaches:
        return None
    others = (
        _sharing_a_version(work.problem)
        .filter(assignment__course=member.course_id, assignment__published=True)
        .exclude(pk=work.problem_id)
    )
    for other in others.select_related("assignment__course", "version"):
        if (
            not terms_for(member, other.assignment).released
            and pools.is_given(member, other)
            and work_for(member, other).variant.parameters == work.variant.parameters
        ):
            return other.assignment
    return None


def _had(member: Membership, problem: AssignedProblem) -> QuerySet[Work]:
    """In any assignment, the earliest first."""
    works = member.work.filter(problem__in=_sharing_a_version(problem))
    return works.select_related("variant").order_by("pk")


def _draw(member: Membership, problem: AssignedProblem) -> StoredVariant:
    """Numbers that the member has not had, wherever there are any."""
    had = [work.variant.parameters for work in _had(member, problem)]
    stored = draw_variant(problem.version, avoidable_blind_spots, had, member.course.posing)
    kept_trials.prepare_ahead(problem.version, stored.variant)
    return stored


def _versions(problem: AssignedProblem) -> set[int]:
    """The one that it has and those that it had. The same numbers in any of them give each other away."""
    earlier = problem.regrades.exclude(applied_at=None).values_list("old_version", flat=True)
    return {problem.version_id, *earlier}


def _sharing_a_version(problem: AssignedProblem) -> QuerySet[AssignedProblem]:
    """Itself among them."""
    versions = _versions(problem)
    had_one = Regrade.objects.filter(old_version__in=versions).exclude(applied_at=None).values("problem")
    return AssignedProblem.objects.filter(Q(version__in=versions) | Q(pk__in=had_one))


@Prepared
def _series(problem: int, member: int) -> QuerySet[Work]:
    return Work.objects.filter(problem=problem, member=member).select_related("variant").order_by("-number")


@Prepared
def _with_version(problem: int, version: int) -> QuerySet[AssignedProblem, tuple[int]]:
    return AssignedProblem.objects.filter(pk=problem, version=version).order_by().values_list("pk")


@Prepared
def _locked(work: int, variant: int) -> QuerySet[Work, tuple[int]]:
    return Work.objects.select_for_update().filter(pk=work, variant=variant).values_list("pk")
