"""Marking with BROKER_URL set: real processes, with the site's own settings, on the test database."""

import os
import re
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, suppress
from datetime import timedelta
from urllib.parse import quote, urlsplit

import pytest
import redis
from django.db import connection
from django.utils import timezone

from grader.models import Mark, Submission
from tests.grader.stored import RIGHT, stored_beam

pytestmark = pytest.mark.django_db(transaction=True)


def wait_until(condition):
    for _ in range(1200):
        with suppress(redis.ConnectionError):
            if condition():
                return
        time.sleep(0.1)
    pytest.fail("It never happened.")


@pytest.fixture
def port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@pytest.fixture
def environment(port, tmp_path):
    name = quote(connection.settings_dict["NAME"])
    if connection.vendor == "sqlite":
        database = f"sqlite:///{name}"
    else:
        database = urlsplit(os.environ["DATABASE_URL"])._replace(path=name).geturl()
    return os.environ | {
        "DJANGO_SETTINGS_MODULE": "freebody.settings",
        "FREEBODY_DATA": str(tmp_path),
        "DATABASE_URL": database,
        "BROKER_URL": f"redis://127.0.0.1:{port}/0",
    }


@pytest.fixture
def start(environment, tmp_path):
    """Starts a program, and stops it after the test."""
    with ExitStack() as running:

        def start(*command):
            process = running.enter_context(subprocess.Popen(command, env=environment, cwd=tmp_path))
            running.callback(process.terminate)

        yield start


@pytest.fixture
def broker(start, redis_server_program, port):
    start(redis_server_program, "--bind", "127.0.0.1", "--port", str(port), "--save", "")
    with redis.Redis("127.0.0.1", port) as client:
        wait_until(client.ping)
        yield client


def celery(*arguments):
    return sys.executable, "-m", "celery", "-A", "freebody", *arguments


def worker(*options):
    return celery("worker", "--concurrency", "1", "--without-mingle", *options)


def submit_as_the_site_does(environment, before=""):
    """From a thread of another process, as a request would. Gives what that process logged."""
    script = f"""
from concurrent.futures import ThreadPoolExecutor
from django.utils import timezone
from courses.tasks import advance_regrade
from grader.submissions import record
from grader.tasks import sweep
from problems.models import StoredVariant
{before}
variant = StoredVariant.objects.get(pk={stored_beam().pk})
ThreadPoolExecutor().submit(record, variant, {RIGHT}, "form", timezone.now()).result()
"""
    command = [sys.executable, "-m", "django", "shell", "--command", script]
    done = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=120)
    assert done.returncode == 0, done.stderr
    return done.stderr


def test_a_worker_marks_a_submission(broker, start, environment):
    submit_as_the_site_does(environment)
    assert (Submission.objects.waiting().count(), broker.llen("celery")) == (1, 1)
    start(*worker())
    wait_until(Mark.objects.exists)
    assert Mark.objects.get().score == 1


def test_beat_has_a_submission_marked_whose_ring_was_lost(broker, start, environment):
    submit_as_the_site_does(environment)
    broker.flushall()
    Submission.objects.update(received_at=timezone.now() - timedelta(hours=1))
    start(*worker("--beat"))
    wait_until(Mark.objects.exists)
    assert Mark.objects.get().score == 1


def test_with_a_dead_broker_the_site_marks(environment):
    assert "the broker is away" in submit_as_the_site_does(environment)
    assert Mark.objects.get().score == 1


def test_with_a_broker_that_accepts_and_never_replies_the_site_marks(environment, port):
    with socket.create_server(("127.0.0.1", port)):
        assert "the broker is away" in submit_as_the_site_does(environment)
    assert Mark.objects.get().score == 1


def test_a_worker_marks_before_background_work_and_drops_a_sweep_that_waited_too_long(
    broker, start, environment, tmp_path
):
    submit_as_the_site_does(environment, before="advance_regrade.delay(0); sweep.apply_async(expires=0.001)")
    log = tmp_path / "worker.log"
    log.touch()
    start(*worker("--loglevel", "INFO", "--logfile", log))
    wait_until(lambda: log.read_text().count("succeeded") == 2)
    assert re.findall(r"(\w+)\[[\w-]+\] succeeded", log.read_text()) == ["mark_submission", "advance_regrade"]


def test_a_worker_stops_marking_that_runs_over_its_limit(broker, start, environment, tmp_path):
    submit_as_the_site_does(environment)
    (tmp_path / "endless.py").write_text(
        "from grader import tasks\n"
        "def spin(*_):\n    while True: pass\n"
        "tasks.mark, tasks.SOLVING = spin, 0.1\n"
    )
    log = tmp_path / "worker.log"
    log.touch()
    start(*worker("--include", "endless", "--logfile", log))
    wait_until(lambda: "TooSlowError" in log.read_text())
    assert Submission.objects.waiting().get().tries == 1


def test_a_task_whose_process_dies_is_given_to_the_next(broker, start, environment, tmp_path):
    submit_as_the_site_does(environment)
    (tmp_path / "fatal.py").write_text(
        "import os, pathlib\nfrom grader import tasks\n"
        "def die_once(*given, mark=tasks.mark):\n"
        "    if not os.path.exists('died'):\n"
        "        pathlib.Path('died').touch()\n"
        "        os.kill(os.getpid(), 9)\n"
        "    return mark(*given)\n"
        "tasks.mark = die_once\n"
    )
    start(*worker("--include", "fatal"))
    wait_until(Mark.objects.exists)
    assert (Mark.objects.get().score, Submission.objects.get().tries) == (1, 2)
