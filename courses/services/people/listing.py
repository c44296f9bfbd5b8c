"""The class list as the instructor searches it, and the pairs on it that may be one person."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from itertools import combinations
from typing import NamedTuple

from courses.models import Matched, Membership
from courses.services.people import matching, rows
from courses.services.people.matching import key, name_key
from rosters.cells import folded

_MOST_NAMESAKES = 6  # a name that more have suggests nothing


class Pair(NamedTuple):
    first: Membership
    second: Membership
    why: str


class Status(NamedTuple):
    label: str
    admits: Callable[[Membership], bool]


def has_other_name(student: Membership) -> bool:
    """Whether what they typed matched a row whose name is neither part of their account's nor holds it."""
    if not student.match_can_be_undone or student.matched_on in (Matched.INVITATION, Matched.MERGED):
        return False
    listed, own = name_key(student.name), name_key(student.user.get_full_name())
    return not (listed <= own or own <= listed)


STATUSES = {
    "": Status("In the class", lambda student: not student.dropped_at),
    "joined": Status("Joined", lambda student: not student.dropped_at and student.has_account),
    "waiting": Status("No account yet", lambda student: not (student.dropped_at or student.has_account)),
    "unlisted": Status("Joined by code only", lambda student: not (student.dropped_at or student.listed_at)),
    "renamed": Status("Matched under another name", has_other_name),
    "dropped": Status("Dropped", lambda student: bool(student.dropped_at)),
    "all": Status("Everyone", lambda student: True),
}


def _answers_to(student: Membership, search: str) -> bool:
    """Each word is somewhere in their names or identifiers, in any case and with any accents."""
    own = (student.user.get_full_name(), student.username, student.user.email, student.typed_number)
    text = " ".join(map(folded, (*rows.details_of(student).values(), *own)))
    return all(folded(word) in text for word in search.split())


def found(students: Iterable[Membership], search: str = "", status: str = "all") -> list[Membership]:
    """By name."""
    admitted = (student for student in students if STATUSES[status].admits(student))
    return sorted(
        (student for student in admitted if not search or _answers_to(student, search)),
        key=lambda student: student.sort_key,
    )


def likest_first(others: Iterable[Membership], student: Membership) -> list[Membership]:
    """By the words of a name that they share, and then those who have what the student lacks."""
    name = name_key(student.name)
    return sorted(
        others,
        key=lambda other: (-len(name & name_key(other.name)), other.has_account == student.has_account),
    )


def likely_pairs(students: Sequence[Membership]) -> list[Pair]:
    """Those who share an identifier but were not matched, and namesakes whom no id tells apart."""
    present = [student for student in students if not student.dropped_at]
    listed = [student for student in present if student.listed_at]
    pairs = {
        frozenset((link.row, link.account)): Pair(link.row, link.account, f"the same {link.shared}")
        for link in matching.links(listed, filter(matching.may_claim, present))
    }
    named = defaultdict(list)
    for student in present:
        named[name_key(student.name)].append(student)
    for namesakes in named.values():
        for first, second in combinations(namesakes, 2) if len(namesakes) <= _MOST_NAMESAKES else ():
            if not listed_apart(first, second):
                pairs.setdefault(frozenset((first, second)), Pair(first, second, "the same name"))
    return list(pairs.values())


def listed_apart(first: Membership, second: Membership) -> list[str]:
    """The identifiers in which the class list tells two students apart."""
    if not (first.listed_at and second.listed_at):
        return []
    both = {field: (key(getattr(first, field)), key(getattr(second, field))) for field in rows.IDENTIFIERS}
    return [rows.DETAILS[field] for field, (one, other) in both.items() if one and other and one != other]
