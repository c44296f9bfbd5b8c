"""How dates are written: in the course's time zone, which is always named."""

from datetime import datetime

from django.utils.dateformat import format as format_date

from courses.models import Course


def when(moment: datetime, course: Course, *, seconds: bool = False) -> str:
    pattern = "D j M Y, H:i:s" if seconds else "D j M Y, H:i"
    return f"{format_date(moment.astimezone(course.zone), pattern)} ({zone_name(course.time_zone)})"


def zone_name(key: str) -> str:
    return key.replace("_", " ")
