"""What pages say of work that was set aside."""

from django import template

from courses.services import set_aside

register = template.Library()
register.filter("set_aside", set_aside.of_course)
register.filter("has_uncollected", set_aside.has_uncollected)
