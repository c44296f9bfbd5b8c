"""Gunicorn's threaded worker, which also tells the site how long each request waited for a thread."""

from time import monotonic
from typing import Any

from gunicorn.workers.gthread import ThreadWorker

from courses.arrival import seconds_queued


class Worker(ThreadWorker):
    def enqueue_req(self, conn: Any) -> None:
        conn.queued_at = monotonic()
        super().enqueue_req(conn)

    def handle(self, conn: Any) -> Any:
        seconds_queued.set(monotonic() - conn.queued_at)
        return super().handle(conn)
