"""An assignment and the problems on it."""

from decimal import Decimal

from django.db import models
from django.urls import reverse

from courses.models.courses import Course
from courses.models.modes import RULES, Counting, Feedback, Mode, Release, Rules
from problems.models import ProblemVersion


class Assignment(models.Model):
    """`courses.services.terms` says what its dates come to for each member."""

    course = models.ForeignKey(Course, models.PROTECT, related_name="assignments")
    title = models.CharField(max_length=120)
    mode = models.CharField(max_length=16, choices=Mode, default=Mode.HOMEWORK)
    opens_at = models.DateTimeField(null=True, blank=True)  # None: as soon as it is published
    due_at = models.DateTimeField()
    late_days = models.PositiveSmallIntegerField(default=0)  # after the due date, in which work is taken
    late_penalty = models.PositiveSmallIntegerField(default=10)  # per cent of a late attempt's score
    penalty_daily = models.BooleanField(default=True)  # for each day or part of one, or else once
    minutes = models.PositiveIntegerField(null=True, blank=True)  # of a sitting; None: until the due date
    counting = models.CharField(max_length=16, choices=Counting, default=Counting.BEST)
    release = models.CharField(max_length=16, choices=Release, default=Release.EVERYONE)
    attempts = models.PositiveSmallIntegerField(default=3, null=True, blank=True)  # each variant; None: any
    feedback = models.CharField(max_length=16, choices=Feedback, default=Feedback.DIAGNOSIS)
    follow_through = models.PositiveSmallIntegerField(default=50)  # per cent of a part's marks
    hint_cost = models.PositiveSmallIntegerField(default=10)  # per cent of a problem's points, for each step
    published = models.BooleanField(default=False)
    released_at = models.DateTimeField(null=True, blank=True)  # when the instructor closed and released it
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

    # What the settings come to in its mode.

    @property
    def attempt_limit(self) -> int | None:
        return None if self.rules.sitting else self.attempts

    @property
    def time_limit(self) -> int | None:
        return self.minutes if self.rules.sitting else None

    @property
    def late_limit(self) -> int:
        return self.late_days if self.rules.late_work else 0

    @property
    def last_counts(self) -> bool:
        return _allowed(self.counting, self.rules.counting) == Counting.LAST

    @property
    def early_feedback(self) -> str:
        return _allowed(self.feedback, self.rules.feedback)


def _allowed(choice: str, choices: tuple[str, ...]) -> str:
    return choice if choice in choices else choices[0]


class Pool(models.Model):
    """Problems of equal points, of which each student is given some. `courses.services.pools` says which."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="pools")
    picks = models.PositiveSmallIntegerField(default=1)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Pool {self.pk} of {self.assignment}"


class AssignedProblem(models.Model):
    """One version of a problem on an assignment. Only a regrade gives it another."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="problems")
    version = models.ForeignKey(ProblemVersion, models.PROTECT, related_name="+")
    position = models.PositiveSmallIntegerField()
    points = models.DecimalField(max_digits=6, decimal_places=2, default=Decimal(10))
    pool = models.ForeignKey(Pool, models.SET_NULL, null=True, blank=True, related_name="problems")

    class Meta:
        ordering = ["position", "pk"]
        constraints = [
            models.UniqueConstraint(fields=["assignment", "version"], name="once_on_an_assignment")
        ]

    def __str__(self) -> str:
        return self.version.title

    def get_absolute_url(self) -> str:
        return reverse("problem", args=[self.assignment.course_id, self.pk])
