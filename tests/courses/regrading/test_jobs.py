"""A regrade among live submissions, repeated tasks and crashes, and the pages that start it."""

import threading
from datetime import timedelta

import pytest
from django.db import connection
from django.utils import timezone
from kombu.exceptions import OperationalError

from courses import tasks
from courses.models import AssignedProblem, Regrade, Stage
from courses.services import assignments, attempts, drafts, variants
from courses.services.errors import Refused
from courses.services.regrading import carrying, jobs, report
from grader.models import Submission
from problems.problem import read_problem
from tests.courses.classroom import BEAM, client_for, text_of
from tests.courses.regrading.regrades import (
    HEAVIER,
    LENIENT,
    REORDERED,
    RIGHT,
    ROUGH,
    asking,
    assign,
    begin,
    finish,
    give,
    preview,
    regrade,
    score,
    texts,
)


@pytest.fixture
def room(room):
    give(room)
    return room


def post(room, fields):
    return client_for(room.student).post(room.problem.get_absolute_url(), fields, follow=True)


def wait():
    for thread in threading.enumerate():
        if thread.name == "regrade":
            thread.join(60)


@pytest.mark.parametrize("names_its_variant", [True, False])
def test_a_page_from_before_the_change_is_read_by_its_own_fields(room, names_its_variant):
    fields = room.fields(RIGHT)
    if not names_its_variant:
        del fields["seen"]
    regrade(room, REORDERED)
    post(room, fields)
    post(room, fields)
    copy = room.work().variant.submissions.get()
    assert (texts(room), score(room)) == (["180", "90", "20"], "10")
    assert list(copy.original.answers.values()) == RIGHT


@pytest.mark.parametrize(("may_lower", "points"), [(False, "10"), (True, "0")])
def test_an_old_page_is_treated_as_if_it_had_been_sent_before(room, may_lower, points):
    fields = room.fields(RIGHT)
    regrade(room, asking("Ry(A)", source=HEAVIER), may_lower)
    post(room, fields)
    assert score(room) == points


def test_an_old_page_earns_no_old_marks_after_an_attempt_on_the_new_one(room):
    fields = room.fields(RIGHT)
    regrade(room, asking("Ry(A)", source=HEAVIER))
    room.submit(["1"])
    post(room, fields)
    assert (texts(room), score(room)) == (["90"], "0")


def test_an_old_page_whose_answers_cannot_be_carried_is_kept_and_costs_nothing(room, teacher):
    room.problem.work.all().delete()
    assign(room, asking("M(A-C)"))
    give(room)
    fields = room.fields(["90x"])
    regrade(room, asking("{find: M(A-C), unit: N*m}"))
    assert "no attempt was used" in text_of(post(room, fields))
    assert score(room) is None
    assert "90x" in text_of(teacher.get(room.url("work", room.student.pk, room.problem.pk)))


def test_unsent_text_and_readings_follow_the_old_pages_fields(room):
    fields, client = room.fields(RIGHT), client_for(room.student)
    regrade(room, REORDERED)
    carried = client.post(room.url("carry", room.problem.pk), fields).json()
    assert carried == {"answer-1": "180", "answer-2": "90", "answer-3": "20"}
    readings = client.post(f"{room.url('reading', room.problem.pk)}?seen={fields['seen']}", fields).json()
    assert "kN·m" in readings["answer-3"]["text"]


def test_anothers_variant_cannot_be_named(room):
    theirs = give(room, room.classmate).variant_id
    regrade(room, REORDERED)
    assert post(room, room.fields(RIGHT) | {"seen": theirs}).status_code == 409
    assert not Submission.objects.exists()


def test_a_regrade_between_a_requests_reading_and_its_lock_loses_nothing(room):
    work = room.work()
    regrade(room, REORDERED)
    attempts.submit(work, dict(zip(["Ry(A)", "Ry(B)", "M(A-B, C)"], RIGHT, strict=True)), "t", timezone.now())
    assert (texts(room), score(room)) == (["180", "90", "20"], "10")


def test_a_submission_during_its_works_marking_is_regraded_too_and_reported(room, monkeypatch, teacher):
    job, rework, calls = begin(room, preview(room, LENIENT)), carrying.rework, []

    def interrupted(*arguments):
        assert not connection.in_atomic_block
        calls.append(rework(*arguments))
        if len(calls) == 1:
            room.submit(ROUGH)
        return calls[-1]

    monkeypatch.setattr(carrying, "rework", interrupted)
    finish(job)
    assert (len(calls), score(room)) == (2, "10")
    assert "Student 1, who has submitted since" in text_of(teacher.get(job.get_absolute_url()))


def test_a_waiting_submission_keeps_the_score_that_it_would_have_had(room, no_worker):
    room.submit(RIGHT)
    regrade(room, HEAVIER)
    assert score(room) == "10"
    assert not Submission.objects.waiting().exists()


def test_numbers_drawn_as_the_version_changes_are_of_the_new_one(room):
    before = AssignedProblem.objects.get()
    regrade(room, REORDERED)
    assert variants.work_for(room.classmate, before).variant.version.source == REORDERED


def test_two_workers_on_one_work_store_it_once(room, monkeypatch):
    room.submit(ROUGH)
    job, rework = begin(room, preview(room, LENIENT)), carrying.rework

    def overtaken(*arguments):
        monkeypatch.setattr(carrying, "rework", rework)
        reworked = rework(*arguments)
        finish(job)
        return reworked

    monkeypatch.setattr(carrying, "rework", overtaken)
    finish(job)
    finish(begin(room, job))
    assert (Submission.objects.count(), score(room), job.stage) == (2, "10", Stage.APPLIED)


def test_the_sweeper_finishes_a_job_that_died_while_storing(room, monkeypatch):
    give(room, room.classmate)
    for member in (room.student, room.classmate):
        room.submit(ROUGH, member)
    job, store = begin(room, preview(room, LENIENT)), carrying.store

    def dying(reworked, may_lower):
        earlier = store(reworked, may_lower)
        if reworked.work.member == room.classmate:
            raise SystemExit
        return earlier

    with monkeypatch.context() as patch, pytest.raises(SystemExit):  # noqa: PT012
        patch.setattr(carrying, "store", dying)
        finish(job)
    assert (score(room), score(room, room.classmate), report.progress(job)) == ("10", "6.67", (1, 2))
    Regrade.objects.update(active_at=timezone.now() - timedelta(minutes=1))
    tasks.sweep_regrades()
    wait()
    assert (score(room, room.classmate), Submission.objects.count()) == ("10", 4)
    assert Regrade.objects.get().stage == Stage.APPLIED


def test_a_work_that_always_fails_is_left_and_listed(room, monkeypatch):
    room.submit(ROUGH)
    monkeypatch.setattr(carrying, "mark_for", lambda _: 1 / 0)
    [move] = report.report(regrade(room, LENIENT)).stayed
    assert ("fault on our side" in move.notes[0], score(room)) == (True, "6.67")


def test_with_a_broker_each_chunk_is_a_task_and_a_dead_one_raises_nothing(room, settings, monkeypatch):
    settings.BROKER_URL, queue = "memory://", []
    give(room, room.classmate)
    monkeypatch.setattr(jobs, "CHUNK", 1)
    monkeypatch.setattr(tasks.advance_regrade, "delay", queue.append)
    job = begin(room, preview(room, LENIENT))
    tasks.advance_regrade(job.pk)
    assert (queue, report.progress(job)) == ([job.pk], (1, 2))

    def away(_):
        raise OperationalError

    monkeypatch.setattr(tasks.advance_regrade, "delay", away)
    tasks.advance_regrade(job.pk)
    assert report.progress(job) == (2, 2)


def test_what_would_tangle_two_regrades_is_refused(room):
    earlier, later = preview(room, REORDERED), preview(room, LENIENT)
    with pytest.raises(Refused, match="only the latest"):
        begin(room, earlier)
    begin(room, later)
    with pytest.raises(Refused, match="being applied"):
        preview(room, REORDERED)
    finish(later)
    assignments.add_problem(room.assignment, read_problem(REORDERED))
    with pytest.raises(Refused, match="on this assignment already"):
        preview(room, REORDERED)


def test_the_pages_ask_about_a_doubtful_match_and_work_in_the_background(room, teacher, monkeypatch):
    room.submit(RIGHT)
    build, url = room.url("build", room.assignment.pk), room.url("versions", room.problem.pk)
    assert "A newer version" not in text_of(teacher.get(build))
    corrected = asking("Ry(A)", "Ry(B)", "max(M(A-B))")
    draft = drafts.start(room.teacher, corrected, room.problem.version)
    drafts.publish(draft, room.teacher, draft.revision)
    assert "A newer version exists" in text_of(teacher.get(build))
    page = teacher.get(url)
    assert "Check this" in text_of(page)
    fields = {field.name: field.value() or "" for field in page.context["form"]}
    fields["from"] = room.problem.version_id
    assert "tick this" in text_of(teacher.post(url, fields))
    fields["confirmed"] = "on"
    twice = fields | {f"from-{room.problem.version_id}-2": "Ry(A)"}
    assert "another part already" in text_of(teacher.post(url, twice))
    assert "version changed" in text_of(teacher.post(url, fields | {"from": 0}, follow=True))
    assert teacher.get(url, {"to": "987"}).status_code == 404
    assert not Regrade.objects.exists()

    go, advance = threading.Event(), jobs.advance
    monkeypatch.setattr(jobs, "advance", lambda pk: go.wait(60) and advance(pk))
    assert "0 of 1 variant" in text_of(teacher.post(url, fields, follow=True))
    go.set()
    wait()
    url = Regrade.objects.get().get_absolute_url()
    assert "nothing has changed yet" in text_of(teacher.get(url))
    assert AssignedProblem.objects.get().version.source == BEAM
    teacher.post(url, {"reason": "Reworded"})
    wait()
    assert "Every score is as previewed" in text_of(teacher.get(url))
    assert AssignedProblem.objects.get().version.source == corrected
    assert "A newer version" not in text_of(teacher.get(build))
