"""What other pages say of queries about marks."""

from django import template

from courses.models import Membership, Query
from courses.services import queries

register = template.Library()


@register.filter
def unread_answers(student: Membership) -> list[Query]:
    return queries.news(student)


@register.filter
def open_queries(member: Membership) -> int:
    return queries.unanswered(member.course).count()
