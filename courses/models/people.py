"""The people in a course, and its sections."""

import unicodedata

from django.db import models

from courses.models.users import User

PLACEHOLDER = "roster:"  # starts the username of someone with no account. Signing up allows no colon.


class Role(models.TextChoices):
    INSTRUCTOR = "instructor"
    ASSISTANT = "assistant"
    STUDENT = "student"


class Matched(models.TextChoices):
    """How an account and a row of the class list became one student."""

    NUMBER = "number", "Matched on the student id"
    EMAIL = "email", "Matched on the email"
    USERNAME = "username", "Matched on the username"
    INVITATION = "invitation", "Joined by invitation"
    MERGED = "merged", "Merged by an instructor"
    UNDONE = "undone", "Match undone by an instructor"


class Section(models.Model):
    course = models.ForeignKey("Course", models.PROTECT, related_name="sections")
    name = models.CharField(max_length=200)
    roster_name = models.CharField(max_length=200, blank=True)  # empty if no roster has named it

    class Meta:
        ordering = ["name"]
        constraints = [models.UniqueConstraint(fields=["course", "name"], name="one_section_a_name")]

    def __str__(self) -> str:
        return self.name


class MembershipQuerySet(models.QuerySet["Membership"]):
    def without_account(self) -> "MembershipQuerySet":
        return self.filter(user__username__startswith=PLACEHOLDER)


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
    listed_at = models.DateTimeField(null=True, blank=True)  # when a roster or an instructor first gave those
    typed_number = models.CharField(max_length=200, blank=True)  # the id that they gave on joining
    matched_on = models.CharField(max_length=16, choices=Matched, blank=True)
    matched_at = models.DateTimeField(null=True, blank=True)

    objects = MembershipQuerySet.as_manager()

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
    def has_account(self) -> bool:
        """If not, they are only on the class list, and their user is a placeholder."""
        return not self.user.username.startswith(PLACEHOLDER)

    @property
    def username(self) -> str:
        """What they sign in with. A placeholder's is never shown."""
        return self.user.username if self.has_account else ""

    @property
    def match_can_be_undone(self) -> bool:
        return bool(self.listed_at) and self.matched_on not in ("", Matched.UNDONE)

    @property
    def names(self) -> tuple[str, str]:
        """The first and the last: the roster's, or else the account's."""
        if self.first_name or self.last_name:
            return self.first_name, self.last_name
        return self.user.first_name, self.user.last_name

    @property
    def name(self) -> str:
        others = self.lms_username, self.email, self.username, self.student_number, self.lms_id
        return " ".join(self.names).strip() or next(filter(None, others), "")

    @property
    def sort_key(self) -> tuple[str, ...]:
        """By family name, with accented letters beside their plain ones, on any database."""
        names = (*reversed(self.names), self.username, self.student_number, self.email)
        return tuple(unicodedata.normalize("NFKD", name).casefold() for name in names)
