"""Who is sitting an exam, and letting a student back in."""

from functools import partial

from django.contrib import messages
from django.http import HttpRequest, HttpResponse

from courses.dates import when
from courses.forms.assignments.extensions import LetInForm
from courses.models import Membership
from courses.permissions import for_instructors, for_staff, get_assignment, get_student
from courses.services.schedule import changes
from courses.services.schedule.standing import Hall, Standing
from courses.services.terms import terms_for
from courses.views.building.shared import attempt, to_page
from courses.views.pages import course_page, posted


@for_staff
def overview(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    assignment = get_assignment(member, assignment_id)
    standing, query = Standing(assignment), request.GET.get("q", "").strip()
    hall = Hall.of(standing.search(query))
    context = {"assignment": assignment, "hall": hall, "terms": standing.terms, "query": query}
    return course_page(request, member, "assignments/sittings.html", 200, **context)


@for_instructors
def let_in(request: HttpRequest, member: Membership, assignment_id: int, student_id: int) -> HttpResponse:
    assignment, student = get_assignment(member, assignment_id), get_student(member, student_id)
    theirs, form, effects = terms_for(student, assignment), LetInForm(posted(request)), None
    if theirs.sitting and form.is_valid():
        effects = attempt(request, partial(changes.let_in, theirs.sitting, form.cleaned_data["minutes"]))
        if effects is None:
            assignment.refresh_from_db()
            until = when(terms_for(student, assignment).closes_at, member.course)
            messages.success(request, f"{student.name} is back in the exam until {until}.")
            return to_page(assignment, "sittings")
        theirs = terms_for(student, assignment)  # the change was undone, but not on the sitting at hand
    context = {"assignment": assignment, "student": student, "theirs": theirs, "effects": effects}
    return course_page(request, member, "assignments/let_in.html", 200, form=form, **context)
