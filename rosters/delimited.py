"""The rows of a CSV file, whatever its separator."""

import csv
import re
from collections.abc import Iterator
from itertools import islice
from typing import TYPE_CHECKING

from rosters import limits
from rosters.cells import Row, mostly, tidy_rows
from rosters.columns import is_identifier
from rosters.errors import RosterError
from rosters.headings import find_header, header_score

if TYPE_CHECKING:
    from _csv import Reader

_SEPARATORS = "\t;|,"  # the comma is last, because it also stands inside names
_ONE_COLUMN = "\x1f"


def text_rows(text: str) -> list[Row]:
    if not text.strip(f' "\n{_SEPARATORS}'):
        return []
    lines = [f"{line}\n" for line in text.rstrip("\n").split("\n")]
    if declared := re.match(r'"?sep=([^"\n])"?[,;\t ]*$', text, re.IGNORECASE | re.MULTILINE):
        lines[0] = "\n"
    return tidy_rows(_records(lines, declared[1] if declared else _separator(lines)))


def _separator(lines: list[str]) -> str:
    """The one that reveals the most headings, or else the first that most lines have."""
    top = list(
        islice((line[:5000] for line in lines if line.strip(f' "\n{_SEPARATORS}')), limits.ROWS_TO_HEADER)
    )
    trials = {
        separator: [Row(number, tuple(next(_reader([line], separator)))) for number, line in enumerate(top)]
        for separator in _SEPARATORS
    }
    headers = {separator: header for separator, rows in trials.items() if (header := find_header(rows))}
    if wide := [separator for separator, header in headers.items() if len(header.cells) > 1]:
        return max(wide, key=lambda separator: header_score(headers[separator]))
    if len(headers) == len(trials) and not any(_has_identifiers(rows) for rows in trials.values()):
        return _ONE_COLUMN
    counts = {separator: [len(row.cells) > 1 for row in rows] for separator, rows in trials.items()}
    usual = (separator for separator in _SEPARATORS if mostly(counts[separator]))
    return next(usual, max(counts, key=lambda separator: sum(counts[separator])))


def _has_identifiers(rows: list[Row]) -> bool:
    return any(is_identifier(cell.strip()) for row in rows if len(row.cells) > 1 for cell in row.cells)


def _reader(lines: list[str], separator: str, strict: bool = False) -> "Reader":
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)


def _records(lines: list[str], separator: str) -> Iterator[tuple[int, list[str]]]:
    reader, start = _reader(lines, separator), 0
    try:
        for record in reader:
            if any("\n" in cell for cell in record):  # a stray quote would swallow the people below it
                list(_reader(lines[start : reader.line_num], separator, strict=True))
            if any(record):
                yield start + 1, record
            start = reader.line_num
    except csv.Error:
        raise RosterError(
            f'Row {start + 1} has a quotation mark (") that is not closed, or a cell that is far too long.'
        ) from None
