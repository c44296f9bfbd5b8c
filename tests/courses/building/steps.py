"""What an instructor does on the pages, and the times that they type there."""

from datetime import timedelta

from django.utils import timezone

from courses.models import SavedAnswers
from tests.courses.classroom import client_for, text_of


def from_now(**span):
    """To the minute."""
    return (timezone.now() + timedelta(**span)).replace(second=0, microsecond=0)


def typed(moment):
    """With its offset, so that no test fails on the night that the clocks change."""
    return moment.isoformat()


def post(room, name, *ids, **fields):
    reply = client_for(room.teacher).post(room.url(name, room.assignment.pk, *ids), fields, follow=True)
    assert reply.status_code == 200
    room.assignment.refresh_from_db()
    return text_of(reply)


def look(room, name, *ids, **query):
    return text_of(client_for(room.teacher).get(room.url(name, room.assignment.pk, *ids), query))


def save(room, **fields):
    usual = {"title": "Sheet 1", "due_at": typed(room.assignment.due_at)}
    return post(room, "assignment-settings", **usual | fields)


def extend(room, member, **fields):
    return room.assignment.extensions.create(member=member, by=room.teacher.user, **fields)


def sit(room, member, minutes_ago=0, **fields):
    started_at = timezone.now() - timedelta(minutes=minutes_ago)
    return room.assignment.sittings.create(member=member, started_at=started_at, **fields)


def start_typing(room):
    work, entries = room.work(), {"1": {"text": "12"}}
    SavedAnswers.objects.create(work=work, variant=work.variant, entries=entries, saved_at=timezone.now())
