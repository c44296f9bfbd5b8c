"""The problems that a course's instructors are writing. `courses.services.drafts` makes the rows."""

from django.db import models
from django.utils import timezone

from courses.models.courses import Course
from courses.models.users import User
from problems.models import ProblemVersion


class Draft(models.Model):
    """Text that may be edited, and need not be a valid problem. Publishing it makes an `Upload`."""

    course = models.ForeignKey(Course, models.PROTECT, related_name="drafts")
    source = models.TextField(blank=True)
    title = models.TextField()  # the last that could be read from the source
    revision = models.PositiveIntegerField(default=1)  # counts the saves
    saved_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    saved_at = models.DateTimeField(default=timezone.now)
    started_from = models.ForeignKey(ProblemVersion, models.PROTECT, null=True, blank=True, related_name="+")
    withdrawn = models.BooleanField(default=False)  # its versions are off the library's shelf

    def __str__(self) -> str:
        return self.title


class KeptText(models.Model):
    """A text of a draft that gave way to another, and can be brought back."""

    draft = models.ForeignKey(Draft, models.CASCADE, related_name="kept_texts")
    source = models.TextField(blank=True)
    written_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    written_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"Kept text {self.pk} of {self.draft}"
