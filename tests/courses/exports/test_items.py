"""The item-level CSV."""

import random
from datetime import timedelta
from decimal import Decimal

import pytest
from django.utils import timezone

from courses.models import Hint, Mode, User
from courses.services import enrolment, overrides, pools, variants
from courses.services.class_scores import Scores
from grader.models import Mark
from grader.scores import parts_in
from tests.courses.classroom import CLASSIFY, make_assignment
from tests.courses.exports.graded import records_of


def shown(teacher, room, *headings, who="1"):
    rows = records_of(teacher.get(room.url("assignment-items-csv", room.problem.assignment_id)))
    return [tuple(row[heading] for heading in headings) for row in rows if row["Last name"] == who]


def test_a_row_for_each_student_and_part(room, teacher, members):
    rows = [list(row.values()) for row in records_of(teacher.get(room.url("items-csv")))]
    assert len(rows) == 12
    assert rows[0][:7] == ["Abé", "Ann", "student1", "0071", "Sheet 1", "1", "Beam with one load"]
    assert [row[7:14] for row in (*rows[:4], rows[6], rows[9])] == [
        ["Ry(A)", "correct", "3.3333", "3.3333", "6.67", "10", "1"],
        ["Ry(B)", "correct", "3.3333", "3.3333", "6.67", "10", "1"],
        ["M(A-B, C)", "wrong", "0", "3.3333", "6.67", "10", "1"],
        ["Ry(A)", "wrong", "0", "3.3333", "0", "10", "1"],
        ["Ry(A)", "not attempted", "", "", "", "10", "0"],
        ["Ry(A)", "excused", "", "", "excused", "0", "0"],
    ]


def test_waiting_is_not_taken_for_not_attempted(room, teacher, no_worker):
    room.submit(room.right())
    headings = "Result", "Part points", "Submissions waiting for a mark"
    assert shown(teacher, room, *headings) == [("waiting for a mark", "", "1")] * 3


def test_the_parts_are_those_of_the_attempt_that_counts(room, teacher):
    right = room.right()
    room.submit([*right[:2], ""])
    room.submit(["", "", right[2]])
    assert shown(teacher, room, "Result") == [("correct",), ("correct",), ("blank",)]
    room.change(counting="last")
    assert shown(teacher, room, "Result") == [("blank",), ("blank",), ("correct",)]


def test_a_choice_counts_as_it_was_first_answered(room, teacher):
    room.problem = make_assignment(room.course, [CLASSIFY]).problems.get()
    room.submit(["unstable", ""])
    room.submit(["indeterminate", "30"])
    assert shown(teacher, room, "Result", "Part points", "Problem points") == [
        ("wrong", "0", "5"),
        ("correct", "5", "5"),
    ]


def test_notes_say_why_the_parts_do_not_add_up(room, teacher):
    room.change(due_at=timezone.now() - timedelta(hours=1), late_days=1, late_penalty=50)
    room.work().hints.create(step=1, cost=10, uncovered_at=timezone.now())
    room.submit(room.right())
    headings = "Part points", "Problem points", "Notes"
    assert shown(teacher, room, *headings)[0] == ("3.3333", "4.5", "hints, late penalty")
    overrides.override(room.problem, room.student, Decimal(9), "Agreed", room.teacher.user)
    assert shown(teacher, room, *headings)[0] == ("3.3333", "9", "set by hand")


@pytest.mark.parametrize("choices", ["", "a"])
def test_on_random_work_the_attempt_shown_is_worth_the_score(room, choices):
    dice, due = random.Random(1), room.assignment.due_at
    for member in [
        enrolment.join(room.course, User.objects.create(username=f"s{number}")) for number in range(40)
    ]:
        work = variants.work_for(member, room.problem)
        for step in range(dice.choice([0, 0, 1, 2])):
            taken = due + timedelta(hours=dice.uniform(-60, 30))
            Hint.objects.create(work=work, step=step, cost=10, shows=[dice.choice("abc")], uncovered_at=taken)
        for token in range(dice.randint(1, 4)):
            arrival = due + timedelta(hours=dice.uniform(-90, 40))
            submission = work.variant.submissions.create(answers={}, token=token, received_at=arrival)
            parts = {
                key: _part(dice, weight, choice=key in choices) for weight, key in enumerate("abc", start=1)
            }
            Mark.objects.create(submission=submission, score=0, parts=parts, marked_at=arrival)
    for settings in {"follow_through": 80}, {"late_days": 2}, {"counting": "last"}, {"mode": Mode.EXAM}:
        room.change(**settings)
        students, problems = room.course.students(), pools.problems_of(room.assignment)
        scores, share = Scores(students, problems), room.assignment.follow_through / 100
        working = students.filter(work__isnull=False)
        assert len(working) == 40
        for member in working:
            counted = scores.scored(member, problems[0])
            assert 10 * counted.share == pytest.approx(float(counted.score.earned), abs=0.00501)
            marks = parts_in(counted.marks) if isinstance(counted.marks, str) else counted.marks
            parts = sum(p["weight"] * (share if p["followed"] else p["score"]) for p in marks.values()) / 6
            assert parts >= counted.share - 1e-9
            assert counted.hinted or room.assignment.late_limit or parts == pytest.approx(counted.share)


def _part(dice, weight, choice):
    outcomes = [("correct", 1, 0), ("wrong", 0, 0), ("blank", 0, 0), ("follow-through", 0.5, 1)]
    verdict, score, followed = dice.choice(outcomes[: 3 if choice else 4])
    marks = {"verdict": verdict, "score": score, "followed": followed}
    return marks | {"weight": weight, "first_attempt_only": choice}
