"""The gradebook, the work behind it and its export."""

import csv
import io
import json
import re
from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone
from django.utils.html import strip_tags

from courses.models import Course, User
from courses.services import attempts, enrolment
from tests.courses.classroom import BEAM, CLASSIFY, make_assignment, make_user, text_of
from tests.courses.diagram_problems import POINT_LOAD


def read_csv(response):
    assert response.content.startswith(b"\xef\xbb\xbf")
    rows = list(csv.reader(io.StringIO(response.content.decode("utf-8-sig"), newline="")))
    return [row[: rows[0].index("Student ID")] for row in rows]


def on_screen(response):
    body = re.search(r"<tbody>(.*)</tbody>", response.content.decode(), re.DOTALL)[1]
    rows = [re.findall(r"<td.*?</td>", row, re.DOTALL) for row in body.split("</tr>")[:-1]]
    return [[strip_tags(cell).strip() for cell in row] for row in rows]


def test_the_screen_and_the_export_agree_and_tell_zero_from_not_attempted(room, teacher):
    enrolment.join(room.course, make_user("s3", first_name="Student", last_name="3"))
    make_assignment(room.course, title="Draft", published=False)
    room.submit([*room.right()[:2], "-1"])
    room.submit(["-1", "-1", "-50"], room.classmate)
    room.submit(room.right(room.teacher), room.teacher)
    assert read_csv(teacher.get(room.url("csv"))) == [
        [
            "Last name",
            "First name",
            "Username",
            "Sheet 1 (out of 10)",
            "Total (out of 10)",
            "Submissions waiting for a mark",
        ],
        ["1", "Student", "student1", "6.67", "6.67", "0"],
        ["2", "Student", "student2", "0", "0", "0"],
        ["3", "Student", "s3", "", "", "0"],
    ]
    for url in (room.url("gradebook"), room.url("assignment-gradebook", room.assignment.pk)):
        assert on_screen(teacher.get(url)) == [["6.67", "6.67"], ["0", "0"], ["–", "–"]]
        assert "attempted3.343.34" in text_of(teacher.get(url))


def test_problems_weigh_as_their_points(room, teacher):
    assignment = make_assignment(room.course, [BEAM, CLASSIFY])
    beam, choice = assignment.problems.all()
    teacher.post(room.url("build", assignment.pk), {f"points-{beam.pk}": "6", f"points-{choice.pk}": "2.5"})
    room.problem = beam
    room.submit([room.right()[0], "", ""])
    room.problem = choice
    room.submit(["indeterminate", "29"])
    headings, scores, _ = read_csv(teacher.get(room.url("assignment-csv", assignment.pk)))
    assert headings[4:6] == ["2. Propped cantilever (out of 2.5)", "Total (out of 8.5)"]
    assert scores[3:6] == ["2", "1.25", "3.25"]


def test_waiting_submissions_are_pointed_out(room, teacher, no_worker):
    room.submit(room.right())
    assert "1 submission is waiting for a mark" in text_of(teacher.get(room.url("gradebook")))
    assert read_csv(teacher.get(room.url("csv")))[1][3:] == ["", "", "1"]


def test_late_answers_are_flagged_and_change_no_score(room, teacher):
    room.submit([room.right()[0], "", ""])
    room.pass_due_date()
    room.submit(room.right())
    room.submit(room.right(room.classmate), room.classmate)
    assert on_screen(teacher.get(room.url("gradebook"))) == [["3.33 late", "3.33"], ["– late", "–"]]
    rows = read_csv(teacher.get(room.url("csv")))[1:]
    assert [row[3:] for row in rows] == [["3.33", "3.33", "0"], ["", "", "0"]]


def test_a_first_choice_is_the_first_to_arrive_not_the_first_stored(room, teacher):
    room.problem = make_assignment(room.course, [CLASSIFY]).problems.get()
    now = timezone.now()
    attempts.submit(room.work(), {"classification": "indeterminate", "Ry(B)": "30"}, "b", now)
    attempts.submit(room.work(), {"classification": "unstable"}, "a", now - timedelta(seconds=1))
    assert on_screen(teacher.get(room.url("gradebook")))[0][-1] == "5"
    assert "Score 5 / 10" in text_of(room.page())


@pytest.mark.parametrize("name", ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", " =1", "a;=1", "a\n=1", "＝1"])
def test_no_name_or_title_becomes_a_formula(room, teacher, name):
    User.objects.filter(username="student1").update(first_name=name, last_name=name, username=name)
    room.change(title=name)
    cells = [cell for row in read_csv(teacher.get(room.url("csv"))) for cell in row]
    assert sum(name in cell.replace("'", "") for cell in cells) == 4
    for piece in (piece for cell in cells for piece in re.split(r"[;\t\n]", cell)):
        assert not piece.strip().startswith(tuple("=+-@＝"))


def test_names_keep_their_letters_and_sort_by_them(room, teacher):
    User.objects.filter(username="student1").update(last_name="Zone")
    User.objects.filter(username="student2").update(last_name='Élève, "二"')
    assert [row[0] for row in read_csv(teacher.get(room.url("csv")))[1:]] == ['Élève, "二"', "Zone"]


def test_the_files_name_is_safe(room, teacher):
    Course.objects.update(title='../CE 201: "Frames"\r\nX: y')
    disposition = teacher.get(room.url("csv"))["Content-Disposition"]
    assert disposition == 'attachment; filename="ce-201-frames-x-y-grades.csv"'


@pytest.mark.parametrize("route", ["gradebook", "csv"])
def test_queries_do_not_grow_with_the_class(room, teacher, route):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            assert teacher.get(room.url(route)).status_code == 200
        return len(captured)

    room.submit(["1", "", ""])
    before = queries()
    for number in range(4):
        room.problem = make_assignment(room.course, [BEAM, CLASSIFY]).problems.first()
        room.submit(["1", "", ""], enrolment.join(room.course, make_user(f"s{number}")))
    assert queries() == before


def test_an_instructor_sees_a_students_numbers_answers_and_every_submission(room, teacher):
    room.submit(["25/2 kN", "", ""])
    room.submit(["<b>twelve</b>", "", ""])
    response = teacher.get(room.url("work", room.student.pk, room.problem.pk))
    assert response.context["variant"].parameters == room.work().variant.parameters
    for words in ("25/2 kN", "<b>twelve</b>", "Not read, no attempt used", f"{room.right()[0]} kN"):
        assert words in text_of(response)


def test_the_instructor_chooses_the_attempt_that_is_drawn(room, teacher):
    room.problem = make_assignment(room.course, [POINT_LOAD], title="Drawn").problems.get()
    for member, value in (room.student, "17.25"), (room.student, "18.75"), (room.classmate, "19.125"):
        room.submit([json.dumps([{"from": 0, "to": 6, "start": value, "end": value, "degree": 0}])], member)
    url = room.url("work", room.student.pk, room.problem.pk)

    def drawn(query):
        return re.search(r'id="drawings".*?</section>', teacher.get(url + query).content.decode(), re.S)[0]

    (link,) = re.findall(r'href="(\?submission=\d+)"', teacher.get(url).content.decode())
    first = drawn(link)
    assert "attempt 1" in first
    assert "17.25" in first
    assert "18.75" not in first
    assert 'class="feedback notes"' in first
    anothers = room.work(room.classmate).variant.submissions.get().pk
    for query in "", "?submission=x", f"?submission={anothers}":
        assert "18.75" in drawn(query)
    assert "?submission=" not in room.page().content.decode()
