"""Signing up, and giving a join code."""

from django import forms
from django.contrib.auth.forms import UserCreationForm

from courses.models import Course, User
from courses.services import enrolment
from courses.services.errors import Refused


class JoinCodeField(forms.CharField):
    """Cleans to the course."""

    widget = forms.TextInput({"autocomplete": "off", "autocapitalize": "characters", "spellcheck": "false"})

    def clean(self, value: object) -> Course | None:
        code = super().clean(value)
        try:
            return enrolment.course_to_join(code) if code else None
        except Refused as refusal:
            raise forms.ValidationError(str(refusal)) from refusal


class JoinForm(forms.Form):
    code = JoinCodeField(label="Join code", help_text="Your instructor gives you this.")


class SignUpForm(UserCreationForm):
    first_name = forms.CharField(max_length=150, widget=forms.TextInput({"autocomplete": "given-name"}))
    last_name = forms.CharField(
        max_length=150,
        required=False,
        help_text="As your instructor's class list has it.",
        widget=forms.TextInput({"autocomplete": "family-name"}),
    )
    code = JoinCodeField(label="Join code", required=False, help_text="You can also give it later.")
    field_order = ["first_name", "last_name", "username", "password1", "password2", "code"]

    class Meta(UserCreationForm.Meta):
        model = User
        fields = ("first_name", "last_name", "username")
        help_texts = {"username": "Such as your student number or email address. No spaces."}

    def __init__(self, *args: object, **kwargs: object) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].widget.attrs.pop("autofocus", None)
        self.fields["password1"].help_text = "At least 8 characters, not all digits, and not a common one."
        self.fields["password2"].label = "Password again"
        self.fields["password2"].help_text = ""


class FirstInstructorForm(SignUpForm):
    def __init__(self, *args: object, **kwargs: object) -> None:
        super().__init__(*args, **kwargs)
        del self.fields["code"]
        self.fields["last_name"].help_text = ""
        self.fields["username"].help_text = "Such as your email address. No spaces."
