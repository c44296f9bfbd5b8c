"""The pages that are timed, through the site's own views."""

import time
import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial
from statistics import median

from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from courses.models import Course, Role
from courses.services import gradebook

HEADINGS = f"{'':28}{'wall s':>8}{'CPU s':>8}{'queries':>9}{'peak MB':>9}"


def trials(course: Course) -> Iterator[tuple[str, Callable[[], object]]]:
    client = Client(SERVER_NAME="localhost")
    client.force_login(course.memberships.get(role=Role.INSTRUCTOR).user)
    homework = [course.pk, course.assignments.exclude(pools=None)[0].pk]
    addresses = {
        "gradebook": reverse("gradebook", args=[course.pk]),
        "CSV": reverse("csv", args=[course.pk]),
        "assignment's gradebook": reverse("assignment-gradebook", args=homework),
        "assignment's mistakes": reverse("mistakes", args=homework),
    }
    yield "scores and totals", partial(gradebook.of_course, course)
    for name, address in addresses.items():
        yield name, partial(_fetch, client, address)


def measured(name: str, trial: Callable[[], object], runs: int) -> str:
    """Median times. Memory is Python's own, from one more run, since tracing it is slow."""
    times = []
    for _ in range(runs):
        with CaptureQueriesContext(connection) as queries:
            wall, cpu = time.perf_counter(), time.process_time()
            trial()
            times.append((time.perf_counter() - wall, time.process_time() - cpu))
        count = len(queries)
    tracemalloc.start()
    trial()
    peak = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    wall, cpu = map(median, zip(*times, strict=True))
    return f"{name:28}{wall:8.2f}{cpu:8.2f}{count:9}{peak:9.0f}"


def _fetch(client: Client, address: str) -> None:
    response = client.get(address)
    if response.status_code != 200:
        raise RuntimeError(f"{address} gave status {response.status_code}")
    for _ in response:  # a streamed file is made as it is read
        pass
