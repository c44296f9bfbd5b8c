"""Filters for dates and points."""

from datetime import datetime
from decimal import Decimal

from django import template

from courses import dates
from courses.models import Course
from courses.services.scores import show_points

register = template.Library()
register.filter("when", dates.when)
register.filter("zone_name", dates.zone_name)


@register.filter
def exactly_when(moment: datetime, course: Course) -> str:
    return dates.when(moment, course, seconds=True)


@register.filter
def points(value: Decimal | None) -> str:
    return "–" if value is None else show_points(value)
