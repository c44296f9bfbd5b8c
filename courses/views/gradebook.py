"""The gradebook and the work behind each score. For instructors alone."""

from django.http import HttpRequest, HttpResponse

from courses.lines import answer_key
from courses.models import Membership
from courses.permissions import for_instructors, get_assignment, get_problem, get_student
from courses.services import gradebook, mistakes, overrides
from courses.services.progress import progress
from courses.sheet import sheet_for
from courses.views.pages import chosen_work, course_page
from problems.figures import draw_diagrams, draw_structure


@for_instructors
def table(request: HttpRequest, member: Membership, assignment_id: int | None = None) -> HttpResponse:
    book = _book(member, assignment_id)
    return course_page(request, member, "gradebook/table.html", book=book, assignment_id=assignment_id)


@for_instructors
def class_mistakes(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    assignment = get_assignment(member, assignment_id)
    reports = mistakes.reports(assignment)
    return course_page(request, member, "gradebook/mistakes.html", assignment=assignment, reports=reports)


@for_instructors
def student(request: HttpRequest, member: Membership, student_id: int) -> HttpResponse:
    person = get_student(member, student_id)
    assignments = progress(person, member.course.assignments.filter(published=True), in_full=True)
    return course_page(request, member, "gradebook/student.html", student=person, assignments=assignments)


@for_instructors
def work(request: HttpRequest, member: Membership, student_id: int, problem_id: int) -> HttpResponse:
    """A student who has not opened the problem gets their numbers now, and finds the same when they do."""
    person = get_student(member, student_id)
    theirs = chosen_work(request, person, get_problem(member, problem_id))
    variant = theirs.variant.variant
    chosen = request.GET.get("submission", "")[:20]
    return course_page(
        request,
        member,
        "gradebook/work.html",
        student=person,
        sheet=sheet_for(theirs, showing=int(chosen) if chosen.isdecimal() else None, in_full=True),
        variant=variant,
        overrides=overrides.history(theirs.problem, person),
        key=answer_key(variant, member.course),
        figure=draw_structure(variant),
        diagrams=draw_diagrams(variant, member.course.conventions),
    )


def _book(member: Membership, assignment_id: int | None) -> gradebook.Gradebook:
    if assignment_id is None:
        return gradebook.of_course(member.course)
    return gradebook.of_assignment(get_assignment(member, assignment_id))
