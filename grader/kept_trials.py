"""Sharing a variant's trials between processes. Finding them takes an exact solve, and using them none."""

import hashlib
import json
import logging
from importlib import metadata

from django.db.models import QuerySet

from grader.models import KeptTrials
from grader.trials import adopt, trials
from problems.limits import SOLVING, time_limit
from problems.models import ProblemVersion
from problems.prepared import Prepared
from problems.variant import Variant

logger = logging.getLogger(__name__)

_RELEASE = metadata.version("freebody")


def prepare(version: ProblemVersion, variant: Variant) -> None:
    """Give the variant the trials that are kept for it, or else find and keep them."""
    if not variant.problem.symbols:
        return
    identity = repr((_RELEASE, version.digest, json.dumps(variant.parameters), variant.posing))
    digest = hashlib.sha256(identity.encode()).hexdigest()
    if kept := _kept.first(digest):
        adopt(variant, kept.symbols)
        return
    with time_limit(SOLVING, "choosing values for the symbols", version.name):
        symbols = [dict(trial.symbols) for trial in trials(variant)]
    KeptTrials.objects.bulk_create([KeptTrials(digest, symbols)], ignore_conflicts=True)


def prepare_ahead(version: ProblemVersion, variant: Variant) -> None:
    """When its numbers are drawn, and not at the deadline. Never raises, since marking tries again."""
    try:
        prepare(version, variant)
    except Exception:
        logger.exception("Could not find the trials of a variant of problem version %d", version.pk)


@Prepared
def _kept(digest: str) -> QuerySet[KeptTrials]:
    return KeptTrials.objects.filter(digest=digest)
