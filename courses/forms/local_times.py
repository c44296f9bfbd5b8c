"""A date and time on the course's clocks."""

from datetime import UTC, datetime, timedelta, tzinfo
from typing import Any

from django import forms
from django.utils import timezone

from courses.dates import zone_name

FURTHEST = timedelta(days=3660)
TOO_FAR = "That is over ten years away. Check the year."
_FORMAT = "%Y-%m-%dT%H:%M"
_MINUTE = timedelta(minutes=1)


class LocalTimeField(forms.DateTimeField):
    """Typed in the active time zone, which is the course's, and given in UTC.

    Left as it was shown, it gives the `stored` instant, even if the clocks show that time twice.
    """

    widget = forms.DateTimeInput({"type": "datetime-local"}, format=_FORMAT)
    stored: datetime | None = None

    def to_python(self, value: Any) -> datetime | None:
        if self.stored and value == timezone.localtime(self.stored).strftime(_FORMAT):
            return self.stored
        try:
            moment = super().to_python(value)
        except forms.ValidationError as error:
            if error.code != "ambiguous_timezone" or not error.params:
                raise
            raise forms.ValidationError(_clock_change(error.params["datetime"])) from error
        if moment and abs(moment - timezone.now()) > FURTHEST:
            raise forms.ValidationError(TOO_FAR)
        return moment and moment.astimezone(UTC)


def _clock_change(typed: datetime) -> str:
    zone = timezone.get_current_timezone()
    before = after = typed
    while _change(before, zone):
        before -= _MINUTE
    while _change(after, zone):
        after += _MINUTE
    fate = "does not exist" if _change(typed, zone) > timedelta() else "comes twice"
    return (
        f"The clocks change that day in {zone_name(str(zone))}, so {typed:%H:%M} {fate}. "
        f"Choose {before:%H:%M} or earlier, or {after:%H:%M} or later."
    )


def _change(local: datetime, zone: tzinfo) -> timedelta:
    """How far forward the clocks go, if they skip or repeat this time."""
    earlier, later = (zone.utcoffset(local.replace(fold=fold)) or timedelta() for fold in (0, 1))
    return later - earlier
