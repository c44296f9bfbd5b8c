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
    EXAM = "exam", "Exam: one sitting, with no feedback"


class Counting(models.TextChoices):
    """Which of a student's attempts at a variant gives its score."""

    BEST = "best", "The best attempt"
    LAST = "last", "The last attempt"


class Release(models.TextChoices):
    """When a student sees the answers. It is never before their own time is up."""

    EVERYONE = "everyone", "When everyone's time is up, extensions included"
    OWN = "own", "When their own time is up, though extensions are still running"
    MANUAL = "manual", "When I release them"


@dataclass(frozen=True)
class Rules:
    """Code asks these, and never which mode it is."""

    hints: bool = False  # steps of the solution can be uncovered before the release
    fresh_variants: bool = False  # a student may leave their variant for another, with all its attempts
    late_work: bool = False  # it may be taken after the due date, at a penalty
    # A student starts a clock, and what they have saved is submitted when they hand in or it runs out.
    # They are told nothing meanwhile, so attempts are not limited and no first answer has to stand.
    sitting: bool = False
    # What the instructor may choose from. The first stands in for any other.
    feedback: tuple[str, ...] = tuple(Feedback)
    counting: tuple[str, ...] = tuple(Counting)


RULES: dict[str, Rules] = {
    Mode.HOMEWORK: Rules(late_work=True),
    # A hint's offer says what the variant is still worth, which tells of its marks.
    Mode.PRACTICE: Rules(
        hints=True,
        fresh_variants=True,
        feedback=(Feedback.DIAGNOSIS, Feedback.VERDICTS),
        counting=(Counting.BEST,),
    ),
    Mode.EXAM: Rules(sitting=True, feedback=(Feedback.NONE,), counting=(Counting.LAST,)),
}
