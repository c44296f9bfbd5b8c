"""A course's instructors and assistants."""

from django.http import HttpRequest, HttpResponse

from courses.models import Membership, Role
from courses.permissions import for_instructors
from courses.views.pages import course_page


@for_instructors
def overview(request: HttpRequest, member: Membership) -> HttpResponse:
    people = member.course.memberships.exclude(role=Role.STUDENT)
    return course_page(request, member, "accounts/people.html", people=people)
