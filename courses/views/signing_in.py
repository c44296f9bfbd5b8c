"""Signing in, being locked out, and asking for a reset."""

import math
from datetime import timedelta

from django.conf import settings
from django.contrib.auth import login
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.views import LoginView
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers
from django.views.decorators.cache import never_cache

from courses import sessions
from courses.forms.accounts import ForgottenForm, SignInForm
from courses.models import User
from courses.services.access import lockout, resets
from courses.views.pages import posted


class SignIn(LoginView):
    template_name = "accounts/sign_in.html"
    form_class = SignInForm

    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        response = super().form_valid(form)
        lockout.remember(self.request, response, form.get_user())
        return response


def signed_in_as(request: HttpRequest, user: User, response: HttpResponse) -> HttpResponse:
    """For someone who has just chosen their password."""
    login(request, user, backend=sessions.BACKEND)
    lockout.remember(request, response, user)
    return response


def locked_out(request: HttpRequest, _: HttpResponse, credentials: lockout.Credentials) -> HttpResponse:
    """django-axes sends this in place of the sign-in page."""
    wait = lockout.wait(request, credentials) or timedelta(seconds=1)
    context = {"minutes": math.ceil(wait / timedelta(minutes=1)), "next": request.POST.get("next", "")}
    response = render(request, "accounts/locked_out.html", context, status=429)
    response["Retry-After"] = math.ceil(wait.total_seconds())
    add_never_cache_headers(response)
    return response


@never_cache
def forgotten(request: HttpRequest) -> HttpResponse:
    form = ForgottenForm(posted(request))
    if asked := settings.EMAIL_IS_SET_UP and form.is_valid():
        resets.email(form.cleaned_data["name"])
    context = {"form": form, "asked": asked, "by_email": settings.EMAIL_IS_SET_UP}
    return render(request, "accounts/forgotten.html", context)
