"""Which of their columns is which assignment, and which of their rows is which student."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from courses.models import Membership
from courses.services.exports import students
from courses.services.exports.grades import Item
from courses.services.exports.lms.system import Target
from rosters.cells import words
from rosters.roster import Field, Person

_NUMBERS = (Field.STUDENT_ID, Field.LMS_ID)  # a person keeps these for life, so they must not differ


def match_columns(items: Sequence[Item], targets: Sequence[Target]) -> dict[int, Target]:
    """By an item's id, where a title fits one column and the column one title."""
    fits = [
        (item.id, target)
        for target in targets
        for item in items
        if _plain(item.title) and _plain(item.title) in map(_plain, target.titles)
    ]
    uses = Counter(each for pair in fits for each in pair)
    return {pk: target for pk, target in fits if uses[pk] == uses[target] == 1}


def _plain(title: str) -> list[str]:
    """An earlier import may have left the points in a column's name."""
    return words(re.sub(r" \(out of [\d.]+\)$", "", title))


@dataclass
class Matches:
    found: dict[int, Person] = field(default_factory=dict)  # by a member's id
    strangers: list[tuple[Person, str]] = field(default_factory=list)  # each with the reason
    by_account: list[Membership] = field(default_factory=list)  # the roster does not identify them


def match_people(people: Sequence[Person], members: Sequence[Membership]) -> Matches:
    """By the roster's identifiers. Failing those, by an account's username or email and its last name."""
    listed = _index((member, students.listed(member)) for member in members)
    unpadded = _index((member, Person(0, student_id=member.student_number.lstrip("0"))) for member in members)
    accounts = _index((member, students.account(member)) for member in members)
    matches = Matches()
    claims: dict[Membership, list[tuple[Person, bool]]] = defaultdict(list)
    for person in people:
        known = _look_up(listed, person) or _without_zeros(unpadded, person)
        candidates = known or {each for each in _look_up(accounts, person) if _same_name(each, person)}
        if reason := _doubt(person, candidates):
            matches.strangers.append((person, reason))
        else:
            claims[next(iter(candidates))].append((person, bool(known)))
    for member, rows in claims.items():
        sure = [person for person, known in rows if known]
        best = sure or [person for person, _ in rows]
        if len(best) == 1:
            matches.found[member.pk] = best[0]
            matches.by_account += [] if sure else [member]
        reason = f"another row also matches {member.name}"
        matches.strangers += [(each, reason) for each, _ in rows if each is not matches.found.get(member.pk)]
    matches.strangers.sort(key=lambda stranger: stranger[0].row)
    return matches


_Index = dict[tuple[Field, str], set[Membership]]


def _index(pairs: Iterable[tuple[Membership, Person]]) -> _Index:
    index: _Index = defaultdict(set)
    for member, person in pairs:
        for identifier in person.identifiers.items():
            index[identifier].add(member)
    return index


def _look_up(index: _Index, person: Person) -> set[Membership]:
    return {member for identifier in person.identifiers.items() for member in index.get(identifier, ())}


def _without_zeros(unpadded: _Index, person: Person) -> set[Membership]:
    """A spreadsheet drops an id's leading zeros. If the row says more of who it is, the name must agree."""
    bare = not person.name and len(person.identifiers) == 1
    return {member for member in _look_up(unpadded, person) if bare or _same_name(member, person)}


def _same_name(member: Membership, person: Person) -> bool:
    ours = words(member.names[1])
    return bool(ours) and set(ours) <= set(words(person.last_name or person.name))


def _doubt(person: Person, candidates: set[Membership]) -> str:
    if not candidates:
        return "not in this course"
    if len(candidates) > 1:
        return "matches " + " and ".join(sorted(member.name for member in candidates))
    (member,) = candidates
    ours, theirs = students.listed(member).identifiers, person.identifiers
    for key in _NUMBERS:
        if key in ours and key in theirs and ours[key].lstrip("0") != theirs[key].lstrip("0"):
            return f"like {member.name}, but with another {key.label}"
    return ""
