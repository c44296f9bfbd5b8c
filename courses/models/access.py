"""Links that let someone in."""

import secrets

from django.db import models
from django.utils import timezone

from courses.models.courses import Course
from courses.models.people import Membership, Role
from courses.models.users import User


class Purpose(models.TextChoices):
    STUDENT = "student", "Invitation"  # to take up a row of the roster
    STAFF = "staff", "Invitation"
    COLLEAGUE = "colleague", "Invitation"  # to create courses
    RESET = "reset", "Reset link"


class Delivery(models.TextChoices):
    NONE = "", "Not emailed"
    WAITING = "waiting"
    SENDING = "sending"
    SENT = "sent"
    FAILED = "failed"


def new_key() -> str:
    return secrets.token_hex(8)


class AccessLinks(models.QuerySet["AccessLink"]):
    def open(self) -> "AccessLinks":
        return self.filter(used_at=None, revoked_at=None, expires_at__gt=timezone.now())

    def revoke(self) -> int:
        return self.open().update(revoked_at=timezone.now())


class AccessLink(models.Model):
    """It works once. The row stays as the record, and makes no address without the site's secret key."""

    key = models.CharField(max_length=16, unique=True, default=new_key)
    purpose = models.CharField(max_length=16, choices=Purpose)
    course = models.ForeignKey(Course, models.CASCADE, null=True, blank=True, related_name="links")
    member = models.ForeignKey(Membership, models.SET_NULL, null=True, blank=True, related_name="links")
    # Whose password it resets, or who accepted it.
    user = models.ForeignKey(User, models.SET_NULL, null=True, blank=True, related_name="links")
    role = models.CharField(max_length=20, choices=Role, blank=True)
    name = models.CharField(max_length=200, blank=True)  # of an invited person who has no membership yet
    # Empty for a reset that was asked for by email, or made on the server.
    made_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    made_at = models.DateTimeField(auto_now_add=True)
    expires_at = models.DateTimeField()
    used_at = models.DateTimeField(null=True, blank=True)
    revoked_at = models.DateTimeField(null=True, blank=True)
    shown = models.BooleanField(default=False)  # instructors may have seen it
    email = models.CharField(max_length=254, blank=True)
    delivery = models.CharField(max_length=16, choices=Delivery, blank=True, db_index=True)
    tried_at = models.DateTimeField(null=True, blank=True)
    failure = models.CharField(max_length=300, blank=True)

    objects = AccessLinks.as_manager()

    def __str__(self) -> str:
        return f"{self.get_purpose_display()} {self.pk}"

    @property
    def state(self) -> str:
        if self.used_at:
            return "used"
        if self.revoked_at:
            return "revoked"
        return "open" if self.expires_at > timezone.now() else "expired"

    @property
    def on_its_way(self) -> bool:
        return self.delivery in (Delivery.WAITING, Delivery.SENDING)

    @property
    def may_be_emailed(self) -> bool:
        return self.delivery in (Delivery.NONE, Delivery.FAILED)
