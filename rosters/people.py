"""A person from the cells of a row."""

import re

from rosters.cells import mailbox
from rosters.roster import Field, Person
from rosters.students import Values

_ROUNDED = re.compile(r"\d+(?:[.,]\d+)?E\+\d+|\d[.,]\d+E\d+", re.IGNORECASE)
_SUFFIX = re.compile(r"(?:[JS]n?r|II|III|IV|Ph\.?D)\.?", re.IGNORECASE)


def person_from(row: int, values: Values) -> tuple[Person, list[str]]:
    """The person, and what is wrong with any cell that could not be used."""
    faults: list[str] = []
    shown, email = mailbox(values[Field.EMAIL].removeprefix("#"))
    if values[Field.EMAIL] and not email:
        faults.append(f"“{values[Field.EMAIL]}” is not one email address, and was not read")
    last_names = (values[field] for field in (Field.NAME_PARTICLE, Field.LAST_NAME, Field.SECOND_LAST_NAME))
    last = " ".join(filter(None, last_names))
    name, first, last = _names(values[Field.NAME] or shown, values[Field.FIRST_NAME], last)
    student_id, username, lms_id = (
        _identifier(values[field], field, faults)
        for field in (Field.STUDENT_ID, Field.USERNAME, Field.LMS_ID)
    )
    sections = (values[Field.SECTION],) if values[Field.SECTION] else ()
    return Person(row, name, first, last, email, student_id, username, lms_id, sections), faults


def _identifier(cell: str, field: Field, faults: list[str]) -> str:
    text = cell.lstrip("#'").strip()  # Brightspace's and Excel's marks for text
    if _ROUNDED.fullmatch(text):
        faults.append(
            f"a spreadsheet turned the {field.label} into {text} and may have lost digits, "
            "so it was not read. Use the file as it was exported, or format the column as text and enter "
            "the ids again"
        )
        return ""
    if re.fullmatch(r"\d{1,3}(,\d{3})+", text):
        return text.replace(",", "")
    return re.sub(r"^(\d+)[.,]00?$", r"\1", text)


def _names(whole: str, first: str, last: str) -> tuple[str, str, str]:
    """The name in speaking order, and its halves. Only a comma divides a name: a space could be in either."""
    parts = [part.strip() for part in whole.split(",") if part.strip()]
    suffixes = [part for part in parts[1:] if _SUFFIX.fullmatch(part)]
    halves = [part for part in parts if part not in suffixes]
    if first and last:
        return f"{first} {last}", first, last
    if len(halves) == 2:
        return ", ".join([f"{halves[1]} {halves[0]}", *suffixes]), halves[1], halves[0]
    return ", ".join(parts) or first or last, first, last
