"""More time for one student or one section."""

from django import forms
from django.http import QueryDict

from courses.forms.assignments.settings import MOST_MINUTES
from courses.forms.local_times import LocalTimeField
from courses.models import Extension


class ExtensionForm(forms.Form):
    opens_at = LocalTimeField(label="Opens", required=False, help_text="If empty, as it would be otherwise.")
    due_at = LocalTimeField(label="Due", required=False, help_text="If empty, as it would be otherwise.")
    extra_minutes = forms.IntegerField(
        min_value=0, max_value=MOST_MINUTES, required=False, help_text="Added to their due time."
    )
    reason = forms.CharField(max_length=500, required=False, help_text="Students never see it.")

    def __init__(self, data: QueryDict | None, extension: Extension) -> None:
        super().__init__(data, initial={name: getattr(extension, name) or None for name in self.base_fields})
        self._extension = extension
        for name, field in self.fields.items():
            if isinstance(field, LocalTimeField):
                field.stored = self.initial[name]
        if limit := extension.assignment.time_limit:
            self.fields[
                "extra_minutes"
            ].help_text = f"Added to the limit of {limit} minutes, and to their due time."

    def clean_extra_minutes(self) -> int:
        return self.cleaned_data["extra_minutes"] or 0

    def clean(self) -> None:
        if self.errors:
            return
        opens_at, due_at = self.cleaned_data["opens_at"], self.cleaned_data["due_at"]
        usual = self._extension.assignment.due_at
        if not (opens_at or due_at or self.cleaned_data["extra_minutes"]):
            self.add_error(None, "Give a date or some extra minutes.")
        elif opens_at and opens_at >= (due_at or usual):
            self.add_error("opens_at", "It must open before it is due for them.")
        elif due_at and not opens_at and due_at <= usual and due_at != self._extension.due_at:
            self.add_error(
                "due_at", "That is no later than the class's. For an earlier window, say when it opens too."
            )


class LetInForm(forms.Form):
    minutes = forms.IntegerField(
        label="Minutes from now",
        min_value=1,
        max_value=MOST_MINUTES,
        initial=15,
        help_text="If their own clock has longer than this to run, they keep that.",
    )
