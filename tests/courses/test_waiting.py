"""With workers, the reply to a submission waits a moment for its mark."""

from contextlib import nullcontext
from types import SimpleNamespace

import pytest
from django.db import connection
from django.utils import timezone

from courses.arrival import seconds_queued, standing_aside
from courses.services import waiting
from grader.models import MAX_TRIES, Submission
from grader.tasks import mark_submission
from tests.courses.classroom import client_for, text_of


class Pauses(list):
    """They take no time, but move the clock. `meanwhile` has what happens during each, by its number."""

    def __init__(self, clock):
        self.clock, self.meanwhile = clock, {}

    def sleep(self, seconds):
        if not seconds:
            return
        self.append(seconds)
        self.clock.advance(seconds=seconds)
        self.meanwhile.get(len(self), lambda: None)()


@pytest.fixture
def pauses(settings, monkeypatch, clock, no_worker):
    settings.BROKER_URL = "set, and never used"
    moment = clock.real()
    clock.real = lambda: moment
    pauses = Pauses(clock)
    monkeypatch.setattr(waiting, "time", SimpleNamespace(sleep=pauses.sleep, monotonic=lambda: 0))
    waiting._backlog.cache_clear()
    before = standing_aside.set(lambda: nullcontext(True))
    yield pauses
    standing_aside.reset(before)


def submit(room, member=None):
    fields = room.fields(room.right(member), member) | {"brief": 1}
    client = client_for(member or room.student)
    return client.post(room.problem.get_absolute_url(), fields, headers={"X-Live": "1"})


def mark_the_first():
    mark_submission(Submission.objects.first().pk)


def test_a_mark_that_comes_soon_is_in_the_reply(room, pauses):
    pauses.meanwhile[3] = mark_the_first
    assert "3 of 3 correct" in text_of(submit(room))
    assert len(pauses) == 3


@pytest.mark.parametrize(("queued", "waited"), [(0, 0.8), (0.5, 0.3), (5, 0)])
def test_the_wait_ends_at_a_fixed_time_after_the_arrival(room, pauses, queued, waited):
    before = seconds_queued.set(queued)
    reply = submit(room)
    seconds_queued.reset(before)
    assert (reply.status_code, reply.json()) == (202, {"stored": True, "attempts_left": 2})
    assert sum(pauses) == pytest.approx(waited)


def test_a_thread_that_cannot_be_spared_does_not_wait(room, pauses):
    standing_aside.set(lambda: nullcontext(False))
    assert (submit(room).status_code, pauses) == (202, [])


@pytest.mark.parametrize(("ahead", "seconds"), [(119, "3"), (900, "15")])
def test_behind_a_long_queue_nobody_waits_and_pages_poll_less(room, pauses, ahead, seconds):
    variant, now = room.work(room.classmate).variant, timezone.now()
    Submission.objects.bulk_create(
        Submission(variant=variant, answers={}, received_at=now, token=str(n)) for n in range(ahead)
    )
    reply = submit(room)
    assert (reply.status_code, reply["Retry-After"], pauses) == (202, seconds, [])
    query = {"variant": 1, "seen": room.work().variant_id, "brief": 1}
    poll = client_for(room.student).get(room.problem.get_absolute_url(), query, headers={"X-Live": "1"})
    assert (poll.status_code, poll["Retry-After"]) == (204, seconds)


def test_one_that_is_set_aside_meanwhile_is_told_of(room, pauses):
    pauses.meanwhile[1] = lambda: Submission.objects.update(tries=MAX_TRIES)
    assert "could not be marked" in text_of(submit(room))


def test_a_form_with_no_script_waits_too(room, pauses):
    pauses.meanwhile[1] = mark_the_first
    room.submit(room.right())
    assert Submission.objects.get().marked


def test_nobody_waits_for_a_mark_that_is_withheld(room, pauses):
    room.change(feedback="none")
    assert "Attempt 1 is saved" in text_of(submit(room))
    assert not pauses


@pytest.mark.django_db(transaction=True)
def test_the_submission_is_committed_before_the_wait(room, pauses):
    seen = []
    pauses.meanwhile[1] = lambda: seen.append((connection.in_atomic_block, Submission.objects.count()))
    submit(room)
    assert seen == [(False, 1)]
