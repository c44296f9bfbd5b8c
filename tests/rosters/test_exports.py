"""What the four learning systems export."""

import pytest

from rosters.reader import read_roster
from rosters.roster import Field, Person, System


def test_canvas():
    roster = read_roster(
        "Student,ID,SIS User ID,SIS Login ID,Section,Beams (4711),Name (12)\n"
        ",,,,,Manual Posting,\n"
        "    Points Possible,,,,,10.00,1\n"
        '"Müller, Zoë",101,00123,zm,"Sec A, Sec B, and Sec C",8.50,1\n'
        '"Student, Test",103,,843b2ebf97d6,Sec A,,\n'.encode("utf-8-sig")
    )
    assert roster.system is System.CANVAS
    assert roster.people == (
        Person(4, "Zoë Müller", "Zoë", "Müller", "", "00123", "zm", "101", ("Sec A", "Sec B", "Sec C")),
    )
    assert [(row.row, row.reason) for row in roster.left_out] == [
        (2, "posting policy, not a person"),
        (3, "points possible, not a person"),
        (5, "the test student"),
    ]
    assert roster.warnings == ()


def test_canvas_with_split_names_and_addresses_for_logins():
    roster = read_roster(
        b"LastName;FirstName;ID;SIS Login ID;Section\n    Points Possible;;;;\n"
        b"Lee;Ann;7;al@example.edu;Statics and Dynamics\n"
        b"Teststudent;;8;" + b"a1" * 20 + b";A\n"
    )
    address = "al@example.edu"
    assert roster.people == (
        Person(3, "Ann Lee", "Ann", "Lee", address, "", address, "7", ("Statics and Dynamics",)),
    )
    assert "SIS Login ID" in roster.warnings[0]
    assert "read as one section" in roster.warnings[1]


@pytest.mark.parametrize("last", ["Last name", "Surname"])
def test_moodle(last):
    roster = read_roster(
        f'First name,{last},ID number,Email address,Groups\nAnn,Lee,007,Ann@example.edu,"Red, Blue"'.encode()
    )
    assert roster.system is System.MOODLE
    assert roster.people == (
        Person(2, "Ann Lee", "Ann", "Lee", "ann@example.edu", "007", sections=("Red", "Blue")),
    )


def test_brightspace_with_no_names():
    roster = read_roster(b"OrgDefinedId,Username,Beams Points Grade,End-of-Line Indicator\n#007,#al,8.5,#\n")
    assert roster.system is System.BRIGHTSPACE
    assert roster.people == (Person(2, student_id="007", username="al"),)
    assert roster.warnings == ("No column of names was recognised.",)


def test_blackboard_xls():
    roster = read_roster(
        '"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Last Access"\t"Availability"\r\n'
        '"Dvořák"\t"Eva"\t"ed"\t"007"\t""\t"Yes"\r\n'
        '"Roe_PreviewUser"\t"Pat"\t"pr_previewuser"\t""\t""\t"Yes"\r\n'.encode("utf-16")
    )
    assert roster.system is System.BLACKBOARD
    assert roster.people == (Person(2, "Eva Dvořák", "Eva", "Dvořák", student_id="007", username="ed"),)
    assert [(column.heading, column.field) for column in roster.columns[2:4]] == [
        ("Username", Field.USERNAME),
        ("Student ID", Field.STUDENT_ID),
    ]
    assert [row.reason for row in roster.left_out] == ["the preview user"]
