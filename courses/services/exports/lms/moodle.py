"""Moodle. Its rules are in `grade/import/csv/classes/load_data.php`."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from courses.services.exports.cells import WAITING
from courses.services.exports.lms.system import Sheet, System, Target
from rosters.cells import Row
from rosters.headings import meaning
from rosters.roster import Field, Person

_KEYS = {Field.STUDENT_ID: "ID number", Field.EMAIL: "Email address", Field.USERNAME: "Username"}
_DISPLAYED = re.compile(r"(.*) \(([^()]*)\)")
_NO_ITEM = re.compile(
    r".*(\btotal \(\w+\)|\((Percentage|Letter|Feedback)\))|(Course|Category) total"
    r"|Institution|Department|Suspended|Last downloaded from this course"
)


class Moodle(System):
    name = "Moodle"
    identifiers = tuple(_KEYS)
    advice = (
        "In Grades, choose Import, then CSV file. Map the third column to the user's field of that name, "
        "and each assignment to its grade item. A new item is out of 100 until you change it."
    )
    filled_advice = (
        "In Grades, choose Import, then CSV file, with the file's separator. Map the email address or "
        "the ID number to the user's field, and only the filled columns to their grade items."
    )
    export_advice = "In Grades, choose Export, then Plain text file or Excel spreadsheet, with Real grades."
    blank = "-"
    separators = ",;\t"
    most_points = Decimal(100)

    def keys(self, people: Sequence[Person]) -> Sequence[Field]:
        """One, which every row has: a row without it would stop the import, or go to the student above."""
        return [max(self.identifiers, key=lambda key: sum(bool(getattr(each, key)) for each in people))]

    def rows(self, sheet: Sheet) -> Iterator[list[str]]:
        (key,) = sheet.keys
        yield ["First name", "Last name", _KEYS[key], *sheet.headings, WAITING, "Excused from"]
        for person, grades, waiting, excused in sheet.lines:
            who = person.first_name, person.last_name, getattr(person, key)
            yield [*who, *grades, str(waiting), ", ".join(excused)]

    def targets(self, header: Row, students: Sequence[Row], others: Sequence[Row]) -> list[Target]:
        """Headings are in the teacher's language, so the cells must be numbers too."""
        items = [
            Target(index, heading, _titles(heading))
            for index, heading in enumerate(header.cells)
            if heading and not _NO_ITEM.fullmatch(heading) and (": " in heading or not _about_person(heading))
            if all(re.fullmatch(r"-?[\d.,]*", row[index]) for row in students)
        ]
        return [item for item in items if _DISPLAYED.fullmatch(item.heading)] or items


def _about_person(heading: str) -> bool:
    return bool(meaning(heading)) and not heading.endswith("(Real)")


def _titles(heading: str) -> tuple[str, ...]:
    """`Quiz: Beams (Real)` is an activity called Beams, or an item called Quiz: Beams."""
    title = found[1] if (found := _DISPLAYED.fullmatch(heading)) else heading
    return title, title.partition(": ")[2] or title, heading
