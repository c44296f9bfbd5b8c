"""New files for the four systems."""

from decimal import Decimal

import pytest

from courses.services import overrides
from tests.courses.classroom import BEAM, CLASSIFY, make_assignment, text_of
from tests.courses.exports.graded import rows_of, update

FILES = {
    "canvas": """\
Student,ID,SIS User ID,SIS Login ID,Section,Sheet 1
Points Possible,,,,,10
"Abé, Ann",101,0071,ann,Lab A,6.67
"Berg, Bo",102,0072,bo,Lab A,0
"Cole, Cy",103,0073,cy,,
"Dunn, Di",104,0074,di,,EX
""",
    "moodle": """\
\ufeffFirst name,Last name,ID number,Sheet 1 (out of 10),Submissions waiting for a mark,Excused from
Ann,Abé,0071,6.67,0,
Bo,Berg,0072,0,0,
Cy,Cole,0073,-,0,
Di,Dunn,0074,-,0,Sheet 1
""",
    "brightspace": """\
\ufeffOrgDefinedId,Username,Sheet 1 Points Grade <Numeric MaxPoints:10>,End-of-Line Indicator
#0071,#ann,6.67,#
#0072,#bo,0,#
#0073,#cy,,#
#0074,#di,,#
""",
    "blackboard": """\
\ufeff"Last Name","First Name","Username","Student ID","Sheet 1 (out of 10)"
"Abé","Ann","ann","0071","6.67"
"Berg","Bo","bo","0072","0"
"Cole","Cy","cy","0073",""
"Dunn","Di","di","0074","excused"
""",
}


def test_each_systems_file(room, teacher, members):
    for system, text in FILES.items():
        for url in room.url("lms-csv", system), room.url("assignment-lms-csv", room.assignment.pk, system):
            assert teacher.get(url).content == text.replace("\n", "\r\n").encode()
        page = text_of(teacher.get(room.url("lms", system)))
        assert ("1 grade is excused" in page) == ("Di Dunn: Sheet 1" in page) == (system != "canvas")
    assert teacher.get(room.url("lms-csv", "other")).status_code == 404


def test_a_student_with_no_id_is_left_out_and_named(room, teacher, members):
    update(members[1], lms_username="")
    assert "1 with no id" in text_of(teacher.get(room.url("exports")))
    page = text_of(teacher.get(room.url("lms", "blackboard")))
    assert "1 student is left out, with no username of their own. Bo Berg" in page
    url = room.url("lms-csv", "blackboard")
    assert [row[2] for row in rows_of(teacher.get(url))[1:]] == ["ann", "cy", "di"]
    assert rows_of(teacher.get(url, {"accounts": "on"}))[2][2] == "student2"


def test_an_id_that_two_students_share_is_nobodys(room, teacher, members):
    update(members[1], lms_username="ANN")
    assert [row[2] for row in rows_of(teacher.get(room.url("lms-csv", "blackboard")))[1:]] == ["cy", "di"]


def test_moodle_gets_the_identifier_that_most_students_have(room, teacher, members):
    update(members[1], student_number="")
    header, _, second, *_ = rows_of(teacher.get(room.url("lms-csv", "moodle")))
    assert (header[2], second[2]) == ("Email address", "bo@example.edu")


def test_zeros_go_only_to_those_whose_time_is_over(room, teacher, members):
    def grades():
        return [row[-1] for row in rows_of(teacher.get(room.url("lms-csv", "canvas"), {"zeros": "on"}))[2:]]

    due_at = room.assignment.due_at
    assert grades() == ["6.67", "0", "", "EX"]
    room.pass_due_date()
    assert grades() == ["6.67", "0", "0", "EX"]
    room.assignment.extensions.create(member=members[2], due_at=due_at, by=room.teacher.user)
    assert grades() == ["6.67", "0", "", "EX"]


def test_waiting_work_is_never_sent_as_zero(room, teacher, no_worker):
    update(room.student, lms_id="101")
    room.submit(room.right())
    room.pass_due_date()
    assert rows_of(teacher.get(room.url("lms-csv", "canvas"), {"zeros": "on"}))[2][-1] == ""


def test_scaled_grades_are_pointed_out(room, teacher, members):
    second = make_assignment(room.course, [BEAM, CLASSIFY], title="Sheet 2")
    second.problems.update(points=100)
    beam, choice = second.problems.all()
    overrides.excuse(choice, members[0], "Ill", room.teacher.user)
    overrides.override(beam, members[0], Decimal(75), "On paper", room.teacher.user)
    assert rows_of(teacher.get(room.url("lms-csv", "canvas")))[2][-1] == "150"
    assert rows_of(teacher.get(room.url("lms-csv", "moodle")))[1][4] == "75"
    page = text_of(teacher.get(room.url("lms", "moodle")))
    assert "1 grade is partly excused" in page
    assert "“Sheet 2” is scaled from 200 to 100 points" in page


@pytest.mark.parametrize(
    ("system", "title", "heading"),
    [
        ("canvas", "Final Score", "Final-Score"),
        ("canvas", "Beams (2)", "Beams [2]"),
        ("canvas", "Sheet 1", "Sheet 1 - 2"),
        ("canvas", "Section", "Section - 2"),
        ("blackboard", "Beams |2", "Beams /2"),
        ("brightspace", "a <b>", "a (b)"),
    ],
)
def test_a_title_that_the_system_would_misread_is_changed(room, teacher, system, title, heading):
    make_assignment(room.course, title=title)
    assert any(cell.startswith(heading) for cell in rows_of(teacher.get(room.url("lms-csv", system)))[0])
    assert f"is headed “{heading}”" in text_of(teacher.get(room.url("lms", system)))
