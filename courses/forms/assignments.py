"""An assignment's settings, and the points of its problems."""

from datetime import datetime, timedelta
from decimal import Decimal
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils import timezone

from courses.dates import zone_name
from courses.models import AssignedProblem, Assignment, Feedback, Mode
from courses.models.modes import RULES
from courses.services.assignments import has_submissions
from courses.services.terms import Terms

_FURTHEST = timedelta(days=3660)


class DueDateField(forms.DateTimeField):
    """In the active time zone, which is the course's."""

    widget = forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")

    def to_python(self, value: Any) -> datetime | None:
        try:
            moment = super().to_python(value)
        except forms.ValidationError as error:
            if error.code != "ambiguous_timezone":
                raise
            raise forms.ValidationError(
                "The clocks change then, so that time comes twice or never."
            ) from error
        if moment and abs(moment - timezone.now()) > _FURTHEST:
            raise forms.ValidationError("That is over ten years away. Check the year.")
        return moment


class AssignmentForm(forms.ModelForm):
    mode = forms.ChoiceField(
        choices=Mode.choices,
        required=False,
        help_text="In practice, a student's best variant counts, and each variant has its own attempts.",
    )
    due_at = DueDateField(label="Due")
    attempts = forms.IntegerField(
        label="Attempts at each problem",
        min_value=1,
        max_value=100,
        required=False,
        help_text="The best one counts. Leave this empty for no limit.",
    )
    feedback = forms.ChoiceField(
        label="Feedback before the release",
        choices=Feedback.choices,
        required=False,
        help_text="Naming a mistake, such as a wrong sign, can all but give the answer.",
    )
    follow_through = forms.IntegerField(
        label="Follow-through marks, in per cent",
        min_value=0,
        max_value=100,
        required=False,
        help_text="For a wrong answer that follows correctly from an earlier wrong one.",
    )
    hint_cost = forms.IntegerField(
        label="Cost of a hint, in per cent",
        min_value=0,
        max_value=100,
        required=False,
        help_text="In practice, of the problem's points for each step. Hints already taken keep their cost.",
    )
    reopen = forms.BooleanField(
        label="Open it again",
        required=False,
        help_text="Students keep their numbers, and may have seen the answers to them.",
    )

    class Meta:
        model = Assignment
        fields = ["title", "mode", "due_at", "attempts", "feedback", "follow_through", "hint_cost"]

    def __init__(self, data: QueryDict | None, instance: Assignment) -> None:
        super().__init__(data, instance=instance)
        self._closed = instance.published and Terms(instance).closed
        if not self._closed:
            del self.fields["reopen"]
        if not instance.pk:
            next_week = timezone.localtime() + timedelta(days=7)
            self.initial["due_at"] = next_week.replace(hour=23, minute=59, second=0, microsecond=0)
        zone = zone_name(instance.course.time_zone)
        self.fields["due_at"].help_text = f"In {zone} time. Answers are released then."

    def clean(self) -> None:
        for name in ("mode", "feedback", "follow_through", "hint_cost"):
            if name in self.cleaned_data and self.cleaned_data[name] in ("", None):
                self.cleaned_data[name] = getattr(self.instance, name)  # left out, it stays as it is
        self._check_mode()
        self._check_due_date()

    def _check_mode(self) -> None:
        mode, feedback = self.cleaned_data.get("mode"), self.cleaned_data.get("feedback")
        if mode and mode != self.instance.mode and self.instance.pk and has_submissions(self.instance):
            self.add_error("mode", "Students have submitted answers, so the mode cannot change.")
        elif mode and feedback and feedback not in RULES[mode].feedback:
            self.add_error("feedback", f"In {mode}, students must be told what is right and wrong.")

    def _check_due_date(self) -> None:
        due_at = self.cleaned_data.get("due_at")
        if due_at is None:
            return
        past = due_at <= timezone.now()
        if self.cleaned_data.get("reopen"):
            if past:
                self.add_error("due_at", "To open the assignment again, give a time in the future.")
        elif self._closed:
            if not past and not self.instance.released_at:
                self.add_error("reopen", "That date opens the assignment again. Tick this to confirm.")
        elif past and (self.instance.published or "due_at" in self.changed_data):
            self.add_error("due_at", "That time has passed, and the answers would be released at once.")

    def save(self, commit: bool = True) -> Assignment:
        if not self.instance.pk:
            return super().save(commit)
        # Only these fields, so that a release made meanwhile in another tab is not undone.
        fields = list(self.Meta.fields)
        if self.cleaned_data.get("reopen"):
            self.instance.released_at = None
            fields.append("released_at")
        self.instance.save(update_fields=fields)
        return self.instance


class PointsForm(forms.Form):
    """A field for each problem. One that was added after the page was loaded is left alone."""

    def __init__(self, data: QueryDict | None, problems: list[AssignedProblem]) -> None:
        super().__init__(data)
        self._problems = {f"points-{problem.pk}": problem for problem in problems}
        for name, problem in self._problems.items():
            self.fields[name] = forms.DecimalField(
                label=f"Points for {problem}",
                initial=f"{problem.points.normalize():f}",
                min_value=0,
                max_value=1000,
                decimal_places=2,
                required=data is None or name in data,
                widget=forms.NumberInput({"step": "any"}),
            )

    def rows(self) -> list[tuple[AssignedProblem, forms.BoundField]]:
        return [(problem, self[name]) for name, problem in self._problems.items()]

    def points(self) -> dict[int, Decimal]:
        given = self.cleaned_data.items()
        return {self._problems[name].pk: abs(value) for name, value in given if value is not None}
