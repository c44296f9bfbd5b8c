"""An assignment and the problems on it."""

from datetime import datetime
from decimal import Decimal

from django.db import models
from django.urls import reverse
from django.utils import timezone

from courses.models.courses import Course
from courses.models.modes import RULES, Feedback, Mode, Rules
from problems.models import ProblemVersion


class Assignment(models.Model):
    course = models.ForeignKey(Course, models.PROTECT, related_name="assignments")
    title = models.CharField(max_length=120)
    mode = models.CharField(max_length=16, choices=Mode, default=Mode.HOMEWORK)
    due_at = models.DateTimeField()
    attempts = models.PositiveSmallIntegerField(default=3, null=True, blank=True)  # each variant; None: any
    feedback = models.CharField(max_length=16, choices=Feedback, default=Feedback.DIAGNOSIS)
    follow_through = models.PositiveSmallIntegerField(default=50)  # per cent of a part's marks
    hint_cost = models.PositiveSmallIntegerField(default=10)  # per cent of a problem's points, for each step
    published = models.BooleanField(default=False)
    released_at = models.DateTimeField(null=True, blank=True)  # set when the instructor releases early
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["due_at", "pk"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("assignment", args=[self.course_id, self.pk])

    @property
    def rules(self) -> Rules:
        return RULES[self.mode]

    @property
    def closes_at(self) -> datetime:
        """Submissions stop and answers are released at this one instant, so the two never overlap."""
        return min(self.due_at, self.released_at or self.due_at)

    def accepts(self, arrival: datetime) -> bool:
        return arrival <= self.closes_at

    @property
    def released(self) -> bool:
        return not self.accepts(timezone.now())

    @property
    def feedback_now(self) -> str:
        return Feedback.DIAGNOSIS if self.released else self.feedback


class AssignedProblem(models.Model):
    """One version of a problem on an assignment. Only a regrade gives it another."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="problems")
    version = models.ForeignKey(ProblemVersion, models.PROTECT, related_name="+")
    position = models.PositiveSmallIntegerField()
    points = models.DecimalField(max_digits=6, decimal_places=2, default=Decimal(10))

    class Meta:
        ordering = ["position", "pk"]
        constraints = [
            models.UniqueConstraint(fields=["assignment", "version"], name="once_on_an_assignment")
        ]

    def __str__(self) -> str:
        return self.version.title

    def get_absolute_url(self) -> str:
        return reverse("problem", args=[self.assignment.course_id, self.pk])
