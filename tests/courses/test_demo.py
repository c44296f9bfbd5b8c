from django.contrib.auth import authenticate

from courses.demo import ensure_demo
from courses.models import Assignment, Course, User
from courses.services import gradebook
from courses.services.terms import Terms
from grader.models import Submission
from problems.parts import Form


def examples(assignment):
    return [each.version.problem.variant() for each in assignment.problems.all()]


def test_the_demo_has_working_logins_and_each_kind_of_structure(transactional_db):
    logins = ensure_demo()
    assert [role for role, *_ in logins] == ["instructor", "student", "student", "student"]
    assert all(authenticate(username=name, password=password) for _, name, password in logins)
    assert sorted(Terms(assignment).released for assignment in Assignment.objects.all()) == [
        False,
        False,
        False,
        True,
    ]
    assert Assignment.objects.filter(mode="practice").count() == 1
    for assignment in Assignment.objects.order_by("pk")[:2]:
        assert {variant.structure.kind for variant in examples(assignment)} == {"beam", "truss", "frame"}
    totals = [row.total.earned for row in gradebook.of_course(Course.objects.get()).rows]
    assert totals[0] > 20
    assert 10 < totals[1] < 30
    assert totals[2] is None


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
