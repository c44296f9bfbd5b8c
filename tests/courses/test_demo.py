import random

import pytest
from django.contrib.auth import authenticate

from courses.demo import ensure_demo
from courses.models import Assignment, Course, Extension, Pool, Sitting, User
from courses.services import distributions, gradebook, lectures, queries
from courses.services.terms import Terms
from grader.marking import check_readable, mark
from grader.models import Submission
from problems.parts import Form


def examples(assignment):
    return [each.version.problem.variant() for each in assignment.problems.all()]


def test_the_demo_has_working_logins_and_each_kind_of_structure(transactional_db):
    logins = ensure_demo()
    assert [role for role, *_ in logins] == ["instructor", "student", "student", "student"]
    assert all(authenticate(username=name, password=password) for _, name, password in logins)
    assert [Terms(assignment).released for assignment in Assignment.objects.all()] == [True] * 3 + [False] * 4
    assert Assignment.objects.filter(mode="practice").count() == 1
    for assignment in Assignment.objects.order_by("pk")[:2]:
        assert {variant.structure.kind for variant in examples(assignment)} == {"beam", "truss", "frame"}
    totals = [row.total.earned for row in gradebook.of_course(Course.objects.get()).rows]
    assert totals[0] > 20
    assert 10 < totals[1] < 30
    assert totals[2] is None


def test_the_simulated_class_shows_what_a_gradebook_can(db):
    ensure_demo()
    course = Course.objects.get()
    book = gradebook.of_course(course)
    simulated = [row.student for row in book.rows[3:]]
    assert len(simulated) >= 30
    assert all(each.name.startswith("Simulated Student ") and not each.has_account for each in simulated)
    assert course.students().filter(sections=None).count() == 0
    cells = [(column, score) for row in book.rows for column, score in row.cells]
    assert all("simulated" in column.title for column, score in cells if score.attempts)
    for flag in ("penalised", "overridden", "excused"):
        assert any(getattr(score, flag) for _, score in cells), flag
    assert (book.waiting, book.late) == (0, 0)
    assert sum(map(bool, distributions.of_totals(book).counts)) >= 3
    assert all(topic.mistakes for topic in lectures.topics(course, book))
    assert (queries.of_course(course).count(), queries.unanswered(course).count()) == (2, 1)
    assert all(problem.work.exists() for problem in Pool.objects.get().problems.all())
    assert Sitting.objects.exists()
    assert Extension.objects.exists()

    submissions = list(Submission.objects.select_related("mark", "variant__version"))
    for submission in random.Random(0).sample(submissions, 12):
        assert not check_readable(submission.variant.variant, submission.answers)
        stored = submission.mark.score
        assert mark(submission.variant.variant, submission.answers).score == pytest.approx(stored)


def test_each_kind_of_drawing_is_among_the_first_open_problems(transactional_db):
    ensure_demo()
    parts = [
        (variant.structure.kind, part)
        for assignment in Assignment.objects.all()
        if not Terms(assignment).released
        for variant in examples(assignment)[:3]
        for part in variant.parts
    ]
    diagrams = {(kind, part.key.partition("(")[0]) for kind, part in parts if part.given_as == "diagram"}
    assert diagrams >= {("beam", "V"), ("beam", "M"), ("frame", "M"), ("beam", "influence")}
    assert any(part.form is Form.FREE_BODY and part.quantity.equations for _, part in parts)
    assert any(part.form is Form.SHAPE for _, part in parts)


def test_running_it_again_keeps_everything(transactional_db):
    logins = ensure_demo()
    Course.objects.update(title="Renamed")
    student = User.objects.get(username="student3")
    student.set_password("their own")
    student.save()
    submissions = list(Submission.objects.all())
    assert ensure_demo() == [*logins[:3], ("student", "student3", "(changed)")]
    assert Course.objects.get().title == "Renamed"
    assert list(Submission.objects.all()) == submissions
