"""The people in a course, and its sections."""

import unicodedata

from django.db import models

from courses.models.users import User


class Role(models.TextChoices):
    INSTRUCTOR = "instructor"
    ASSISTANT = "assistant"
    STUDENT = "student"


class Section(models.Model):
    course = models.ForeignKey("Course", models.PROTECT, related_name="sections")
    name = models.CharField(max_length=200)

    class Meta:
        ordering = ["name"]
        constraints = [models.UniqueConstraint(fields=["course", "name"], name="one_section_a_name")]

    def __str__(self) -> str:
        return self.name


class Membership(models.Model):
    course = models.ForeignKey("Course", models.PROTECT, related_name="memberships")
    user = models.ForeignKey(User, models.PROTECT, related_name="memberships")
    role = models.CharField(max_length=20, choices=Role.choices)
    joined_at = models.DateTimeField(auto_now_add=True)
    dropped_at = models.DateTimeField(null=True, blank=True)  # they are shut out, and their work is kept
    sections = models.ManyToManyField(Section, blank=True, related_name="members")
    # What the course's roster says of them. It never changes their account, which other courses share.
    first_name = models.CharField(max_length=200, blank=True)
    last_name = models.CharField(max_length=200, blank=True)
    email = models.CharField(max_length=254, blank=True)
    student_number = models.CharField(max_length=200, blank=True)  # the institution's id
    lms_username = models.CharField(max_length=254, blank=True)
    lms_id = models.CharField(max_length=200, blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["course", "user"], name="one_membership_a_course")]

    def __str__(self) -> str:
        return f"{self.name} in {self.course}"

    @property
    def teaches(self) -> bool:
        """Sees drafts, answers and everyone's work, and is never graded."""
        return self.role in (Role.INSTRUCTOR, Role.ASSISTANT)

    @property
    def manages(self) -> bool:
        """May change the course, its assignments, its problems and its people."""
        return self.role == Role.INSTRUCTOR

    @property
    def names(self) -> tuple[str, str]:
        """The first and the last: the roster's, or else the account's."""
        if self.first_name or self.last_name:
            return self.first_name, self.last_name
        return self.user.first_name, self.user.last_name

    @property
    def name(self) -> str:
        return " ".join(self.names).strip() or self.lms_username or self.email or self.user.username

    @property
    def sort_key(self) -> tuple[str, ...]:
        """By family name, with accented letters beside their plain ones, on any database."""
        names = (*reversed(self.names), self.user.username)
        return tuple(unicodedata.normalize("NFKD", name).casefold() for name in names)
