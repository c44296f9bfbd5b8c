"""Who may create courses."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import BadRequest, PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from courses.forms.invitations import InvitationForm
from courses.permissions import signed_in
from courses.services.access import colleagues, invitations, mail
from courses.views.access import shared
from courses.views.pages import posted


@never_cache
@login_required
def overview(request: HttpRequest) -> HttpResponse:
    if not colleagues.are_chosen_by(signed_in(request)):
        raise PermissionDenied("This page is for those who set the site up.")
    if request.method == "POST" and request.POST.get("action") != "invite":
        _act(request)
        return redirect("colleagues")
    form = InvitationForm(posted(request))
    if form.is_valid():
        shared.invite(request, None, form)
        return redirect("colleagues")
    mail.resume()
    context = {
        "form": form,
        "people": colleagues.everyone().order_by("last_name", "first_name", "pk"),
        "invited": colleagues.invited(),
        "pending": shared.with_addresses(request, invitations.pending(None)),
    }
    return render(request, "accounts/colleagues.html", context)


def _act(request: HttpRequest) -> None:
    match request.POST.get("action"):
        case "withdraw":
            shared.withdraw_invitation(request, None)
        case "remove":
            colleague = shared.chosen(request, colleagues.invited())
            colleagues.withdraw(colleague)
            messages.success(request, f"{colleague.name} keeps their courses, and may create no more.")
        case _:
            raise BadRequest
