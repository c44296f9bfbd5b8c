"""The gradebook as files to download. Each is of the students that the address selects."""

from importlib import import_module
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse, QueryDict, StreamingHttpResponse
from django.urls import reverse

from courses.forms.exports import ColumnsForm, DirectForm, TheirFileForm
from courses.models import Membership
from courses.permissions import for_staff, get_assignment
from courses.services import gradebook
from courses.services.exports import cells, items, plain, students
from courses.services.exports.direct import DirectFile
from courses.services.exports.filling.plan import Plan
from courses.services.exports.grades import Grades
from courses.services.exports.lms import SYSTEMS
from courses.services.selection import Selection
from courses.views.pages import course_page, download, posted

_CSV = "text/csv; charset=utf-8"


class _Subject:
    """What is exported: a course or one assignment, for some students."""

    def __init__(self, request: HttpRequest, member: Membership, assignment_id: int | None) -> None:
        self._request, self._member = request, member
        self.assignment = None if assignment_id is None else get_assignment(member, assignment_id)
        self._title = (self.assignment or member.course).title
        self.selection = Selection.read(member.course, request.GET)

    def book(self) -> gradebook.Gradebook:
        if self.assignment:
            return gradebook.of_assignment(self.assignment, self.selection)
        return gradebook.of_course(self._member.course, self.selection)

    def grades(self, zeros: bool = False) -> Grades:
        return Grades.of(self.book(), self.assignment, zeros)

    def url(self, name: str, *arguments: str) -> str:
        ids = [self._member.course_id, *([self.assignment.pk] if self.assignment else [])]
        route = f"assignment-{name}" if self.assignment else name
        return reverse(route, args=[*ids, *arguments]) + self.selection.query

    def page(self, template: str, status: int = 200, **context: Any) -> HttpResponse:
        urls = {name: self.url(name) for name in ("gradebook", "exports", "csv", "xlsx", "fill")}
        urls["by_item"] = self.url("items-csv")
        context |= {"urls": urls, "title": self._title, "selection": self.selection}
        return course_page(self._request, self._member, f"exports/{template}.html", status, **context)

    def file(self, content: bytes, content_type: str, ending: str) -> HttpResponse:
        section = self.selection.section
        title = f"{self._title} {section.name}" if section else self._title
        return download(content, content_type, cells.file_name(title, ending))


@for_staff
def page(request: HttpRequest, member: Membership, assignment_id: int | None = None) -> HttpResponse:
    subject = _Subject(request, member, assignment_id)
    grades = subject.grades()
    people = students.people([student.member for student in grades.students])
    files = [(DirectFile(each, grades, people), subject.url("lms", slug)) for slug, each in SYSTEMS.items()]
    return subject.page("page", grades=grades, files=files, form=TheirFileForm())


@for_staff
def as_csv(request: HttpRequest, member: Membership, assignment_id: int | None = None) -> HttpResponse:
    subject = _Subject(request, member, assignment_id)
    return subject.file(plain.to_csv(subject.book()), _CSV, "-grades.csv")


@for_staff
def as_xlsx(request: HttpRequest, member: Membership, assignment_id: int | None = None) -> HttpResponse:
    subject = _Subject(request, member, assignment_id)
    workbook = import_module("courses.services.exports.workbook")  # openpyxl is large, and seldom needed
    return subject.file(workbook.as_xlsx(plain.table(subject.book())), workbook.CONTENT_TYPE, "-grades.xlsx")


@for_staff  # type: ignore[arg-type]
def by_item(
    request: HttpRequest, member: Membership, assignment_id: int | None = None
) -> StreamingHttpResponse:
    subject = _Subject(request, member, assignment_id)
    content = items.to_csv(subject.book())
    return StreamingHttpResponse(content, headers=dict(subject.file(b"", _CSV, "-items.csv").headers))


@for_staff
def for_system(
    request: HttpRequest, member: Membership, system: str, assignment_id: int | None = None
) -> HttpResponse:
    """What the file will hold, and what to mind."""
    subject, form = _Subject(request, member, assignment_id), DirectForm(request.GET)
    file = _direct_file(subject, system, form)
    address = subject.url("lms-csv", system).partition("?")[0]
    hidden = QueryDict(subject.selection.query[1:]).items()
    return subject.page("system", file=file, form=form, address=address, hidden=hidden)


@for_staff
def system_csv(
    request: HttpRequest, member: Membership, system: str, assignment_id: int | None = None
) -> HttpResponse:
    subject = _Subject(request, member, assignment_id)
    file = _direct_file(subject, system, DirectForm(request.GET))
    return subject.file(file.content(), _CSV, f"-{system}.csv")


@for_staff
def fill(request: HttpRequest, member: Membership, assignment_id: int | None = None) -> HttpResponse:
    """Their file is sent, previewed as often as the choices change, and downloaded."""
    subject = _Subject(request, member, assignment_id)
    upload = TheirFileForm(posted(request), request.FILES or None)
    if not upload.is_valid():
        return subject.page("upload", 400 if upload.is_bound else 200, form=upload, systems=SYSTEMS.values())
    theirs = upload.theirs
    choices = None if request.FILES else request.POST
    grades = subject.grades(zeros="zeros" in request.POST)
    form = ColumnsForm(choices, theirs, grades.items)
    if not form.is_valid():
        return subject.page("fill", 400, upload=upload, form=form)
    everyone = list(member.course.all_students())
    plan = Plan(theirs, grades, everyone, form.pairings, form.cleaned_data["keep"])
    asked = "download" in request.POST and bool(plan.pairings)
    if asked and request.POST.get("previewed") == form.summary:
        layout = theirs.table.layout_for(theirs.system)
        return subject.file(
            plan.content(), layout.content_type, f"-{theirs.system.slug}-filled{layout.suffix}"
        )
    return subject.page("fill", upload=upload, form=form, plan=plan, changed=asked)


def _direct_file(subject: _Subject, slug: str, form: DirectForm) -> DirectFile:
    if slug not in SYSTEMS or not form.is_valid():
        raise Http404
    grades = subject.grades(form.cleaned_data["zeros"])
    people = students.people([student.member for student in grades.students], form.cleaned_data["accounts"])
    return DirectFile(SYSTEMS[slug], grades, people)
