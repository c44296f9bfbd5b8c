"""Blackboard. Its rules are in its help on working offline with the Grade Center."""

import re
from collections.abc import Iterator, Sequence

from courses.services.exports.lms.system import Sheet, System, Target
from rosters.cells import Row
from rosters.roster import Field

_STUDENT = {
    Field.LAST_NAME: "Last Name",
    Field.FIRST_NAME: "First Name",
    Field.USERNAME: "Username",
    Field.STUDENT_ID: "Student ID",
}
_COLUMN = re.compile(
    r"(?P<title>.*?)(?: \[[^\[\]:]*: *(?P<up_to>[^\d\[\]]*)(?P<points>[\d.,]+)(?P<shown>[^\[\]]*)\])? ?\|\d+"
)
_NOT_POINTS = re.compile("p(er|or|our|ro)[cz]ent|let+(er|re|ra)|complete", re.IGNORECASE)


class Blackboard(System):
    name = "Blackboard"
    identifiers = (Field.USERNAME,)
    advice = (
        "In the Grade Center, choose Work Offline, then Upload. Without Blackboard's ids for its columns, "
        "each arrives as a new text column, which counts in no total until you make it a score."
    )
    filled_advice = "In the Grade Center, choose Work Offline, then Upload."
    export_advice = "In the Grade Center, choose Work Offline, then Download, with columns shown as Score."
    excused_note = "excused"
    quote_all = True
    reads_utf16 = True

    def title(self, title: str) -> str:
        """A bar comes before a column's id."""
        return title.replace("|", "/")

    def rows(self, sheet: Sheet) -> Iterator[list[str]]:
        yield [*_STUDENT.values(), *sheet.headings]
        for person, grades, *_ in sheet.lines:
            yield [*(getattr(person, key) for key in _STUDENT), *grades]

    def targets(self, header: Row, students: Sequence[Row], others: Sequence[Row]) -> list[Target]:
        """A calculated column's points are “up to” a number."""
        return [
            Target(index, heading, (found["title"],), found["points"] or "")
            for index, heading in enumerate(header.cells)
            if (found := _COLUMN.fullmatch(heading[-500:]))
            and not (found["up_to"] or _NOT_POINTS.search(found["shown"] or ""))
        ]
