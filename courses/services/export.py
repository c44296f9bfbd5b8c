"""A gradebook as a CSV file."""

import csv
import io
import re
from decimal import Decimal

from django.utils.text import slugify

from courses.services.gradebook import Gradebook
from courses.services.scores import Score, show_points

# Where a cell can begin, for a spreadsheet that splits at semicolons or tabs too, and a formula follows.
_FORMULA = re.compile(r"(^|[;\t\r\n])(?=[\s\"]*[=+\-@＝＋－＠])")


def to_csv(book: Gradebook) -> bytes:
    """UTF-8 with a byte-order mark, without which Excel garbles accents. Not attempted is an empty cell."""
    file = io.StringIO()
    writer = csv.writer(file, quoting=csv.QUOTE_NONNUMERIC)
    scored = [*((column.title, column.possible) for column in book.columns), ("Total", book.possible)]
    headings = [_as_text(f"{title} (out of {show_points(possible)})") for title, possible in scored]
    writer.writerow(["Last name", "First name", "Username", *headings, "Submissions waiting for a mark"])
    for row in book.rows:
        user = row.student.user
        names = map(_as_text, (user.last_name, user.first_name, user.username))
        scores = [*(score for _, score in row.cells), row.total]
        writer.writerow([*names, *map(_as_number, scores), row.total.waiting])
    return file.getvalue().encode("utf-8-sig")


def file_name(title: str, ending: str) -> str:
    """Letters, digits and dashes alone, which every browser and file system takes."""
    return (slugify(title, allow_unicode=True)[:60] or "freebody") + ending


def _as_text(text: str) -> str:
    return _FORMULA.sub(r"\1'", text)


def _as_number(score: Score) -> Decimal | None:
    return None if score.earned is None else Decimal(show_points(score.earned))
