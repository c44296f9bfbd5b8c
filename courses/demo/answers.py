"""Simulated answers to a problem, with the real marker's marks."""

from collections.abc import Sequence
from datetime import datetime

from courses.models import AssignedProblem, Membership
from grader.answers import answer_type
from grader.diagnosis.solving import load_predictions
from grader.models import Mark
from grader.tasks import mark_for
from problems.models import StoredVariant
from problems.parts import Form
from problems.variant import Variant

RIGHT = ""
_SEEDS = 1, 2


class Answering:
    """Students share a few sets of numbers, so that the same answers need marking only once."""

    def __init__(self, problem: AssignedProblem) -> None:
        self._problem, version = problem, problem.version
        posing = problem.assignment.course.posing.suited_to(version.problem)
        self._variants = [
            StoredVariant.of(version, seed, version.problem.variant(seed).parameters, posing)
            for seed in _SEEDS
        ]
        self._marks: dict[tuple[int, str], Mark] = {}

    def submit(self, member: Membership, attempts: Sequence[tuple[datetime, str]]) -> None:
        """Each attempt is its arrival, and the slug of its mistake or `RIGHT`."""
        shared = self._variants[member.pk % len(self._variants)]
        work = self._problem.work.create(member=member, variant=shared.twin())
        work.variant.variant = shared.variant  # solved already
        for number, (arrival, mistake) in enumerate(attempts):
            known = self._marks.get((shared.seed, mistake))
            submission = work.variant.submissions.create(
                answers=known.submission.answers if known else _answers(shared.variant, mistake),
                received_at=arrival,
                token=f"simulated {number}",
                collected=self._problem.assignment.rules.sitting,
            )
            mark = self._marks[shared.seed, mistake] = known or mark_for(submission)
            Mark.objects.create(submission=submission, score=mark.score, parts=mark.parts, marked_at=arrival)


def _answers(variant: Variant, slug: str) -> dict[str, str]:
    """To four figures, with that mistake if the variant allows it, and otherwise with a wrong sign.

    Whoever makes a mistake also gets the last diagram wrong.
    """
    mistaken = next(
        (
            each
            for each in load_predictions(variant)[::-1]
            if each.cause.slug == slug and each.where == "anywhere"
        ),
        None,
    )
    answers = {part.key: answer_type(part).right(variant, part) for part in variant.parts}
    for index, part in enumerate(part for part in variant.parts if part.form is Form.NUMBER):
        value = variant.answer(part) * (-1 if slug and index == 1 else 1)
        value = mistaken.value(part.quantity) if mistaken else value
        answers[part.key] = f"{value / variant.units.per(part.unit):.4g}"
    diagrams = [part for part in variant.parts if part.given_as == "diagram"]
    if slug and diagrams:
        answers[diagrams[-1].key] = answer_type(diagrams[-1]).wrong(variant, diagrams[-1])
    return answers
