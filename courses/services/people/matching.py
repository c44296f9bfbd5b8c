"""Which account is which row of the class list. Nothing is matched on a name, or where there is a doubt."""

import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from courses.models import Course, Matched, Membership
from rosters.cells import words

_MATCHED_ON = {"student_number": Matched.NUMBER, "email": Matched.EMAIL, "lms_username": Matched.USERNAME}


class Link(NamedTuple):
    """Something that `account` typed is an identifier of `row`."""

    row: Membership
    account: Membership
    on: Matched

    @property
    def shared(self) -> str:
        return "student id" if self.on == Matched.NUMBER else self.on.value

    @property
    def contradicted(self) -> bool:
        typed, listed = self.account.typed_number, self.row.student_number
        return bool(typed and listed) and key(typed) not in (key(listed), key(self.row.lms_username))


def key(identifier: str) -> str:
    """People leave out an id's leading zeros, and spreadsheets do too."""
    text = unicodedata.normalize("NFKC", identifier).strip().casefold()
    return (text.lstrip("0") or text) if text.isdecimal() else text


def name_key(name: str) -> frozenset[str]:
    """The same for any order, case and accents."""
    return frozenset(words(name))


def claims(account: Membership) -> set[str]:
    """A username is often an id or an address, so each is compared with all of a row's identifiers."""
    typed = account.typed_number, account.student_number, account.user.email, account.username
    return {key(text) for text in (*typed, account.email, account.lms_username) if text}


def links(rows: Iterable[Membership], accounts: Iterable[Membership]) -> list[Link]:
    """One for each pair that has anything in common. The rows need not be saved."""
    claimants = defaultdict(list)
    for account in accounts:
        for claim in claims(account):
            claimants[claim].append(account)
    found: dict[tuple[int, int], Link] = {}
    for row in rows if claimants else ():
        for field, on in _MATCHED_ON.items():
            for account in claimants.get(key(getattr(row, field)), ()):
                found.setdefault((id(row), id(account)), Link(row, account, on))
    return list(found.values())


def certain(found: Sequence[Link], marked: set[int]) -> list[Link]:
    """Those that may be made without asking. `marked` is from `with_marks`.

    A claim is not verified, so it never takes a row that has a login, or anything that was earned.
    """
    ends = Counter(id(end) for link in found for end in (link.row, link.account))
    return [
        link
        for link in found
        if ends[id(link.row)] == ends[id(link.account)] == 1
        and not (link.contradicted or link.row.has_account or link.row.pk in marked)
    ]


def may_claim(member: Membership) -> bool:
    return not (member.teaches or member.listed_at or member.matched_on == Matched.UNDONE)


def with_marks(course: Course) -> set[int]:
    """The rows with no account that have a score set by hand, a submission or a sitting."""
    rows = course.memberships.without_account()
    holdings = ("overrides", "work__variant__submissions", "sittings")
    return {
        pk
        for held in holdings
        for pk in rows.filter(**{f"{held}__isnull": False}).values_list("pk", flat=True)
    }
