"""The class list: a roster's file, one student's details, a section's name, and the search."""

from typing import Any

from django import forms

from courses.models import Course
from courses.services.people import listing, rows
from courses.services.people.planning import LONGEST
from rosters import limits

NO_SECTION = "none"


class RosterForm(forms.Form):
    file = forms.FileField(
        label="Roster file",
        help_text=f"CSV or xlsx, of up to {limits.SIZE // limits.MEGABYTE} MB and {limits.ROWS:,} rows.",
        error_messages={"required": "Choose a file.", "empty": "The file is empty."},
        widget=forms.FileInput({"accept": ".csv,.tsv,.txt,.xlsx,.xls"}),
    )


class StudentForm(forms.Form):
    first_name = forms.CharField(max_length=LONGEST, required=False)
    last_name = forms.CharField(max_length=LONGEST, required=False)
    student_number = forms.CharField(label="Student id", max_length=LONGEST, required=False)
    email = forms.EmailField(max_length=LONGEST, required=False)
    lms_username = forms.CharField(label="LMS username", max_length=LONGEST, required=False)
    lms_id = forms.CharField(
        label="LMS id", max_length=LONGEST, required=False, help_text="Canvas’s own number for them."
    )

    def __init__(self, course: Course, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["sections"] = forms.ModelMultipleChoiceField(
            course.sections.all(), required=False, widget=forms.CheckboxSelectMultiple
        )

    def clean_email(self) -> str:
        return str(self.cleaned_data["email"]).lower()

    def clean(self) -> None:
        if not self.errors and not any(self.details.values()):
            raise forms.ValidationError("Give a name, an id or an email.")

    @property
    def details(self) -> dict[str, str]:
        return {field: self.cleaned_data[field] for field in rows.DETAILS}


class SectionForm(forms.Form):
    name = forms.CharField(max_length=LONGEST, error_messages={"required": "Give the section a name."})


class SearchForm(forms.Form):
    q = forms.CharField(
        label="Search",
        max_length=LONGEST,
        required=False,
        widget=forms.SearchInput({"placeholder": "Name, id or email"}),
    )
    status = forms.ChoiceField(
        label="Show", choices=[(key, each.label) for key, each in listing.STATUSES.items()], required=False
    )

    def __init__(self, course: Course, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.sections = list(course.sections.all())
        if self.sections:
            choices = [(str(section.pk), section.name) for section in self.sections]
            self.fields["section"] = forms.ChoiceField(
                choices=[("", "All sections"), *choices, (NO_SECTION, "In no section")], required=False
            )
