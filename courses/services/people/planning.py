"""Comparing a file with a course's class list. Nothing is stored, and the queries do not grow with either."""

from collections.abc import Sequence

from courses.models import Course, Membership, Role
from courses.services.people import matching, recognising, rows, sections
from courses.services.people.matching import key, name_key
from courses.services.people.plans import Change, Dropping, Entry, Plan
from rosters.roster import LeftOut, Person, Roster

LONGEST = 200


def plan(course: Course, roster: Roster) -> Plan:
    members = list(course.memberships.select_related("user").order_by("pk"))
    students = [member for member in members if not member.teaches]
    found = recognising.candidates(roster.people, [student for student in students if student.listed_at])
    unfit = _too_long(roster.people) | _staff([p for p in roster.people if not found[p.row]], members)
    people = [person for person in roster.people if person.row not in unfit]
    conflicts = recognising.conflicts(people, {person.row: found[person.row] for person in people})
    people = [person for person in people if person.row not in conflicts]

    placing = sections.Placing(course, [name for person in people for name in person.sections])
    entries = [_entry(course, person, found[person.row], placing) for person in people]
    in_file = {student for candidates in found.values() for student in candidates}
    others = [student for student in students if student not in in_file]
    in_file |= _link(course, entries, others)
    for person, entry in zip(people, entries, strict=True):
        if entry.link:
            entry.sections = sorted({*entry.sections, *placing.after(entry.link.account, person.sections)})
    missing = [student for student in others if student not in in_file and not student.dropped_at]
    _note_namesakes(entries, missing)
    return Plan(
        entries=entries,
        conflicts=_left_out(roster, conflicts),
        skipped=sorted([*roster.left_out, *_left_out(roster, unfit)], key=lambda each: each.row),
        missing=_by_choice(sorted(missing, key=lambda student: student.sort_key), placing),
        sections=placing.named,
        new_sections=placing.new,
        placed={student.pk: placing.now(student) for student in missing},
    )


def _too_long(people: Sequence[Person]) -> dict[int, str]:
    def longest(person: Person) -> int:
        texts = (person.name, person.first_name, person.last_name, *person.sections)
        return max(map(len, (*texts, *recognising.identifiers(person).values())))

    return {p.row: f"a cell is longer than {LONGEST} characters" for p in people if longest(p) > LONGEST}


def _staff(people: Sequence[Person], members: Sequence[Membership]) -> dict[int, str]:
    staff = {claim: member for member in members if member.teaches for claim in matching.claims(member)}
    return {
        person.row: f"{member.name} is an {member.role} of this course"
        for person in people
        for text in (person.student_id, person.email, person.username)
        if (member := staff.get(key(text)))
    }


def _left_out(roster: Roster, reasons: dict[int, str]) -> list[LeftOut]:
    return [
        LeftOut(person.row, reasons[person.row], (person.name or person.email or person.student_id)[:80])
        for person in roster.people
        if person.row in reasons
    ]


def _entry(course: Course, person: Person, found: list[Membership], placing: sections.Placing) -> Entry:
    student = found[0] if found else Membership(course=course, user=rows.placeholder(), role=Role.STUDENT)
    entry = Entry(person.row, student, placing.after(student, person.sections))
    for field, new in (_names(person, student) | recognising.identifiers(person)).items():
        old = getattr(student, field)
        lost_zeros = field in rows.IDENTIFIERS and key(old) == key(new) and len(new) <= len(old)
        if old != new and not lost_zeros:
            entry.changes.append(Change(rows.DETAILS[field], old, new))
            setattr(student, field, new)
    if entry.sections != (before := placing.now(student)):
        entry.changes.append(Change("sections", ", ".join(before), ", ".join(entry.sections)))
    return entry


def _names(person: Person, student: Membership) -> dict[str, str]:
    """An undivided name is kept whole, as the last. Part of a known name changes nothing."""
    if person.first_name and person.last_name:
        return {"first_name": person.first_name, "last_name": person.last_name}
    if name_key(person.name) <= name_key(f"{student.first_name} {student.last_name}"):
        return {}
    if person.name == person.first_name:
        return {"first_name": person.name}
    if person.name == person.last_name:
        return {"last_name": person.name}
    return {"first_name": "", "last_name": person.name}


def _link(course: Course, entries: list[Entry], others: list[Membership]) -> set[Membership]:
    """Match rows with those who joined by code. Returns all of those who may be in the file."""
    by_student = {id(entry.student): entry for entry in entries}
    listed = [*(entry.student for entry in entries), *(student for student in others if student.listed_at)]
    found = matching.links(listed, filter(matching.may_claim, others))
    sure = matching.certain(found, matching.with_marks(course))
    for link in sure:
        if entry := by_student.get(id(link.row)):
            entry.link = link
            if link.account.dropped_at or link.row.dropped_at:
                entry.note = "They were dropped, and will be restored."
    here = [(by_student[id(link.row)], link) for link in found if id(link.row) in by_student]
    for entry, link in here:
        if not entry.link:
            entry.note = (
                f"Not matched with {link.account.name} ({link.account.username}), who {_doubt(link)}."
            )
    return {link.account for _, link in here}


def _doubt(link: matching.Link) -> str:
    shared = f"gave this {link.shared}"
    if link.contradicted:
        return f"{shared} but the student id {link.account.typed_number}"
    return f"{shared}: you can merge them afterwards if they are one person"


def _note_namesakes(entries: list[Entry], missing: list[Membership]) -> None:
    names = {name_key(student.name) for student in missing}
    for entry in entries if names else ():
        if entry.kind == "added" and not entry.note and name_key(entry.student.name) in names:
            entry.note = "Someone of this name is in the course, with no id, email or username in common."


def _by_choice(missing: list[Membership], placing: sections.Placing) -> dict[Dropping, list[Membership]]:
    return {
        Dropping.NOBODY: [],
        Dropping.SECTIONS: [student for student in missing if placing.named.keys() & placing.now(student)],
        Dropping.LISTED: [student for student in missing if student.listed_at],
        Dropping.EVERYONE: missing,
    }
