"""Our scores, filled into a system's own export. In the samples, {} is a cell to fill."""

from io import BytesIO

import pytest
from django.utils import timezone
from openpyxl import Workbook

from courses.services.exports.filling.reading import read
from tests.courses.classroom import make_assignment, text_of
from tests.courses.exports.graded import choices_in, filled, rows_of, update, upload

CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,Essay (12),Sheet 1 (4711),Current Score
,,,,,,Manual Posting,
    Points Possible,,,,,5.00,10.00,(read only)
"Berg, Bo",102,0072,bo,Lab A,4.50,{},90.00
"Abé, Ann",101,0071,ann,Lab A,N/A,{},
"Cole, Cy",103,0073,cy,Lab B,EX,3.00,30.00
"Dunn, Di",104,0074,di,Lab B,-1.00,{},
"Else, Eve",105,0075,eve,Lab B,1.00,2.00,20.00
"Student, Test",106,,843b2ebf97d6,Lab A,,,
"""
MOODLE = """\
First name,Last name,ID number,Institution,Department,Email address,Assignment: Sheet 1 (Real),\
Course total (Real),Last downloaded from this course
Ann,Abé,,,,Ann@Example.edu,{},-,1790000000
Di,Dunn,0074,,,di@example.edu,-,-,1790000000
"""
BRIGHTSPACE = """\
OrgDefinedId,Username,Last Name,First Name,Sheet 1 Points Grade <Numeric MaxPoints:20 Weight:5>,\
End-of-Line Indicator
#0071,#ann,Abé,Ann,{},#
#0073,#cy,Cole,Cy,,#
"""
BLACKBOARD = """\
"Last Name","First Name","Username","Student ID","Last Access","Availability",\
"Total [Total Pts: up to 10 Score] |7","Sheet 1 [Total Pts: 10 Score] |4711"
"Abé","Ann","ann","0071","2026-01-05 10:00:00","Yes","","{}"
"""
EMPTY = CANVAS.format("", "", "")
FULL = CANVAS.format("0", "6.67", "EX")


def test_only_our_cells_change(room, teacher, members):
    def german(text):
        return text.replace(",", ";").replace("; ", ", ").replace(".", ",")

    def xls(text):
        return text.replace(",", "\t").replace("\n", "\r\n").encode("utf-16")

    for theirs, expected in [
        (EMPTY.encode(), FULL.encode()),
        (EMPTY.encode("utf-8-sig"), FULL.encode("utf-8-sig")),
        (EMPTY.encode("cp1252"), FULL.encode()),
        (EMPTY.encode("utf-16"), FULL.encode()),
        (f"Statics grades\n\n{EMPTY}\n,,,\n".encode(), FULL.encode()),
        (german(EMPTY).encode(), german(FULL).replace('"', "").encode()),
        (MOODLE.format("-").encode(), MOODLE.format("6.67").encode()),
        (BRIGHTSPACE.format("").encode(), BRIGHTSPACE.format("13.34").encode()),
        (BRIGHTSPACE.format("").replace(",", ";").encode(), BRIGHTSPACE.format("13.34").encode()),
        (BLACKBOARD.format("").encode(), BLACKBOARD.format("6.67").encode()),
        (xls(BLACKBOARD.format("Needs Grading")), xls(BLACKBOARD.format("6.67"))),
    ]:
        for url in room.url("fill"), room.url("assignment-fill", room.assignment.pk):
            assert filled(teacher, url, theirs).content == expected


def test_a_workbook_comes_back_as_csv(room, teacher, members):
    book, file = Workbook(), BytesIO()
    book.active.append(
        ["First name", "Surname", "ID number", "Email address", "Sheet 1 (Real)", "Quiz (Real)"]
    )
    book.active.append(["Ann", "Abé", "0071", "ann@example.edu", "-", 4.5])
    book.save(file)
    assert rows_of(filled(teacher, room.url("fill"), file.getvalue()))[1][2:] == [
        *("0071", "ann@example.edu", "6.67", "4.5")
    ]


def test_the_preview_names_whoever_is_not_matched_and_what_changes(room, teacher, members):
    theirs = CANVAS.format("5.00", "6.670", "").replace("104,0074,di", "204,0074,di")
    page = text_of(upload(teacher, room.url("fill"), theirs))
    for words in (
        "3 students matched. Grades: 0 new, 1 replaced, 1 the same already.",
        "1 student has no row in the file, so their scores are not sent. Di Dunn",
        "Row 7, Di Dunn: like Di Dunn, but with another LMS id",
        "Row 8, Eve Else: not in this course",
        "Bo BergSheet 15.000",
        "Cy ColeSheet 13.00no score",
        "the test student",
    ):
        assert words in page


def test_a_zero_for_missed_work_replaces_no_grade_and_keep_replaces_none(room, teacher, members):
    def grades(theirs, **choices):
        return [row[6] for row in rows_of(filled(teacher, room.url("fill"), theirs, **choices))[3:6]]

    room.pass_due_date()
    assert grades(EMPTY, zeros="on") == ["0", "6.67", "3.00"]
    assert grades(EMPTY.replace("EX,3.00", "EX,"), zeros="on") == ["0", "6.67", "0"]
    assert grades(CANVAS.format("5.00", "", ""), keep="on") == ["5.00", "6.67", "3.00"]


def test_a_column_is_chosen_by_hand_and_previewed_before_the_download(room, teacher, members):
    room.change(title="Beams")
    url, column = room.url("fill"), f"column-{room.assignment.pk}"
    preview = upload(teacher, url, EMPTY)
    assert "No assignment has a column yet" in text_of(preview)
    again = teacher.post(url, choices_in(preview) | {column: "5", "download": "1"})
    assert "The choices changed" in text_of(again)
    assert "10 points, scaled to 5" in text_of(again)
    assert rows_of(teacher.post(url, choices_in(again) | {"download": "1"}))[4][5:7] == ["3.34", ""]
    choices = {column: "6", f"points-{room.assignment.pk}": "100"}
    assert rows_of(filled(teacher, url, EMPTY, **choices))[4][6] == "66.7"


def test_bad_choices_are_explained_and_the_file_is_not_lost(room, teacher, members):
    twin = make_assignment(room.course, title="Sheet 1")
    preview = upload(teacher, room.url("fill"), EMPTY)
    assert not preview.context["plan"].pairings
    both = {f"column-{each.pk}": "6" for each in (room.assignment, twin)}
    for choices, words in [
        (both, "Another assignment has this column too"),
        ({f"column-{twin.pk}": "1"}, "Select a valid choice"),
        ({f"points-{twin.pk}": "-2"}, "greater than or equal to 0.01"),
    ]:
        response = teacher.post(room.url("fill"), choices_in(preview) | choices | {"download": "1"})
        assert words in text_of(response)
        assert preview.context["upload"].packed in response.text


def test_zeros_that_a_spreadsheet_cut_from_an_id_are_put_back(room, teacher, members):
    theirs = "OrgDefinedId,Sheet 1 Points Grade,End-of-Line Indicator\n71,,#\n"
    assert rows_of(filled(teacher, room.url("fill"), theirs))[1] == ["0071", "6.67", "#"]
    theirs = "OrgDefinedId,Last Name,Sheet 1 Points Grade\n71,Other,\n72,Berg,\n"
    assert rows_of(filled(teacher, room.url("fill"), theirs))[1:] == [
        ["71", "Other", ""],
        ["0072", "Berg", "0"],
    ]


def test_an_account_matches_only_with_its_last_name(room, teacher):
    room.submit(room.right())
    room.submit(room.right(room.classmate), room.classmate)
    theirs = (
        "Last Name,First Name,Username,Sheet 1 [Total Pts: 10 Score] |1\n1,A,student1,\nOther,B,student2,\n"
    )
    assert [row[3] for row in rows_of(filled(teacher, room.url("fill"), theirs))[1:]] == ["10", ""]


def test_rows_outside_the_selection_stay(room, teacher, members):
    update(members[1], dropped_at=timezone.now())
    url = room.url("fill") + "?q=ann"
    assert "3 rows are left unchanged" in text_of(upload(teacher, url, EMPTY))
    assert filled(teacher, url, EMPTY).text == CANVAS.format("", "6.67", "")


def test_a_formula_in_their_file_becomes_text(room, teacher, members):
    theirs = EMPTY.replace("Else, Eve", "=1+1").replace(",0071,", ',="0071",')
    assert "1 cell that a spreadsheet would run" in text_of(upload(teacher, room.url("fill"), theirs))
    assert filled(teacher, room.url("fill"), theirs).text == FULL.replace('"Else, Eve"', "'=1+1")


def test_waiting_submissions_are_pointed_out(room, teacher, no_worker):
    room.submit(room.right())
    assert "1 submission is waiting for a mark" in text_of(upload(teacher, room.url("fill"), EMPTY))


def test_a_file_that_cannot_be_filled_is_refused_with_the_cause(room, teacher):
    for content, fields, words in [
        (b"", {}, "file is empty"),
        (b"%PDF-1.7", {}, "This is a PDF"),
        (b"x" * (10 * 2**20 + 1), {}, "larger than 10 MB"),
        ("Name,Email\nAnn Lee,al@example.edu\n", {}, "not recognised as a gradebook's export"),
        (EMPTY, {"system": "moodle"}, "from Canvas, not from Moodle"),
        ("Student,ID,SIS User ID,Section\nAnn,1,2,A\n", {}, "no column that takes points"),
        ("Name,Email,A |1\nAnn Lee,al@example.edu,\n", {"system": "blackboard"}, "gives no username"),
    ]:
        response = upload(teacher, room.url("fill"), content, **fields)
        assert (response.status_code, words in text_of(response)) == (400, True), words
    assert "Choose a file" in text_of(teacher.post(room.url("fill"), {"system": ""}))
    assert "did not arrive whole" in text_of(teacher.post(room.url("fill"), {"packed": "é"}))


@pytest.mark.parametrize(("points", "expected"), [("1,000.00", 1000), ("1.000,00", 1000), ("7,50", 7.5)])
def test_a_columns_points_are_read_in_the_files_own_notation(points, expected):
    file = read(f"Student;ID;Section;A (1)\nPoints Possible;;;{points}\nAnn;101;A;\n".encode())
    assert file.points(file.targets[0]) == expected
