"""Sitting an exam: starting its clock, handing in, and submitting what was saved when its time ends."""

import logging
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db import IntegrityError, transaction
from django.db.models import F
from django.utils import timezone

from courses.models import AssignedProblem, Assignment, Membership, SavedAnswers, Sitting, Work
from courses.models.modes import RULES
from courses.services import pools, saving, variants
from courses.services.errors import Refused
from courses.services.terms import Timetable, terms_for
from grader.marking import check_readable
from grader.models import MAX_TRIES
from grader.submissions import record

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Paper:
    """How much of one problem a member has answered. It says nothing of whether they are right."""

    problem: AssignedProblem
    work: Work | None = None  # None until they open it
    parts: int = 0
    answered: int = 0
    unreadable: int = 0


def start(member: Membership, assignment: Assignment) -> Sitting:
    """Starting again changes nothing."""
    terms = terms_for(member, assignment)
    if terms.sitting:
        return terms.sitting
    if not assignment.rules.sitting:
        raise Refused("This assignment has no clock to start.")
    if terms.closed:
        raise Refused("This exam has closed.")
    if terms.upcoming and not member.teaches:
        raise Refused("This exam has not opened yet.")
    try:
        with transaction.atomic():
            return Sitting.objects.create(assignment=assignment, member=member, started_at=terms.now)
    except IntegrityError:  # by a double click
        return assignment.sittings.get(member=member)


def hand_in(member: Membership, assignment: Assignment, arrival: datetime) -> None:
    terms = terms_for(member, assignment)
    if not terms.sitting:
        raise Refused("You have not started this exam.")
    if terms.accepts(arrival):
        Sitting.objects.filter(pk=terms.sitting.pk, handed_in_at=None).update(handed_in_at=arrival)
    collect(member, assignment)


def reopen(sitting: Sitting, minutes: int) -> None:
    """Let a member back in for at least so long. What they then hand in replaces what they had."""
    sitting.handed_in_at, sitting.reopened_until = None, timezone.now() + timedelta(minutes=minutes)
    sitting.save(update_fields=["handed_in_at", "reopened_until"])


def papers(member: Membership, assignment: Assignment) -> list[Paper]:
    works = member.work.filter(problem__assignment=assignment).select_related("variant__version")
    latest = {work.problem_id: work for work in works.order_by("number")}
    found = []
    for problem in pools.given_to(member, assignment):
        if not (work := latest.get(problem.pk)):
            found.append(Paper(problem))
            continue
        texts = saving.over_last_attempt(work, saving.entries(work))
        unreadable = check_readable(work.variant.variant, texts, assignment.course.decimal_mark)
        answered = sum(bool(text.strip()) for text in texts.values())
        found.append(Paper(problem, work, len(texts), answered, len(unreadable)))
    return found


def collect(member: Membership, assignment: Assignment) -> bool:
    """If the member's time has ended, submit what they saved. It can be called any number of times.

    False means that some of it failed. That stays saved, and holds up nothing else.
    """
    whole = True
    if assignment.rules.sitting and terms_for(member, assignment).closed:
        saved = member.work.filter(problem__assignment=assignment).exclude(saved=None)
        for work in saved.select_related("variant__version"):
            try:
                _collect(work)
            except Exception:
                logger.exception("Could not collect work %d", work.pk)
                SavedAnswers.objects.filter(work=work, tries__lt=MAX_TRIES).update(tries=F("tries") + 1)
                whole = False
    return whole


def ended() -> list[tuple[int, int]]:
    """The ids of a member and an exam, for everyone who has not come back since their time ended."""
    modes = [mode for mode, rules in RULES.items() if rules.sitting]
    saved = SavedAnswers.objects.filter(work__problem__assignment__mode__in=modes, tries__lt=MAX_TRIES)
    whose = sorted(saved.values_list("work__member", "work__problem__assignment").distinct())
    if not whose:
        return []
    exams = Assignment.objects.select_related("course").in_bulk({exam for _, exam in whose})
    timetable = Timetable(exams.values(), Membership.objects.filter(pk__in=saved.values("work__member")))
    return [(member, exam) for member, exam in whose if timetable.of(member, exams[exam]).closed]


def collect_ended(whose: Iterable[Sequence[int]] | None = None) -> None:
    """For some of those that have `ended`, or else for all."""
    for member_id, exam_id in ended() if whose is None else whose:
        try:
            exam = Assignment.objects.select_related("course").get(pk=exam_id)
            collect(Membership.objects.get(pk=member_id), exam)
        except Exception:  # the others must not wait for this one
            logger.exception("Could not collect exam %d from member %d", exam_id, member_id)


@transaction.atomic
def _collect(work: Work) -> None:
    variants.lock_latest(work)
    assignment = Assignment.objects.select_related("course").get(problems=work.problem_id)
    terms, row = terms_for(work.member, assignment), SavedAnswers.objects.filter(work=work).first()
    if not (row and terms.closed):
        return
    answers = saving.over_last_attempt(work, saving.take(work, row))
    if answers != saving.over_last_attempt(work, {}):
        token, decimal_mark = f"saved at {row.saved_at.isoformat()}", assignment.course.decimal_mark
        # Never before it was saved, so that it stays the last even if the exam's end has been moved.
        record(work.variant, answers, token, max(terms.closes_at, row.saved_at), decimal_mark, collected=True)
    row.delete()
