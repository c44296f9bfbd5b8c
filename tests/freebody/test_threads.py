"""A web process's threads: a few work, and some more may wait."""

import random
import threading
from threading import Event, Lock

import pytest

from freebody.threads import Threads

PATIENCE = 60


@pytest.fixture
def threads():
    with Threads(working=1, waiting=1) as threads:
        yield threads


def test_jobs_run_in_order_on_one_thread_and_give_their_results_or_errors(threads):
    go, order = Event(), []
    threads.submit(go.wait, PATIENCE)
    jobs = [threads.submit(lambda n: order.append(n) or threading.get_ident(), n) for n in range(5)]
    failing = threads.submit(lambda: 1 / 0)
    go.set()
    assert len({job.result(PATIENCE) for job in jobs}) == 1
    assert order == [0, 1, 2, 3, 4]
    assert isinstance(failing.exception(PATIENCE), ZeroDivisionError)
    assert threads.submit(int, "7").result(PATIENCE) == 7


def test_another_works_while_one_stands_aside_but_only_so_many_may(threads):
    go = Event()

    def wait(for_what):
        with threads.standing_aside() as may_wait:
            return may_wait and for_what.wait(PATIENCE)

    first, second = threads.submit(wait, go), threads.submit(wait, go)
    assert second.result(PATIENCE) is False
    go.set()
    assert first.result(PATIENCE) is True
    assert threads.submit(wait, go).result(PATIENCE) is True


def test_every_job_of_a_crowd_runs_once_and_few_wait_together():
    dice, lock, waiting, most = random.Random(0), Lock(), set(), []

    def job(number, seconds):
        with threads.standing_aside() as may_wait:
            if may_wait:
                with lock:
                    waiting.add(number)
                    most.append(len(waiting))
                Event().wait(seconds)
                with lock:
                    waiting.remove(number)
        return number

    with Threads(working=2, waiting=3) as threads:
        jobs = [threads.submit(job, number, dice.random() / 500) for number in range(500)]
        assert [each.result(PATIENCE) for each in jobs] == list(range(500))
    assert max(most) <= 3
