"""Cells and files that a spreadsheet opens safely."""

import re
from collections.abc import Iterable
from decimal import Decimal

from django.utils.text import slugify

from courses.services.scores import Score, show_points

Cell = str | int | Decimal | None

WAITING = "Submissions waiting for a mark"
EXCUSED = "excused"
NOT_GIVEN = "not given"

# Where a cell can begin, for a spreadsheet that splits at semicolons or tabs too, and a formula follows.
_FORMULA = re.compile(r"(^|[;\t\r\n])(?=[\s\"]*[=+\-@＝＋－＠])")
_HARMLESS = re.compile(r"-[\d.,]*(?: ?%)?")


def as_text(text: str) -> str:
    """With a `'` before whatever a spreadsheet would run as a formula."""
    return _FORMULA.sub(r"\1'", text)


def guarded(cell: str) -> str:
    """`as_text`, for a cell that may be a negative grade or Moodle's dash."""
    return cell if _HARMLESS.fullmatch(cell.strip()) else as_text(cell)


def as_number(points: Decimal | None) -> Decimal | None:
    """As the screen shows it."""
    return None if points is None else Decimal(show_points(points))


def score_cell(score: Score) -> Cell:
    """Not attempted is an empty cell."""
    return EXCUSED if score.excused else as_number(score.earned) if score.given else NOT_GIVEN


def joined(cells: Iterable[Cell]) -> str:
    """As a line of CSV, or a stretch of one. Every text is quoted, and goes through `as_text`."""
    return ",".join(
        '"' + as_text(cell).replace('"', '""') + '"'
        if isinstance(cell, str)
        else ""
        if cell is None
        else str(cell)
        for cell in cells
    )


def as_csv(rows: Iterable[Iterable[Cell]]) -> bytes:
    """UTF-8 with a byte-order mark, without which Excel garbles accents."""
    return "".join(f"{joined(row)}\r\n" for row in rows).encode("utf-8-sig")


def file_name(title: str, ending: str) -> str:
    """Letters, digits and dashes alone, which every browser and file system takes."""
    return (slugify(title, allow_unicode=True)[:60] or "freebody") + ending
