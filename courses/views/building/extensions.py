"""Giving, changing and withdrawing extensions."""

from functools import partial

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404

from courses.forms.assignments.extensions import ExtensionForm
from courses.models import Assignment, Membership
from courses.permissions import for_instructors, get_assignment, get_student
from courses.services.schedule import changes, listing
from courses.services.schedule.standing import Standing
from courses.services.terms import Terms, terms_for
from courses.views.building.shared import attempt, to_page
from courses.views.pages import course_page, posted

MOST_FOUND = 12


@for_instructors
def overview(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    assignment = get_assignment(member, assignment_id)
    standing, query = Standing(assignment), request.GET.get("q", "").strip()
    found = standing.search(query)
    return course_page(
        request,
        member,
        "assignments/extensions.html",
        assignment=assignment,
        terms=standing.terms,
        granted=listing.extensions(assignment),
        sections=member.course.sections.all(),
        query=query,
        found=found[:MOST_FOUND] if query or len(found) <= MOST_FOUND else [],
        matches=len(found),
    )


@for_instructors
def for_student(
    request: HttpRequest, member: Membership, assignment_id: int, student_id: int
) -> HttpResponse:
    assignment, student = get_assignment(member, assignment_id), get_student(member, student_id)
    return _edit(request, member, assignment, student, terms_for(student, assignment))


@for_instructors
def for_section(
    request: HttpRequest, member: Membership, assignment_id: int, section_id: int
) -> HttpResponse:
    section = get_object_or_404(member.course.sections, pk=section_id)
    return _edit(request, member, get_assignment(member, assignment_id), section)


def _edit(
    request: HttpRequest,
    member: Membership,
    assignment: Assignment,
    holder: changes.Holder,
    theirs: Terms | None = None,
) -> HttpResponse:
    extension, withdrawing = changes.extension_of(assignment, holder), "withdraw" in request.POST
    form, effects = ExtensionForm(None if withdrawing else posted(request), extension), None
    if withdrawing or form.is_valid():
        if withdrawing:
            change, done = partial(changes.withdraw, assignment, holder), "withdrawn"
        else:
            change, done = (
                partial(changes.extend, assignment, holder, member.user, form.cleaned_data),
                "saved",
            )
        effects = attempt(request, change)
        if effects is None:
            messages.success(request, f"The extension for {holder.name} is {done}.")
            return to_page(assignment, "extensions")
    return course_page(
        request,
        member,
        "assignments/withdraw.html" if withdrawing else "assignments/extension.html",
        assignment=assignment,
        terms=Terms(assignment),
        holder=holder,
        theirs=theirs,
        extension=extension,
        form=form,
        effects=effects,
    )
