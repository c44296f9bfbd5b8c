"""Where there is no broker, and so no Celery beat, a thread of the web server runs the sweep."""

import logging
import threading

from django.conf import settings
from django.db import connections

from courses.tasks import draw_ahead, sweep_exams, sweep_regrades
from grader import tasks

logger = logging.getLogger(__name__)


def sweep() -> None:
    sweep_exams()
    sweep_regrades()
    tasks.sweep()
    draw_ahead()


class Sweeper(threading.Thread):
    def __init__(self) -> None:
        super().__init__(name="sweeper", daemon=True)
        self.stop = threading.Event()

    def run(self) -> None:
        while not self.stop.wait(settings.SWEEP_SECONDS):
            try:
                sweep()
            except Exception:
                logger.exception("The sweep for unfinished work failed")
            finally:
                connections.close_all()
