"""A regrade's preview and its applying, each done a few works at a time.

Any step may run twice, or stop half-way: a work is stored together with its finished outcome, under its lock.
"""

import logging
import time
from collections.abc import Mapping
from dataclasses import asdict

from django.db import transaction
from django.db.models import Exists, F, OuterRef, Q, QuerySet
from django.utils import timezone

from courses.models import AssignedProblem, Outcome, Regrade, Role, Stage, User, Work
from courses.services.errors import Refused
from courses.services.records import Record
from courses.services.regrading import carrying
from courses.services.regrading.matching import Match, Uncarried
from courses.services.scores import share_of
from grader.models import MAX_TRIES
from problems.errors import ProblemError
from problems.models import ProblemVersion

logger = logging.getLogger(__name__)

CHUNK = 20  # works
CHUNK_SECONDS = 0.25  # after which a chunk takes no further work


@transaction.atomic
def preview(
    problem: AssignedProblem, version: ProblemVersion, matches: Mapping[int, Match], by: User
) -> Regrade:
    """`matches` is keyed by the ids of the earlier versions. Any other preview gives way to this one."""
    problem = _locked(problem, version)
    others = problem.regrades.filter(stage__in=[Stage.PREVIEWING, Stage.PREVIEWED])
    others.update(stage=Stage.DROPPED)
    return problem.regrades.create(
        old_version=problem.version,
        version=version,
        matches={str(version_id): asdict(match) for version_id, match in matches.items()},
        by=by,
    )


@transaction.atomic
def apply(regrade: Regrade, by: User, reason: str, may_lower: bool = False) -> None:
    """From now on, those who begin get the new version. Asking twice does nothing more."""
    list(AssignedProblem.objects.select_for_update().filter(pk=regrade.problem_id))
    regrade.refresh_from_db()
    if regrade.applied_at:
        return
    if regrade.stage != Stage.PREVIEWED:
        raise Refused("Only a finished preview can be applied, and only the latest.")
    problem = _locked(regrade.problem, regrade.version)
    problem.version = regrade.version
    problem.save(update_fields=["version"])
    regrade.stage, regrade.by, regrade.reason, regrade.may_lower = Stage.APPLYING, by, reason, may_lower
    regrade.applied_at = regrade.active_at = timezone.now()
    regrade.save()


def advance(regrade_id: int) -> bool:
    """Do one chunk. True if there may be more."""
    running = Regrade.objects.filter(pk=regrade_id, stage__in=[Stage.PREVIEWING, Stage.APPLYING])
    regrade = running.select_related("version").first()
    if not regrade:
        return False
    works = pending(regrade).select_related("variant__version", "problem__assignment__course")
    if not (chunk := list(works.order_by("pk")[:CHUNK])):
        ended = Stage.APPLIED if regrade.applied_at else Stage.PREVIEWED
        running.filter(stage=regrade.stage).update(stage=ended)
        return False
    stop = time.monotonic() + CHUNK_SECONDS
    running.update(active_at=timezone.now())
    for work in chunk:
        _do(regrade, work)
        if time.monotonic() > stop:
            break
    return True


def pending(regrade: Regrade) -> QuerySet[Work]:
    """Work that began on the new version needs nothing, and an instructor's trial no preview."""
    done = outcomes(regrade).filter(work=OuterRef("pk"))
    works = Work.objects.filter(~Exists(done), problem=regrade.problem_id)
    if regrade.applied_at:
        return works.exclude(Q(created_at__gt=regrade.applied_at, variant__version=regrade.version_id))
    return works.filter(member__role=Role.STUDENT)


def outcomes(regrade: Regrade) -> QuerySet[Outcome]:
    """Those finished so far: of the preview, until the regrade is applied."""
    return regrade.outcomes.filter(preview=not regrade.applied_at, done=True)


def _locked(problem: AssignedProblem, version: ProblemVersion) -> AssignedProblem:
    problem = AssignedProblem.objects.select_for_update().get(pk=problem.pk)
    if problem.regrades.filter(stage=Stage.APPLYING).exists():
        raise Refused("A regrade of this problem is being applied. Wait until it has finished.")
    if problem.assignment.problems.filter(version=version).exclude(pk=problem.pk).exists():
        raise Refused("That version is on this assignment already, as a problem of its own.")
    return problem


def _do(regrade: Regrade, work: Work) -> None:
    """If the student submits or takes a hint meanwhile, the work stays pending, and is done afresh."""
    outcome, _ = regrade.outcomes.get_or_create(work=work, preview=not regrade.applied_at)
    unfinished = Outcome.objects.filter(pk=outcome.pk, done=False)
    # Counted first, so that a try that kills its process counts too.
    if not unfinished.filter(tries__lt=MAX_TRIES).update(tries=F("tries") + 1):
        return _leave(unfinished, work, "It could not be marked, through a fault on our side.")
    try:
        reworked = carrying.rework(regrade, work)
        other_figure = reworked.other_figure
    except (Uncarried, ProblemError) as reason:
        return _leave(unfinished, work, str(reason))
    except Exception:
        return logger.exception("Could not regrade work %d", work.pk)
    with transaction.atomic():
        if not outcome.preview and not carrying.still_current(reworked):
            unfinished.update(tries=0)
        elif unfinished.update(done=True):
            Outcome.objects.filter(pk=outcome.pk).update(
                earlier=None if outcome.preview else carrying.store(reworked, regrade.may_lower),
                before=reworked.before,
                marked=reworked.marked,
                submissions=sum(each.is_attempt for each in reworked.read),
                other_figure=other_figure,
                note=" ".join(reworked.notes),
            )


def _leave(unfinished: QuerySet[Outcome], work: Work, why: str) -> None:
    share = share_of(work.problem, Record.of_work(work))
    unfinished.update(done=True, stayed=True, note=why, before=share, marked=share)
