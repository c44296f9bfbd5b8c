"""What makes one member's time for an assignment differ from another's."""

from django.db import models

from courses.models.assignments import Assignment
from courses.models.people import Membership, Section
from courses.models.users import User


class Extension(models.Model):
    """Other dates or more time, for one student or for whoever is in a section."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="extensions")
    member = models.ForeignKey(Membership, models.CASCADE, null=True, blank=True, related_name="extensions")
    section = models.ForeignKey(Section, models.PROTECT, null=True, blank=True, related_name="extensions")
    # With both dates it is a window of their own, which may lie before the class's.
    opens_at = models.DateTimeField(null=True, blank=True)
    due_at = models.DateTimeField(null=True, blank=True)
    extra_minutes = models.PositiveIntegerField(default=0)  # added to the time limit and to the due date
    reason = models.CharField(max_length=500, blank=True)  # for staff alone
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    granted_at = models.DateTimeField(auto_now=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["assignment", "member"], name="one_extension_a_student"),
            models.UniqueConstraint(fields=["assignment", "section"], name="one_extension_a_section"),
            models.CheckConstraint(
                condition=models.Q(member=None) ^ models.Q(section=None), name="a_student_or_a_section"
            ),
        ]

    def __str__(self) -> str:
        return f"Extension {self.pk} on {self.assignment}"


class Sitting(models.Model):
    """A member's go at an exam. `courses.services.exams` makes the rows."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="sittings")
    member = models.ForeignKey(Membership, models.PROTECT, related_name="sittings")
    started_at = models.DateTimeField()
    handed_in_at = models.DateTimeField(null=True, blank=True)
    reopened_until = models.DateTimeField(null=True, blank=True)  # by an instructor, whatever the dates say

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "member"], name="one_sitting_a_member")]

    def __str__(self) -> str:
        return f"Sitting {self.pk} of {self.assignment}"
