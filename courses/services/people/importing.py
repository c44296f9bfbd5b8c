"""Keeping an uploaded roster until it is confirmed, and then applying what its preview showed."""

from dataclasses import asdict
from datetime import timedelta

from django.db import transaction
from django.utils import timezone

from courses.models import Course, Membership, RosterUpload, Section, User
from courses.services.errors import Refused
from courses.services.people import merging, moving, rows
from courses.services.people.matching import name_key
from courses.services.people.planning import plan
from courses.services.people.plans import Dropping, Entry, Plan
from courses.services.people.sections import Place
from rosters.reader import read_roster
from rosters.roster import Column, Field, LeftOut, Person, Roster, System

KEPT_FOR = timedelta(days=7)
STALE = "The class changed after that preview, so nothing was imported. This is what the file would do now."


def upload(course: Course, name: str, data: bytes) -> RosterUpload:
    """Raises RosterError. Only what was read is stored, and not the file's other columns."""
    roster = asdict(read_roster(data))
    RosterUpload.objects.filter(created_at__lt=timezone.now() - KEPT_FOR).delete()
    return course.roster_uploads.create(name=name, roster=roster)


def roster_of(sent: RosterUpload) -> Roster:
    stored = sent.roster
    return Roster(
        people=tuple(Person(**each | {"sections": tuple(each["sections"])}) for each in stored["people"]),
        left_out=tuple(LeftOut(**each) for each in stored["left_out"]),
        system=stored["system"] and System(stored["system"]),
        columns=tuple(Column(**each | {"field": Field(each["field"])}) for each in stored["columns"]),
        warnings=tuple(stored["warnings"]),
    )


@transaction.atomic
def confirm(sent: RosterUpload, digest: str, dropping: Dropping = Dropping.NOBODY) -> str:
    """Apply the plan with that digest, and say what was done. Doing so again only says it again."""
    rows.lock(sent.course_id)
    sent.refresh_from_db()
    if not sent.outcome:
        planned = plan(sent.course, roster_of(sent))
        if planned.digest != digest:
            raise Refused(STALE)
        sent.roster, sent.outcome = {}, _outcome(planned, dropping)
        sent.save()
        _apply(sent.course, planned, dropping)
    return sent.outcome


def _outcome(planned: Plan, dropping: Dropping) -> str:
    counts = {kind: len(entries) for kind, entries in planned.by_kind.items()}
    counts["dropped"] = len(planned.missing[dropping])
    counts["skipped"] = len(planned.skipped) + len(planned.conflicts)
    return f"The roster is imported: {', '.join(f'{n:,} {kind}' for kind, n in counts.items() if n)}."


def _apply(course: Course, planned: Plan, dropping: Dropping) -> None:
    now = timezone.now()
    entries = [entry for entry in planned.entries if entry.kind != "unchanged"]
    linked_rows = course.memberships.filter(pk__in=[entry.student.pk for entry in entries if entry.link])
    bare = dict(moving.with_nothing_to_move(linked_rows).values_list("pk", "user"))
    to_merge = []
    for entry in entries:
        entry.student.listed_at, entry.student.dropped_at = entry.student.listed_at or now, None
        if entry.link and entry.student.pk and entry.student.pk not in bare:
            to_merge.append((entry, entry.link))
        elif entry.link:
            entry.student = _with_details(entry.link.account, entry.student)
            entry.student.matched_on, entry.student.matched_at = entry.link.on, now
    course.memberships.filter(pk__in=bare).delete()
    User.objects.filter(pk__in=bare.values()).delete()
    _save([entry.student for entry in entries])
    for entry, link in to_merge:
        entry.student = merging.merge(link.account, link.row, link.on)
    _place(course, planned, entries)
    course.memberships.filter(pk__in=[each.pk for each in planned.missing[dropping]]).update(dropped_at=now)
    rows.yield_typed_numbers(course)


def _with_details(account: Membership, row: Membership) -> Membership:
    for field, value in rows.details_of(row).items():
        setattr(account, field, value)
    account.listed_at, account.dropped_at = row.listed_at, None
    if not row.first_name and name_key(row.last_name) == name_key(account.user.get_full_name()):
        account.first_name, account.last_name = account.user.first_name, account.user.last_name
    return account


def _save(students: list[Membership]) -> None:
    old, new = [each for each in students if each.pk], [each for each in students if not each.pk]
    User.objects.bulk_create([student.user for student in new])
    Membership.objects.bulk_create(new)
    # As an upsert, since bulk_update builds a CASE for every cell and takes many times as long.
    fields = [*rows.DETAILS, "listed_at", "dropped_at", "matched_on", "matched_at"]
    Membership.objects.bulk_create(old, update_conflicts=True, update_fields=fields, unique_fields=["pk"])


def _place(course: Course, planned: Plan, entries: list[Entry]) -> None:
    Section.objects.bulk_create(
        Section(course=course, name=name, roster_name=planned.sections[name]) for name in planned.new_sections
    )
    for section in course.sections.filter(roster_name=""):
        if section.name in planned.sections:
            section.roster_name = planned.sections[section.name]
            section.save()
    ids = dict(course.sections.values_list("name", "pk"))
    Place.objects.filter(membership__in=[entry.student.pk for entry in entries]).delete()
    places = (
        Place(membership_id=entry.student.pk, section_id=ids[name])
        for entry in entries
        for name in entry.sections
    )
    Place.objects.bulk_create(places)
