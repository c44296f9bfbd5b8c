from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import connection, transaction
from django.db.models import ProtectedError

from grader import submissions, tasks
from grader.models import Mark, Status, Submission
from grader.submissions import already_recorded
from tests.grader.stored import RIGHT, stored_beam, submit

pytestmark = pytest.mark.django_db(transaction=True)


def in_own_connection(work):
    try:
        return work()
    finally:
        connection.close()


def test_the_row_is_committed_before_the_task_is_sent(monkeypatch):
    seen = []

    def delay(submission_id):
        with ThreadPoolExecutor(1) as worker:
            row = worker.submit(in_own_connection, lambda: Submission.objects.get(pk=submission_id))
            seen.append(row.result().answers)

    monkeypatch.setattr(tasks.mark_submission, "delay", delay)
    variant = stored_beam()
    with transaction.atomic():
        submit(variant)
        assert seen == []
    assert seen == [RIGHT]


@pytest.mark.parametrize("text", ["  8\r\n", "8\0", "\ud800", "−8 kN·m 🙂", '"; <b>\\u0000', "9" * 10_000])
def test_text_is_kept_exactly_as_typed(text):
    submit(stored_beam(), {"Ry(B)": text, "Ry(A)": ""}, token=text)
    assert list(Submission.objects.get().answers.items()) == [("Ry(B)", text), ("Ry(A)", "")]


def test_unreadable_text_is_kept_but_is_no_attempt():
    returned = submit(stored_beam(), RIGHT | {"Ry(B)": "four-ish"})
    for submission in (returned, Submission.objects.get()):
        assert submission.status == Status.UNREADABLE
        assert list(submission.unreadable) == ["Ry(B)"]
    assert not Mark.objects.exists()
    assert not Submission.objects.waiting().exists()


def test_the_same_token_and_text_give_the_same_row():
    variant = stored_beam()
    assert already_recorded(variant.submissions.all(), RIGHT, "form") is None
    first = submit(variant)
    again = submit(variant, dict(reversed(RIGHT.items())))
    assert again == first == already_recorded(variant.submissions.all(), RIGHT, "form")
    assert again.received_at == first.received_at


def test_another_token_text_or_variant_gives_another_row():
    variant = stored_beam()
    submit(variant)
    submit(variant, token="second form")
    submit(variant, RIGHT | {"Ry(A)": "8.0"})
    submit(stored_beam())
    assert Mark.objects.count() == 4


def test_a_double_click_is_one_submission_with_one_mark():
    variant, together = stored_beam(), Barrier(8)

    def click():
        together.wait()
        return submit(variant).pk

    with ThreadPoolExecutor(8) as pool:
        assert set(pool.map(in_own_connection, [click] * 8)) == {Submission.objects.get().pk}
    assert Mark.objects.get().score == 1


def test_a_crash_of_the_reader_loses_nothing(monkeypatch, caplog):
    monkeypatch.setattr(submissions, "screen", lambda submission: 1 / 0)
    variant = stored_beam()
    with transaction.atomic():
        right = submit(variant)
        garbled = submit(variant, {"Ry(A)": "eight-ish"})
    assert "ZeroDivisionError" in caplog.text
    assert Mark.objects.get().submission == right
    assert Submission.objects.get(status=Status.UNREADABLE) == garbled


def test_a_variant_with_submissions_cannot_be_deleted():
    variant = stored_beam()
    submit(variant)
    with pytest.raises(ProtectedError):
        variant.delete()
