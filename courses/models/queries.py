"""A student's question about a mark, and its answer."""

from django.db import models
from django.urls import reverse

from courses.models.users import User
from courses.models.work import Work
from grader.models import Submission


class Query(models.Model):
    """`courses.services.queries` makes the rows, and says when the student may read the answer."""

    work = models.ForeignKey(Work, models.PROTECT, related_name="queries")
    # The row that holds what was typed, of which regrades make copies. None: it is about an override.
    submission = models.ForeignKey(Submission, models.PROTECT, null=True, blank=True, related_name="+")
    points = models.DecimalField(max_digits=6, decimal_places=2, null=True, blank=True)  # their score then
    text = models.TextField()
    asked_at = models.DateTimeField(auto_now_add=True)
    answer = models.TextField(blank=True)
    answered_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    answered_at = models.DateTimeField(null=True, blank=True)
    held = models.BooleanField(default=False)  # the answer is shown only while the key is
    read_at = models.DateTimeField(null=True, blank=True)  # when the student first saw the answer

    class Meta:
        ordering = ["pk"]
        verbose_name_plural = "queries"

    def __str__(self) -> str:
        return f"Query {self.pk} of {self.work}"

    def get_absolute_url(self) -> str:
        return reverse("query", args=[self.work.member.course_id, self.pk])
