"""The modes of an assignment, and all the rules in which they differ."""

from dataclasses import dataclass

from django.db import models


class Feedback(models.TextChoices):
    """What a student is told before the release. After it, they are told everything."""

    DIAGNOSIS = "diagnosis", "Right or wrong, and the likely mistake"
    VERDICTS = "verdicts", "Right or wrong only"
    NONE = "none", "None, as in an exam"


class Mode(models.TextChoices):
    HOMEWORK = "homework", "Homework: one variant each"
    PRACTICE = "practice", "Practice: hints and fresh variants"


@dataclass(frozen=True)
class Rules:
    """Code asks these, and never which mode it is."""

    hints: bool = False  # steps of the solution can be uncovered before the release
    fresh_variants: bool = False  # a student may leave their variant for another, with all its attempts
    feedback: tuple[str, ...] = tuple(Feedback)  # what the instructor may choose from


RULES: dict[str, Rules] = {
    Mode.HOMEWORK: Rules(),
    # A hint's offer says what the variant is still worth, which tells of its marks.
    Mode.PRACTICE: Rules(hints=True, fresh_variants=True, feedback=(Feedback.DIAGNOSIS, Feedback.VERDICTS)),
}
