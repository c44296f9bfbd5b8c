from datetime import timedelta
from io import StringIO
from itertools import count

import pytest
from django.core.management import CommandError, call_command
from django.db import OperationalError, connection, transaction
from django.utils import timezone

from grader import tasks
from grader.marking import mark
from grader.models import MAX_TRIES, Mark, Submission
from tests.grader.stored import RIGHT, stored_beam, submit

pytestmark = pytest.mark.django_db(transaction=True)


def an_hour_ago():
    return timezone.now() - timedelta(hours=1)


def test_a_submission_is_marked_in_process_with_its_weights():
    stored = Mark.objects.get(submission=submit(stored_beam(), RIGHT | {"Ry(B)": "400"}))
    assert stored.score == 3 / 4
    assert {
        key: (part["verdict"], part["score"], part["weight"], part["first_attempt_only"])
        for key, part in stored.parts.items()
        if part["weight"]
    } == {
        "Ry(A)": ("correct", 1, 2, False),
        "Ry(B)": ("wrong", 0, 1, False),
        "classification": ("correct", 1, 1, True),
    }


def test_marking_twice_or_marking_no_row_changes_nothing():
    submission = submit(stored_beam())
    before = Mark.objects.values().get()
    tasks.mark_submission(submission.pk)
    tasks.mark_submission(submission.pk + 1)
    assert Mark.objects.values().get() == before


def test_marking_holds_no_lock(monkeypatch):
    locked = []
    monkeypatch.setattr(tasks, "mark", lambda *args: locked.append(connection.in_atomic_block) or mark(*args))
    with transaction.atomic():
        submit(stored_beam())
    assert locked == [False]


def test_the_sweeper_marks_what_was_missed_but_leaves_what_has_just_come(monkeypatch, settings):
    settings.SWEEP_SECONDS = 600
    with monkeypatch.context() as lost_rings:
        lost_rings.setattr(tasks.mark_submission, "delay", lambda submission_id: None)
        missed = submit(stored_beam(), received_at=an_hour_ago())
        submit(stored_beam())
    tasks.sweep()
    assert Mark.objects.get().submission == missed


def test_a_worker_waits_for_a_lost_database_and_uses_no_more_tries(monkeypatch, settings):
    monkeypatch.setattr("grader.submissions.ring", lambda submission_id: None)
    monkeypatch.setattr(tasks, "DATABASE_PAUSES", [0, 0])
    submission, settings.BROKER_URL, queries = submit(stored_beam()), "memory://", count()

    def two_in_three_fail(execute, sql, *arguments):
        if "grader_" in sql and next(queries) % 3 < 2:
            raise OperationalError("the connection is lost")
        return execute(sql, *arguments)

    with connection.execute_wrapper(two_in_three_fail):
        tasks.mark_submission(submission.pk)
    assert (Mark.objects.get().score, Submission.objects.get().tries) == (1, 1)


def test_a_submission_that_always_fails_is_logged_set_aside_and_can_be_marked_later(monkeypatch, caplog):
    with monkeypatch.context() as faulty:
        faulty.setattr(tasks, "mark", lambda *args: 1 / 0)
        submit(stored_beam(), received_at=an_hour_ago())
        assert "ZeroDivisionError" in caplog.text
        assert not Submission.objects.get().set_aside
        with pytest.raises(CommandError):
            call_command("mark_waiting", stdout=StringIO(), stderr=StringIO())
        for _ in range(2 * MAX_TRIES):
            tasks.sweep()
    submission = Submission.objects.get()
    assert (submission.set_aside, submission.tries, submission.answers) == (True, MAX_TRIES, RIGHT)

    output = StringIO()
    call_command("mark_waiting", stdout=output)
    assert output.getvalue() == "Marked 1 of 1.\n"
    assert Mark.objects.get().score == 1
