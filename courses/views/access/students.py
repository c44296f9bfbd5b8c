"""Students' invitations and reset links."""

from django.http import HttpRequest, HttpResponse

from courses.models import Membership
from courses.permissions import for_instructors, get_student
from courses.views.pages import course_page


@for_instructors
def everyone(request: HttpRequest, member: Membership) -> HttpResponse:
    people = member.course.students().filter(user__last_login=None)
    return course_page(request, member, "accounts/people.html", people=people)


@for_instructors
def one(request: HttpRequest, member: Membership, student_id: int) -> HttpResponse:
    return course_page(request, member, "accounts/people.html", people=[get_student(member, student_id)])
