"""The rows of an xlsx workbook, as the spreadsheet shows them."""

import re
from collections.abc import Iterator
from contextlib import closing
from importlib import import_module
from io import BytesIO
from typing import Any
from warnings import catch_warnings
from zipfile import ZipFile

from rosters import limits
from rosters.cells import Row, tidy_rows
from rosters.errors import RosterError

_DIGITS_KEPT = 15  # a spreadsheet rounds a longer number


def sheet_rows(data: bytes) -> dict[str, list[Row]]:
    """The visible sheets that hold anything, by their titles."""
    load_workbook = import_module("openpyxl").load_workbook  # it is large, and most processes never need it
    try:
        _check_archive(data)
        with (
            catch_warnings(action="ignore"),  # about styles and extensions, which are not read
            closing(load_workbook(BytesIO(data), read_only=True, data_only=True)) as book,
        ):
            visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            return {sheet.title: _widened(rows) for sheet in visible if (rows := tidy_rows(_records(sheet)))}
    except RosterError:
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML readers raise
        raise RosterError("The workbook is damaged. Save or download it again.") from error


def _check_archive(data: bytes) -> None:
    with ZipFile(BytesIO(data)) as archive:
        parts = archive.infolist()
    if not any(re.fullmatch(r"xl/workbook\d*\.xml", part.filename) for part in parts):
        raise RosterError(
            "This is a zip archive or a document other than xlsx. Save the list as xlsx or CSV."
        )
    if sum(part.file_size for part in parts) > limits.UNPACKED_SIZE:
        raise RosterError(
            f"The workbook unpacks to more than {limits.UNPACKED_SIZE // limits.MEGABYTE} MB, "
            "which is the limit. Save the list alone, or as CSV."
        )


def _records(sheet: Any) -> Iterator[tuple[int, list[str]]]:
    sheet.reset_dimensions()  # some programs record a wrong size
    for number, cells in enumerate(sheet.iter_rows(), start=1):
        yield number, ["" if cell.value is None else _shown(cell.value, cell.number_format) for cell in cells]


def _widened(rows: list[Row]) -> list[Row]:
    """A sheet's cells cannot slip as a CSV file's can, so its header is as wide as any row."""
    width = max(len(row.cells) for row in rows)
    top = [
        Row(row.number, tuple(row[index] for index in range(width))) for row in rows[: limits.ROWS_TO_HEADER]
    ]
    return top + rows[len(top) :]


def _shown(value: object, number_format: str | None) -> str:
    if isinstance(value, bool) or not isinstance(value, int | float) or value != int(value):
        return str(value)
    digits = str(int(value))
    if len(digits) > _DIGITS_KEPT:
        return f"{value:.5E}"
    pieces = re.findall(r'"[^"]*"|\\.|.', (number_format or "").split(";")[0])
    if "0" not in pieces or any(len(piece) == 1 and piece not in "0- " for piece in pieces):
        return digits
    # A format such as 00000 or "S"000-000: each 0 takes a digit, and the first takes any that are over.
    places = pieces.count("0")
    digits = digits.zfill(places)
    over = len(digits) - places + 1
    fill = iter([digits[:over], *digits[over:]])
    return "".join(next(fill) if piece == "0" else piece.strip('"\\') for piece in pieces)
