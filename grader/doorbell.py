"""Sends a task from a thread of its own, so that no request ever waits on the broker.

Once the broker fails, that thread does the work itself, until a worker is heard from again.
"""

import logging
import threading
import time
from collections import deque
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from contextvars import copy_context

from celery import current_app
from django.db import close_old_connections

logger = logging.getLogger(__name__)

PROBE_SECONDS = 2
_RECENT = 20  # rings that a failed broker may have taken with it


class Doorbell:
    def __init__(self, send: Callable[[int], object], do: Callable[[int], object]) -> None:
        """Each takes a row's id. `do` must be harmless where the work is done already."""
        self._send, self._do = send, do
        self._thread = ThreadPoolExecutor(1, "doorbell")  # it starts at the first ring, so after any fork
        self._recent = deque[int](maxlen=_RECENT)
        self.away = False

    def ring(self, row_id: int) -> Future[None]:
        return self._thread.submit(copy_context().run, self._deliver, row_id)

    def _deliver(self, row_id: int) -> None:
        self._recent.append(row_id)
        if not self.away:
            try:
                self._send(row_id)
                return
            except Exception as error:
                logger.warning("Marking here, since the broker is away (%s)", error)
                self.away = True
                threading.Thread(target=self._watch, name="broker watch", daemon=True).start()
        while self._recent:
            self._do_here(self._recent.pop())

    def _do_here(self, row_id: int) -> None:
        try:
            close_old_connections()
            self._do(row_id)
        except Exception:
            logger.exception("Could not mark submission %d", row_id)

    def _watch(self) -> None:
        time.sleep(PROBE_SECONDS)
        while not worker_answers():
            time.sleep(PROBE_SECONDS)
        self.away = False
        logger.warning("The broker is back, and workers are marking again")


def worker_answers() -> bool:
    """A broker that is back is not enough: its workers may take half a minute to find it."""
    with suppress(Exception), current_app.connection_for_write() as connection:
        return bool(current_app.control.ping(connection=connection, limit=1))
    return False
