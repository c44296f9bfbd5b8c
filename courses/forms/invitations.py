"""Inviting someone who is on no class list."""

from django import forms

from courses.models import Role

STAFF_ROLES = [(role.value, role.label) for role in (Role.ASSISTANT, Role.INSTRUCTOR)]


class InvitationForm(forms.Form):
    name = forms.CharField(max_length=200, widget=forms.TextInput({"autocomplete": "off"}))
    email = forms.EmailField(
        max_length=254,
        required=False,
        help_text="Optional. You also get a link to pass on.",
        widget=forms.EmailInput({"autocomplete": "off"}),
    )


class StaffInvitationForm(InvitationForm):
    role = forms.ChoiceField(
        choices=STAFF_ROLES,
        help_text="Assistants see and mark everyone’s work. Instructors also manage the course.",
    )
