"""Setting a score by hand, querying a mark, and answering the query."""

from typing import Any

from django import forms

from courses.models.regrades import MAX_REASON
from courses.services.queries import MAX_LENGTH

_NO_NUMBER = "Give the points as a number, with at most two decimals."


def _points(label: str) -> forms.DecimalField:
    errors = dict.fromkeys(("invalid", "max_decimal_places"), _NO_NUMBER)
    return forms.DecimalField(
        label=label, max_digits=8, decimal_places=2, required=False, error_messages=errors
    )


def _message(label: str) -> forms.CharField:
    """With no `maxlength`, by which a browser would cut pasted text short."""
    return forms.CharField(
        label=label, widget=forms.Textarea({"rows": 5}), help_text=f"Up to {MAX_LENGTH} characters."
    )


class OverrideForm(forms.Form):
    """Its buttons `excuse` and `withdraw` need no points."""

    points = _points("Points")
    reason = forms.CharField(label="Reason, which the student sees", max_length=MAX_REASON, required=False)

    def clean(self) -> dict[str, Any]:
        if "excuse" in self.data or "withdraw" in self.data:
            self.errors.pop("points", None)
        elif "points" not in self.errors and self.cleaned_data["points"] is None:
            self.add_error("points", _NO_NUMBER)
        return self.cleaned_data


class QueryForm(forms.Form):
    submission = forms.IntegerField(required=False)
    text = _message("What would you like looked at?")


class AnswerForm(forms.Form):
    text = _message("Your answer")
    points = _points("New score for the problem, if it should change")
    hold = forms.BooleanField(
        label="It gives answers away: hold it until they are released to this student", required=False
    )
