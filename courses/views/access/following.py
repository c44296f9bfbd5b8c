"""Where an invitation or a reset link leads. Only a POST spends it, since mail filters open links."""

from django.contrib import messages
from django.db import IntegrityError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from courses.forms.accounts import NewAccountForm, NewPasswordForm
from courses.models import AccessLink, Purpose, User
from courses.services.access import invitations, links, resets
from courses.services.errors import Refused
from courses.views.accounts import NAME_JUST_TAKEN
from courses.views.pages import posted
from courses.views.signing_in import signed_in_as


@never_cache
@sensitive_post_parameters()
def follow(request: HttpRequest, token: str) -> HttpResponse:
    try:
        link = links.find(token)
        if link.purpose == Purpose.RESET:
            return _reset(request, link)
        if isinstance(request.user, User):
            return _accept(request, link, request.user)
        return _accept_as_new(request, link)
    except Refused as refusal:
        return render(request, "accounts/dead_link.html", {"why": refusal}, status=410)


def _reset(request: HttpRequest, link: AccessLink) -> HttpResponse:
    account = resets.account_of(link)
    form = NewPasswordForm(account, posted(request))
    if not form.is_valid():
        return render(request, "accounts/reset.html", {"form": form, "account": account})
    account = resets.finish(link, form.cleaned_data["new_password1"])
    response = signed_in_as(request, account, redirect("home"))
    messages.success(request, "Your password is changed.")
    return response


def _accept(request: HttpRequest, link: AccessLink, user: User) -> HttpResponse:
    try:
        invitations.check(link, user)
        if request.method == "POST":
            invitations.accept(link, user)
            return _welcome(request, link)
    except Refused as refusal:
        return render(request, "accounts/invitation.html", {"link": link, "why_not": refusal})
    return render(request, "accounts/invitation.html", {"link": link})


def _accept_as_new(request: HttpRequest, link: AccessLink) -> HttpResponse:
    invitations.check(link, None)
    form = NewAccountForm(posted(request), initial=invitations.known_details(link))
    if form.is_valid():
        user = form.save(commit=False)
        try:
            invitations.accept_as_new(link, user)
        except IntegrityError:  # a double click
            form.add_error("username", NAME_JUST_TAKEN)
        else:
            return signed_in_as(request, user, _welcome(request, link))
    return render(request, "accounts/invitation.html", {"link": link, "form": form})


def _welcome(request: HttpRequest, link: AccessLink) -> HttpResponse:
    messages.success(request, f"You are in {link.course}." if link.course else "You may now create courses.")
    return redirect(link.course or "home")
