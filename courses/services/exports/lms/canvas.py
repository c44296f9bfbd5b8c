"""Canvas. Its rules are in `lib/gradebook_importer.rb` of canvas-lms."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from courses.services.exports.lms.system import Sheet, System, Target
from rosters.cells import Row
from rosters.roster import Field

_STUDENT = ("Student", "ID", "SIS User ID", "SIS Login ID", "Section")
_POINTS = "Points Possible"
_WITH_ID = re.compile(r"(.*)\s\((\d+)\)")
_TOTAL = re.compile(r"(Current|Final|Override) (?=Score|Points|Grade|Status)")  # such a column is ignored


class Canvas(System):
    name = "Canvas"
    identifiers = (Field.LMS_ID, Field.STUDENT_ID, Field.USERNAME)
    advice = (
        "In Grades, choose Import. Canvas matches assignments by title, and offers to make the others. "
        "In one that it has already, the file sets the points, and an empty cell clears a grade."
    )
    filled_advice = "In Grades, choose Import."
    export_advice = "In Grades, choose Export, then Export Entire Gradebook."
    excused = "EX"
    reserved = (*_STUDENT, "LastName", "FirstName", "Integration ID", "Root Account")
    encoding = "utf-8"
    separators = ",;"

    def title(self, title: str) -> str:
        """A number in round brackets at the end would be taken for an assignment's id."""
        found = _WITH_ID.fullmatch(title)
        return _TOTAL.sub(r"\1-", f"{found[1]} [{found[2]}]" if found else title)

    def heading(self, title: str, points: Decimal) -> str:
        return title

    def rows(self, sheet: Sheet) -> Iterator[list[str]]:
        yield [*_STUDENT, *sheet.headings]
        yield [_POINTS, "", "", "", "", *sheet.points]
        for person, grades, *_ in sheet.lines:
            name = ", ".join(filter(None, (person.last_name, person.first_name))) or person.name
            ids = person.lms_id, person.student_id, person.username
            yield [name.replace(_POINTS, _POINTS.lower()), *ids, " and ".join(person.sections), *grades]

    def targets(self, header: Row, students: Sequence[Row], others: Sequence[Row]) -> list[Target]:
        points = next((row for row in others if _POINTS.lower() in row.filled[0].lower()), Row(0, ()))
        return [
            Target(index, heading, (found[1],), points[index])
            for index, heading in enumerate(header.cells)
            if (found := _WITH_ID.fullmatch(heading)) and "read only" not in points[index]
        ]
