"""A class list that was uploaded. `courses.services.people.importing` makes the rows."""

from django.db import models
from django.urls import reverse

from courses.models.courses import Course
from problems.fields import ExactJSONField


class RosterUpload(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="roster_uploads")
    name = models.TextField()  # only ever shown
    roster = ExactJSONField(default=dict)  # as it was read; emptied once it is applied
    outcome = models.TextField(blank=True)  # what applying it did
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("roster-preview", args=[self.course_id, self.pk])
