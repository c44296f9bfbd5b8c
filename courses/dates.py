"""Dates in the course's time zone, which is always named when they are written."""

from datetime import UTC, datetime, timedelta

from courses.models import Course


def when(moment: datetime, course: Course, *, seconds: bool = False) -> str:
    local, clock = moment.astimezone(course.zone), "%H:%M:%S" if seconds else "%H:%M"
    return f"{local:%a} {local.day} {local:%b %Y, {clock}} ({zone_name(course.time_zone)})"


def zone_name(key: str) -> str:
    return key.replace("_", " ")


def days_later(moment: datetime, days: int, course: Course) -> datetime:
    """At the same time on the course's clocks. A time that they repeat or skip is read as the later one."""
    if not days:
        return moment
    local = moment.astimezone(course.zone) + timedelta(days=days)
    return max(local.replace(fold=fold).astimezone(UTC) for fold in (0, 1))
