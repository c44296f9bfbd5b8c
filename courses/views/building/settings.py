"""Making an assignment, and changing its settings."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse

from courses.forms.assignments.settings import AssignmentForm
from courses.models import Assignment, Membership
from courses.permissions import for_instructors, get_assignment
from courses.services.schedule.changes import save_settings
from courses.views.building.shared import attempt, to_page
from courses.views.pages import course_page, posted


@for_instructors
def create(request: HttpRequest, member: Membership) -> HttpResponse:
    form = AssignmentForm(posted(request), Assignment(course=member.course))
    if form.is_valid():
        return to_page(member.course.assignments.create(**form.values()))
    return course_page(request, member, "assignments/settings.html", form=form)


@for_instructors
def edit(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    assignment = get_assignment(member, assignment_id)
    form, effects = AssignmentForm(posted(request), assignment), None
    if form.is_valid():
        meant = ["reopens", "hides"] if form.cleaned_data.get("reopen") else []
        effects = attempt(request, lambda ticked: save_settings(assignment, form.values(), [*ticked, *meant]))
        if effects is None:
            messages.success(request, "The details are saved.")
            return to_page(assignment)
        effects = [effect for effect in effects if effect.kind not in meant]
    return course_page(
        request, member, "assignments/settings.html", form=form, assignment=assignment, effects=effects
    )
