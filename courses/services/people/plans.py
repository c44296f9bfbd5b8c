"""What importing a file would do, as the preview shows it."""

import hashlib
from dataclasses import dataclass, field
from typing import NamedTuple

from django.db import models

from courses.models import Membership
from courses.services.people.matching import Link, name_key
from rosters.roster import LeftOut


class Dropping(models.TextChoices):
    """Which of those who are not in the file."""

    NOBODY = "nobody", "Keep them all"
    SECTIONS = "sections", "Drop those in the sections that the file names"
    LISTED = "listed", "Drop those who were on the class list, and keep those who only joined by code"
    EVERYONE = "everyone", "Drop them all"


class Change(NamedTuple):
    what: str
    old: str
    new: str


@dataclass
class Entry:
    """A row of the file."""

    row: int
    student: Membership  # with the file's details, not yet saved; with no id if they are new to the list
    sections: list[str] = field(default_factory=list)  # all that they will be in
    changes: list[Change] = field(default_factory=list)
    link: Link | None = None  # to someone who joined by code
    note: str = ""

    @property
    def kind(self) -> str:
        if self.link:
            return "matched"
        if not self.student.pk:
            return "added"
        if self.student.dropped_at:
            return "restored"
        return "changed" if self.changes else "unchanged"

    @property
    def other_name(self) -> bool:
        return bool(self.link and name_key(self.link.account.name) != name_key(self.student.name))

    @property
    def to_check(self) -> bool:
        return bool(self.note) or self.other_name


@dataclass
class Plan:
    entries: list[Entry]
    conflicts: list[LeftOut]
    skipped: list[LeftOut]
    missing: dict[Dropping, list[Membership]]  # whom each choice would drop
    sections: dict[str, str]  # those that the file names: the course's name for each, and the file's
    new_sections: list[str]
    placed: dict[int, list[str]]  # each member's sections now

    @property
    def by_kind(self) -> dict[str, list[Entry]]:
        """In the file's order, after those to check."""
        entries = sorted(self.entries, key=lambda entry: not entry.to_check)
        kinds = ("added", "matched", "changed", "restored", "unchanged")
        return {kind: [entry for entry in entries if entry.kind == kind] for kind in kinds}

    @property
    def absent(self) -> list[Membership]:
        """Those in the class who are not in the file."""
        return self.missing[Dropping.EVERYONE]

    @property
    def absent_with_sections(self) -> list[tuple[Membership, list[str]]]:
        return [(student, self.placed.get(student.pk, [])) for student in self.absent]

    @property
    def alters(self) -> bool:
        return any(entry.kind != "unchanged" for entry in self.entries)

    @property
    def choices(self) -> list[tuple[Dropping, int]]:
        """Those that differ in whom they drop, each with the number."""
        order = Dropping.NOBODY, Dropping.EVERYONE, Dropping.SECTIONS, Dropping.LISTED
        distinct: dict[tuple[Membership, ...], Dropping] = {}
        for choice in order:
            distinct.setdefault(tuple(self.missing[choice]), choice)
        return [(choice, len(self.missing[choice])) for choice in Dropping if choice in distinct.values()]

    @property
    def digest(self) -> str:
        """Differs if anything that would be done does."""
        entries = [
            (each.kind, each.student.pk, each.changes, each.sections, each.link and each.link.account.pk)
            for each in self.entries
        ]
        missing = [[student.pk for student in students] for students in self.missing.values()]
        return hashlib.sha256(repr((entries, missing, self.sections)).encode()).hexdigest()
