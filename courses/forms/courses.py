"""A course's settings."""

from functools import cache
from zoneinfo import available_timezones

from django import forms
from django.http import QueryDict

from courses.dates import zone_name
from courses.models import Course

_REGIONS = ("Africa", "America", "Antarctica", "Arctic", "Asia", "Atlantic", "Australia", "Europe")
_OCEANS = ("Indian", "Pacific")
_LOOKS = ("moment_side", "positive_shear", "positive_axial", "reactions")
_ANSWERS = ("rotations", "beam_degree")  # which change what is right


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
        fields = [*CourseForm.Meta.fields, *_LOOKS, *_ANSWERS]
        labels = {
            "moment_side": "Bending moment is drawn",
            "positive_shear": "Positive shear is drawn",
            "positive_axial": "Positive axial force is drawn",
            "reactions": "Reactions are named",
            "rotations": "In slope-deflection, a positive rotation is",
            "beam_degree": "A beam’s degree of indeterminacy",
        }
        help_texts = CourseForm.Meta.help_texts | {
            "rotations": "Problems on other topics ask for rotations counter-clockwise.",
            "beam_degree": "A beam with both ends fixed has degree 3 with them, and 2 without.",
        }

    def __init__(self, data: QueryDict | None, instance: Course) -> None:
        super().__init__(data, instance=instance)
        self.fields["time_zone"].help_text += " Changing it moves no deadline."
        self.fields["decimal_mark"].help_text += " Submitted answers keep their meaning."
        for name in self.Meta.labels:
            self.fields[name].required = False

    def general(self) -> list[forms.BoundField]:
        return [self[name] for name in CourseForm.Meta.fields]

    def looks(self) -> list[forms.BoundField]:
        return [self[name] for name in _LOOKS]

    def answers(self) -> list[forms.BoundField]:
        return [self[name] for name in _ANSWERS]
