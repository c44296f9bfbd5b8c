"""A roster from the rows of one table."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import dropwhile

from rosters.cells import Row, is_email
from rosters.columns import Columns, headed_columns, is_identifier, plain_columns
from rosters.errors import RosterError
from rosters.headings import find_header, header_score, meaning, system_of
from rosters.merging import merged
from rosters.people import person_from
from rosters.roster import IDENTIFIERS, NAMES, Field, LeftOut, Person, Roster
from rosters.sections import with_split_sections
from rosters.students import Values, doubts, why_not_student


def roster_from(rows: list[Row], warnings: list[str]) -> Roster:
    header = find_header(rows)
    system = system_of(header) if header else None
    if header:
        body = [row for row in rows if row.number > header.number]
        columns = headed_columns(header, body, system, warnings)
    else:
        body = list(dropwhile(lambda row: not any(map(is_identifier, row.cells)), rows))
        columns = plain_columns(body, warnings)
    reasons = {row.number: "above the list" for row in rows if row.number < (header or body[0]).number}
    identified = any(row[columns[field].index] for row in body for field in IDENTIFIERS if field in columns)
    table = _Table(header, columns, identified, warnings)
    entries = []
    for row in body:
        if isinstance(outcome := table.read(row), Person):
            entries.append(outcome)
        else:
            reasons[row.number] = outcome
    people, repeats = merged(with_split_sections(entries, system, warnings), warnings)
    reasons |= repeats
    if not people:
        first = f" Row {body[0].number} was left out: {reasons[body[0].number]}." if body else ""
        raise RosterError(f"The file lists no students.{first}")
    warnings.extend(_gaps(people, columns))
    left_out = tuple(
        LeftOut(row.number, reasons[row.number], row.start) for row in rows if row.number in reasons
    )
    in_order = tuple(sorted(columns.values(), key=lambda column: column.index))
    return Roster(tuple(people), left_out, system, in_order, tuple(warnings))


@dataclass(frozen=True)
class _Table:
    header: Row | None
    columns: Columns
    identified: bool  # whether the list gives more than names
    warnings: list[str]

    def read(self, row: Row) -> Person | str:
        """The student in a row, or why there is none."""
        values = defaultdict(str, {field: row[column.index] for field, column in self.columns.items()})
        person, faults = person_from(row.number, values)
        reason = (
            self._as_header(row) or why_not_student(row, values, person.name) or self._misfit(row, values)
        )
        if reason:
            return reason
        if not person.identifiers and (self.identified or not person.name):
            return faults[0] if faults else "no email, student id or username"
        self.warnings.extend(f"Row {row.number}: {fault}." for fault in [*faults, *doubts(values)])
        return person

    def _as_header(self, row: Row) -> str:
        if self.header is None or any(is_identifier(row[column.index]) for column in self.columns.values()):
            return ""
        if all(meaning(row[column.index]) == meaning(column.heading) for column in self.columns.values()):
            return "the header again" if header_score(row) else ""
        if header_score(row) > 1:
            raise RosterError(
                f"Row {row.number} starts a second list with other columns. Give each list its own file."
            )
        return ""

    def _misfit(self, row: Row, values: Values) -> str:
        extra = row.cells[len(self.header.cells) :] if self.header else ()
        slipped = any(extra) or (extra and values[Field.STUDENT_ID].replace(" ", "").isalpha())
        if slipped and not is_email(values[Field.EMAIL]):
            return "more cells than the header has; put quotes round a name that holds a comma"
        alone = len(row.filled) == 1 and len(self.columns) > 1
        wordy = " " in row.filled[0] or any(field in self.columns for field in NAMES)
        if alone and wordy and self.identified and not is_identifier(row.filled[0]):
            return "a note, or a name with no email, student id or username"
        return ""


def _gaps(people: list[Person], columns: Columns) -> list[str]:
    gaps = []
    if not any(person.identifiers for person in people):
        gaps.append("No column of emails, student ids or usernames was recognised.")
    named = [field for field in NAMES if field in columns]
    if not any(person.name for person in people):
        gaps.append("No column of names was recognised.")
    elif named in ([Field.FIRST_NAME], [Field.LAST_NAME]):
        gaps.append(f"Only the {named[0].label} was recognised. Head the columns First name and Last name.")
    return gaps
