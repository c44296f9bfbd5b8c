"""Letting students sign in after too many wrong passwords, theirs or someone else's."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.defaultfilters import pluralize

from courses.models import Membership
from courses.permissions import for_staff
from courses.services.access import lockout
from courses.views.access import shared
from courses.views.pages import course_page


@for_staff
def overview(request: HttpRequest, member: Membership) -> HttpResponse:
    course = member.course
    if request.method != "POST":
        return course_page(request, member, "accounts/unlocking.html", struggling=lockout.struggling(course))
    students = [shared.chosen(request, course.students())] if "id" in request.POST else course.students()
    accounts = [student.user for student in students if student.has_account]
    count = lockout.unlock(accounts)
    if count or not accounts:
        messages.success(request, f"{count} student{pluralize(count, ' is,s are')} unlocked.")
    if left := len(accounts) - count:
        who = f"{left} student{pluralize(left, ' teaches,s teach')} on this site"
        messages.warning(request, f"{who}, and so cannot be unlocked. A lock ends by itself in 10 minutes.")
    return redirect("unlocking", course.pk)
