"""A file for a learning management system, from what the roster says of the students."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import count

from courses.models import Membership
from courses.services.exports.grades import Grade, Grades, Item
from courses.services.exports.lms.system import Line, Sheet, System, any_of
from courses.services.scores import show_points
from rosters.roster import Person


class DirectFile:
    def __init__(self, system: System, grades: Grades, people: Sequence[Person]) -> None:
        """`people` are the students of `grades`, in order."""
        self.system, self.grades = system, grades
        self.keys = system.keys(people)
        self._people = {
            student.member.pk: person
            for student, person in zip(grades.students, people, strict=True)
            if any(getattr(person, key) for key in self.keys)
        }
        self._titles = _distinct(
            (system.title(_one_line(item.title)) for item in grades.items), system.reserved
        )
        self._points = [min(item.possible, system.most_points or item.possible) for item in grades.items]

    @property
    def wanted(self) -> str:
        """What someone who is left out lacks."""
        return any_of(self.keys)

    @property
    def included(self) -> int:
        return len(self._people)

    @property
    def left_out(self) -> list[Membership]:
        return [member for member, _ in self.grades.students if member.pk not in self._people]

    @property
    def renamed(self) -> list[tuple[Item, str]]:
        pairs = zip(self.grades.items, self._titles, strict=True)
        return [(item, title) for item, title in pairs if title != _one_line(item.title)]

    @property
    def rescaled(self) -> list[tuple[Item, Decimal]]:
        pairs = zip(self.grades.items, self._points, strict=True)
        return [(item, points) for item, points in pairs if points != item.possible]

    def content(self) -> bytes:
        system, lines = self.system, []
        for member, grades in self.grades.students:
            if person := self._people.get(member.pk):
                texts = list(map(self._text, grades, self._points))
                excused = [t for t, grade in zip(self._titles, grades, strict=True) if grade.score.excused]
                lines.append(Line(person, texts, sum(grade.score.waiting for grade in grades), excused))
        headings = list(map(system.heading, self._titles, self._points))
        return system.write(Sheet(headings, list(map(show_points, self._points)), lines, self.keys))

    def _text(self, grade: Grade, points: Decimal) -> str:
        note = self.system.excused_note if grade.score.excused else ""
        return grade.text(self.system, points) or note or self.system.blank


def _one_line(title: str) -> str:
    return " ".join(title.split())


def _distinct(titles: Iterable[str], reserved: Iterable[str]) -> list[str]:
    """Importers find a column by its heading, so a repeated title gets a number."""
    wanted = list(titles)
    taken, found = {title.casefold() for title in reserved}, []
    others = {title.casefold() for title in wanted}
    for title in wanted:
        if title.casefold() in taken:
            numbered = (f"{title} - {number}" for number in count(2))
            title = next(each for each in numbered if each.casefold() not in taken | others)
        taken.add(title.casefold())
        found.append(title)
    return found
