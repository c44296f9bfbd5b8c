"""Choosing students, the marks in cells, histories, excuses and statistics."""

from datetime import timedelta
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from courses.models import Membership, Override
from courses.services import distributions, enrolment, exams, gradebook, overrides, pools, saving
from courses.services.distributions import Distribution
from courses.services.scores import Score
from tests.courses.classroom import BEAM, CLASSIFY, FIXED, client_for, make_assignment, make_user, text_of
from tests.courses.test_gradebook import on_screen


def enrol(room, last_name, points=None, **fields):
    student = enrolment.join(room.course, make_user(f"u{Membership.objects.count()}", last_name=last_name))
    Membership.objects.filter(pk=student.pk).update(**fields)
    if points is not None:
        overrides.override(room.problem, student, Decimal(points), "On paper", room.teacher.user)
    return student


def test_sorting_searching_and_filtering(room, teacher):
    section = room.course.sections.create(name="Tuesday")
    section.members.set([enrol(room, "Ødegård", 9, student_number="100"), enrol(room, "Adams", 10)])
    enrol(room, "Baker", 0, student_number="99")
    enrol(room, "Gone", dropped_at=timezone.now())

    def names(**query):
        return [row.student.names[1] for row in teacher.get(room.url("gradebook"), query).context["page"]]

    assert names(sort="total") == ["Baker", "Ødegård", "Adams", "1", "2"]
    assert names(sort=f"-{room.assignment.pk}") == ["Adams", "Ødegård", "Baker", "1", "2"]
    assert names(sort="id")[:2] == ["Baker", "Ødegård"]
    assert names(sort="-name") == names()[::-1]
    assert names(sort="nonsense", page="x") == names()
    assert names(q="ODEGARD") == names(q="100") == ["Ødegård"]
    assert names(section=section.pk, sort="-total") == ["Adams", "Ødegård"]
    assert names(dropped=1) == ["Gone"]
    assert "No student matches" in text_of(teacher.get(room.url("gradebook"), {"q": "\0<b>"}))
    assert teacher.get(room.url("gradebook"), {"section": section.pk + 1}).status_code == 404

    for table, exports, ids in [
        ("gradebook", "exports", []),
        ("assignment-gradebook", "assignment-exports", [room.assignment.pk]),
    ]:
        page = teacher.get(room.url(table, *ids), {"section": section.pk, "sort": "-total", "page": 1})
        assert f'{room.url(exports, *ids)}?section={section.pk}&amp;sort=-total"' in page.content.decode()


def test_the_order_and_the_mean_are_over_all_pages(room, teacher, monkeypatch):
    monkeypatch.setattr("courses.views.gradebook.tables.PAGE_SIZE", 2)
    for name, points in ("A", 1), ("B", 8), ("C", 3):
        enrol(room, name, points)
    page = teacher.get(room.url("gradebook"), {"sort": "-total", "page": 2})
    assert [row[-1] for row in on_screen(page)] == ["1", "–"]
    assert "3–4 of 5 students" in text_of(page)
    assert page.context["book"].means == [4, 4]
    assert 'rel="next" href="?sort=-total&amp;page=3"' in page.content.decode()


def test_cells_say_waiting_and_not_given(room, teacher, no_worker):
    assignment = make_assignment(room.course, [BEAM, FIXED])
    assignment.problems.update(pool=assignment.pools.create(picks=1))
    (room.problem,) = pools.given_to(room.student, assignment)
    room.submit(["1", ""])
    first, second = on_screen(teacher.get(room.url("assignment-gradebook", assignment.pk)))
    assert sorted(first) == ["not given", "waiting", "waiting"]
    assert sorted(second) == ["not given", "–", "–"]
    other = assignment.problems.exclude(pk=room.problem.pk).get()
    refusal = teacher.post(room.url("work", room.student.pk, other.pk), {"excuse": "", "reason": "Ill"})
    assert (refusal.status_code, Override.objects.count()) == (400, 0)


def test_an_assistant_excuses_a_problem_then_the_assignment_and_withdraws_it(room):
    assistant, assignment = client_for(room.assistant()), make_assignment(room.course, [FIXED, BEAM])
    room.problem, beam = assignment.problems.all()
    room.submit(["22.5", ""])
    history = room.url("history", room.student.pk, assignment.pk)

    def row():
        return on_screen(assistant.get(room.url("gradebook")))[0][1:]

    assert row() == ["5", "5"]
    assistant.post(room.url("work", room.student.pk, beam.pk), {"excuse": "", "reason": "Not taught"})
    assert row() == ["5 / 10", "5 / 20"]
    assistant.post(history, {"excuse": "", "points": "x", "reason": "Ill"})
    assert row() == ["excused", "– / 10"]
    assert "left out of your total.The reason: “Ill”" in text_of(room.page())
    page = text_of(assistant.post(history, {"withdraw": "", "reason": "Wrong student"}, follow=True))
    assert row() == ["5", "5"]
    assert page.index("Withdrawn: “Wrong student”") < page.index("Excused: “Ill”") < page.index("Not taught")


def test_an_assignments_override_adds_up_exactly_and_a_refused_one_is_kept(room, teacher):
    assignment = make_assignment(room.course, [FIXED, BEAM, CLASSIFY])
    history = room.url("history", room.student.pk, assignment.pk)
    refusal = teacher.post(history, {"points": "31", "reason": "Sat on paper"})
    assert "from 0 to 30" in text_of(refusal)
    assert 'value="Sat on paper"' in refusal.content.decode()
    teacher.post(history, {"points": "10", "reason": "Sat on paper"})
    row = on_screen(teacher.get(room.url("assignment-gradebook", assignment.pk)))[0]
    assert row == ["3.34 override", "3.33 override", "3.33 override", "10"]


def test_a_cells_history_has_all_that_bore_on_it(room, teacher):
    now = timezone.now()
    room.change(due_at=now - timedelta(days=1), late_days=2, late_penalty=20)
    room.assignment.extensions.create(
        member=room.student, due_at=now - timedelta(hours=1), reason="Flu", by=room.teacher.user
    )
    room.submit(room.right())
    work = room.work()
    work.hints.create(step=1, cost=0, uncovered_at=timezone.now())
    later = timezone.now() + timedelta(seconds=1)
    saving.save(work, work.variant, {"Ry(A)": saving.Entry("4321.5", saving.stamp(later))}, later)
    assert on_screen(teacher.get(room.url("gradebook")))[0][0] == "8 penalty"
    of_problem = text_of(teacher.get(room.url("work", room.student.pk, room.problem.pk)))
    assert "4321.5" in of_problem.partition("Saved, but not submitted")[2]
    for page in of_problem, text_of(teacher.get(room.url("history", room.student.pk, room.assignment.pk))):
        expected = ["Answers saved", "Hint 1", "Attempt 1: 8 / 10, with a late penalty of 20 %", "“Flu”"]
        places = [page.partition("History")[2].index(words) for words in expected]
        assert places == sorted(places)


def test_an_exams_history_has_its_start_its_collection_and_what_came_late(room, teacher):
    room.change(mode="exam", minutes=30)
    exams.start(room.student, room.assignment)
    room.submit(room.right())
    exams.hand_in(room.student, room.assignment, timezone.now())
    room.submit(["1", "", ""])
    page = text_of(teacher.get(room.url("history", room.student.pk, room.assignment.pk)))
    late = room.work().variant.submissions.get(status="late").get_status_display()
    for words in "Started the exam, with 30 min", "from the saved answers: 10 / 10", "Handed in", late:
        assert words in page.partition("History")[2]


def test_a_distribution_counts_each_student_once():
    ten, none = Decimal(10), Decimal(0)
    scores = [Score(ten, Decimal(earned)) for earned in (0, 2, 5, 10)] + [Score(Decimal(5), Decimal(4))]
    scores += [Score(ten), Score(ten, waiting=1), Score(none, excused=True), Score(none, given=False)]
    spread = Distribution.of(scores)
    assert spread.counts == [1, 0, 1, 0, 0, 1, 0, 0, 1, 1]
    assert (spread.mean, spread.quartiles) == (50, (20, 50, 80))
    assert (spread.not_attempted, spread.waiting, spread.excused) == (1, 1, 1)


def test_the_problems_and_mistakes_that_most_need_a_lecture(room, teacher):
    assert "No points have been lost" in text_of(teacher.get(room.url("statistics")))
    assignment = make_assignment(room.course, [CLASSIFY, FIXED])
    propped, fixed = assignment.problems.all()
    third = enrol(room, "3")
    room.submit(room.right())
    room.problem = propped
    room.submit(["unstable", "1"])  # 0, but only one of three has tried it
    room.problem = fixed
    for member in room.student, room.classmate, third:
        room.submit(["-22.5", "7.5"], member)

    for url in room.url("statistics"), room.url("assignment-statistics", assignment.pk):
        page = teacher.get(url)
        assert [topic.report.problem for topic in page.context["topics"]] == [fixed, propped]
        assert "3 of 3 wrong at the first attempt" in text_of(page)
    assert "Students by score. 50 to 60 %: 3." in page.content.decode()
    for query, students in ({}, 3), ({"q": "student2"}, 1):
        habit = teacher.get(room.url("mistakes", assignment.pk), query).context["habits"][0]
        assert ("sign" in habit.title.lower(), habit.students, habit.problems) == (True, students, [fixed])


@pytest.mark.parametrize("route", ["statistics", "queries", "assignment-gradebook", "mistakes"])
def test_queries_do_not_grow_with_the_class(room, teacher, route):
    url = room.url(route) if route in ("statistics", "queries") else room.url(route, room.assignment.pk)

    def queries_after_adding(students):
        for _ in range(students):
            student = enrol(room, "Another", 1)
            room.submit(["1", "", ""], student)
            room.work(student).queries.create(text="Why?")
        with CaptureQueriesContext(connection) as captured:
            assert teacher.get(url).status_code == 200
        return len(captured)

    assert queries_after_adding(1) == queries_after_adding(3)


def test_the_total_of_the_statistics_leaves_out_open_assignments_once_one_has_closed(room):
    def percents():
        return distributions.of_totals(gradebook.of_course(room.course)).percents

    make_assignment(room.course, [FIXED])
    room.submit(room.right())
    assert percents() == [50]
    room.pass_due_date()
    assert percents() == [100]
