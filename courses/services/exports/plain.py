"""A gradebook as a CSV file."""

from courses.services.exports.cells import Cell, as_csv, as_number
from courses.services.gradebook import Gradebook
from courses.services.scores import show_points


def to_csv(book: Gradebook) -> bytes:
    """Not attempted is an empty cell."""
    scored = [*((column.title, column.possible) for column in book.columns), ("Total", book.possible)]
    headings = [f"{title} (out of {show_points(possible)})" for title, possible in scored]
    rows: list[list[Cell]] = [
        ["Last name", "First name", "Username", *headings, "Submissions waiting for a mark"]
    ]
    for row in book.rows:
        user = row.student.user
        scores = [as_number(score.earned) for score in (*(score for _, score in row.cells), row.total)]
        rows.append([user.last_name, user.first_name, user.username, *scores, row.total.waiting])
    return as_csv(rows)
