"""Uncovering a variant's solution a step at a time, at a cost that is stated first."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from django.db import transaction
from django.utils import timezone

from courses.models import Assignment, Hint, Membership, Work
from courses.services import variants
from courses.services.errors import Refused
from courses.services.records import Record
from courses.services.scores import points_for, still_worth
from courses.services.terms import terms_for
from courses.services.working import Working, working_for
from problems.parts import Part


@dataclass(frozen=True)
class Offer:
    """To uncover the steps from `first` to `last`. It holds nothing of what is in them."""

    first: int
    last: int
    rate: int  # per cent of the problem's points, for each step
    cost: Decimal  # in points, for them all
    shows: list[Part]  # whose answers they find
    worth: Decimal  # the most that the variant could score afterwards


def working_of(work: Work) -> Working:
    """Raises Refused if there is none, or if it would give away another assignment's answers."""
    if other := variants.held_by(work):
        raise Refused(
            f"You have these same numbers in “{other}”, so the steps are kept back until it closes."
        )
    return working_for(work.variant.variant, work.method, work.problem.assignment.course.conventions)


def offer(work: Work, working: Working, record: Record, last: int) -> Offer | None:
    """None if that step is uncovered already, or there is no such step."""
    rate = work.problem.assignment.hint_cost
    if not len(record.hints) < last <= len(working.solution.steps):
        return None
    new = _following(work, working, record.hints, last, rate)
    shown = {key for hint in new for key in hint.shows}
    return Offer(
        first=new[0].step,
        last=last,
        rate=rate,
        cost=points_for(min(rate * len(new) / 100, 1), work.problem.points),
        shows=[part for part in work.variant.variant.parts if part.key in shown],
        worth=still_worth(work, record._replace(hints=[*record.hints, *new])),
    )


def uncover(work: Work, last: int, rate: int) -> None:
    """Every step up to the one numbered `last`, at the `rate` that was offered. A step is paid for once."""
    _check_offered(work.member, work.problem.assignment, rate)
    working = working_of(work)
    if not 1 <= last <= len(working.solution.steps):
        raise Refused("The solution has no such step.")
    working.html(last)  # before the lock, and so that nobody pays for a step that cannot be shown
    with transaction.atomic():
        if not (variants.lock(work) and variants.is_present(work)):
            raise Refused(variants.OTHER_NUMBERS)
        _check_offered(work.member, Assignment.objects.get(problems=work.problem_id), rate)
        Work.objects.filter(pk=work.pk, method="").update(method=working.solution.method)
        Hint.objects.bulk_create(_following(work, working, list(work.hints.all()), last, rate))
    work.refresh_from_db(fields=["method"])


def _check_offered(member: Membership, assignment: Assignment, rate: int) -> None:
    if not assignment.rules.hints:
        raise Refused("This assignment has no hints.")
    if terms_for(member, assignment).closed:
        raise Refused("This assignment has closed, so hints have ended. Reload the page.")
    if rate != assignment.hint_cost:
        raise Refused("The cost of a hint has changed, so nothing was uncovered. Here is the new cost.")


def _following(work: Work, working: Working, taken: Sequence[Hint], last: int, rate: int) -> list[Hint]:
    shown, now, hints = {key for hint in taken for key in hint.shows}, timezone.now(), []
    for step in range(len(taken) + 1, last + 1):
        shows = [key for key in working.given_away_by(step) if key not in shown]
        shown.update(shows)
        hints.append(Hint(work=work, step=step, cost=rate, shows=shows, uncovered_at=now))
    return hints
