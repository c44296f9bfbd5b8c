"""A system's own export of its gradebook."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from courses.services.errors import Refused
from courses.services.exports.filling.table import Table, table_of
from courses.services.exports.lms import SYSTEMS
from courses.services.exports.lms.system import System, Target, any_of
from rosters.errors import RosterError
from rosters.reader import read_roster
from rosters.roster import LeftOut, Roster

_GROUPED = r"[1-9]\d{{0,2}}(?:\{}\d{{3}})+"


@dataclass(frozen=True)
class TheirFile:
    system: System
    roster: Roster
    targets: list[Target]
    table: Table
    decimal_mark: str

    @property
    def unread(self) -> list[LeftOut]:
        """Without the rows that every export of its kind has."""
        return [row for row in self.roster.left_out if not row.reason.endswith("not a person")]

    def number(self, text: str) -> Decimal | None:
        grouping = "." if self.decimal_mark == "," else ","
        if re.match(rf"-?{_GROUPED.format(grouping)}(?!\d)", text):
            text = text.replace(grouping, "")
        text = text.replace(",", ".")
        return Decimal(text) if re.fullmatch(r"-?[0-9]{1,9}(\.[0-9]{1,20})?", text) else None

    def points(self, target: Target) -> Decimal | None:
        """Of a column, if the file states any."""
        stated = self.number(target.points)
        return stated if stated and stated > 0 else None


def read(data: bytes, system: System | None = None) -> TheirFile:
    """The system is told from the header, unless it is given."""
    try:
        roster = read_roster(data)
    except RosterError as error:
        raise Refused(str(error)) from None
    table, recognised = table_of(data, roster), SYSTEMS.get((roster.system or "").lower())
    if system and recognised and system is not recognised:
        raise Refused(f"This is an export from {recognised.name}, not from {system.name}.")
    system = system or recognised
    if not (system and table):
        raise Refused(
            "This was not recognised as a gradebook's export. Send the file as it was downloaded, "
            "and say which system it is from."
        )
    if not any(getattr(person, key) for person in roster.people for key in system.identifiers):
        wanted = any_of(system.identifiers)
        raise Refused(f"The file gives no {wanted}, which {system.name} needs. {system.export_advice}")
    theirs = {person.row for person in roster.people}
    students = [row for row in table.rows.values() if row.number in theirs]
    skipped = [row for row in table.rows.values() if row.number not in theirs]
    if not (targets := system.targets(table.header, students, skipped)):
        raise Refused(
            f"The file has no column that takes points. Make the assignments in {system.name} first. "
            + system.export_advice
        )
    cells = [row[target.position] for row in students for target in targets]
    return TheirFile(system, roster, targets, table, _decimal_mark([*cells, *(t.points for t in targets)]))


def _decimal_mark(cells: Iterable[str]) -> str:
    """The commoner one. Before three digits a mark could group thousands, and tells nothing."""
    found = (re.fullmatch(r"-?\d[\d.,]{0,20}?([.,])(?:\d{1,2}|\d{4,})", cell) for cell in cells)
    marks = Counter(each[1] for each in found if each)
    return "," if marks[","] > marks["."] else "."
