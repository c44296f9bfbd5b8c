"""Hints, what they cost, and fresh variants. BEAM has three parts of equal weight, and is worth 10 points."""

from decimal import Decimal

import pytest
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from courses.models import Hint, Work
from courses.services import enrolment, gradebook, hints, mistakes, variants
from courses.services.exports.plain import to_csv
from courses.services.working import working_for
from problems.figures import Conventions
from tests.courses.classroom import BEAM, FIXED, client_for, make_assignment, make_user, text_of

LIVE = {"X-Live": "1"}


@pytest.fixture
def room(room):
    room.change(mode="practice", hint_cost=5)
    return room


def working(room):
    return working_for(room.work().variant.variant, "", Conventions())


def uncover(room, step, rate=5, work=None):
    fields = {"work": work or room.work().pk, "step": step, "rate": rate}
    return client_for(room.student).post(room.url("hints", room.problem.pk), fields, headers=LIVE)


def panel(room, **query):
    return client_for(room.student).get(room.url("hints", room.problem.pk), query, headers=LIVE)


def take_fresh(room, work=None):
    return client_for(room.student).post(room.url("fresh", room.problem.pk), {"work": work or room.work().pk})


def score(room):
    return gradebook.of_course(room.course).rows[0].total.earned


def reactions_found(room):
    """The number of the step by which both reactions are known, and the moment is not."""
    step = max(working(room).step_of(key) for key in ("Ry(A)", "Ry(B)"))
    assert step < working(room).step_of("M(A-B, C)")
    return step


def test_a_part_that_a_hint_has_shown_earns_nothing_and_the_cost_comes_off_the_rest(room):
    step = reactions_found(room)
    uncover(room, step)
    left = Decimal("3.33") - Decimal("0.5") * step
    assert f"Worth up to {left}" in text_of(room.page())
    assert "A hint had shown this" in text_of(room.submit(room.right()))
    assert score(room) == left


def test_no_cost_is_stated_once_a_variant_is_worth_nothing(room):
    assert "0.5 points from what you submit" in text_of(panel(room))
    uncover(room, working(room).step_of("M(A-B, C)"))
    assert "can earn no more points" in text_of(panel(room))
    assert "from what you submit" not in text_of(panel(room))


def test_marks_earned_before_a_hint_are_kept(room):
    room.submit([*room.right()[:2], "1"])
    step = reactions_found(room)
    uncover(room, step)
    assert score(room) == Decimal("6.67")
    room.submit(room.right())
    assert score(room) == 10 - Decimal("0.5") * step


def test_a_later_hint_takes_nothing_from_full_marks(room):
    room.submit(room.right())
    uncover(room, len(working(room).solution.steps))
    assert score(room) == 10
    assert "That is the whole solution" in text_of(panel(room))


def test_a_step_is_paid_for_once_at_the_cost_that_was_stated(room):
    assert "takes 0.5 points" in text_of(panel(room))
    for step in (1, 1, 2, 1):
        assert uncover(room, step).status_code == 200
    room.change(hint_cost=50)
    assert "The cost of a hint has changed" in text_of(uncover(room, 3))
    assert uncover(room, 999, rate=50).status_code == 409
    assert list(Hint.objects.values_list("step", "cost")) == [(1, 5), (2, 5)]
    assert room.work().method == working(room).solution.method


def test_a_wrong_part_offers_the_steps_up_to_it_and_then_links_to_its_step(room):
    assert "part=answer-3#offer" in room.submit([*room.right()[:2], "1"]).content.decode()
    step = working(room).step_of("M(A-B, C)")
    assert f"Steps 1 to {step} of the solution take {step / 2:g} point" in text_of(
        panel(room, part="answer-3")
    )
    assert not Hint.objects.exists()
    uncover(room, step)
    assert f"#step-{step}" in room.page().content.decode()


def test_only_the_uncovered_steps_reach_the_browser(room):
    client, steps = client_for(room.student), working(room).solution.steps
    for count in range(working(room).step_of("M(A-B, C)")):
        if count:
            uncover(room, count)
        for method in ("", "areas"):
            query = {"method": method, "part": "answer-3"}
            assert client.get(room.url("solution", room.problem.pk), query).status_code == 403
            sent = panel(room, **query).content.decode()
            assert sent.count('<section class="step') == count
            assert sent.count("<svg") == "".join(working(room).html(count)).count("<svg")
            later = {step.title for step in steps[count:]} - {step.title for step in steps[:count]}
            assert not [title for title in later if f"</a> {title}</h3>" in sent]
            assert room.right()[2] not in text_of(panel(room, **query))


def test_homework_and_closed_practice_have_no_hints_or_fresh_variants(room):
    for change in ({"mode": "homework"}, {"mode": "practice", "released_at": timezone.now()}):
        room.change(**change)
        assert uncover(room, 1).status_code == 409
        take_fresh(room)
        assert "There are no hints" in text_of(panel(room))
        assert (Hint.objects.count(), Work.objects.count()) == (0, 1)


def test_answering_never_asks_for_the_solution(room, monkeypatch):
    uncover(room, 1)
    asked = []
    monkeypatch.setattr("courses.services.working._working", lambda *arguments: 1 / len(asked.append(1)))
    assert "Attempt 1" in text_of(room.submit(["1", "2", "3"]))
    assert not asked
    assert "a fault on our side" in text_of(uncover(room, 2))
    assert Hint.objects.count() == 1


def test_the_best_variant_counts_everywhere_and_earlier_ones_are_kept(room, teacher):
    first = room.work()
    uncover(room, reactions_found(room))
    room.submit(room.right())
    for _ in range(2):  # a double click
        take_fresh(room, first.pk)
    assert room.work().number == 2
    assert room.work().variant.parameters != first.variant.parameters
    assert uncover(room, 1, work=first.pk).status_code == 409
    room.submit([*room.right()[:2], "4321.5"])
    take_fresh(room)
    room.submit(["1", "2", "3"])

    assert score(room) == Decimal("6.67")
    assert b'"student1",6.67,6.67,0' in to_csv(gradebook.of_assignment(room.assignment))
    student, work_url = client_for(room.student), room.url("work", room.student.pk, room.problem.pk)
    assert "6.67 / 10" in text_of(student.get(room.assignment.get_absolute_url()))
    assert "Score 6.67 / 10" in text_of(teacher.get(work_url))
    assert "−5 %" in text_of(teacher.get(work_url, {"variant": 1}))
    earlier = text_of(student.get(room.problem.get_absolute_url(), {"variant": 2}))
    assert "4321.5" in earlier
    assert "earlier variant 2" in earlier
    assert student.get(room.problem.get_absolute_url(), {"variant": 4}).status_code == 404
    (report,) = mistakes.reports(room.assignment)
    assert (report.attempted, [dict(part.first) for part in report.parts]) == (1, [{"right": 1}] * 3)


def test_a_copied_answer_is_not_counted_among_the_right_ones(room):
    uncover(room, reactions_found(room))
    room.submit(room.right())
    assert [tally.part.key for tally in mistakes.reports(room.assignment)[0].parts] == ["M(A-B, C)"]


def test_numbers_that_come_round_again_bring_their_hints(room):
    room.problem = make_assignment(room.course, [FIXED], mode="practice", hint_cost=5).problems.get()
    uncover(room, len(working(room).solution.steps))
    take_fresh(room)
    assert "2 of 2 correct" in text_of(room.submit(["22.5", "7.5"]))
    assert (room.work().number, score(room)) == (2, 0)


def test_hints_are_kept_back_while_homework_has_the_same_numbers(room):
    room.problem = make_assignment(room.course, [FIXED], mode="practice", hint_cost=5).problems.get()
    homework = make_assignment(room.course, [FIXED], title="Sheet 2")  # which the student has not opened
    assert "same numbers in “Sheet 2”" in text_of(uncover(room, 1))
    assert not Hint.objects.exists()
    homework.released_at = timezone.now()
    homework.save()
    assert uncover(room, 1).status_code == 200


def test_fresh_variants_never_land_on_the_numbers_of_the_homework(room):
    two = FIXED.replace("force: 30", "force: P") + "parameters: {P: {choices: [30, 50]}}\n"
    set_work = variants.work_for(room.student, make_assignment(room.course, [two]).problems.get())
    room.problem = make_assignment(room.course, [two], mode="practice").problems.get()
    for _ in range(6):
        assert room.work().variant.parameters != set_work.variant.parameters
        take_fresh(room)
    assert room.work().number == 7


def test_queries_do_not_grow_with_the_class(room, teacher):
    def queries():
        with CaptureQueriesContext(connection) as seen:
            for name in ("assignment-gradebook", "assignment-csv", "mistakes"):
                assert teacher.get(room.url(name, room.assignment.pk)).status_code == 200
        return len(seen)

    counts = []
    for number in range(3):
        member = enrolment.join(room.course, make_user(f"late{number}"))
        hints.uncover(room.work(member), 1, 5)
        room.submit(["1", "2", "3"], member)
        variants.take_fresh(room.work(member))
        room.submit(["1", "2", "3"], member)
        counts.append(queries())
    assert len(set(counts)) == 1


def test_the_settings_keep_to_the_rules_of_the_mode(room, teacher):
    def save(**fields):
        due = room.assignment.due_at.strftime("%Y-%m-%dT%H:%M")
        url = room.url("assignment-settings", room.assignment.pk)
        return text_of(teacher.post(url, {"title": "Sheet 1", "due_at": due, **fields}, follow=True))

    assert "must be told what is right" in save(feedback="none")
    assert "details are saved" in save(hint_cost=0)
    room.submit(["1", "2", "3"])
    assert "the mode cannot change" in save(mode="homework")
    room.assignment.refresh_from_db()
    assert (room.assignment.mode, room.assignment.hint_cost) == ("practice", 0)


def test_work_stored_before_there_were_modes_opens_unchanged(room):
    room.change(mode="homework")
    room.submit([*room.right()[:2], "4321.5"])
    before = room.work()
    executor = MigrationExecutor(connection)
    try:
        executor.migrate([("courses", "0004_drawing_conventions")])
        assert "courses_hint" not in connection.introspection.table_names()
    finally:
        executor.loader.build_graph()
        executor.migrate(executor.loader.graph.leaf_nodes())
    after = room.work()
    assert (after.pk, after.variant_id, after.number) == (before.pk, before.variant_id, 1)
    assert (after.problem.version.source, score(room)) == (BEAM, Decimal("6.67"))
    assert "4321.5" in text_of(room.page())
    assert "Hints" not in text_of(room.page())
