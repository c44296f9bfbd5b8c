"""Upload, preview and confirm."""

import io

import openpyxl
import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from courses.models import RosterUpload, User
from courses.services.people import editing, sections
from courses.services.people.plans import Dropping
from tests.courses.classroom import client_for, text_of
from tests.courses.people.lists import (
    ANN,
    CLASS,
    HEADER,
    RAJ,
    ZOE,
    confirm,
    join,
    load,
    numbered,
    preview,
    sections_of,
    stored,
)

CANVAS = (
    "Student,ID,SIS User ID,SIS Login ID,Section,Beams (4711)\n"
    "    Points Possible,,,,,10.00\n"
    '"Müller, Zoë",101,00456,zm,Lab 1,8.50\n'
    '"Student, Test",103,,843b2ebf97d6,Lab 1,\n'
)


def test_a_preview_changes_nothing_and_confirming_does_what_it_said(room):
    before = stored(room)
    shown = preview(room, CANVAS)
    for words in ("from Canvas", "1 added", "2 skipped", "The test student", "New section: Lab 1"):
        assert words in text_of(shown)
    assert stored(room) == before
    assert "imported: 1 added, 2 skipped." in text_of(confirm(room, shown))
    zoe = numbered(room, "00456")
    assert (zoe.names, zoe.lms_id, zoe.lms_username) == (("Zoë", "Müller"), "101", "zm")
    assert (sections_of(zoe), zoe.has_account, zoe.user.is_active) == (["Lab 1"], False, False)
    assert RosterUpload.objects.get().roster == {}


def test_a_workbook_keeps_its_leading_zeros(room):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in (["Statics, spring"], [], ["Name", "Student ID"], ["Lee, Ann", 123]):
        book.active.append(row)
    book.active["B4"].number_format = "00000"
    book.save(file)
    confirm(room, preview(room, file.getvalue()))
    assert numbered(room, "00123").name == "Ann Lee"


@pytest.mark.parametrize(
    "text", [CLASS, CANVAS, "Name\nAnn Lee\nRaj Patel\n", "Email\nann@example.edu\nraj@example.edu\n"]
)
def test_importing_twice_changes_nothing(room, text):
    load(room, text)
    once = stored(room)
    assert "unchanged" in load(room, text)
    assert stored(room) == once


def test_a_double_click_imports_once(room):
    shown = preview(room, CLASS)
    assert all("imported: 3 added." in text_of(confirm(room, shown)) for _ in range(2))
    assert room.course.students().count() == 5


def test_a_preview_that_the_class_has_outgrown_is_shown_again(room):
    shown = preview(room, CLASS)
    join(room, "late")
    before = stored(room)
    reply = text_of(confirm(room, shown, dropping="everyone"))
    assert "nothing was imported" in reply
    assert "3 not in the file" in reply
    assert stored(room) == before


def test_changes_are_shown_and_made(room):
    load(room, CLASS)
    shown = preview(room, HEADER + "Ann,Lee-Roe,123,roe@example.edu,Lab 2\n" + ZOE + RAJ)
    for words in ("Lee → Lee-Roe", "ann@example.edu → roe@example.edu", "Lab 1 → Lab 2", "2 unchanged"):
        assert words in text_of(shown)
    confirm(room, shown)
    ann = numbered(room, "00123")  # the zeros that a spreadsheet lost are kept
    assert (ann.name, ann.email, sections_of(ann)) == ("Ann Lee-Roe", "roe@example.edu", ["Lab 2"])


def test_a_file_with_fewer_columns_erases_nothing(room):
    load(room, CLASS)
    before = stored(room)
    load(room, "Student ID\n00123\n456\n")
    assert stored(room) == before


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ("Bo,Kim,00999,ann@example.edu,", "belongs to Ann Lee, whose student id is 00123, not 00999"),
        ("Ann,Lee,00123,raj@example.edu,", "00123 belongs to Ann Lee and the email raj@example.edu belongs"),
        ("Pat,Roe,00999,pat@example.edu,", "is an instructor of this course"),
        (f"{'A' * 201},Roe,00999,a@example.edu,", "longer than 200 characters"),
    ],
)
def test_a_doubtful_row_is_skipped_with_its_reason(room, row, reason):
    User.objects.filter(pk=room.teacher.user_id).update(email="pat@example.edu")
    load(room, CLASS)
    before = stored(room)
    shown = preview(room, HEADER + ZOE + row)
    assert reason in text_of(shown)
    confirm(room, shown)
    assert stored(room) == before


@pytest.mark.parametrize(
    ("choice", "dropped"),
    [
        ({}, set()),
        ({"dropping": "sections"}, {"Zoë Müller"}),
        ({"dropping": "listed"}, {"Zoë Müller", "Raj Patel"}),
        ({"dropping": "everyone"}, {"Zoë Müller", "Raj Patel", "Student 1", "Student 2"}),
    ],
)
def test_one_sections_roster_drops_only_whom_the_instructor_chooses(room, choice, dropped):
    load(room, CLASS)
    shown = preview(room, HEADER + ANN)
    assert 'value="nobody" checked' in shown.content.decode()
    confirm(room, shown, **choice)
    assert {each.name for each in room.course.all_students() if each.dropped_at} == dropped


def test_a_dropped_students_work_is_kept_and_a_later_roster_restores_them(room):
    ann = join(room, "ann", "123")
    room.submit(room.right(ann), ann)
    load(room, CLASS)
    load(room, HEADER + ZOE + RAJ, Dropping.LISTED)
    assert room.page(ann).status_code == 403
    assert "Ann Lee" not in text_of(client_for(room.teacher).get(room.url("students")))
    assert "1 restored" in load(room, CLASS)
    assert room.page(ann).status_code == 200
    assert ann.work.get().variant.submissions.count() == 1


def test_a_renamed_section_and_one_made_by_hand_outlive_the_next_roster(room):
    load(room, CLASS)
    sections.name_section(room.course.sections.get(name="Lab 1"), "Monday")
    ann = numbered(room, "00123")
    ann.sections.add(room.course.sections.create(name="Extra time"))
    assert load(room, CLASS) == "The roster is imported: 3 unchanged."
    assert sections_of(ann) == ["Extra time", "Monday"]


def test_matching_someone_who_was_dropped_says_that_they_are_restored(room):
    editing.drop(room.course.students().filter(pk=join(room, "ann", "123").pk))
    assert "dropped, and will be restored" in text_of(preview(room, CLASS))


@pytest.mark.parametrize(
    ("data", "cause"),
    [(b"", "The file is empty"), (b"%PDF-1.7", "This is a PDF"), (b"a" * (10 * 2**20 + 1), "than 10 MB")],
    ids=["empty", "pdf", "large"],
)
def test_a_file_that_cannot_be_read_says_why(room, data, cause):
    assert cause in text_of(preview(room, data))
    assert not RosterUpload.objects.exists()


def test_what_a_file_holds_stays_text(room):
    shown = preview(room, HEADER + "<b>Ann</b>,Lee,00123,ann@example.edu,<b>Lab</b>\n")
    for page in (shown, confirm(room, shown)):
        assert b"&lt;b&gt;Ann" in page.content
        assert b"<b>" not in page.content


@pytest.mark.parametrize("size", [500, 5000])
def test_a_large_class_is_read_on_a_few_queries_and_written_in_batches(room, size):
    rows = (f"A{n},B{n},{n + 1:07},s{n}@example.edu,Lab {n % 20}\n" for n in range(size))
    text = HEADER + "".join(rows)
    for version, outcome in ((text, "added"), (text.replace("Lab", "Group"), "changed")):
        with CaptureQueriesContext(connection) as queries:
            assert load(room, version) == f"The roster is imported: {size:,} {outcome}."
        inserts = sum(query["sql"].startswith("INSERT") for query in queries)
        assert len(queries) - inserts < 40
        assert inserts < 10 + size / 25  # SQLite takes 999 values in a statement
    assert room.course.sections.get(name="Group 7").members.count() == size / 20
