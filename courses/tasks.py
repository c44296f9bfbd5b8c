"""Regrades and exams' ends in the background: on Celery's workers, or with no broker, in the server.

A regrade's task does one short chunk and queues the next, behind any live marking.
"""

import logging
import threading
import time
from datetime import timedelta
from typing import Any

from celery import shared_task
from django.conf import settings
from django.db import connections
from django.utils import timezone
from kombu.exceptions import OperationalError

from courses.models import Regrade, Stage
from courses.services import exams, stocking
from courses.services.regrading import jobs

logger = logging.getLogger(__name__)

PAUSE = 0.05  # between a thread's chunks, which lets requests at SQLite's one lock
COLLECTED_AT_ONCE = 5  # students
# CELERY_TASK_ROUTES puts these behind all marking. One that expires meanwhile is sent again by a sweep.
BACKGROUND: dict[str, Any] = {"expires": settings.SWEEP_SECONDS, "time_limit": 600}
_threads: dict[int, threading.Thread] = {}
_starting = threading.Lock()


@shared_task(**BACKGROUND)
def advance_regrade(regrade_id: int) -> None:
    if jobs.advance(regrade_id):
        ring(regrade_id)


def ring(regrade_id: int) -> None:
    """Have a regrade carried on with. It returns at once, and what it misses the sweeper finds."""
    if settings.BROKER_URL:
        try:
            advance_regrade.delay(regrade_id)
        except OperationalError as error:
            logger.warning("Regrade %d waits for the sweeper: the broker is away (%s)", regrade_id, error)
        return
    with _starting:
        earlier = _threads.get(regrade_id)
        thread = threading.Thread(target=_run, args=[regrade_id, earlier], name="regrade", daemon=True)
        _threads[regrade_id] = thread
        thread.start()


@shared_task
def sweep_regrades() -> None:
    """Ring again for those that have shown no sign of life."""
    quiet = Regrade.objects.filter(
        stage__in=[Stage.PREVIEWING, Stage.APPLYING],
        active_at__lt=timezone.now() - timedelta(seconds=2 * settings.SWEEP_SECONDS),
    )
    for regrade_id in list(quiet.values_list("pk", flat=True)):
        Regrade.objects.filter(pk=regrade_id).update(active_at=timezone.now())
        ring(regrade_id)


@shared_task
def sweep_exams() -> None:
    """In small batches, so that every worker helps and none is long away from marking."""
    ended = exams.ended()
    for start in range(0, len(ended), COLLECTED_AT_ONCE):
        collect_exams.delay(ended[start : start + COLLECTED_AT_ONCE])


@shared_task(**BACKGROUND)
def collect_exams(whose: list[tuple[int, int]]) -> None:
    exams.collect_ended(whose)


@shared_task(**BACKGROUND)
def draw_ahead(until: float | None = None) -> None:
    """Chunk follows chunk until the next sweep, which carries on. So they never run twice over for long."""
    if until is None:
        stocking.clear_out()
        until = time.time() + settings.SWEEP_SECONDS
    while time.time() < until and stocking.advance():
        if settings.BROKER_URL:
            draw_ahead.delay(until)
            return
        time.sleep(stocking.CHUNK_SECONDS)  # half of the server's time is left to requests


def _run(regrade_id: int, earlier: threading.Thread | None) -> None:
    """One thread at a time works on a regrade."""
    try:
        if earlier:
            earlier.join()
        while jobs.advance(regrade_id):
            time.sleep(PAUSE)
    except Exception:
        logger.exception("Regrade %d stopped, and waits for the sweeper", regrade_id)
    finally:
        connections.close_all()
        with _starting:
            if _threads.get(regrade_id) is threading.current_thread():
                del _threads[regrade_id]
