"""Gunicorn's threaded worker, which tells the site how long a request was queued, and lets it wait."""

from time import monotonic
from typing import Any

from gunicorn.workers.gthread import ThreadWorker

from courses.arrival import seconds_queued, standing_aside
from freebody import capacity
from freebody.threads import Threads


class Worker(ThreadWorker):
    def get_thread_pool(self) -> Threads:
        return Threads(self.cfg.threads, capacity.waiting_threads(self.cfg.workers, self.cfg.threads))

    def enqueue_req(self, conn: Any) -> None:
        conn.queued_at = monotonic()
        super().enqueue_req(conn)

    def handle(self, conn: Any) -> Any:
        seconds_queued.set(monotonic() - conn.queued_at)
        standing_aside.set(self.tpool.standing_aside)
        return super().handle(conn)
