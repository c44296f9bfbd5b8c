"""Dates in the course's time zone, which is always named when they are written."""

from datetime import UTC, datetime, timedelta

from django.utils.dateformat import format as format_date

from courses.models import Course


def when(moment: datetime, course: Course, *, seconds: bool = False) -> str:
    pattern = "D j M Y, H:i:s" if seconds else "D j M Y, H:i"
    return f"{format_date(moment.astimezone(course.zone), pattern)} ({zone_name(course.time_zone)})"


def zone_name(key: str) -> str:
    return key.replace("_", " ")


def days_later(moment: datetime, days: int, course: Course) -> datetime:
    """At the same time on the course's clocks. A time that they repeat or skip is read as the later one."""
    if not days:
        return moment
    local = moment.astimezone(course.zone) + timedelta(days=days)
    return max(local.replace(fold=fold).astimezone(UTC) for fold in (0, 1))
