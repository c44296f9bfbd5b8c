"""Time spent waiting for one of gunicorn's threads is not held against a student."""

import sys
from contextvars import copy_context
from datetime import timedelta
from types import SimpleNamespace
from unittest.mock import Mock

import pytest
from django.utils import timezone

from courses.arrival import seconds_queued
from tests.courses.classroom import Classroom


@pytest.mark.skipif(sys.platform == "win32", reason="gunicorn does not run there")
def test_the_worker_tells_how_long_a_request_was_queued(monkeypatch):
    from freebody import queue_timing

    monkeypatch.setattr(queue_timing, "monotonic", iter([100, 112]).__next__)
    monkeypatch.setattr(queue_timing.ThreadWorker, "handle", lambda self, conn: seconds_queued.get())
    worker = object.__new__(queue_timing.Worker)
    worker.tpool = Mock()
    worker.enqueue_req(SimpleNamespace())
    assert copy_context().run(*worker.tpool.submit.call_args.args) == 12


@pytest.mark.parametrize(("queued", "earned"), [(900, 10), (0, None)])
def test_a_submission_that_was_queued_at_the_deadline_counts(transactional_db, queued, earned):
    room = Classroom.make()
    room.change(due_at=timezone.now() - timedelta(minutes=5))
    context = copy_context()
    context.run(seconds_queued.set, queued)
    context.run(room.submit, room.right())
    assert room.score().earned == earned
