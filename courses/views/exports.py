"""The gradebook as files to download."""

from django.http import HttpRequest, HttpResponse

from courses.models import Membership
from courses.permissions import for_staff, get_assignment
from courses.services import gradebook
from courses.services.exports import plain
from courses.services.exports.cells import file_name
from courses.views.pages import course_page, download


@for_staff
def page(request: HttpRequest, member: Membership, assignment_id: int | None = None) -> HttpResponse:
    book = _book(member, assignment_id)
    return course_page(request, member, "exports/page.html", book=book, assignment_id=assignment_id)


@for_staff
def as_csv(request: HttpRequest, member: Membership, assignment_id: int | None = None) -> HttpResponse:
    book = _book(member, assignment_id)
    return download(plain.to_csv(book), "text/csv; charset=utf-8", file_name(book.title, "-grades.csv"))


def _book(member: Membership, assignment_id: int | None) -> gradebook.Gradebook:
    if assignment_id is None:
        return gradebook.of_course(member.course)
    return gradebook.of_assignment(get_assignment(member, assignment_id))
