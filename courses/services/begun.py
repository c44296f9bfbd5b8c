"""Whether students have begun an assignment, after which it must stay as they found it."""

from django.db.models import Q, QuerySet

from courses.models import Assignment, Role, SavedAnswers, Work
from grader.models import Submission


def begun(assignment: Assignment, *, typing: bool = True) -> str:
    """How they have, as the start of a sentence, or else nothing. Without `typing`, drafts do not count."""
    work = Work.objects.filter(problem__assignment=assignment)
    if submitted(work):
        return "Students have submitted answers to this assignment"
    if started(assignment):
        return "Students have started this exam"
    if typing and typed(work):
        return "Students have typed answers to this assignment"
    return ""


def started(assignment: Assignment) -> bool:
    return assignment.sittings.filter(member__role=Role.STUDENT).exists()


def submitted(work: QuerySet[Work]) -> bool:
    theirs = work.filter(member__role=Role.STUDENT)
    return Submission.objects.filter(
        Q(variant__work__in=theirs) | Q(variant__left_in__work__in=theirs)
    ).exists()


def typed(work: QuerySet[Work]) -> bool:
    saved = SavedAnswers.objects.filter(work__in=work.filter(member__role=Role.STUDENT))
    return any(entry["text"].strip() for each in saved for entry in each.entries.values())
