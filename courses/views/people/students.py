"""The Students page, and adding or editing one student."""

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.template.defaultfilters import pluralize

from courses.forms.people import NO_SECTION, SearchForm, StudentForm
from courses.models import Membership
from courses.permissions import for_instructors, get_student
from courses.services.errors import Refused
from courses.services.people import editing, listing, rows, sections
from courses.views.courses import joining
from courses.views.pages import course_page, posted, reporting, whole_number

PAGE = 100
PAIRS_SHOWN = 10


@for_instructors
def overview(request: HttpRequest, member: Membership) -> HttpResponse:
    course = member.course
    if request.method == "POST":
        with reporting(request):
            messages.success(request, _change_selected(request, member))
        return redirect(request.get_full_path())
    form = SearchForm(course, request.GET)
    form.is_valid()
    asked = form.cleaned_data
    everyone = shown = list(course.all_students())
    if section := asked.get("section"):
        inside = course.all_students().filter(sections=None if section == NO_SECTION else section)
        shown = list(inside)
    found = listing.found(shown, asked.get("q", ""), asked.get("status", ""))
    page = Paginator(found, PAGE).get_page(request.GET.get("page"))
    placed = sections.names_by_member(course)
    pairs = listing.likely_pairs(everyone)
    return course_page(
        request,
        member,
        "people/students.html",
        form=form,
        page=page,
        rows=[(student, placed.get(student.pk, [])) for student in page],
        counts={key or "present": sum(map(each.admits, everyone)) for key, each in listing.STATUSES.items()},
        pairs=pairs[:PAIRS_SHOWN],
        more_pairs=len(pairs[PAIRS_SHOWN:]),
        **joining(request, member),
    )


@for_instructors
def add(request: HttpRequest, member: Membership) -> HttpResponse:
    form = StudentForm(member.course, posted(request))
    if form.is_valid():
        try:
            student = editing.add(member.course, form.details, form.cleaned_data["sections"])
        except Refused as refusal:
            form.add_error(None, str(refusal))
        else:
            messages.success(request, f"{student.name} is on the list.")
            return redirect("students", member.course_id)
    return course_page(request, member, "people/add.html", form=form)


@for_instructors
def edit(request: HttpRequest, member: Membership, student_id: int) -> HttpResponse:
    student = get_student(member, student_id)
    initial = {**rows.shown_details(student), "sections": list(student.sections.all())}
    form = StudentForm(member.course, posted(request), initial=initial)
    if form.is_valid():
        try:
            student = editing.edit(student, form.details, form.cleaned_data["sections"])
        except Refused as refusal:
            form.add_error(None, str(refusal))
        else:
            messages.success(request, f"The details of {student.name} are saved.")
            return redirect("students", member.course_id)
    return course_page(request, member, "people/edit.html", student=student, form=form)


def _change_selected(request: HttpRequest, member: Membership) -> str:
    """Says what was done."""
    ids = [whole_number(text) for text in request.POST.getlist("student")]
    students = member.course.all_students().filter(pk__in=ids)
    if not (count := students.count()):
        raise Refused("Tick at least one student first.")
    who = students.get().name if count == 1 else f"{count} students"
    who += pluralize(count, " is, are")
    match request.POST.get("action"):
        case "drop":
            editing.drop(students)
            return f"{who} dropped. Their work is kept, and you can restore them."
        case "restore":
            editing.restore(students)
            return f"{who} in the class."
        case "add" | "move" | "remove" as action:
            section = get_object_or_404(member.course.sections, pk=whole_number(request.POST.get("to", "")))
            if action == "remove":
                section.members.remove(*students)
                return f"{who} out of “{section}”."
            sections.place(section, students, only=action == "move")
            return f"{who} in “{section}”."
    raise BadRequest
