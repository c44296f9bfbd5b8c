"""Drawing an exam's numbers and figures ahead, since a whole class opens it in the same few seconds.

A student with no spare has theirs drawn when they open the problem, as in any other assignment.
"""

import logging
import time
from collections.abc import Iterator
from dataclasses import asdict
from datetime import timedelta
from functools import cache, partial
from importlib import metadata
from typing import Any

from django.db import IntegrityError
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from courses.lines import lines_of
from courses.models import AssignedProblem, Assignment, Course, Membership, Spare, Work
from courses.models.modes import RULES
from courses.services import pools
from courses.widgets import Drawing
from grader import kept_trials
from grader.diagnosis.blind_spots import avoidable_blind_spots
from problems import limits
from problems.figures import Figure, draw_structure
from problems.models import StoredVariant
from problems.prepared import Prepared, insert
from problems.store import draw_numbers
from problems.variant import Variant

logger = logging.getLogger(__name__)

AHEAD = timedelta(days=1)
CHUNK_SECONDS = 0.2
_RELEASE = metadata.version("freebody")


def take(member: Membership, problem: AssignedProblem) -> StoredVariant | None:
    """The member's spare as a variant, posed as the course now is. None if they may have had its numbers."""
    if not problem.assignment.rules.sitting:
        return None
    spare, version = _spare.first(problem.pk, member.pk, problem.version_id), problem.version
    if not spare or spare.seed is None:
        return None
    if version.problem.varies and (spare.parameters,) in _numbers_had(member.pk):
        return None
    posing = member.course.posing.suited_to(version.problem)
    stored = StoredVariant.of(version, spare.seed, spare.parameters, posing)
    insert(stored)
    if spare.pictures["style"] == _style(member.course):
        stored.figure = Figure(**spare.pictures["figure"])
        for key, drawing in _drawings(stored.variant, member.course).items():
            drawing.start_from(spare.pictures["given"][key])
    return stored


def advance() -> bool:
    """Draw for a moment. True if there may be more to draw."""
    end = time.monotonic() + CHUNK_SECONDS
    for problem, members in wanted():
        for place, member in enumerate(members):
            if not _draw(problem, member):
                _store([_empty(problem, each) for each in members[place:]])
                return True
            if time.monotonic() >= end:
                return True
    return False


def wanted() -> Iterator[tuple[AssignedProblem, list[int]]]:
    """Problems with the ids of the students who lack numbers for them, the soonest needed first."""
    for exam in _exams().select_related("course").order_by(F("opens_at").asc(nulls_first=True), "pk"):
        problems, students = pools.problems_of(exam), exam.course.students()
        given = cache(partial(_picked, problems))
        for problem in problems:
            spares = Spare.objects.filter(problem=problem, version=problem.version_id)
            lacking = students.exclude(pk__in=spares.values("member")).exclude(
                pk__in=problem.work.values("member")
            )
            members = [
                pk
                for pk in lacking.order_by("pk").values_list("pk", flat=True)
                if not problem.pool_id or problem.pk in given(pk)
            ]
            if members:
                yield problem, members


def clear_out() -> None:
    """Delete the spares of exams that are over or put off, and of versions that have been replaced."""
    Spare.objects.exclude(problem__assignment__in=_exams(), version=F("problem__version")).delete()


def _picked(problems: list[AssignedProblem], member_id: int) -> set[int]:
    return {problem.pk for problem in pools.picked(member_id, problems, lambda _: False)}


def _exams() -> QuerySet[Assignment]:
    """Those that are open, or soon will be."""
    now, modes = timezone.now(), [mode for mode, rules in RULES.items() if rules.sitting]
    near = Q(opens_at=None) | Q(opens_at__lt=now + AHEAD)
    return Assignment.objects.filter(near, mode__in=modes, published=True, released_at=None, due_at__gt=now)


def _draw(problem: AssignedProblem, member_id: int) -> bool:
    spare, version = _empty(problem, member_id), problem.version
    try:
        spare.seed, spare.parameters = draw_numbers(version.problem, avoidable_blind_spots)
        course = problem.assignment.course
        with limits.time_limit(limits.SOLVING, "drawing the figure", version.name):
            variant = course.pose(version.problem.variant_with(spare.parameters))
            spare.pictures = _pictures(variant, course)
    except Exception:  # the other problems must not wait for this one
        logger.exception("Could not draw problem %d ahead", problem.pk)
        return False
    kept_trials.prepare_ahead(version, variant)
    _store([spare])
    return True


def _pictures(variant: Variant, course: Course) -> dict[str, Any]:
    given = {key: drawing.given() for key, drawing in _drawings(variant, course).items()}
    return {"style": _style(course), "figure": asdict(draw_structure(variant)), "given": given}


def _drawings(variant: Variant, course: Course) -> dict[str, Drawing]:
    return {line.part.key: line.drawing for line in lines_of(variant, course) if line.drawing}


def _style(course: Course) -> str:
    """All that pictures depend on, beside the numbers. After a change they are drawn again on opening."""
    return repr((_RELEASE, course.conventions, course.decimal_mark, course.posing))


def _empty(problem: AssignedProblem, member_id: int) -> Spare:
    return Spare(problem=problem, member_id=member_id, version=problem.version)


def _store(spares: list[Spare]) -> None:
    try:
        Spare.objects.bulk_create(spares, ignore_conflicts=True)
    except IntegrityError:
        logger.info("A problem or a student was removed while numbers were drawn for them")


@Prepared
def _spare(problem: int, member: int, version: int) -> QuerySet[Spare]:
    return Spare.objects.filter(problem=problem, member=member, version=version)


@Prepared
def _numbers_had(member: int) -> QuerySet[Work, tuple[object]]:
    return Work.objects.filter(member=member).values_list("variant__parameters")
