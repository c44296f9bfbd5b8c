"""Releasing an assignment's answers, and deleting it."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from courses.models import Membership
from courses.permissions import for_instructors, get_assignment
from courses.services import assignments
from courses.services.schedule.listing import releasing
from courses.services.schedule.standing import Standing
from courses.views.building.shared import to_page
from courses.views.pages import course_page, reporting


@for_instructors
def release(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    assignment = get_assignment(member, assignment_id)
    standing = Standing(assignment)
    running = releasing(standing) if assignment.published and not standing.terms.released else []
    # A page that was loaded before anyone's time began to run is shown again, with their names.
    if request.method == "POST" and ("anyway" in request.POST or not running):
        whose = "Those whose time is up" if any(each.goes_on for each in running) else "Students"
        with reporting(request, f"The assignment is closed. {whose} can see their answers."):
            assignments.release(assignment)
        return to_page(assignment)
    return course_page(
        request,
        member,
        "assignments/release.html",
        assignment=assignment,
        terms=standing.terms,
        going_on=[each for each in running if each.goes_on],
        cut_off=[each for each in running if not each.goes_on],
    )


@for_instructors
def delete(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    assignment = get_assignment(member, assignment_id)
    if request.method != "POST":
        kept = assignments.why_kept(assignment)
        return course_page(request, member, "assignments/delete.html", assignment=assignment, kept=kept)
    with reporting(request, f"“{assignment}” is deleted."):
        assignments.delete(assignment)
        return redirect(member.course)
    return to_page(assignment)
