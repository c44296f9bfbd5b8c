import threading

import pytest
from kombu.exceptions import OperationalError

from grader import doorbell
from grader.doorbell import Doorbell


@pytest.fixture
def worker(monkeypatch):
    """Set it to have a worker answer."""
    answers = threading.Event()
    monkeypatch.setattr(doorbell, "PROBE_SECONDS", 0)
    monkeypatch.setattr(doorbell, "worker_answers", answers.wait)
    yield answers
    answers.set()


def test_ringing_returns_while_the_broker_hangs():
    thawed, sent = threading.Event(), []
    bell = Doorbell(lambda row: thawed.wait(60) and sent.append(row), pytest.fail)
    rings = [bell.ring(row) for row in (1, 2)]
    assert sent == []
    thawed.set()
    rings[-1].result(60)
    assert sent == [1, 2]


def test_a_failed_broker_is_left_alone_and_the_work_done_here_until_a_worker_answers(worker):
    tried, done = [], []

    def send(row):
        tried.append(row)
        if row == 2:
            raise OperationalError

    bell = Doorbell(send, done.append)
    for row in (1, 2, 3):
        bell.ring(row).result(60)
    assert (tried, sorted(done)) == ([1, 2], [1, 2, 3])  # the broker may have lost the first

    watches = [thread for thread in threading.enumerate() if thread.name == "broker watch"]
    worker.set()
    for watch in watches:
        watch.join(60)
    bell.ring(4).result(60)
    assert (tried, len(done)) == ([1, 2, 4], 3)


def test_one_that_fails_here_is_logged_and_holds_up_no_other(worker, caplog):
    done = []
    bell = Doorbell(lambda row: 1 / 0, lambda row: done.append(1 / row))
    bell.ring(0)
    bell.ring(2).result(60)
    assert done == [0.5]
    assert "Could not mark submission 0" in caplog.text
