"""Accounts. What a person may do in a course is on their membership, not here."""

from typing import ClassVar

from django.contrib.auth import models as auth
from django.db import models
from django.db.models.functions import Lower


class UserManager(auth.UserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        """Phones capitalise the first letter of a field, so signing in ignores case."""
        return self.get(username__iexact=username)


class User(auth.AbstractUser):
    is_instructor = models.BooleanField(default=False, help_text="May create courses.")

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
