"""The conventions that change a right answer, from the settings page to the marks."""

import pytest
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from courses.models import Course
from courses.services import drafts, hints, variants
from tests.courses.classroom import CLASSIFY, client_for, make_assignment, text_of
from tests.courses.regrading.regrades import assign, regrade, score

TURNING = """\
format: 1
title: Propped cantilever
method: slope-deflection
structure:
  type: beam
  nodes: {A: 0, B: 6}
  supports: {A: fixed, B: roller}
  loads: [{along: A-B, distributed: 10}]
ask: [rz(B)]
"""  # B turns counter-clockwise by qL³/48EI = 45/EI
COUNTING = CLASSIFY.replace("B: roller", "B: fixed").replace("  - classification\n  - Ry(B)", "  - degree")


def choose(room, **conventions):
    fields = {"title": "Statics", "time_zone": "Europe/London", **conventions}
    response = client_for(room.teacher).post(room.url("course-settings"), fields)
    for each in room.course, room.student, room.classmate, room.teacher:
        each.refresh_from_db()
    return response


def test_the_settings_are_saved_and_say_what_they_affect(room, teacher):
    assert "only to numbers that are handed out afterwards" in text_of(
        teacher.get(room.url("course-settings"))
    )
    choose(room, rotations="counterclockwise", beam_degree="vertical")
    choose(room, reactions="HV")
    assert "Select a valid choice" in text_of(choose(room, rotations="sideways"))
    course = room.course
    assert (course.rotations, course.beam_degree, course.reactions) == ("counterclockwise", "vertical", "HV")


def test_another_time_zone_shows_the_same_deadline_on_its_clocks(room):
    room.change(due_at="2090-01-15T12:00Z")
    choose(room, time_zone="Asia/Tokyo")
    assert "15 Jan 2090, 21:00 (Asia/Tokyo)" in text_of(room.page())


@pytest.mark.parametrize(
    ("source", "setting", "wrong", "feedback", "right"),
    [
        (TURNING, {"rotations": "clockwise"}, "45", "sign", "-45"),
        (TURNING, {"rotations": "clockwise"}, "45 cw", "sign", "45 ccw"),
        (TURNING, {"rotations": "counterclockwise"}, "-45", "sign", "45"),
        (COUNTING, {"beam_degree": "vertical"}, "3", "counted the horizontal unknowns", None),
        (COUNTING, {"beam_degree": "all"}, "2", "left out the horizontal unknowns", None),
    ],
)
def test_answers_are_marked_and_diagnosed_as_they_are_asked(room, source, setting, wrong, feedback, right):
    assign(room, source)
    choose(room, **setting)
    room.submit([wrong])
    [marked] = room.work().variant.submissions.get().mark.parts.values()
    assert marked["verdict"] != "correct"
    assert feedback in marked["hint"]["text"]
    if right:
        room.submit([right])
        assert score(room) == "10"


@pytest.mark.parametrize(
    ("source", "before", "after", "first", "second"),
    [
        (TURNING, {"rotations": "clockwise"}, {"rotations": "counterclockwise"}, "-45", "45"),
        (TURNING, {"rotations": "counterclockwise"}, {"rotations": "clockwise"}, "45", "-45"),
        (COUNTING, {"beam_degree": "vertical"}, {"beam_degree": "all"}, "2", "3"),
        (COUNTING, {"beam_degree": "all"}, {"beam_degree": "vertical"}, "3", "2"),
    ],
)
def test_neither_a_change_nor_a_regrade_moves_a_mark(room, source, before, after, first, second):
    assign(room, source)
    choose(room, **before)
    room.submit([first])
    choose(room, **after)
    room.submit([second], room.classmate)
    assert (score(room), score(room, room.classmate)) == ("10", "10")
    for version in None, source.replace("Propped cantilever", "Another title"):
        regrade(room, version, may_lower=True)
        assert (score(room), score(room, room.classmate)) == ("10", "10")
    assert room.work().variant.version.title == "Another title"


def test_fresh_numbers_follow_the_present_setting(room):
    room.assignment = make_assignment(room.course, [TURNING], mode="practice")
    room.problem = room.assignment.problems.get()
    room.work()
    choose(room, rotations="counterclockwise")
    fresh = variants.take_fresh(room.work()).variant.variant
    assert fresh.answer(fresh.parts[0]) == pytest.approx(45)


def test_hints_are_worked_as_each_student_is_asked(room):
    assign(room, COUNTING)
    whole = room.work()
    choose(room, beam_degree="vertical")
    found = [hints.working_of(work).solution.answers["degree"] for work in (whole, room.work(room.classmate))]
    assert [answer.value for answer in found] == [3, 2]


@pytest.mark.parametrize(
    ("sense", "letter", "value"), [("clockwise", "φ", "−45"), ("counterclockwise", "θ", "45")]
)
def test_the_instructors_pages_follow_the_setting(room, teacher, sense, letter, value):
    assign(room, TURNING)
    choose(room, rotations=sense)
    draft = drafts.start(room.teacher, TURNING)
    pieces = teacher.post(room.url("draft-preview", draft.pk), {"source": TURNING}).json()["pieces"]
    key = teacher.get(room.url("print-key", room.assignment.pk)).content.decode()
    for shown in pieces["key"], key:
        assert value in shown
        assert ("−45" in shown) == (sense == "clockwise")
    library = "slope-deflection", "two-span-settlement"
    for address in (
        room.url("trial", draft.pk),
        room.url("print-sheets", room.assignment.pk),
        room.url("preview", *library),
    ):
        assert set(text_of(teacher.get(address))) & set("φθ") == {letter}
    for address in room.url("draft-solution", draft.pk), room.url("preview-solution", *library):
        assert ("θ" in text_of(teacher.get(address))) == (sense == "counterclockwise")


def test_a_course_from_before_the_setting_stays_counterclockwise(transactional_db):
    executor, before = MigrationExecutor(connection), [("courses", "0011_class_lists")]
    try:
        executor.migrate(before)
        executor.loader.project_state(before).apps.get_model("courses", "Course").objects.create(title="Old")
    finally:
        executor.loader.build_graph()
        executor.migrate(executor.loader.graph.leaf_nodes())
    assert (Course.objects.get().rotations, Course().rotations) == ("counterclockwise", "clockwise")
