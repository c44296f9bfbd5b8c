"""What the pages that hand out links share."""

from collections.abc import Iterable
from typing import TypeVar

from django.contrib import messages
from django.db.models import Model, QuerySet
from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from courses.forms.invitations import InvitationForm
from courses.models import AccessLink, Course
from courses.permissions import signed_in
from courses.services.access import invitations, links
from courses.views.pages import whole_number

Row = TypeVar("Row", bound=Model)


def address(request: HttpRequest, link: AccessLink | None) -> str:
    """Empty for one that has only been emailed."""
    return links.address(link, request.build_absolute_uri("/")) if link and link.shown else ""


def with_addresses(request: HttpRequest, found: Iterable[AccessLink]) -> list[tuple[AccessLink, str]]:
    return [(link, address(request, link)) for link in found]


def chosen(request: HttpRequest, among: QuerySet[Row]) -> Row:
    return get_object_or_404(among, pk=whole_number(request.POST.get("id", "")))


def invite(request: HttpRequest, course: Course | None, form: InvitationForm) -> None:
    link = invitations.invite(course, signed_in(request), **form.cleaned_data)
    how = f"It goes by email to {link.email}." if link.delivery else "Send them its link, which is below."
    messages.success(request, f"{link.name} has an invitation. {how}")


def withdraw_invitation(request: HttpRequest, course: Course | None) -> None:
    if invitations.pending(course).filter(pk=whole_number(request.POST.get("id", ""))).revoke():
        messages.success(request, "The invitation is withdrawn.")
    else:
        messages.error(request, "That invitation has been accepted or withdrawn, or has expired.")
