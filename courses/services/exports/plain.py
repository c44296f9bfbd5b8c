"""A gradebook as the table on the screen: a row for each student."""

from decimal import Decimal

from courses.services.exports import students
from courses.services.exports.cells import WAITING, Cell, as_csv, as_number, score_cell
from courses.services.gradebook import Gradebook, Row
from courses.services.scores import show_points


def table(book: Gradebook) -> list[list[Cell]]:
    """The header first. People's scripts find columns by their place, so a new one goes at the end."""
    scored = [*((column.title, column.possible) for column in book.columns), ("Total", book.possible)]
    headings = [f"{title} (out of {show_points(possible)})" for title, possible in scored]
    rows: list[list[Cell]] = [
        [*students.HEADINGS[:3], *headings, WAITING, *students.HEADINGS[3:], "Points possible", "Notes"]
    ]
    details = students.details([row.student for row in book.rows])
    possible = [column.possible for column in book.columns]
    for row in book.rows:
        who = details[row.student.pk]
        scores = [*(score_cell(score) for _, score in row.cells), score_cell(row.total)]
        own = as_number(row.total.possible)
        rows.append([*who[:3], *scores, row.total.waiting, *who[3:], own, _notes(row, possible)])
    return rows


def to_csv(book: Gradebook) -> bytes:
    return as_csv(table(book))


def _notes(row: Row, usual: list[Decimal]) -> str:
    """What a number alone does not say."""
    notes = []
    for (column, score), possible in zip(row.cells, usual, strict=True):
        if score.waiting:
            notes.append(f"{column.title}: waiting for a mark")
        if score.under_way:
            notes.append(f"{column.title}: exam under way")
        if score.spare:
            notes.append(f"{column.title}: not counted, since the pool's best do")
        if 0 < score.possible < possible:
            notes.append(f"{column.title}: partly excused, out of {show_points(score.possible)}")
    return "; ".join(notes)
