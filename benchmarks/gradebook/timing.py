"""The time, queries and memory that one page takes."""

import resource
import sys
import time
from statistics import median

from django.db import connection
from django.test.utils import CaptureQueriesContext

from benchmarks.gradebook.fetching import fetcher
from benchmarks.machine import pace
from courses.models import Course
from freebody.tuning import settle


def measure(name: str, runs: int) -> tuple[float, float, int, float, float]:
    """Median seconds by the clock and of CPU, queries, the megabytes that it adds, and the machine's pace."""
    course = Course.objects.get()
    fetcher(course, name, "?dropped=1")()  # nobody: it loads the code and the templates
    settle()  # as freebody.wsgi does
    fetch, before, times = fetcher(course, name), _peak_megabytes(), []
    for run in range(runs):
        with CaptureQueriesContext(connection) as queries:
            wall, cpu = time.perf_counter(), time.process_time()
            fetch()
            times.append((time.perf_counter() - wall, time.process_time() - cpu, pace()))
        if not run:
            count, added = len(queries), _peak_megabytes() - before
    wall, cpu, paced = map(median, zip(*times, strict=True))
    return wall, cpu, count, added, paced


def _peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
