"""A course's settings."""

from functools import cache
from zoneinfo import available_timezones

from django import forms
from django.http import QueryDict

from courses.dates import zone_name
from courses.models import Course

_REGIONS = ("Africa", "America", "Antarctica", "Arctic", "Asia", "Atlantic", "Australia", "Europe")
_OCEANS = ("Indian", "Pacific")


@cache
def _zones() -> list[tuple[str, str]]:
    places = sorted(key for key in available_timezones() if key.startswith(_REGIONS + _OCEANS))
    return [(key, zone_name(key)) for key in ["UTC", *places]]


class CourseForm(forms.ModelForm):
    time_zone = forms.ChoiceField(choices=_zones, help_text="Due dates are set and shown in this zone.")

    class Meta:
        model = Course
        fields = ["title", "time_zone", "decimal_mark"]
        help_texts = {"decimal_mark": "Numbers are printed with it. Both 12.5 and 12,5 can always be typed."}


class CourseSettingsForm(CourseForm):
    """A convention that a request leaves out stays as it is."""

    class Meta(CourseForm.Meta):
        fields = [*CourseForm.Meta.fields, "moment_side", "positive_shear", "positive_axial", "reactions"]
        labels = {
            "moment_side": "Bending moment is drawn",
            "positive_shear": "Positive shear is drawn",
            "positive_axial": "Positive axial force is drawn",
            "reactions": "Reactions are named",
        }

    def __init__(self, data: QueryDict | None, instance: Course) -> None:
        super().__init__(data, instance=instance)
        self.fields["time_zone"].help_text += " Changing it moves no deadline."
        for name in self.Meta.labels:
            self.fields[name].required = False
