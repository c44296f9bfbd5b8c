"""The gradebook, its statistics and its exports make as many queries for a large class as for a small one."""

import random
from datetime import timedelta

from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from benchmarks.gradebook.course import add_students
from benchmarks.gradebook.fetching import fetcher
from benchmarks.gradebook.pages import PAGES
from courses.models import Mode
from courses.services import enrolment
from tests.courses.classroom import BEAM, CLASSIFY, FIXED, make_assignment, make_user


def queries_for(course, name):
    fetch = fetcher(course, name)
    with CaptureQueriesContext(connection) as queries:
        fetch()
    return len(queries)


def test_queries_do_not_grow_with_the_class(db, settings):
    settings.ALLOWED_HOSTS = ["localhost"]
    course = enrolment.create_course(make_user("teacher"), "Statics", "Europe/London")
    for mode in Mode:
        assignment = make_assignment(course, (BEAM, CLASSIFY, FIXED), title=mode, mode=mode, late_days=3)
        assignment.problems.exclude(position=1).update(pool=assignment.pools.create())
    course.assignments.update(due_at=timezone.now() - timedelta(weeks=1))
    counts = []
    for more in (25, 75):
        add_students(course, more, random.Random(0))
        counts.append({name: queries_for(course, name) for name in PAGES})
    assert counts[0] == counts[1]
    assert max(counts[1].values()) <= 40
