"""What students submitted, and the marks derived from it. `grader.submissions.record` makes the rows."""

from django.db import models

from problems.fields import ExactJSONField
from problems.models import StoredVariant

MAX_TRIES = 5


class SubmissionQuerySet(models.QuerySet["Submission"]):
    def waiting(self) -> "SubmissionQuerySet":
        """Those that should have a mark and have none yet, whether or not they are set aside."""
        return self.filter(readable=True, mark__isnull=True)


class Submission(models.Model):
    """One press of Submit. If `readable` it is an attempt and gets a `mark`; if not, it is only kept."""

    variant = models.ForeignKey(StoredVariant, models.PROTECT, related_name="submissions")
    answers = ExactJSONField()  # part key -> text, exactly as typed
    received_at = models.DateTimeField()
    token = models.CharField(max_length=64)  # a digest of the form's token and the answers
    readable = models.BooleanField(default=True)
    unreadable = ExactJSONField(default=dict, blank=True)  # part key -> why it cannot be read
    tries = models.PositiveSmallIntegerField(default=0)  # how often marking has begun

    objects = SubmissionQuerySet.as_manager()

    class Meta:
        ordering = ["received_at", "id"]
        constraints = [models.UniqueConstraint(fields=["variant", "token"], name="one_submission_per_token")]

    def __str__(self) -> str:
        return f"Submission {self.pk}"

    @property
    def marked(self) -> bool:
        """Whether `mark` exists. Costs no query after `select_related("mark")`."""
        return hasattr(self, "mark")

    @property
    def set_aside(self) -> bool:
        """Whether marking has failed so often that it now waits for an operator."""
        return self.readable and self.tries >= MAX_TRIES and not self.marked


class Mark(models.Model):
    """The marking of one submission by itself. `grader.scores` says what counts over several attempts."""

    submission = models.OneToOneField(Submission, models.CASCADE, related_name="mark")
    score = models.FloatField()  # 0 to 1
    parts = ExactJSONField()  # part key -> {"verdict", "score", "feedback", "weight", "first_attempt_only"}
    marked_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"{self.score:.0%} for submission {self.submission_id}"
