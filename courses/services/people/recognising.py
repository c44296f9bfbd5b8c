"""Which of the people already on a class list each row of a file is."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from courses.models import Membership
from courses.services.people.matching import key, name_key
from courses.services.people.rows import DETAILS, IDENTIFIERS
from rosters.roster import Person

Found = dict[int, list[Membership]]  # by the row's number


def identifiers(person: Person) -> dict[str, str]:
    """Under the names that a membership has for them."""
    values = person.student_id, person.email, person.username, person.lms_id
    return {field: value for field, value in zip(IDENTIFIERS, values, strict=True) if value}


def candidates(people: Sequence[Person], listed: Sequence[Membership]) -> Found:
    """For each row, everyone who shares an identifier with it. More than one is a conflict."""
    index = defaultdict(list)
    for student in listed:
        for field in IDENTIFIERS:
            index[field, key(getattr(student, field))].append(student)

    def sharing(person: Person, field: str, value: str) -> list[Membership]:
        alike = index.get((field, key(value)), [])
        exact = [each for each in alike if getattr(each, field).casefold() == value.casefold()]
        return exact or [each for each in alike if not _renamed(person, each)]

    found = _by_name([person for person in people if not identifiers(person)], listed)
    for person in people:
        if given := identifiers(person):
            everyone = (each for field, value in given.items() for each in sharing(person, field, value))
            found[person.row] = list(dict.fromkeys(everyone))
    return found


def conflicts(people: Sequence[Person], found: Found) -> dict[int, str]:
    """Why some rows cannot be taken for their candidates."""
    reasons = {}
    for person in people:
        if found[person.row] and (reason := _conflict(person, found[person.row])):
            reasons[person.row] = reason
    agreed = {row: students[0] for row, students in found.items() if students and row not in reasons}
    rows = Counter(agreed.values())
    for row, student in agreed.items():
        if rows[student] > 1:
            reasons[row] = f"another row also has an id, email or username of {student.name}"
    return reasons


def _by_name(people: Sequence[Person], listed: Sequence[Membership]) -> Found:
    """For a list of names alone. Namesakes of whom nothing else is known are taken in order."""
    named = defaultdict(list)
    for student in listed if people else ():
        named[name_key(student.name)].append(student)
    found = {}
    for person in people:
        namesakes = named[name_key(person.name)]
        known = any(getattr(student, field) for student in namesakes for field in IDENTIFIERS)
        found[person.row] = list(namesakes) if known or not namesakes else [namesakes.pop(0)]
    return found


def _conflict(person: Person, students: list[Membership]) -> str:
    given, student = identifiers(person), students[0]
    if not given:
        return f"{len(students)} students have this name, and the file has no ids" if students[1:] else ""
    compared = {field: (getattr(student, field), value) for field, value in given.items()}
    same = [field for field, (old, new) in compared.items() if key(old) == key(new)]
    other = [field for field, (old, new) in compared.items() if old and field not in same]
    if students[1:]:
        return " and ".join(_shared(given, each) for each in students)
    renamed = _renamed(person, student)
    if (
        "student_number" in other
        or ("lms_id" in other and "student_number" not in same)
        or (other and renamed)
    ):
        old, new = compared[other[0]]
        return f"{_shared(given, student)}, whose {DETAILS[other[0]]} is {old}, not {new}"
    return ""


def _renamed(person: Person, student: Membership) -> bool:
    """Both have a name, and no word of it in common."""
    return bool(person.name and any(student.names)) and not name_key(person.name) & name_key(student.name)


def _shared(given: dict[str, str], student: Membership) -> str:
    field = next(field for field, value in given.items() if key(getattr(student, field)) == key(value))
    return f"the {DETAILS[field]} {given[field]} belongs to {student.name}"
