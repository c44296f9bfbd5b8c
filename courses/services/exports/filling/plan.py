"""What filling in a file would change, and the file that does it."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from courses.models import Membership
from courses.services.exports.cells import EXCUSED, guarded
from courses.services.exports.filling.matching import match_people
from courses.services.exports.filling.reading import TheirFile
from courses.services.exports.grades import Grade, Grades, Item
from courses.services.exports.lms.system import Target
from rosters.roster import Field, Person


class Pairing(NamedTuple):
    item: Item
    target: Target
    out_of: Decimal


class Change(NamedTuple):
    member: Membership
    item: Item
    theirs: str
    ours: str


class Plan:
    def __init__(
        self,
        file: TheirFile,
        grades: Grades,
        everyone: Sequence[Membership],
        pairings: Sequence[Pairing],
        keep: bool = False,
    ) -> None:
        """Rows are matched among `everyone`, of whom `grades` may have a few. `keep` replaces no grade.

        `pairings` are in the order of the items.
        """
        self.file, self.pairings, self._keep = file, pairings, keep
        self.grades = grades.only([pairing.item for pairing in pairings])
        self.matches = match_people(file.roster.people, everyone)
        self.new = self.same = self.matched = 0
        self.replaced: list[Change] = []
        self.kept: list[Change] = []  # their grade stays, though it is not ours
        self.missing: list[Membership] = []  # no row is theirs
        self.mended: list[Membership] = []  # their id had lost its leading zeros
        self._cells = {number: list(cells) for number, cells in file.table.written.items()}
        for member, theirs in self.grades.students:
            if person := self.matches.found.get(member.pk):
                self.matched += 1
                self._mend_id(member, person)
                for pairing, grade in zip(pairings, theirs, strict=True):
                    self._fill(member, person.row, pairing, grade)
            else:
                self.missing.append(member)

    @property
    def passed_over(self) -> int:
        """Rows of students who were dropped, or are not selected."""
        return len(self.matches.found) - self.matched

    @property
    def formulas(self) -> int:
        """Their cells that a spreadsheet would run."""
        return sum(guarded(cell) != cell for cells in self._cells.values() for cell in cells)

    def content(self) -> bytes:
        system = self.file.system
        return system.as_file(self._cells.values(), self.file.table.layout_for(system))

    def _fill(self, member: Membership, row: int, pairing: Pairing, grade: Grade) -> None:
        """Only a grade that was earned or set here, or an excuse, takes the place of theirs."""
        file, position = self.file, pairing.target.position
        theirs = file.table.rows[row][position]
        ours = grade.text(file.system, pairing.out_of, file.decimal_mark)
        number = file.number(theirs)
        if ours.casefold() == theirs.casefold() or (number is not None and number == file.number(ours)):
            self.same += bool(ours)
            return
        if theirs:
            shown = EXCUSED if grade.score.excused else "" if grade.missed else ours
            change = Change(member, pairing.item, theirs, shown)
            if self._keep or grade.missed or not ours:
                self.kept.append(change)
                return
            self.replaced.append(change)
        else:
            self.new += 1
        self._cells[row][position] = ours

    def _mend_id(self, member: Membership, person: Person) -> None:
        """A file that was saved from a spreadsheet has lost zeros that the importer needs."""
        ours, theirs = member.student_number, person.student_id
        if theirs and theirs != ours and theirs == ours.lstrip("0"):
            index = next(each.index for each in self.file.roster.columns if each.field is Field.STUDENT_ID)
            cells = self._cells[person.row]
            cells[index] = f"#{ours}" if cells[index].startswith("#") else ours
            self.mended.append(member)
