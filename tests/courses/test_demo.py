from django.contrib.auth import authenticate

from courses.demo import ensure_demo
from courses.models import Assignment, Course, User
from courses.services import gradebook
from grader.models import Submission


def test_the_demo_has_working_logins_and_each_kind_of_structure(transactional_db):
    logins = ensure_demo()
    assert [role for role, *_ in logins] == ["instructor", "student", "student", "student"]
    assert all(authenticate(username=name, password=password) for _, name, password in logins)
    assert sorted(assignment.released for assignment in Assignment.objects.all()) == [False, False, True]
    for assignment in Assignment.objects.order_by("pk")[:2]:
        kinds = [each.version.problem.variant().structure.kind for each in assignment.problems.all()]
        assert kinds == ["beam", "truss", "frame"]
    totals = [row.total.earned for row in gradebook.of_course(Course.objects.get()).rows]
    assert totals[0] > 20
    assert 10 < totals[1] < 30
    assert totals[2] is None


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
