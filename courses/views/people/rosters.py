"""Uploading a roster, seeing what it would do, and confirming that."""

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect

from courses.forms.people import RosterForm
from courses.models import Membership
from courses.permissions import for_instructors
from courses.services.people import importing, planning
from courses.services.people.plans import Dropping
from courses.views.pages import course_page, posted, reporting
from rosters import limits
from rosters.errors import RosterError


@for_instructors
def upload(request: HttpRequest, member: Membership) -> HttpResponse:
    form = RosterForm(posted(request), request.FILES or None)
    if form.is_valid():
        file = form.cleaned_data["file"]
        try:
            return redirect(importing.upload(member.course, file.name, file.read(limits.SIZE + 1)))
        except RosterError as error:
            form.add_error("file", str(error))
    return course_page(request, member, "people/upload.html", form=form)


@for_instructors
def preview(request: HttpRequest, member: Membership, roster_id: int) -> HttpResponse:
    sent = get_object_or_404(member.course.roster_uploads, pk=roster_id)
    if request.method == "POST":
        dropping = request.POST.get("dropping", Dropping.NOBODY)
        if dropping not in Dropping.values:
            raise BadRequest
        with reporting(request):
            outcome = importing.confirm(sent, request.POST.get("digest", ""), Dropping(dropping))
            messages.success(request, outcome)
            return redirect("students", member.course_id)
        return redirect(sent)
    if sent.outcome:
        messages.success(request, sent.outcome)
        return redirect("students", member.course_id)
    roster = importing.roster_of(sent)
    plan = planning.plan(member.course, roster)
    return course_page(request, member, "people/preview.html", sent=sent, roster=roster, plan=plan)
