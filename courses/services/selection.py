"""Which of a course's students a page or an export is about, and in what order."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, replace
from urllib.parse import urlencode

from django.shortcuts import get_object_or_404

from courses.models import Course, Membership, Section
from courses.services.terms import Members

MAX_SEARCH = 100
# Letters that are no plain letter with an accent added, and marks that people leave out of a name.
_PLAIN = str.maketrans(
    {"ø": "o", "ł": "l", "đ": "d", "ð": "d", "ħ": "h", "æ": "ae", "œ": "oe", "þ": "th"}
    | {"\N{LATIN SMALL LETTER DOTLESS I}": "i", "'": "", "\N{RIGHT SINGLE QUOTATION MARK}": "", ",": " "}
)


@dataclass(frozen=True)
class Selection:
    search: str = ""
    section: Section | None = None
    dropped: bool = False  # those who were dropped, in place of the class
    sort: str = "name"  # or "id", "total" or a column's id; a minus before it reverses the order

    @classmethod
    def read(cls, course: Course, query: Mapping[str, object]) -> "Selection":
        """From `q`, `section`, `dropped` and `sort`. A section that is gone is a 404, not the whole class."""
        search, section, dropped, sort = (str(query.get(k, "")) for k in ("q", "section", "dropped", "sort"))
        section_id = int(section) if re.fullmatch("[0-9]{1,18}", section) else 0
        return cls(
            " ".join(search.split())[:MAX_SEARCH],
            get_object_or_404(course.sections, pk=section_id) if section else None,
            dropped not in ("", "0"),
            sort if re.fullmatch("-?(name|id|total|[0-9]{1,18})", sort) else "name",
        )

    @property
    def query(self) -> str:
        """What `read` reads, with its question mark. Empty for the whole class by name."""
        fields = {
            "q": self.search,
            "section": self.section and self.section.pk,
            "dropped": int(self.dropped),
            "sort": "" if self.sort == "name" else self.sort,
        }
        text = urlencode({key: value for key, value in fields.items() if value})
        return text and f"?{text}"

    @property
    def filters(self) -> str:
        """`query` without the order, for a page with other columns."""
        return replace(self, sort="name").query

    @property
    def narrows(self) -> bool:
        """Whether it is anything but the whole class."""
        return bool(self.search or self.section or self.dropped)

    @property
    def sorted_by(self) -> str:
        return self.sort.removeprefix("-")

    @property
    def descending(self) -> bool:
        return self.sort.startswith("-")

    def members(self, course: Course) -> Members:
        """In no order. Each word of the search is somewhere in their names, ids or addresses."""
        members = course.all_students().filter(dropped_at__isnull=not self.dropped)
        if self.section:
            members = members.filter(sections=self.section)
        if words := _plain(self.search).split():
            known = ((member, _known_as(member)) for member in members)
            return [member for member, text in known if all(word in text for word in words)]
        return members


def _known_as(member: Membership) -> str:
    ids = member.student_number, member.lms_username, member.lms_id, member.user.username
    return _plain(" ".join([*member.names, *ids, member.email, member.user.email]))


def _plain(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text).casefold()
    return "".join(letter for letter in letters if not unicodedata.combining(letter)).translate(_PLAIN)
