"""What every system's module provides."""

import csv
import io
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal, NamedTuple

from django.utils.text import get_text_list

from courses.services.exports.cells import guarded
from courses.services.scores import show_points
from rosters.cells import Row
from rosters.roster import Field, Person


class Layout(NamedTuple):
    separator: str
    encoding: str
    line_end: str = "\r\n"

    @property
    def suffix(self) -> str:
        return ".txt" if self.separator == "\t" else ".csv"

    @property
    def content_type(self) -> str:
        kind = "tab-separated-values" if self.separator == "\t" else "csv"
        return f"text/{kind}; charset={self.encoding.removesuffix('-sig')}"


class Target(NamedTuple):
    """A column of grades in a system's own export."""

    position: int
    heading: str
    titles: tuple[str, ...]  # what the assignment may be called
    points: str = ""  # as the file writes them, if it does


class Line(NamedTuple):
    person: Person
    grades: list[str]
    waiting: int
    excused: list[str]  # the titles of those assignments


@dataclass(frozen=True)
class Sheet:
    """What a file is to say."""

    headings: list[str]
    points: list[str]
    lines: list[Line]
    keys: Sequence[Field]  # the identifiers to write


class System(ABC):
    name: str
    identifiers: tuple[Field, ...]  # by which its importer finds a student
    advice: str  # how to import the file, and what to mind
    filled_advice: str  # the same, for its own export once it is filled in
    export_advice: str  # how to get its own export
    excused = ""  # the grade that excuses a student, if a file can
    excused_note = ""  # or else what says so in a new column
    blank = ""
    most_points: Decimal | None = None  # of a column that an import makes
    reserved: tuple[str, ...] = ()  # headings that no assignment may have
    encoding = "utf-8-sig"
    quote_all = False
    separators = ",\t"  # that its importer reads
    reads_utf16 = False

    @property
    def slug(self) -> str:
        return self.name.lower()

    def keys(self, people: Sequence[Person]) -> Sequence[Field]:
        """The identifiers for a file of these people. Whoever has none of them is left out."""
        return self.identifiers

    def title(self, title: str) -> str:
        """An assignment's title, without what the importer would misread."""
        return title

    def heading(self, title: str, points: Decimal) -> str:
        """Of a column that the system may not have yet."""
        return f"{title} (out of {show_points(points)})"

    @abstractmethod
    def rows(self, sheet: Sheet) -> Iterable[list[str]]: ...

    @abstractmethod
    def targets(self, header: Row, students: Sequence[Row], others: Sequence[Row]) -> list[Target]:
        """The columns of its own export that can take points, given the rows below the header."""

    def write(self, sheet: Sheet) -> bytes:
        """Each cell is on one line, since importers look at lines to find the separator."""
        rows = ([" ".join(cell.split()) for cell in row] for row in self.rows(sheet))
        return self.as_file(rows, Layout(",", self.encoding))

    def as_file(self, rows: Iterable[Iterable[str]], layout: Layout) -> bytes:
        file = io.StringIO()
        quoting: Literal[0, 1] = csv.QUOTE_ALL if self.quote_all else csv.QUOTE_MINIMAL
        writer = csv.writer(file, delimiter=layout.separator, lineterminator=layout.line_end, quoting=quoting)
        writer.writerows(map(guarded, row) for row in rows)
        return file.getvalue().encode(layout.encoding)


def any_of(keys: Iterable[Field]) -> str:
    return str(get_text_list([key.label for key in keys]))
