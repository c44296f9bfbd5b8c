"""Brightspace. Its rules are in D2L's article “Importing grades”."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from courses.services.exports.lms.system import Sheet, System, Target
from courses.services.scores import show_points
from rosters.cells import Row
from rosters.roster import Field, Person

_KEYS = {Field.STUDENT_ID: "OrgDefinedId", Field.USERNAME: "Username"}
_NUMERIC = re.compile(r"(.*) Points Grade(?: ?<Numeric MaxPoints:([\d.,]+).*>)?", re.IGNORECASE)


class Brightspace(System):
    name = "Brightspace"
    identifiers = tuple(_KEYS)
    advice = (
        "In Grades, choose Enter Grades, then Import. Brightspace matches grade items by name, "
        "and makes the others if you tick “Create new grade item”."
    )
    filled_advice = "In Grades, choose Enter Grades, then Import."
    export_advice = "In Grades, choose Enter Grades, then Export, with both key fields and Points grade."

    def keys(self, people: Sequence[Person]) -> Sequence[Field]:
        return [key for key in _KEYS if any(getattr(each, key) for each in people)] or self.identifiers

    def title(self, title: str) -> str:
        """Angle brackets hold an item's settings."""
        return title.replace("<", "(").replace(">", ")")

    def heading(self, title: str, points: Decimal) -> str:
        return f"{title} Points Grade <Numeric MaxPoints:{show_points(points)}>"

    def rows(self, sheet: Sheet) -> Iterator[list[str]]:
        yield [*(_KEYS[key] for key in sheet.keys), *sheet.headings, "End-of-Line Indicator"]
        for person, grades, *_ in sheet.lines:
            ids = (getattr(person, key) for key in sheet.keys)
            yield [*(each and f"#{each}" for each in ids), *grades, "#"]

    def targets(self, header: Row, students: Sequence[Row], others: Sequence[Row]) -> list[Target]:
        return [
            Target(index, heading, (found[1],), found[2] or "")
            for index, heading in enumerate(header.cells)
            if (found := _NUMERIC.fullmatch(heading))
        ]
