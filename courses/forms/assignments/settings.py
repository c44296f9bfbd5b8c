"""An assignment's settings."""

from collections.abc import Callable
from copy import copy
from datetime import timedelta
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils import timezone

from courses.forms.local_times import LocalTimeField
from courses.models import Assignment, Counting, Feedback, Mode, Release
from courses.models.modes import RULES, Rules
from courses.services.terms import Terms

MOST_MINUTES = 7 * 24 * 60

# The settings that only some modes have.
_APPLIES: dict[str, Callable[[Rules], bool]] = {
    "minutes": lambda rules: rules.sitting,
    "attempts": lambda rules: not rules.sitting,
    "counting": lambda rules: len(rules.counting) > 1,
    "feedback": lambda rules: len(rules.feedback) > 1,
    "hint_cost": lambda rules: rules.hints,
    "late_days": lambda rules: rules.late_work,
    "late_penalty": lambda rules: rules.late_work,
    "penalty_daily": lambda rules: rules.late_work,
}
_MAY_BE_EMPTY = ("opens_at", "minutes", "attempts")
_GROUPS = {
    "": ("title", "mode"),
    "Dates": ("opens_at", "due_at", "minutes", "release", "reopen"),
    "Late work": ("late_days", "late_penalty", "penalty_daily"),
    "Marking": ("attempts", "counting", "feedback", "follow_through", "hint_cost"),
}


def _number(label: str, least: int, most: int, help_text: str) -> forms.IntegerField:
    """Typed as text, because a browser would not send the form for a bad number that the mode hides."""
    widget = forms.TextInput({"inputmode": "numeric"})
    return forms.IntegerField(
        label=label, min_value=least, max_value=most, required=False, help_text=help_text, widget=widget
    )


def _per_cent(label: str, help_text: str) -> forms.IntegerField:
    return _number(f"{label}, in per cent", 0, 100, help_text)


class AssignmentForm(forms.Form):
    """A setting that a request leaves out, or that the chosen mode does not have, stays as it is."""

    title = forms.CharField(max_length=120)
    mode = forms.ChoiceField(choices=Mode.choices, required=False)
    opens_at = LocalTimeField(label="Opens", required=False, help_text="If empty, when you publish it.")
    due_at = LocalTimeField(label="Due")
    minutes = _number(
        "Time limit, in minutes",
        1,
        MOST_MINUTES,
        "From when a student starts, and never past the due time. If empty, until the due time.",
    )
    release = forms.ChoiceField(label="Students see the answers", choices=Release.choices, required=False)
    reopen = forms.BooleanField(
        label="Open it again",
        required=False,
        help_text="The answers have been released, so a later date alone opens nothing. "
        "Students keep their numbers, and may have seen the answers to them.",
    )
    late_days = _number(
        "Days for late work", 0, 100, "With 0, none is taken. The answers wait until these days are over."
    )
    late_penalty = _per_cent("Late penalty", "Of a late attempt's score.")
    penalty_daily = forms.TypedChoiceField(
        label="The penalty is taken",
        choices=[(True, "For each day or part of one"), (False, "Once, however late")],
        coerce=lambda text: text == "True",
        required=False,
    )
    attempts = _number(
        "Attempts at each problem",
        1,
        100,
        "If empty, there is no limit. In practice, each variant has its own.",
    )
    counting = forms.ChoiceField(label="The score is that of", choices=Counting.choices, required=False)
    feedback = forms.ChoiceField(
        label="Feedback before the release",
        choices=Feedback.choices,
        required=False,
        help_text="Naming a mistake, such as a wrong sign, can all but give the answer.",
    )
    follow_through = _per_cent(
        "Follow-through marks", "For a wrong answer that follows correctly from an earlier wrong one."
    )
    hint_cost = _per_cent(
        "Cost of a hint", "Of the problem's points, for each step. Hints already taken keep their cost."
    )

    def __init__(self, data: QueryDict | None, assignment: Assignment) -> None:
        stored = {name: getattr(assignment, name) for name in self.base_fields if name != "reopen"}
        super().__init__(data, initial=stored)
        self._assignment = assignment
        self._closed = assignment.published and Terms(assignment).closed
        if not self._closed:
            del self.fields["reopen"]
        for name, field in self.fields.items():
            if isinstance(field, LocalTimeField):
                field.stored = stored[name]
        if not assignment.pk:
            next_week = timezone.localtime() + timedelta(days=7)
            self.initial["due_at"] = next_week.replace(hour=23, minute=59, second=0, microsecond=0)

    def groups(self) -> list[tuple[str, list[tuple[forms.BoundField, str]]]]:
        """Each heading, with its fields and the modes that have them."""
        offered = set(self.fields)
        if not (self._assignment.released_at or self.data.get("reopen")):
            offered.discard("reopen")  # a later date is enough, once it is confirmed
        return [
            (heading, [(self[name], " ".join(_modes_with(name))) for name in names if name in offered])
            for heading, names in _GROUPS.items()
        ]

    def values(self) -> dict[str, Any]:
        """What to store."""
        values = {
            name: value
            for name, value in self.cleaned_data.items()
            if name in self.data and (value not in ("", None) or name in _MAY_BE_EMPTY)
        }
        if values.pop("reopen", False):
            values["released_at"] = None
        return values

    def clean(self) -> None:
        mode = self.cleaned_data.get("mode") or self._assignment.mode
        for name in self.fields:
            if mode not in _modes_with(name):
                self.cleaned_data.pop(name, None)
                self.errors.pop(name, None)
        feedback = self.cleaned_data.get("feedback")
        if feedback and feedback not in RULES[mode].feedback:
            self.add_error("feedback", f"In {mode}, students must be told what is right and wrong.")
        if not self.errors.keys() & {"opens_at", "due_at", "minutes", "late_days"}:
            self._check_dates()

    def _check_dates(self) -> None:
        old, new = self._assignment, copy(self._assignment)
        for name, value in self.values().items():
            setattr(new, name, value)
        if self.cleaned_data.get("reopen") and Terms(new).closed:
            self.add_error("due_at", "To open the assignment again, give a time in the future.")
        elif new.due_at != old.due_at and new.due_at <= timezone.now() and not self._closed:
            self.add_error("due_at", "That time has passed. Give one in the future.")
        elif new.opens_at and new.opens_at >= new.due_at:
            self.add_error("opens_at", "It must open before it is due.")
        elif new.opens_at and new.time_limit:
            window = (new.due_at - new.opens_at) // timedelta(minutes=1)
            if new.time_limit > window:
                self.add_error(
                    "minutes", f"The exam is open for only {window} minutes, so nobody would get this long."
                )


def _modes_with(name: str) -> list[str]:
    return [mode for mode, rules in RULES.items() if name not in _APPLIES or _APPLIES[name](rules)]
