"""Signing up, joining a course and changing a password."""

from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth import views as auth
from django.contrib.messages.views import SuccessMessageMixin
from django.db import IntegrityError, transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from courses.forms.accounts import FirstInstructorForm, JoinForm, SignUpForm
from courses.models import Course, User
from courses.services import enrolment, first_instructor
from courses.services.errors import Refused
from courses.views.pages import posted


class SignIn(auth.LoginView):
    template_name = "accounts/sign_in.html"


class ChangePassword(SuccessMessageMixin, auth.PasswordChangeView):
    template_name = "accounts/password.html"
    success_url = reverse_lazy("home")
    success_message = "Your password is changed."


@never_cache
@sensitive_post_parameters()
def sign_up(request: HttpRequest, course: Course | None = None) -> HttpResponse:
    if request.user.is_authenticated:
        return redirect("home")
    form = SignUpForm(posted(request))
    if course:
        del form.fields["code"]
    if form.is_valid():
        try:
            with transaction.atomic():
                user = form.save()
        except IntegrityError:  # a double click: the first request has just taken the name
            form.add_error("username", "That username is taken. If it is yours, sign in.")
        else:
            login(request, user)
            course = course or form.cleaned_data["code"]
            return _enter(request, course, user) if course else redirect("home")
    return render(request, "accounts/sign_up.html", {"form": form, "joining": course})


@never_cache
@sensitive_post_parameters()
def set_up(request: HttpRequest, code: str) -> HttpResponse:
    if not first_instructor.is_wanted():
        return redirect("home")
    if not first_instructor.is_the_code(code):
        raise Http404
    form = FirstInstructorForm(posted(request))
    if form.is_valid():
        user = form.save(commit=False)
        try:
            first_instructor.appoint(user)
        except (Refused, IntegrityError):  # a double click: the first request has just made the account
            return redirect("login")
        login(request, user)
        return redirect("new-course")
    return render(request, "accounts/set_up.html", {"form": form})


@never_cache
def join(request: HttpRequest) -> HttpResponse:
    form = JoinForm(posted(request))
    if not form.is_valid():
        return render(request, "accounts/join_code.html", {"form": form})
    course = form.cleaned_data["code"]
    if isinstance(request.user, User):
        return _enter(request, course, request.user)
    return redirect("join-link", course.shown_join_code)


@never_cache
def join_link(request: HttpRequest, code: str) -> HttpResponse:
    form = JoinForm({"code": code})
    if not form.is_valid():
        return render(request, "accounts/join_code.html", {"form": form}, status=404)
    course = form.cleaned_data["code"]
    if not isinstance(request.user, User):
        return sign_up(request, course)
    if request.method == "POST":
        return _enter(request, course, request.user)
    if course.memberships.filter(user=request.user).exists():
        return redirect(course)
    return render(request, "accounts/join.html", {"joining": course})


def _enter(request: HttpRequest, course: Course, user: User) -> HttpResponse:
    enrolment.join(course, user)
    messages.success(request, f"You are in {course.title}.")
    return redirect(course)
