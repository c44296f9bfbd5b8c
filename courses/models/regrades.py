"""Marking a problem's stored answers again, and scores set by hand."""

from django.db import models
from django.urls import reverse
from django.utils import timezone

from courses.models.assignments import AssignedProblem
from courses.models.people import Membership
from courses.models.users import User
from courses.models.work import Work
from problems.fields import ExactJSONField
from problems.models import Frozen, ProblemVersion, StoredVariant

MAX_REASON = 500


class Stage(models.TextChoices):
    PREVIEWING = "previewing"
    PREVIEWED = "previewed"
    APPLYING = "applying"
    APPLIED = "applied"
    DROPPED = "dropped"  # a preview that gave way to another


class Regrade(models.Model):
    """Carrying all the work on a problem to `version`, which may be the one that it has."""

    problem = models.ForeignKey(AssignedProblem, models.CASCADE, related_name="regrades")
    old_version = models.ForeignKey(ProblemVersion, models.PROTECT, related_name="+")
    version = models.ForeignKey(ProblemVersion, models.PROTECT, related_name="+")
    matches = ExactJSONField(default=dict)  # an earlier version's id -> the fields of a Match
    stage = models.CharField(max_length=16, choices=Stage, default=Stage.PREVIEWING, db_index=True)
    may_lower = models.BooleanField(default=False)
    reason = models.CharField(max_length=MAX_REASON, blank=True)  # students see it
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    applied_at = models.DateTimeField(null=True, blank=True)  # when applying began
    active_at = models.DateTimeField(default=timezone.now)  # the job's last sign of life

    def __str__(self) -> str:
        return f"Regrade {self.pk} of {self.problem}"

    def get_absolute_url(self) -> str:
        return reverse("regrade", args=[self.problem.assignment.course_id, self.problem_id, self.pk])

    @property
    def running(self) -> bool:
        return self.stage in (Stage.PREVIEWING, Stage.APPLYING)


class Outcome(models.Model):
    """What a regrade did to one variant, or in its preview would do. Shares are from 0 to 1."""

    regrade = models.ForeignKey(Regrade, models.CASCADE, related_name="outcomes")
    work = models.ForeignKey(Work, models.CASCADE, related_name="outcomes")
    preview = models.BooleanField()
    done = models.BooleanField(default=False)
    tries = models.PositiveSmallIntegerField(default=0)
    before = models.FloatField(null=True, blank=True)  # the share that counted
    marked = models.FloatField(null=True, blank=True)  # the share that the new marks give
    submissions = models.PositiveIntegerField(default=0)
    other_figure = models.BooleanField(default=False)
    stayed = models.BooleanField(default=False)  # it could not be carried, and `note` says why
    note = models.TextField(blank=True)
    # The variant that the work left, which keeps its submissions and their marks.
    earlier = models.OneToOneField(
        StoredVariant, models.PROTECT, null=True, blank=True, related_name="left_in"
    )

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["regrade", "work", "preview"], name="one_outcome_a_work")
        ]

    def __str__(self) -> str:
        return f"{self.regrade} for {self.work}"


class Override(Frozen):
    """A student's score on a problem, set by hand or excused. The latest counts; one of neither withdraws."""

    problem = models.ForeignKey(AssignedProblem, models.PROTECT, related_name="overrides")
    member = models.ForeignKey(Membership, models.PROTECT, related_name="overrides")
    points = models.DecimalField(max_digits=6, decimal_places=2, null=True, blank=True)
    excused = models.BooleanField(default=False)  # the problem is left out of their total
    out_of = models.DecimalField(max_digits=6, decimal_places=2)  # what the problem was worth then
    reason = models.CharField(max_length=MAX_REASON)
    by = models.ForeignKey(User, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return f"Override {self.pk} for {self.member.user} on {self.problem}"
