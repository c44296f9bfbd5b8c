"""Students' invitations and reset links."""

from typing import Any

from django.conf import settings
from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.defaultfilters import pluralize

from courses.models import Membership
from courses.permissions import for_instructors, get_student
from courses.services.access import mail, resets, students
from courses.services.exports import cells
from courses.views.access import shared
from courses.views.pages import course_page, download, reporting


@for_instructors
def everyone(request: HttpRequest, member: Membership) -> HttpResponse:
    return _invitations(request, member, students.without_account(member.course), "accounts/invitations.html")


@for_instructors
def one(request: HttpRequest, member: Membership, student_id: int) -> HttpResponse:
    student = get_student(member, student_id)
    if student.has_account:
        return _reset(request, member, student)
    waiting = [] if student.dropped_at else [student]
    return _invitations(request, member, waiting, "accounts/student_invitation.html", student=student)


def _invitations(
    request: HttpRequest, member: Membership, waiting: list[Membership], template: str, **context: Any
) -> HttpResponse:
    course = member.course
    if request.method == "POST":
        match request.POST.get("action"):
            case "email":
                count = students.email(course, waiting, member.user)
                messages.success(request, f"Emailing {count} invitation{pluralize(count)}.")
            case "show":
                students.hand_out(course, waiting, member.user)
            case "download":
                return _as_csv(request, member, waiting)
            case "withdraw":
                count = students.withdraw(course, waiting)
                messages.success(request, f"{count} invitation{pluralize(count, ' is,s are')} withdrawn.")
            case _:
                raise BadRequest
        return redirect(request.path)
    mail.resume()
    invited = students.with_invitations(course, waiting)
    rows = [(each, shared.address(request, each.link)) for each in invited]
    return course_page(
        request,
        member,
        template,
        rows=rows,
        by_email=settings.EMAIL_IS_SET_UP,
        to_email=sum(each.awaits_email for each in invited),
        any_open=any(each.link for each in invited),
        all_shown=all(address for _, address in rows),
        **context,
    )


def _as_csv(request: HttpRequest, member: Membership, waiting: list[Membership]) -> HttpResponse:
    rows = [
        [*student.names, student.student_number, student.email, shared.address(request, link)]
        for student, link in zip(waiting, students.hand_out(member.course, waiting, member.user), strict=True)
    ]
    content = cells.as_csv([["First name", "Last name", "Student ID", "Email", "Link"], *rows])
    name = cells.file_name(member.course.title, "-invitations.csv")
    return download(content, "text/csv; charset=utf-8", name)


def _reset(request: HttpRequest, member: Membership, student: Membership) -> HttpResponse:
    handed_out = resets.handed_out(student, member.user)
    if request.method == "POST":
        match request.POST.get("action"):
            case "reset":
                with reporting(request):
                    resets.make_for(student, member.user)
            case "withdraw":
                handed_out.revoke()
                messages.success(request, "The link is withdrawn.")
            case _:
                messages.error(request, f"{student.name} has an account now, and needs no invitation.")
        return redirect(request.path)
    return course_page(
        request,
        member,
        "accounts/student_reset.html",
        student=student,
        address=shared.address(request, handed_out.first()),
        obstacle=resets.obstacle(member.user, student.user),
        by_email=mail.can_reach(student.user.email),
    )
