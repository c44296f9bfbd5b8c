"""The title and the dates of a course's copy."""

from datetime import date, timedelta

from django import forms
from django.http import QueryDict
from django.utils import timezone

from courses.forms.local_times import FURTHEST, TOO_FAR
from courses.models import Course

_YEAR = timedelta(weeks=52)  # which keeps the days of the week


class CopyForm(forms.Form):
    title = forms.CharField(label="Title of the copy", max_length=120)
    first_due = forms.DateField(
        label="The first assignment is due on",
        widget=forms.DateInput({"type": "date"}, format="%Y-%m-%d"),
        help_text="Every date moves by the same number of days, and keeps its time on the clock.",
    )

    def __init__(self, data: QueryDict | None, course: Course) -> None:
        super().__init__(data, initial={"title": f"{course.title[:113]} (copy)"})
        first = course.assignments.first()
        self._was = first.due_at.astimezone(course.zone).date() if first else None
        if self._was:
            years = max((timezone.localdate() - self._was) // _YEAR, 0) + 1
            self.initial["first_due"] = self._was + years * _YEAR
        else:
            del self.fields["first_due"]

    def clean_first_due(self) -> date:
        day = self.cleaned_data["first_due"]
        if abs(day - timezone.localdate()) > FURTHEST:
            raise forms.ValidationError(TOO_FAR)
        if day < timezone.localdate():
            raise forms.ValidationError("That day has passed.")
        return day

    def days(self) -> int | None:
        """By which the dates move: as typed, or else as first offered. None if the date is at fault."""
        if not self._was:
            return 0
        day = (self.cleaned_data if self.is_bound else self.initial).get("first_due")
        return (day - self._was).days if day else None
