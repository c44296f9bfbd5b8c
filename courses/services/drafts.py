"""Starting, saving and publishing the problems that a course's instructors write."""

from django.db.models import Max, Q

from courses.models import Course, Upload
from problems.models import ProblemVersion


def newer_versions(course: Course, version: ProblemVersion) -> list[Upload]:
    """The uploads that may replace a version, newest first: later ones of its draft, and copies of it."""
    as_published = course.uploads.filter(version=version).exclude(draft=None)
    latest = dict(as_published.values_list("draft").annotate(Max("number")))
    newer = Q(draft__started_from=version) & ~Q(draft__in=latest)
    for draft_id, number in latest.items():
        newer |= Q(draft=draft_id, number__gt=number)
    return list(course.uploads.filter(newer).select_related("version", "uploaded_by").order_by("-pk"))
