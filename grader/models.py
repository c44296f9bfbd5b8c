"""What students submitted, and the marks derived from it. `grader.submissions.record` makes the rows."""

from typing import Any

from django.db import models

from grader.scores import digest_of
from problems.fields import ExactJSONField
from problems.models import StoredVariant

MAX_TRIES = 5


class Status(models.TextChoices):
    """What a submission is. Only an attempt is marked and counted; the others are kept as they were typed."""

    ATTEMPT = "attempt", "Attempt"
    UNREADABLE = "unreadable", "Not read, no attempt used"
    LATE = "late", "Late, not counted"
    OVER_LIMIT = "over-limit", "No attempts were left, not counted"
    OUTDATED = "outdated", "Typed for an earlier version, not counted"


class SubmissionQuerySet(models.QuerySet["Submission"]):
    def waiting(self) -> "SubmissionQuerySet":
        """Those that should have a mark and have none yet, whether or not they are set aside."""
        return self.filter(status=Status.ATTEMPT, mark__isnull=True)


class Submission(models.Model):
    """One press of Submit. If it is an attempt, it gets a `mark`."""

    variant = models.ForeignKey(StoredVariant, models.PROTECT, related_name="submissions")
    answers = ExactJSONField()  # part key -> text, exactly as typed
    decimal_mark = models.CharField(max_length=1, blank=True)  # the course's, when they were typed
    received_at = models.DateTimeField()
    token = models.CharField(max_length=64)  # a digest of the form's token and the answers
    status = models.CharField(max_length=16, choices=Status, default=Status.ATTEMPT)
    unreadable = ExactJSONField(default=dict, blank=True)  # part key -> why it cannot be read
    collected = models.BooleanField(default=False)  # at an exam's end, so its readable parts count
    tries = models.PositiveSmallIntegerField(default=0)  # how often marking has begun
    # On a copy that a regrade made, with each text under its new part: the row that holds what was typed.
    original = models.ForeignKey("self", models.PROTECT, null=True, blank=True, related_name="copies")

    objects = SubmissionQuerySet.as_manager()

    class Meta:
        ordering = ["received_at", "id"]
        constraints = [models.UniqueConstraint(fields=["variant", "token"], name="one_submission_per_token")]

    def __str__(self) -> str:
        return f"Submission {self.pk}"

    @property
    def is_attempt(self) -> bool:
        return self.status == Status.ATTEMPT

    @property
    def marked(self) -> bool:
        """Whether `mark` exists. Costs no query after `select_related("mark")`."""
        return hasattr(self, "mark")

    @property
    def set_aside(self) -> bool:
        """Whether marking has failed so often that it now waits for an operator."""
        return self.is_attempt and self.tries >= MAX_TRIES and not self.marked


class DigestField(models.TextField):
    """Made from the row's `parts` as it is written, in bulk too, so that the two cannot differ."""

    def pre_save(self, model_instance: Any, add: bool) -> str:
        setattr(model_instance, self.attname, digest := digest_of(model_instance.parts))
        return digest


class Mark(models.Model):
    """The marking of one submission by itself. It never changes.

    `grader.scores` says what counts over several attempts.
    """

    submission = models.OneToOneField(Submission, models.CASCADE, related_name="mark")
    score = models.FloatField()  # 0 to 1, with follow-through at its usual share
    parts = ExactJSONField()  # part key -> the fields of a PartResult
    digest = DigestField(default="", editable=False)
    marked_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"{self.score:.0%} for submission {self.submission_id}"


class KeptTrials(models.Model):
    """The symbols' values in each trial of a variant. They can be found again, so no backup holds them."""

    digest = models.CharField(max_length=64, primary_key=True)  # of all that they depend on
    symbols = ExactJSONField()

    def __str__(self) -> str:
        return f"Trials {self.digest}"
