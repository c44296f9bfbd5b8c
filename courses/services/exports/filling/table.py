"""The cells of an uploaded file as they were written, beside the tidy rows that a roster is read from."""

import codecs
import csv
from dataclasses import dataclass

from courses.services.exports.lms.system import Layout, System
from rosters.cells import Row
from rosters.decoding import text_of
from rosters.delimited import text_rows
from rosters.headings import find_header
from rosters.roster import Roster
from rosters.workbooks import sheet_rows

_UTF16 = codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE


@dataclass(frozen=True)
class Table:
    """It starts at the header, as every importer expects."""

    header: Row
    rows: dict[int, Row]  # below the header, by number
    written: dict[int, list[str]]  # those and the header, each at least as wide as the header
    layout: Layout

    def layout_for(self, system: System) -> Layout:
        """The file's own, as far as the system imports that."""
        separator, encoding, line_end = self.layout
        if not encoding or (encoding == "utf-16" and not system.reads_utf16):
            encoding = system.encoding
        return Layout(separator if separator in system.separators else ",", encoding, line_end)


def table_of(data: bytes, roster: Roster) -> Table | None:
    """The one that `roster` was read from. None if it has no header."""
    text = "" if data.startswith(b"PK\x03\x04") else text_of(data, [])
    for rows in [text_rows(text)] if text else sheet_rows(data).values():
        header = find_header(rows)
        if header and all(header[column.index] == column.heading for column in roster.columns):
            below = [row for row in rows if row.number > header.number]
            lines = text.split("\n")
            layout = _layout(data, lines, header) if text else Layout(",", "")
            written = {}
            for row in (header, *below):
                cells = _written(lines, row, layout.separator) if text else []
                cells = cells or list(row.cells)
                written[row.number] = cells + [""] * (len(header.cells) - len(cells))
            return Table(header, {row.number: row for row in below}, written, layout)
    return None


def _layout(data: bytes, lines: list[str], header: Row) -> Layout:
    separator = next((each for each in ",;\t|" if _written(lines, header, each)), ",")
    if data.startswith(_UTF16):
        return Layout(separator, "utf-16", "\r\n" if "\r" in data.decode("utf-16", "replace") else "\n")
    encoding = "utf-8-sig" if data.startswith(codecs.BOM_UTF8) else "utf-8"
    return Layout(separator, encoding, "\r\n" if b"\r" in data else "\n")


def _written(lines: list[str], row: Row, separator: str) -> list[str]:
    """Nothing, if that separator does not give the row's cells."""
    for spaced in (False, True):
        rest = (f"{lines[index]}\n" for index in range(row.number - 1, len(lines)))
        try:
            cells = next(csv.reader(rest, delimiter=separator, skipinitialspace=spaced))
        except csv.Error:
            continue
        if len(cells) == len(row.cells) and (spaced or not any(cell.startswith(' "') for cell in cells)):
            return [row[index] if cell.startswith('="') else cell for index, cell in enumerate(cells)]
    return []
