"""A course's instructors and assistants."""

from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from courses.forms.invitations import StaffInvitationForm
from courses.models import Membership, Role
from courses.permissions import for_instructors
from courses.services.access import colleagues, invitations, mail, resets, staff
from courses.views.access import shared
from courses.views.pages import course_page, posted, reporting


@for_instructors
def overview(request: HttpRequest, member: Membership) -> HttpResponse:
    course = member.course
    if request.method == "POST" and request.POST.get("action") != "invite":
        _act(request, member)
        member.refresh_from_db()
        return redirect("staff", course.pk) if member.manages and not member.dropped_at else redirect("home")
    form = StaffInvitationForm(posted(request))
    if form.is_valid():
        shared.invite(request, course, form)
        return redirect("staff", course.pk)
    mail.resume()
    people = [
        (person, shared.address(request, resets.handed_out(person, member.user).first()))
        for person in sorted(staff.of(course), key=lambda person: (not person.manages, person.sort_key))
    ]
    return course_page(
        request,
        member,
        "accounts/staff.html",
        form=form,
        people=people,
        pending=shared.with_addresses(request, invitations.pending(course)),
        chooses_colleagues=colleagues.are_chosen_by(member.user),
    )


def _act(request: HttpRequest, member: Membership) -> None:
    action = request.POST.get("action")
    if action == "withdraw":
        shared.withdraw_invitation(request, member.course)
        return
    person = shared.chosen(request, staff.of(member.course))
    match action:
        case "instructor" | "assistant":
            with reporting(request, f"{person.name} is now an {action}."):
                staff.change_role(person, Role(action))
        case "remove":
            with reporting(request, f"{person.name} is no longer on the staff."):
                staff.remove(person)
        case "reset":
            with reporting(request, f"Give {person.name} the reset link below."):
                resets.make_for(person, member.user)
        case _:
            raise BadRequest
