"""What lies behind one student's scores, and setting them by hand."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse

from courses.forms.gradebook import OverrideForm
from courses.lines import answer_key, lines_of
from courses.models import Membership, Work
from courses.permissions import for_staff, get_assignment, get_problem, get_student
from courses.services import overrides, pools, queries, saving, timeline
from courses.services.errors import Refused
from courses.services.progress import progress
from courses.sheet import sheet_for
from courses.views.pages import chosen_work, course_page, posted
from problems.figures import draw_diagrams, draw_structure


@for_staff
def student(request: HttpRequest, member: Membership, student_id: int) -> HttpResponse:
    person = get_student(member, student_id)
    assignments = progress(person, member.course.assignments.filter(published=True), in_full=True)
    return course_page(request, member, "gradebook/student.html", student=person, assignments=assignments)


@for_staff
def history(request: HttpRequest, member: Membership, student_id: int, assignment_id: int) -> HttpResponse:
    """Of a whole assignment."""
    person, assignment = get_student(member, student_id), get_assignment(member, assignment_id)
    form = OverrideForm(posted(request))
    if _set_by_hand(request, member, form, assignment, person):
        return redirect(f"{request.path}#main")
    (theirs,) = progress(person, member.course.assignments.filter(pk=assignment.pk), in_full=True)
    return course_page(
        request,
        member,
        "gradebook/history.html",
        400 if form.is_bound else 200,
        student=person,
        assignment=assignment,
        progress=theirs,
        terms=theirs.terms,
        events=timeline.events(person, assignment, pools.problems_of(assignment)),
        form=form,
        most=overrides.most(assignment, person) if theirs.problems else None,
        standing=any(each.score.overridden or each.score.excused for each in theirs.problems),
    )


@for_staff
def work(request: HttpRequest, member: Membership, student_id: int, problem_id: int) -> HttpResponse:
    """A student who has not opened the problem gets their numbers now, and finds the same when they do."""
    person, problem = get_student(member, student_id), get_problem(member, problem_id)
    form = OverrideForm(posted(request))
    if _set_by_hand(request, member, form, problem, person):
        return redirect(reverse("work", args=[member.course_id, student_id, problem_id]) + "#main")
    return work_page(request, member, "gradebook/work.html", chosen_work(request, person, problem), form=form)


def work_page(
    request: HttpRequest,
    member: Membership,
    template: str,
    theirs: Work,
    showing: int | None = None,
    **context: Any,
) -> HttpResponse:
    """With the drawings of the address's submission, or else of `showing`. A bound `form` was refused."""
    person, problem, variant = theirs.member, theirs.problem, theirs.variant.variant
    chosen = request.GET.get("submission", "")[:18]
    context |= {
        "student": person,
        "sheet": sheet_for(theirs, showing=int(chosen) if chosen.isdecimal() else showing, in_full=True),
        "given": pools.is_given(person, problem),
        "unsent": [
            line for line in lines_of(variant, member.course, typed=saving.unsent(theirs)) if line.text
        ],
        "events": timeline.events(person, problem.assignment, [problem]),
        "open_query": queries.of_student(person, problem).filter(answered_at=None).first(),
        "variant": variant,
        "key": answer_key(variant, member.course),
        "figure": draw_structure(variant),
        "diagrams": draw_diagrams(variant, member.course.conventions),
    }
    return course_page(request, member, template, 400 if context["form"].is_bound else 200, **context)


def _set_by_hand(
    request: HttpRequest, member: Membership, form: OverrideForm, target: overrides.Target, person: Membership
) -> bool:
    """If it is refused, the form says why."""
    if not form.is_valid():
        return False
    reason = form.cleaned_data["reason"]
    try:
        if "withdraw" in form.data:
            overrides.withdraw(target, person, reason, member.user)
            messages.success(request, "It is withdrawn, and the marks count again.")
        elif "excuse" in form.data:
            overrides.excuse(target, person, reason, member.user)
            messages.success(request, f"{person.name} is excused.")
        else:
            overrides.override(target, person, form.cleaned_data["points"], reason, member.user)
            messages.success(request, "The score is overridden.")
    except Refused as refusal:
        form.add_error(None, str(refusal))
    return not form.errors
