"""Who has which variant, and the hints that they took on it. The submissions hang from the variant."""

from django.db import models

from courses.models.assignments import AssignedProblem
from courses.models.people import Membership
from problems.fields import ExactJSONField
from problems.models import StoredVariant


class Work(models.Model):
    """A member's variant of an assigned problem. An instructor's is a trial, and is never graded.

    In practice a member has a series of them, and only the last takes answers and hints.
    A regrade gives the row another `variant`, with copies of the submissions.
    """

    problem = models.ForeignKey(AssignedProblem, models.PROTECT, related_name="work")
    member = models.ForeignKey(Membership, models.PROTECT, related_name="work")
    number = models.PositiveIntegerField(default=1)  # its place in the series
    variant = models.OneToOneField(StoredVariant, models.PROTECT, related_name="work")
    method = models.CharField(max_length=32, blank=True)  # of its hints; the first one pins it
    kept_share = models.FloatField(null=True, blank=True)  # from before a regrade that would have lowered it
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["problem", "member", "number"], name="one_variant_a_number")
        ]

    def __str__(self) -> str:
        return f"{self.member.user} on {self.problem}"


class Hint(models.Model):
    """An uncovered step. It holds all that scoring needs, as the student was told it."""

    work = models.ForeignKey(Work, models.CASCADE, related_name="hints")
    step = models.PositiveSmallIntegerField()  # counted from 1
    cost = models.PositiveSmallIntegerField()  # per cent of the problem's points
    shows = ExactJSONField(default=list)  # the keys of the parts whose answers it finds
    uncovered_at = models.DateTimeField()

    class Meta:
        ordering = ["step"]
        constraints = [models.UniqueConstraint(fields=["work", "step"], name="one_hint_a_step")]

    def __str__(self) -> str:
        return f"Step {self.step} for {self.work}"


class SavedAnswers(models.Model):
    """What a member has typed and not submitted. `courses.services.saving` makes the rows."""

    work = models.OneToOneField(Work, models.CASCADE, related_name="saved")
    variant = models.ForeignKey(StoredVariant, models.PROTECT, related_name="+")  # whose parts they answer
    entries = ExactJSONField(default=dict)  # part key -> the fields of a saving.Entry
    saved_at = models.DateTimeField()
    tries = models.PositiveSmallIntegerField(default=0)  # how often collecting them has failed

    def __str__(self) -> str:
        return f"Saved answers of {self.work}"
