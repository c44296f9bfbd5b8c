"""Signing up, joining a course, and changing one's details and password."""

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import views as auth
from django.contrib.auth.decorators import login_required
from django.contrib.auth.forms import PasswordChangeForm
from django.contrib.messages.views import SuccessMessageMixin
from django.db import IntegrityError, transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from courses.forms.accounts import AccountForm, JoinForm, NewAccountForm, SignUpForm, StudentNumberForm
from courses.models import Course, User
from courses.permissions import signed_in
from courses.services import enrolment, first_instructor
from courses.services.access import colleagues, lockout, resets
from courses.services.errors import Refused
from courses.views.pages import posted
from courses.views.signing_in import signed_in_as

NAME_JUST_TAKEN = "That username is taken. If it is yours, sign in."


class ChangePassword(SuccessMessageMixin, auth.PasswordChangeView):
    template_name = "accounts/password.html"
    success_url = reverse_lazy("home")
    success_message = "Your password is changed."

    def form_valid(self, form: PasswordChangeForm) -> HttpResponse:
        response, user = super().form_valid(form), signed_in(self.request)
        resets.withdraw_all(user)
        lockout.remember(self.request, response, user)
        return response


@never_cache
@login_required
@sensitive_post_parameters()
def account(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    # The form writes what was typed on its instance, so it gets its own.
    form = AccountForm(posted(request), instance=User.objects.get(pk=user.pk))
    if form.is_valid():
        form.save(commit=False).save(update_fields=AccountForm.Meta.fields)
        if "email" in form.changed_data:
            resets.withdraw_all(user)
        messages.success(request, "Your details are saved.")
        return redirect("account")
    context = {"by_email": settings.EMAIL_IS_SET_UP, "chooses_colleagues": colleagues.are_chosen_by(user)}
    return render(request, "accounts/account.html", {"form": form, **context})


@never_cache
@sensitive_post_parameters()
def sign_up(request: HttpRequest, course: Course | None = None) -> HttpResponse:
    if request.user.is_authenticated:
        return redirect("home")
    form = SignUpForm(posted(request))
    if course:
        del form.fields["code"]
    then = request.path if course else _next(request)
    if form.is_valid():
        try:
            with transaction.atomic():
                user = form.save()
        except IntegrityError:  # a double click: the first request has just taken the name
            form.add_error("username", NAME_JUST_TAKEN)
        else:
            course = course or form.cleaned_data["code"]
            number = form.cleaned_data["student_number"]
            response = _enter(request, course, user, number) if course else redirect(then or "home")
            return signed_in_as(request, user, response)
    return render(request, "accounts/sign_up.html", {"form": form, "joining": course, "next": then})


@never_cache
@sensitive_post_parameters()
def set_up(request: HttpRequest, code: str) -> HttpResponse:
    if not first_instructor.is_wanted():
        return redirect("home")
    if not first_instructor.is_the_code(code):
        raise Http404
    form = NewAccountForm(posted(request))
    if form.is_valid():
        user = form.save(commit=False)
        try:
            first_instructor.appoint(user)
        except (Refused, IntegrityError):  # a double click: the first request has just made the account
            return redirect("login")
        return signed_in_as(request, user, redirect("new-course"))
    return render(request, "accounts/set_up.html", {"form": form})


@never_cache
def join(request: HttpRequest) -> HttpResponse:
    form = JoinForm(posted(request))
    if not request.user.is_authenticated:
        del form.fields["student_number"]  # the next page asks
    if not form.is_valid():
        return render(request, "accounts/join_code.html", {"form": form})
    course = form.cleaned_data["code"]
    # The home page asks for the code alone, which does not find anyone on a class list.
    to_ask = "student_number" not in request.POST and course.memberships.without_account().exists()
    if isinstance(request.user, User) and not to_ask:
        return _enter(request, course, request.user, form.cleaned_data["student_number"])
    return redirect("join-link", course.shown_join_code)


@never_cache
def join_link(request: HttpRequest, code: str) -> HttpResponse:
    by_code = JoinForm({"code": code})
    if not by_code.is_valid():
        del by_code.fields["student_number"]
        return render(request, "accounts/join_code.html", {"form": by_code}, status=404)
    course = by_code.cleaned_data["code"]
    if not isinstance(request.user, User):
        return sign_up(request, course)
    form = StudentNumberForm(posted(request))
    if form.is_valid():
        return _enter(request, course, request.user, form.cleaned_data["student_number"])
    if course.memberships.filter(user=request.user).exists():
        return redirect(course)
    return render(request, "accounts/join.html", {"joining": course, "form": form})


def _enter(request: HttpRequest, course: Course, user: User, student_number: str) -> HttpResponse:
    if not enrolment.join(course, user, student_number).dropped_at:  # if they are, the course's page says so
        messages.success(request, f"You are in {course.title}.")
    return redirect(course)


def _next(request: HttpRequest) -> str:
    address = request.GET.get("next", "")
    return address if address.startswith("/") and url_has_allowed_host_and_scheme(address, None) else ""
