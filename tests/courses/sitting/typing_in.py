"""Saves answers as the problem page's script does."""

from django.utils import timezone

from courses.services.saving import stamp
from tests.courses.classroom import client_for


def save(room, texts, member=None, seconds_ago=0):
    """`texts` is by the field's number, or a list from the first."""
    work, at = room.work(member), stamp(timezone.now()) - 1000 * seconds_ago
    fields = {"work": work.pk, "seen": work.variant_id}
    for number, text in texts.items() if isinstance(texts, dict) else enumerate(texts, 1):
        fields |= {f"answer-{number}": text, f"typed-answer-{number}": at}
    return client_for(member or room.student).post(room.url("save-answers", room.problem.pk), fields)


def saved(room, member=None):
    return {name: entry["text"] for name, entry in save(room, {}, member).json()["fields"].items()}
