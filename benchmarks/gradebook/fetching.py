"""Asking the site's own views for a page or a file, as the course's instructor."""

import csv
import io
from collections.abc import Callable

from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.urls import reverse

from benchmarks.gradebook.pages import PAGES
from courses.models import Course, Role


def fetcher(course: Course, name: str, query: str = "") -> Callable[[], None]:
    client = Client(SERVER_NAME="localhost")
    client.force_login(course.memberships.get(role=Role.INSTRUCTOR).user)
    route, *arguments = PAGES[name]
    homework = [course.assignments.exclude(pools=None)[0].pk] if name.startswith("one assignment") else []
    address = reverse(route, args=[course.pk, *homework, *arguments]) + query
    upload = _canvas_export(course) if route == "fill" else None

    def fetch() -> None:
        if upload:
            response = client.post(address, {"file": SimpleUploadedFile("grades.csv", upload)})
        else:
            response = client.get(address)
        if response.status_code != 200:
            raise RuntimeError(f"{address} gave status {response.status_code}")
        for _ in response:  # a streamed file is made as it is read
            pass

    return fetch


def _canvas_export(course: Course) -> bytes:
    """With no grades yet."""
    headings = [f"{each.title} ({each.pk})" for each in course.assignments.all()]
    writer = csv.writer(text := io.StringIO())
    writer.writerow(["Student", "ID", "SIS User ID", "SIS Login ID", "Section", *headings])
    writer.writerow(["Points Possible", "", "", "", "", *[80] * len(headings)])
    for each in course.students().iterator():
        ids = each.lms_id, each.student_number, each.lms_username
        writer.writerow([", ".join(reversed(each.names)), *ids, "", *[""] * len(headings)])
    return text.getvalue().encode()
