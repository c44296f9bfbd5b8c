"""How the database, the broker and the queue stand."""

import logging
from functools import cache
from typing import NamedTuple

from django.conf import settings
from django.db import Error, connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Count, Min
from django.utils import timezone

from courses.models import Regrade, Stage
from courses.services import set_aside
from freebody.celery import app
from grader.models import MAX_TRIES, Submission

logger = logging.getLogger(__name__)

_IMPATIENT = {"socket_connect_timeout": 0.5, "socket_timeout": 0.5}  # seconds; a probe must not wait


class Queue(NamedTuple):
    """Read from the database, so it is true whatever the broker has lost."""

    depth: int  # submissions that wait for a mark, apart from those set aside
    oldest_seconds: float
    regrades: int
    set_aside: int
    broker: str


def queue() -> Queue:
    waiting = Submission.objects.waiting().filter(tries__lt=MAX_TRIES)
    found = waiting.aggregate(depth=Count("pk"), oldest=Min("received_at"))
    age = (timezone.now() - found["oldest"]).total_seconds() if found["depth"] else 0.0
    return Queue(
        depth=found["depth"],
        oldest_seconds=round(max(age, 0.0), 1),
        regrades=Regrade.objects.filter(stage__in=[Stage.PREVIEWING, Stage.APPLYING]).count(),
        set_aside=set_aside.count(),
        broker=broker(),
    )


def database() -> str:
    try:
        applied = MigrationRecorder(connection).applied_migrations()
    except Error as error:
        logger.warning("The database is away (%s)", error)
        return "away"
    return "ok" if _latest_migrations() <= set(applied) else "not migrated"


def broker() -> str:
    if not settings.BROKER_URL:
        return "none"
    try:
        with app.connection_for_write(transport_options=_IMPATIENT) as link:
            link.ensure_connection(max_retries=0)
    except Exception as error:  # each kind of broker has errors of its own
        logger.warning("The broker is away (%s)", error)
        return "away"
    return "ok"


@cache
def _latest_migrations() -> set[tuple[str, str]]:
    return set(MigrationLoader(None).graph.leaf_nodes())
