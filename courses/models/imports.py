"""Files that were sent to a course together, and what became of each. They are checked a few at a time."""

from django.db import models
from django.urls import reverse

from courses.models.courses import Course, Upload
from problems.fields import ExactJSONField


class Import(models.Model):
    course = models.ForeignKey(Course, models.PROTECT, related_name="imports")
    title = models.TextField()  # the name of what was sent
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("import", args=[self.course_id, self.pk])


class ImportedFile(models.Model):
    class State(models.TextChoices):
        FAULTY = "faulty", "Not added"
        ADDED = "added", "Added"
        PRESENT = "present", "Already there"
        WAITING = "waiting", "Waiting"
        SKIPPED = "skipped", "Skipped"

    batch = models.ForeignKey(Import, models.CASCADE, related_name="files")
    name = models.TextField()  # only ever shown
    state = models.CharField(max_length=16, choices=State, default=State.WAITING)
    source = models.TextField(blank=True)  # kept while it waits, or could be mended
    remarks = ExactJSONField(default=list)  # its faults, or else its warnings
    upload = models.ForeignKey(Upload, models.SET_NULL, null=True, blank=True, related_name="+")

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.name
