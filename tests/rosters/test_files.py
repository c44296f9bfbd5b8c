"""Encodings, workbooks, limits and files of other kinds."""

from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from openpyxl import Workbook

from rosters import limits
from rosters.errors import RosterError
from rosters.reader import read_roster

WESTERN = ["Zoë Müller", "José Núñez", "Björn Åström", "Inês Gonçalves"]


def saved(book):
    book.save(file := BytesIO())
    return file.getvalue()


def zipped(name, content):
    with ZipFile(file := BytesIO(), "w", ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return file.getvalue()


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        *((wide, WESTERN) for wide in ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"]),
        *((older, WESTERN) for older in ["cp1252", "mac_roman", "cp850"]),
        ("cp1252", ["Seán O’Néill", "Søren Kjær", "Þóra Guðmundsdóttir", "Léa D’Août"]),
        ("cp1250", ["Łucja Wałęsa", "Paweł Dąbrowski"]),
        ("cp1251", ["Иван Петров", "Мария Соколова"]),
    ],
)
def test_encodings(encoding, names):
    roster = read_roster("\n".join(["Name", *names]).encode(encoding))
    assert [person.name for person in roster.people] == names
    assert ("not in UTF-8" in roster.warnings[0]) == (not encoding.startswith("utf"))


def test_a_heading_tells_the_encoding():
    assert read_roster("Jméno;Příjmení\nEva;Dvořák".encode("cp1250")).people[0].name == "Eva Dvořák"


def test_rows_in_two_encodings():
    roster = read_roster("Name\nZoë\n".encode() + "José\n".encode("cp1252"))
    assert [person.name for person in roster.people] == ["Zoë", "José"]


@pytest.mark.parametrize(
    ("value", "number_format", "student_id"),
    [
        (123, "00000", "00123"),
        (1234567, "00000", "1234567"),
        (123, '"S"00\\-000', "S00-123"),
        (123456789012, "General", "123456789012"),
        (123456789, "0.00E+00", "123456789"),
        ("00123", "@", "00123"),
        (1.2345678901234567e17, "0", ""),
    ],
)
def test_ids_in_a_workbook(value, number_format, student_id):
    book = Workbook()
    for row in (["Statics"], [], ["Name", "ID", "Email"], ["Ann Lee", value, "ann@example.edu"]):
        book.active.append(row)
    book.active["B4"].number_format = number_format
    (person,) = read_roster(saved(book)).people
    assert (person.row, person.student_id) == (4, student_id)


def test_the_first_sheet_with_a_list_is_read_and_the_others_are_named():
    book = Workbook()
    book.active.append(["Read me"])
    for title in ("Old", "Monday", "Friday"):
        sheet = book.create_sheet(title)
        sheet.append(["Name", "ID"])
        sheet.append([f"Ann {title}", 1])
    book["Old"].sheet_state = "hidden"
    roster = read_roster(saved(book))
    assert [person.name for person in roster.people] == ["Ann Monday"]
    assert "“Friday”" in roster.warnings[0]


REFUSED = {
    "is empty": lambda: b"\xef\xbb\xbf\r\n,,\n",
    "empty": lambda: saved(Workbook()),
    "a PDF": lambda: b"%PDF-1.7\n",
    "old Excel": lambda: bytes.fromhex("d0cf11e0a1b11ae1") + bytes(600),
    "web page": lambda: b"<!DOCTYPE html><title>Log in</title>",
    "neither text": lambda: bytes(range(256)),
    "other than xlsx": lambda: zipped("content.xml", "<a/>"),
    "damaged": lambda: saved(Workbook())[:500],
    "larger than 10 MB": lambda: b"a" * (limits.SIZE + 1),
    "more than 30 MB": lambda: zipped("xl/workbook.xml", bytes(limits.UNPACKED_SIZE + 1)),
    "20,000 rows": lambda: b"Name,ID\n" + b"Ann,1\n" * limits.ROWS,
    "2,000 columns": lambda: b"Name," * 2001,
}


@pytest.mark.parametrize("cause", REFUSED)
def test_refusals(cause):
    with pytest.raises(RosterError, match=cause):
        read_roster(REFUSED[cause]())
