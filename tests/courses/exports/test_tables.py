"""The gradebook as CSV and xlsx, and what holds for every export."""

import re
from decimal import Decimal
from io import BytesIO

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone
from django.utils.html import strip_tags
from openpyxl import load_workbook

from courses.services import enrolment, overrides
from courses.services.exports.lms import SYSTEMS
from tests.courses.classroom import BEAM, CLASSIFY, make_assignment, make_user, text_of
from tests.courses.exports.graded import records_of, rows_of, update, upload


def sheet_of(response):
    return load_workbook(BytesIO(response.content)).active


def on_screen(response):
    """The number in each score's cell."""
    body = re.search(r"<tbody>(.*?)</tbody>", response.content.decode(), re.DOTALL)[1]
    rows = [re.findall(r'<td class="number.*?</td>', row, re.DOTALL) for row in body.split("</tr>")[:-1]]
    return [[re.match(r"[\d.]*", strip_tags(cell).strip())[0] for cell in row] for row in rows]


def test_csv_tells_zero_from_not_attempted_and_excused(room, teacher, members):
    assert rows_of(teacher.get(room.url("csv"))) == [
        [
            *("Last name", "First name", "Username", "Sheet 1 (out of 10)", "Total (out of 10)"),
            *(
                "Submissions waiting for a mark",
                "Student ID",
                "Email",
                "Sections",
                "Points possible",
                "Notes",
            ),
        ],
        ["Abé", "Ann", "student1", "6.67", "6.67", "0", "0071", "ann@example.edu", "Lab A", "10", ""],
        ["Berg", "Bo", "student2", "0", "0", "0", "0072", "bo@example.edu", "Lab A", "10", ""],
        ["Cole", "Cy", "student3", "", "", "0", "0073", "cy@example.edu", "", "10", ""],
        ["Dunn", "Di", "student4", "excused", "excused", "0", "0074", "di@example.edu", "", "0", ""],
    ]


def test_xlsx_has_scores_as_numbers_and_ids_as_text(room, teacher, members):
    rows = list(sheet_of(teacher.get(room.url("xlsx"))).values)
    assert list(rows[0]) == rows_of(teacher.get(room.url("csv")))[0]
    assert [(row[3], row[6]) for row in rows[1:]] == [
        (6.67, "0071"),
        (0, "0072"),
        (None, "0073"),
        ("excused", "0074"),
    ]


def test_every_export_agrees_with_the_screen(room, teacher, members):
    second = make_assignment(room.course, [BEAM, CLASSIFY], title="Sheet 2")
    room.problem, choice = second.problems.all()
    room.submit(room.right(members[2]), members[2])
    overrides.override(choice, members[2], Decimal("2.25"), "Seen on paper", room.teacher.user)
    screen = on_screen(teacher.get(room.url("gradebook")))
    assert screen == [["6.67", "", "6.67"], ["0", "", "0"], ["", "12.25", "12.25"], ["", "", ""]]

    def numbers(rows, start, count):
        return [[re.match(r"[\d.]*", str(cell))[0] for cell in row[start : start + count]] for row in rows]

    assert numbers(rows_of(teacher.get(room.url("csv")))[1:], 3, 3) == screen
    assert numbers(list(sheet_of(teacher.get(room.url("xlsx"))).values)[1:], 3, 3) == screen
    for system, start in {"canvas": 5, "moodle": 3, "brightspace": 2, "blackboard": 4}.items():
        rows = rows_of(teacher.get(room.url("lms-csv", system)))[-4:]
        assert numbers(rows, start, 2) == [row[:2] for row in screen], system
    screen = on_screen(teacher.get(room.url("assignment-gradebook", second.pk)))
    assert numbers(rows_of(teacher.get(room.url("assignment-csv", second.pk)))[1:], 3, 3) == screen
    items = records_of(teacher.get(room.url("assignment-items-csv", second.pk)))
    by_problem = {(row["Last name"], row["Problem number"]): row["Problem points"] for row in items}
    assert list(by_problem.values()) == [cell for row in screen for cell in row[:2]]


def test_notes_say_what_waits_and_what_is_partly_excused(room, teacher, no_worker):
    second = make_assignment(room.course, [BEAM, CLASSIFY], title="Sheet 2")
    overrides.excuse(second.problems.last(), room.student, "Ill", room.teacher.user)
    room.submit(room.right())
    row = records_of(teacher.get(room.url("csv")))[0]
    assert row["Notes"] == "Sheet 1: waiting for a mark; Sheet 2: partly excused, out of 10"
    assert (row["Submissions waiting for a mark"], row["Points possible"]) == ("1", "20")
    for url in room.url("exports"), *(room.url("lms", system) for system in SYSTEMS):
        assert "1 submission is waiting for a mark" in text_of(teacher.get(url))


def test_a_problem_that_a_pool_did_not_give_says_so(room, teacher):
    pooled = make_assignment(room.course, [BEAM, CLASSIFY])
    pooled.problems.update(pool=pooled.pools.create(picks=1))
    assert sorted(rows_of(teacher.get(room.url("assignment-csv", pooled.pk)))[1][3:5]) == ["", "not given"]
    items = records_of(teacher.get(room.url("assignment-items-csv", pooled.pk)))
    assert {row["Result"] for row in items} == {"not attempted", "not given"}


def test_exports_follow_the_gradebooks_selection(room, teacher, members):
    section = room.course.sections.get()
    update(members[2], dropped_at=timezone.now())
    for query, names in {
        f"?section={section.pk}&sort=-name": ["Berg", "Abé"],
        "?q=abe": ["Abé"],
        "?dropped=1": ["Cole"],
        "?q=nobody": [],
    }.items():
        for url in room.url("csv"), room.url("items-csv"), room.url("lms-csv", "blackboard"):
            assert list(dict.fromkeys(row[0] for row in rows_of(teacher.get(url + query))[1:])) == names
        assert [row[0] for row in sheet_of(teacher.get(room.url("xlsx") + query)).values][1:] == names
    assert (
        f'items.csv?section={section.pk}"' in teacher.get(room.url("exports"), {"section": section.pk}).text
    )
    assert 'name="q" value="abe"' in teacher.get(room.url("lms", "canvas"), {"q": "abe"}).text


@pytest.mark.parametrize("name", ["=1+1", "@SUM(A1)", " -1+1", "a;=1", "a\n+1"])
def test_no_text_becomes_a_formula(room, teacher, members, name):
    update(members[0], first_name=name, last_name=name, email=name)
    room.change(title=name)
    room.course.sections.update(name=name)
    for url in room.url("csv"), room.url("items-csv"), *(room.url("lms-csv", system) for system in SYSTEMS):
        cells = [cell for row in rows_of(teacher.get(url)) for cell in row if cell != "-"]
        pieces = [piece.strip() for cell in cells for piece in re.split(r"[;\t\n]", cell)]
        assert not any(piece.startswith(tuple("=+-@")) for piece in pieces), url
    sheet = sheet_of(teacher.get(room.url("xlsx")))
    assert name in [cell.value for cell in sheet["A"]]
    assert {cell.data_type for row in sheet for cell in row} == {"s", "n"}


def test_xlsx_leaves_out_what_xml_cannot_hold(room, teacher):
    update(room.student, last_name="#N/A", first_name="A\x0b\ufffeB")
    last, first = sheet_of(teacher.get(room.url("xlsx")))[2][:2]
    assert (last.value, last.data_type, first.value) == ("#N/A", "s", "AB")


def test_a_course_with_no_assignments_exports_its_students(room, teacher, members):
    room.change(published=False)
    assert len(rows_of(teacher.get(room.url("items-csv")))) == 1
    for url in room.url("csv"), room.url("lms-csv", "moodle"):
        assert len(rows_of(teacher.get(url))) == 5


def test_queries_do_not_grow_with_the_class(room, teacher, members):
    urls = [room.url(name) for name in ("exports", "csv", "xlsx", "items-csv")]
    urls += [room.url(name, "canvas") + "?zeros=on&accounts=on" for name in ("lms", "lms-csv")]

    def queries():
        with CaptureQueriesContext(connection) as captured:
            for url in urls:
                assert teacher.get(url).getvalue()
            theirs = "Student,ID,Section,Sheet 1 (7)\nAnn,101,A,\n"
            assert upload(teacher, room.url("fill"), theirs).status_code == 200
        return len(captured)

    before = queries()
    for number in range(3):
        room.problem = make_assignment(room.course, [BEAM, CLASSIFY]).problems.first()
        room.submit(["1", "", ""], enrolment.join(room.course, make_user(f"s{number}")))
    assert queries() == before
