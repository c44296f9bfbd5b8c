"""The fault trials of `make rush`, with a few students, on PostgreSQL, Redis, gunicorn and workers.

They are one test, so that the servers start once however the tests are spread over processes.
"""

from concurrent.futures import ThreadPoolExecutor

from benchmarks.rush.load import burst, call, wait_for
from benchmarks.rush.trials import Trials


def test_every_submission_is_marked_once_whatever_is_killed(site):
    # After a browser test, Playwright has an event loop in this thread, and the trials need their own.
    with ThreadPoolExecutor(1) as thread:
        thread.submit(run_the_trials, site).result()


def run_the_trials(site):
    trials = Trials(site, scale=0.02)
    assert not (row := trials.faults()).faults, str(row)

    def returns_to_the_workers():
        log = site.web.log.read_text()
        return log.count("The broker is back") == log.count("the broker is away")

    wait_for(returns_to_the_workers)
    assert returns_to_the_workers()

    for trial in (trials.ending, trials.restarts):
        assert not (row := trial()).faults, str(row)

    site.redis.freeze()
    for worker in site.workers:
        worker.kill()
    alone = burst(site, call(site, "stock.sheets", range(3)), 1)
    assert not alone.faults
    assert None not in alone.seen, "With no broker and no worker, the web server marks."
