"""Numbers drawn ahead of an exam. `courses.services.stocking` makes the rows."""

from django.db import models

from courses.models.assignments import AssignedProblem
from courses.models.people import Membership
from problems.fields import ExactJSONField
from problems.models import ProblemVersion


class Spare(models.Model):
    """Nobody has seen it and nothing depends on it, so it can be deleted at any time."""

    problem = models.ForeignKey(AssignedProblem, models.CASCADE, related_name="+")
    member = models.ForeignKey(Membership, models.CASCADE, related_name="+")
    version = models.ForeignKey(ProblemVersion, models.CASCADE, related_name="+")
    seed = models.PositiveBigIntegerField(null=True, blank=True)  # None: the draw failed
    parameters = ExactJSONField(default=dict)
    pictures = ExactJSONField(default=dict)  # the figure, and what each drawing widget is given

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["problem", "member", "version"], name="one_spare_each")
        ]

    def __str__(self) -> str:
        return f"Spare numbers for {self.problem}"
