"""Filters for dates, points, and what follows a course's conventions."""

from datetime import datetime
from decimal import Decimal
from html import escape

from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe

from courses import dates, notation
from courses.models import Course
from courses.services.scores import show_points
from problems.figures import Figure
from problems.parts import Part
from problems.variant import Variant

register = template.Library()
register.filter("when", dates.when)
register.filter("zone_name", dates.zone_name)


@register.filter
def exactly_when(moment: datetime, course: Course) -> str:
    return dates.when(moment, course, seconds=True)


@register.filter
def time_tag(moment: datetime, course: Course) -> SafeString:
    return format_html('<time datetime="{}">{}</time>', moment.isoformat(), dates.when(moment, course))


@register.filter
def points(value: Decimal | None) -> str:
    return "–" if value is None else show_points(value)


@register.filter
def decimals(text: str, course: Course) -> str:
    return notation.with_decimal_mark(text, course.conventions)


@register.filter
def statement(variant: Variant, course: Course) -> SafeString:
    return mark_safe(notation.html_with_decimal_mark(variant.statement_html, course.conventions))


@register.filter
def svg(figure: Figure, course: Course) -> SafeString:
    return mark_safe(figure.with_decimal_mark(course.decimal_mark).svg)


@register.filter
def symbol(part: Part, course: Course) -> SafeString:
    found = notation.symbol_of(part, course.conventions)
    return mark_safe(found.mathml if found else "")


@register.filter
def label(part: Part, course: Course) -> SafeString:
    """Its symbol and its description."""
    return mark_safe(
        f"{symbol(part, course)} <span>{escape(decimals(part.description, course))}</span>".lstrip()
    )


@register.filter
def of_part(by_key: dict[str, object], part: Part) -> object:
    return by_key.get(part.key)
