"""Starting an exam, its clock, and handing it in."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from courses.arrival import arrived
from courses.models import Membership
from courses.permissions import for_members, get_assignment
from courses.services import exams, pools
from courses.services.terms import terms_for
from courses.views.pages import course_page, reporting


@for_members
@require_POST
def start(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    assignment = get_assignment(member, assignment_id)
    with reporting(request):
        exams.start(member, assignment)
        request.session.modified = True  # a login that was about to expire starts its time afresh
        return redirect(next(iter(pools.links_for(member, assignment)), assignment))
    return redirect(assignment)


@for_members
def clock(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    return JsonResponse({"left": terms_for(member, get_assignment(member, assignment_id)).seconds_left})


@for_members
def hand_in(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    arrival, assignment = arrived(), get_assignment(member, assignment_id)
    if request.method == "POST":
        with reporting(request):
            exams.hand_in(member, assignment, arrival)
            messages.success(request, "Your exam is handed in.")
        return redirect(assignment)
    terms = terms_for(member, assignment)
    papers = exams.papers(member, assignment) if terms.under_way else []
    return course_page(
        request, member, "exams/hand_in.html", assignment=assignment, terms=terms, papers=papers
    )
