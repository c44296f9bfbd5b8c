"""Who each student is, in a file."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from courses.models import Membership
from courses.services.exports.cells import as_text
from rosters.roster import IDENTIFIERS, Person

HEADINGS = ("Last name", "First name", "Username", "Student ID", "Email", "Sections")


def details(members: Sequence[Membership]) -> dict[int, tuple[str, ...]]:
    """All of `HEADINGS`, by a member's id."""
    sections = _sections(members)
    return {
        each.pk: (
            *reversed(each.names),
            each.username,
            each.student_number,
            each.email or account(each).email,
            ", ".join(sections[each.pk]),
        )
        for each in members
    }


def account(member: Membership) -> Person:
    """What they typed when they signed up. The username of a placeholder is nobody's."""
    user = member.user
    return Person(0, email=user.email, username=user.username) if member.has_account else Person(0)


def listed(member: Membership) -> Person:
    """As the roster has them."""
    ids = member.email, member.student_number, member.lms_username, member.lms_id
    return Person(0, member.name, *member.names, *ids)


def people(members: Sequence[Membership], accounts: bool = False) -> list[Person]:
    """As a system may know them. With `accounts`, those fill in for what the roster lacks."""
    sections, found = _sections(members), []
    for member in members:
        person, own = listed(member), account(member) if accounts else Person(0)
        email, username = person.email or own.email, person.username or own.username
        found.append(replace(person, email=email, username=username, sections=tuple(sections[member.pk])))
    return _with_usable_ids(found)


def _with_usable_ids(everyone: Sequence[Person]) -> list[Person]:
    """Without an id that two people share, or that a spreadsheet would run: a `'` would spoil it."""
    uses = Counter(pair for person in everyone for pair in person.identifiers.items())

    def cleaned(person: Person) -> Person:
        ids = person.identifiers
        bad = {key.value for key, text in ids.items() if uses[key, text] > 1 or as_text(text) != text}
        usable = (("" if key in bad else getattr(person, key)) for key in IDENTIFIERS)
        email, student_id, username, lms_id = usable
        return replace(person, email=email, student_id=student_id, username=username, lms_id=lms_id)

    return [cleaned(person) for person in everyone]


def _sections(members: Sequence[Membership]) -> dict[int, list[str]]:
    found = defaultdict(list)
    if members:
        rows = Membership.objects.filter(course=members[0].course_id, sections__isnull=False)
        for pk, name in rows.order_by("sections__name").values_list("pk", "sections__name"):
            found[pk].append(name)
    return found
