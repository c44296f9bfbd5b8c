"""Changing an assignment's settings, and one student's or one section's time. Each gives its effects."""

from collections.abc import Collection, Mapping
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone

from courses.models import Assignment, Extension, Membership, Section, Sitting, User
from courses.models.modes import RULES
from courses.services import exams
from courses.services.begun import begun
from courses.services.errors import Refused
from courses.services.schedule.effects import Effect, guarded, keep_released, locked

Holder = Membership | Section


def save_settings(
    assignment: Assignment, values: Mapping[str, Any], confirmed: Collection[str] = ()
) -> list[Effect]:
    """Only these fields, so that a release made meanwhile in another tab is not undone."""
    with guarded(assignment, confirmed) as effects:
        stored = locked(assignment)
        mode = values.get("mode", stored.mode)
        # An exam would hand in what had only been typed.
        if mode != stored.mode and (reason := begun(stored, typing=RULES[mode].sitting)):
            raise Refused(f"{reason}, so the mode cannot change.")
        Assignment.objects.filter(pk=assignment.pk).update(**values)
    return effects


def extension_of(assignment: Assignment, holder: Holder) -> Extension:
    """An unsaved one, if they have none."""
    return _theirs(assignment, holder).first() or Extension(assignment=assignment, **_key(holder))


def extend(
    assignment: Assignment,
    holder: Holder,
    by: User,
    values: Mapping[str, Any],
    confirmed: Collection[str] = (),
) -> list[Effect]:
    """Give an extension, or change the one that they have."""
    with guarded(assignment, confirmed) as effects:
        due_at = values.get("due_at")
        if due_at and due_at <= timezone.now() and due_at != extension_of(assignment, holder).due_at:
            effects.append(Effect("past", "That due date has passed already."))
        keep_released(assignment)
        assignment.extensions.update_or_create(**_key(holder), defaults={**values, "by": by})
    return effects


def withdraw(assignment: Assignment, holder: Holder, confirmed: Collection[str] = ()) -> list[Effect]:
    with guarded(assignment, confirmed) as effects:
        _theirs(assignment, holder).delete()
    return effects


def let_in(sitting: Sitting, minutes: int, confirmed: Collection[str] = ()) -> list[Effect]:
    with guarded(sitting.assignment, [*confirmed, "resumes"]) as effects:
        keep_released(sitting.assignment)
        exams.reopen(sitting, minutes)
    return effects


def _theirs(assignment: Assignment, holder: Holder) -> QuerySet[Extension]:
    return assignment.extensions.filter(**_key(holder))


def _key(holder: Holder) -> dict[str, Any]:
    return {"section" if isinstance(holder, Section) else "member": holder}
