"""Reading a roster file."""

from dataclasses import replace
from pathlib import Path

from rosters import limits
from rosters.cells import Row
from rosters.decoding import text_of
from rosters.delimited import text_rows
from rosters.errors import RosterError
from rosters.roster import Roster
from rosters.tables import roster_from
from rosters.workbooks import sheet_rows

_OTHER_KINDS = {
    b"\xd0\xcf\x11\xe0": "an old Excel workbook (.xls), or one with a password",
    b"%PDF": "a PDF",
    b"{\\rtf": "a rich-text document",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"\x1f\x8b": "a compressed archive",
    b"<!doctype": "a web page",
    b"<html": "a web page",
    b"<table": "a web page",
    b"<?xml": "XML",
    b"[{": "JSON",
    b"[[": "JSON",
}


def load_roster(path: Path) -> Roster:
    try:
        with path.open("rb") as file:
            return read_roster(file.read(limits.SIZE + 1))
    except OSError as error:
        raise RosterError(f"The file cannot be opened: {error.strerror}.") from None


def read_roster(data: bytes) -> Roster:
    """The kind of file is told from its bytes, never from its name. At least one person is found."""
    if len(data) > limits.SIZE:
        raise RosterError(f"The file is larger than {limits.SIZE // limits.MEGABYTE} MB, which is the limit.")
    start = data[:100].removeprefix(b"\xef\xbb\xbf").lstrip().lower()
    for mark, kind in _OTHER_KINDS.items():
        if start.startswith(mark.lower()):
            raise RosterError(
                f"This is {kind}, which cannot be read. Save or export the list as xlsx or CSV."
            )
    warnings: list[str] = []
    if data.startswith(b"PK\x03\x04"):
        if sheets := sheet_rows(data):
            return _first_list(sheets)
    elif rows := text_rows(text_of(data, warnings)):
        return roster_from(rows, warnings)
    raise RosterError("The file is empty.")


def _first_list(sheets: dict[str, list[Row]]) -> Roster:
    errors = []
    for title, rows in sheets.items():
        try:
            roster = roster_from(rows, [])
        except RosterError as error:
            errors.append(error)
            continue
        if others := ", ".join(f"“{other}”" for other in sheets if other != title):
            warning = f"Only the sheet “{title}” was read, not {others}. To read another, save it on its own."
            return replace(roster, warnings=(warning, *roster.warnings))
        return roster
    raise errors[0]
