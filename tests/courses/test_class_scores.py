"""A class's scores come by a short way, from digests. It must give what each variant's full record does."""

import random
from collections import Counter
from datetime import timedelta
from decimal import Decimal

import pytest
from django.utils import timezone

from courses.models import Counting, Extension, Hint, Membership, Mode, Role, User, Work
from courses.services import pools
from courses.services.class_scores import Scores
from courses.services.records import Record
from courses.services.scores import Score, best, score_of
from grader.models import Mark, Status, Submission
from problems.models import StoredVariant
from tests.courses.classroom import BEAM, CLASSIFY, Classroom, make_assignment

KEYS = "Ry(A)", "M(A-B, C)", 'a "key" with é'
OUTCOMES = [  # the verdict, the score and how much was followed
    *[("correct", 1, 0)] * 3,
    ("wrong", 0, 0),
    ("blank", 0, 0),
    ("follow-through", 0.5, 1),
    ("partial", 1 / 3, 0),
    ("partial", 0.55, 0.3),
]


def random_assignment(course, mode, dice):
    assignment = make_assignment(
        course,
        (BEAM, CLASSIFY),
        mode=mode,
        counting=dice.choice(Counting.values),
        follow_through=dice.choice([0, 50, 75, 100]),
        late_days=dice.choice([0, 3, 3]),
        late_penalty=dice.choice([0, 15, 15, 60]),
        penalty_daily=dice.random() < 0.7,
    )
    assignment.problems.update(points=dice.choice([Decimal(10), Decimal("2.5"), Decimal("33.33")]))
    return assignment


def random_parts(weights, choices, dice):
    return {
        key: dict(zip(("verdict", "score", "followed"), dice.choice(OUTCOMES), strict=True))
        | {"weight": weight, "first_attempt_only": key in choices, "feedback": "Left out of a digest."}
        for key, weight in zip(KEYS, weights, strict=False)
    }


def random_work(problem, member, number, dice):
    """Times fall on a coarse grid, so that they often equal each other, a hint's or a deadline."""

    def time():
        nudge = timedelta(microseconds=dice.choice([0, 0, 1]))
        return problem.assignment.due_at + timedelta(days=dice.choice([-2, -1, -1, 0, 0, 1, 2])) + nudge

    variant = StoredVariant.objects.create(version=problem.version, seed=0, parameters={})
    kept = dice.choice([None] * 8 + [0, 0.6])
    work = Work.objects.create(
        problem=problem, member=member, number=number, variant=variant, kept_share=kept
    )
    for step in range(dice.choice([0, 0, 0, 0, 1, 2])):
        shows = dice.sample(KEYS, dice.randint(0, 1))
        Hint.objects.create(work=work, step=step + 1, cost=10, shows=shows, uncovered_at=time())
    weights, choices = ((1, 2.5, 1), ()) if problem.position == 1 else ((1, 1), KEYS[:1])
    for token in range(dice.randint(1, 4)):
        status = dice.choice([Status.ATTEMPT] * 20 + Status.values)
        submission = variant.submissions.create(answers={}, received_at=time(), token=token, status=status)
        if dice.random() < (0.9 if status == Status.ATTEMPT else 0.3):
            parts = random_parts(weights, choices, dice)
            Mark.objects.create(submission=submission, score=0, parts=parts, marked_at=timezone.now())
    return work


@pytest.mark.parametrize("seed", range(6))
def test_the_short_way_scores_as_the_full_records_do(db, seed):
    room, dice = Classroom.make(), random.Random(seed)
    users = User.objects.bulk_create(User(username=f"simulated{n}") for n in range(16))
    students = [Membership.objects.create(course=room.course, user=each, role=Role.STUDENT) for each in users]
    problems, works = [], {}
    for mode in (Mode.HOMEWORK, *Mode.values):
        assignment = random_assignment(room.course, mode, dice)
        later = assignment.due_at + timedelta(days=1)
        Extension.objects.create(
            assignment=assignment, member=students[0], due_at=later, by=room.teacher.user
        )
        problems += pools.problems_of(assignment)
    for problem in problems:
        for student in students:
            numbers = range(1, dice.choice([0, 1, 1, 1, 1, 2, 3]) + 1)
            works[student, problem] = [random_work(problem, student, number, dice) for number in numbers]

    scores, seen = Scores(room.course.students(), problems), Counter()
    for (student, problem), theirs in works.items():
        expected = best(problem, [score_of(problem, Record.of_work(work)) for work in theirs])
        assert scores.of(student, problem) == expected
        seen.update(name for name in ("earned", "waiting", "late", "kept") if getattr(expected, name))
    assert len(seen) == 4


def test_a_late_attempt_counts_only_if_it_beats_the_earlier_one_after_its_penalty(db):
    room = Classroom.make()
    room.change(late_days=2, late_penalty=30)
    due = room.assignment.due_at
    for member, first in ((room.student, 0.8), (room.classmate, 0.6)):
        for arrival, score in ((due, first), (due + timedelta(microseconds=1), 1)):
            part = {"verdict": "partial", "score": score, "followed": 0, "weight": 1}
            submission = Submission.objects.create(
                variant=room.work(member).variant, answers={}, received_at=arrival, token=score
            )
            parts = {"Ry(A)": part | {"first_attempt_only": False}}
            Mark.objects.create(submission=submission, score=score, parts=parts, marked_at=arrival)
    scores = Scores(room.course.students(), pools.problems_of(room.assignment))
    assert scores.of(room.student, room.problem) == Score(Decimal(10), Decimal(8), 2, penalised=True)
    assert scores.of(room.classmate, room.problem) == Score(Decimal(10), Decimal(7), 2, penalised=True)
