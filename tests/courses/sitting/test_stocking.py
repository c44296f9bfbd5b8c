"""An exam's numbers and pictures are drawn ahead, and nothing else can tell."""

import json
import re
from datetime import timedelta
from unittest import mock

import pytest
from django.utils import timezone

from courses import tasks
from courses.models import AssignedProblem, Course, Spare, Work
from courses.services import assignments, exams, stocking, variants
from problems.catalogue import catalogue
from problems.models import StoredVariant
from problems.problem import read_problem
from problems.recent import RecentVariants
from problems.store import publish
from tests.courses.classroom import BEAM, FIXED, client_for, make_assignment


@pytest.fixture
def exam(room):
    room.change(mode="exam", minutes=30)
    return room.assignment


def library_problem(given_as):
    return next(
        problem
        for slug, problem in catalogue().items()
        if slug.startswith(("reactions/", "beam-diagrams/")) and problem.varies and not problem.symbols
        if any(given_as in (part.given_as, part.form.value) for part in problem.variant().parts)
    )


def pictures(member, problem):
    """As a process that has never met the variant shows them."""
    with mock.patch("problems.models.recent", RecentVariants()):
        page = client_for(member).get(problem.get_absolute_url()).content.decode()
    given = re.findall("<div data-given hidden><script[^>]*>(.*?)</script>", page, re.DOTALL)
    return re.search('<figure class="figure">.*?</figure>', page, re.DOTALL)[0], list(map(json.loads, given))


def test_each_student_opens_the_numbers_that_were_drawn_for_them(room, exam, monkeypatch):
    tasks.draw_ahead()
    monkeypatch.setattr("courses.services.variants.draw_variant", lambda *_: 1 / 0)
    for member in (room.student, room.classmate):
        assert room.work(member).variant.parameters == Spare.objects.get(member=member).parameters
    assert Spare.objects.count() == 2


def test_they_are_no_work_and_stop_no_edit(room, exam):
    tasks.draw_ahead()
    assert not Work.objects.exists()
    assert not StoredVariant.objects.exists()
    assignments.remove_problem(room.problem)
    assignments.add_problem(exam, read_problem(FIXED))
    tasks.draw_ahead()
    assignments.delete(exam)
    assert not Spare.objects.exists()


@pytest.mark.parametrize("given_as", ["diagram", "free body"])
@pytest.mark.parametrize("change", [{}, {"decimal_mark": ",", "reactions": "HV", "positive_shear": "below"}])
def test_the_first_page_has_the_pictures_of_any_later_one(room, given_as, change, monkeypatch):
    exam = make_assignment(room.course, [library_problem(given_as).source], mode="exam")
    tasks.draw_ahead()
    Course.objects.update(**change)
    exams.start(room.student, exam)
    with monkeypatch.context() as patch:
        if not change:
            patch.setattr("problems.models.draw_structure", lambda _: 1 / 0)
            patch.setattr("courses.widgets.free_body.draw_free_body", lambda *_: 1 / 0)
        first = pictures(room.student, exam.problems.get())
    assert first[1]
    assert first == pictures(room.student, exam.problems.get())


def test_the_convention_is_that_of_the_opening(room, exam):
    tasks.draw_ahead()
    room.course.beam_degree = "vertical"
    room.course.save()
    room.student.refresh_from_db()
    assert room.work().variant.vertical_count


def test_numbers_that_the_student_has_had_since_are_passed_over(room, exam):
    homework = make_assignment(room.course).problems.get()
    tasks.draw_ahead()
    had = variants.work_for(room.student, homework).variant.parameters
    Spare.objects.update(parameters=had)
    assert room.work().variant.parameters != had


def test_another_version_has_spares_of_its_own(room, exam):
    tasks.draw_ahead()
    version = publish(read_problem(BEAM.replace("from: 101, to: 199", "from: 201, to: 299")))
    AssignedProblem.objects.update(version=version)
    room.problem.refresh_from_db()
    assert room.work().variant.parameters["P"] > 200
    tasks.draw_ahead()
    assert list(Spare.objects.values_list("member", "version")) == [(room.classmate.pk, version.pk)]


@pytest.mark.parametrize(
    "change",
    [
        {"mode": "homework"},
        {"published": False},
        {"opens_at": timezone.now() + timedelta(days=3)},
        {"due_at": timezone.now()},
    ],
)
def test_only_an_exam_that_is_near_keeps_spares(room, exam, change):
    tasks.draw_ahead()
    room.change(**change)
    tasks.draw_ahead()
    assert not Spare.objects.exists()


def test_a_draw_that_fails_is_not_tried_for_ever(room, exam, monkeypatch):
    monkeypatch.setattr(stocking, "draw_numbers", lambda *_: 1 / 0)
    assert [stocking.advance(), stocking.advance()] == [True, False]
    assert room.work().variant.parameters.keys() == {"L", "a", "P"}


def test_on_workers_each_chunk_queues_the_next(room, exam, settings, monkeypatch):
    queue, settings.BROKER_URL = [], "memory://"
    monkeypatch.setattr(stocking, "CHUNK_SECONDS", 0)
    monkeypatch.setattr(tasks.draw_ahead, "delay", queue.append)
    tasks.draw_ahead()
    assert Spare.objects.count() == 1
    while queue:
        tasks.draw_ahead(queue.pop())
    assert Spare.objects.count() == 2
