"""Signing in and up, giving a join code, and one's own details."""

from typing import Any

from django import forms
from django.contrib.auth import forms as auth

from courses.models import Course, User
from courses.services import enrolment
from courses.services.errors import Refused

PASSWORD_RULES = "At least 8 characters, not all digits, and not a common one."


class JoinCodeField(forms.CharField):
    """Cleans to the course."""

    widget = forms.TextInput({"autocomplete": "off", "autocapitalize": "characters", "spellcheck": "false"})

    def clean(self, value: object) -> Course | None:
        code = super().clean(value)
        try:
            return enrolment.course_to_join(code) if code else None
        except Refused as refusal:
            raise forms.ValidationError(str(refusal)) from refusal


class StudentNumberForm(forms.Form):
    student_number = forms.CharField(
        label="Student ID",
        max_length=200,
        required=False,
        help_text="If you have one. It finds you on the class list.",
        widget=forms.TextInput({"autocomplete": "off", "spellcheck": "false"}),
    )


class JoinForm(StudentNumberForm):
    code = JoinCodeField(label="Join code", help_text="Your instructor gives you this.")
    field_order = ["code"]


class SignInForm(auth.AuthenticationForm):
    error_messages = auth.AuthenticationForm.error_messages | {
        "invalid_login": "That username or password is not right. Capitals matter in the password."
    }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        name = self.fields["username"] = auth.UsernameField(label="Username or email", max_length=254)
        name.widget.attrs["autofocus"] = True

    def clean_username(self) -> str:
        typed: str = self.cleaned_data["username"]
        account = User.objects.signing_in_as(typed)
        return account.username if account else typed


class DetailsForm(forms.ModelForm):
    first_name = forms.CharField(max_length=150, widget=forms.TextInput({"autocomplete": "given-name"}))
    last_name = forms.CharField(
        max_length=150, required=False, widget=forms.TextInput({"autocomplete": "family-name"})
    )
    email = forms.EmailField(
        max_length=254,
        required=False,
        help_text="Optional. You can sign in with it.",
        widget=forms.EmailInput({"autocomplete": "email"}),
    )

    class Meta:
        model = User
        fields: tuple[str, ...] = ("first_name", "last_name", "email")


class AccountForm(DetailsForm):
    current_password = forms.CharField(
        required=False,
        strip=False,
        help_text="Needed only to change your email.",
        widget=forms.PasswordInput({"autocomplete": "current-password"}),
    )

    def clean_current_password(self) -> str:
        """Whoever sets the address can reset the password, so a browser left signed in is not enough."""
        password: str = self.cleaned_data["current_password"]
        if "email" in self.changed_data and not self.instance.check_password(password):
            raise forms.ValidationError("Give your present password to change your email.")
        return password


class NewAccountForm(auth.UserCreationForm, DetailsForm):
    field_order = [
        *("first_name", "last_name", "email", "username", "password1", "password2"),
        *("code", "student_number"),
    ]

    class Meta(auth.UserCreationForm.Meta):
        model = User
        fields = ("first_name", "last_name", "email", "username")
        help_texts = {"username": "Such as your email address. No spaces."}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].widget.attrs.pop("autofocus", None)
        self.fields["password1"].help_text = PASSWORD_RULES
        self.fields["password2"].label = "Password again"
        self.fields["password2"].help_text = ""

    def clean_username(self) -> str:
        """A username comes first in signing in, so it would take that address from its owner."""
        username: str = super().clean_username()
        if User.objects.filter(email__iexact=username).exists():
            raise forms.ValidationError("An account has that email address. If it is yours, sign in.")
        return username


class SignUpForm(NewAccountForm, StudentNumberForm):
    code = JoinCodeField(label="Join code", required=False, help_text="You can also give it later.")

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["last_name"].help_text = "As your instructor's class list has it."
        self.fields["username"].help_text = "Such as your student number or email address. No spaces."

    def clean_student_number(self) -> str:
        number: str = self.cleaned_data["student_number"]
        if number and "code" in self.fields and not self.data.get("code", "").strip():
            raise forms.ValidationError("Give the join code too, or leave this until you join a course.")
        return number


class ForgottenForm(forms.Form):
    name = forms.CharField(
        label="Username or email",
        max_length=254,
        widget=forms.TextInput({"autocomplete": "username", "autocapitalize": "none"}),
    )


class NewPasswordForm(auth.SetPasswordForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["new_password1"].help_text = PASSWORD_RULES
        self.fields["new_password2"].label = "New password again"
        self.fields["new_password2"].help_text = ""
