"""Who has which variant. The submissions hang from the variant."""

from django.db import models

from courses.models.assignments import AssignedProblem
from courses.models.courses import Membership
from problems.models import StoredVariant


class Work(models.Model):
    """One member's variant of one assigned problem. An instructor's is a trial, and is never graded."""

    problem = models.ForeignKey(AssignedProblem, models.PROTECT, related_name="work")
    member = models.ForeignKey(Membership, models.PROTECT, related_name="work")
    variant = models.OneToOneField(StoredVariant, models.PROTECT, related_name="work")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["problem", "member"], name="one_variant_a_member")]

    def __str__(self) -> str:
        return f"{self.member.user} on {self.problem}"
