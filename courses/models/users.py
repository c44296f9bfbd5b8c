"""Accounts. What a person may do in a course is on their membership, not here."""

from typing import ClassVar

from django.contrib.auth import models as auth
from django.db import models
from django.db.models.functions import Lower


class UserManager(auth.UserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        """Phones capitalise the first letter of a field, so signing in ignores case."""
        return self.get(username__iexact=username)

    def signing_in_as(self, typed: str) -> "User | None":
        """The account with this username, or else the only one with this email address."""
        if named := self.filter(username__iexact=typed).first():
            return named
        found = list(self.filter(email__iexact=typed)[:2]) if typed else []
        return found[0] if len(found) == 1 else None


class User(auth.AbstractUser):
    is_instructor = models.BooleanField(default=False, help_text="May create courses.")
    unlocked_at = models.DateTimeField(null=True, blank=True)  # when staff last lifted its limits on guessing

    objects: ClassVar[UserManager] = UserManager()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                Lower("username"),
                name="username_unique_in_any_case",
                violation_error_message="That username is taken.",
            )
        ]

    @property
    def may_create_courses(self) -> bool:
        return self.is_instructor or self.is_superuser

    @property
    def name(self) -> str:
        return self.get_full_name() or self.username
