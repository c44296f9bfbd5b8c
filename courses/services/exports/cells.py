"""Cells and files that a spreadsheet opens safely."""

import csv
import io
import re
from collections.abc import Iterable
from decimal import Decimal

from django.utils.text import slugify

from courses.services.scores import show_points

Cell = str | int | Decimal | None

# Where a cell can begin, for a spreadsheet that splits at semicolons or tabs too, and a formula follows.
_FORMULA = re.compile(r"(^|[;\t\r\n])(?=[\s\"]*[=+\-@＝＋－＠])")


def as_text(text: str) -> str:
    """With a `'` before whatever a spreadsheet would run as a formula."""
    return _FORMULA.sub(r"\1'", text)


def as_number(points: Decimal | None) -> Decimal | None:
    """As the screen shows it."""
    return None if points is None else Decimal(show_points(points))


def as_csv(rows: Iterable[Iterable[Cell]]) -> bytes:
    """UTF-8 with a byte-order mark, without which Excel garbles accents. Every text goes through `as_text`."""
    file = io.StringIO()
    writer = csv.writer(file, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerows([as_text(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    return file.getvalue().encode("utf-8-sig")


def file_name(title: str, ending: str) -> str:
    """Letters, digits and dashes alone, which every browser and file system takes."""
    return (slugify(title, allow_unicode=True)[:60] or "freebody") + ending
