"""Searching and editing the class list, and its sections."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.courses.classroom import Classroom, text_of
from tests.courses.people.lists import CLASS, HEADER, join, load, numbered, sections_of


def found(room, teacher, **query):
    return [student.name for student, _ in teacher.get(room.url("students"), query).context["rows"]]


def act(room, teacher, action, *students, **fields):
    fields |= {"action": action, "student": [student.pk for student in students]}
    return teacher.post(room.url("students"), fields, follow=True)


def test_searching_and_filtering(room, teacher):
    load(room, CLASS)
    lab = room.course.sections.get(name="Lab 1")
    assert found(room, teacher, q="MULLER zoe") == found(room, teacher, q="456") == ["Zoë Müller"]
    assert found(room, teacher, section=lab.pk) == ["Ann Lee", "Zoë Müller"]
    assert found(room, teacher, section="none") == ["Student 1", "Student 2"]
    assert found(room, teacher, status="waiting") == ["Ann Lee", "Zoë Müller", "Raj Patel"]
    assert found(room, teacher, q="roster") == []
    assert len(found(room, teacher, status="x", section="x", page="x", q="\0")) == 5


def test_a_larger_class_takes_pages_and_no_more_queries(room, teacher):
    counts = []
    for size in (3, 150):
        load(room, HEADER + "".join(f"A,B{n:03},{n + 100},s{n}@x.edu,Lab\n" for n in range(size)))
        with CaptureQueriesContext(connection) as queries:
            teacher.get(room.url("students"))
        counts.append(len(queries))
    assert counts[0] == counts[1]
    assert found(room, teacher, page=2, status="waiting") == [f"A B{n}" for n in range(100, 150)]


def test_dropping_and_restoring(room, teacher):
    room.submit(room.right())
    assert "Student 1 is dropped" in text_of(act(room, teacher, "drop", room.student))
    assert found(room, teacher, status="dropped") == ["Student 1"]
    assert room.page().status_code == 403
    act(room, teacher, "restore", room.student)
    assert room.page().status_code == 200
    assert room.work().variant.submissions.count() == 1


def test_staff_and_other_courses_are_out_of_reach(room, teacher):
    elsewhere = Classroom.make("-elsewhere")
    assert "Tick at least one" in text_of(act(room, teacher, "drop", room.teacher, elsewhere.student))
    foreign = elsewhere.course.sections.create(name="Lab")
    assert act(room, teacher, "add", room.student, to=foreign.pk).status_code == 404
    assert teacher.post(room.url("edit-section", foreign.pk), {"delete": ""}).status_code == 404
    load(elsewhere, CLASS)
    assert (
        teacher.get(room.url("roster-preview", elsewhere.course.roster_uploads.get().pk)).status_code == 404
    )


def test_a_student_added_by_hand_is_matched_as_a_rosters_row_is(room, teacher):
    bo = join(room, "bo", "42")
    teacher.post(room.url("add-student"), {"first_name": "Bo", "last_name": "Kim", "student_number": "0042"})
    assert (numbered(room, "0042").pk, numbered(room, "0042").name) == (bo.pk, "Bo Kim")


@pytest.mark.parametrize(
    ("fields", "why"),
    [
        ({}, "Give a name, an id or an email"),
        ({"student_number": "00123"}, "belongs to Ann Lee"),
        ({"email": "ANN@example.edu"}, "belongs to Ann Lee"),
        ({"email": "ann"}, "valid email"),
    ],
)
def test_details_that_cannot_be_stored_are_shown_again_with_the_cause(room, teacher, fields, why):
    load(room, CLASS)
    for url in (room.url("add-student"), room.url("edit-student", room.student.pk)):
        reply = teacher.post(url, fields)
        assert why in text_of(reply)
        assert all(f'value="{text}"' in reply.content.decode() for text in fields.values())
    assert room.course.students().exclude(listed_at=None).count() == 3


def test_editing_changes_the_list_and_not_the_account(room, teacher):
    fields = {"first_name": "Sam", "last_name": "Roe", "student_number": "007"}
    teacher.post(room.url("edit-student", room.student.pk), fields)
    assert (numbered(room, "007").name, numbered(room, "007").user.name) == ("Sam Roe", "Student 1")


def test_someone_who_was_only_put_in_a_section_is_still_matched_later(room, teacher):
    ann, extra = join(room, "ann", "123", first_name="Annie"), room.course.sections.create(name="Extra time")
    fields = {"first_name": "Annie", "student_number": "123", "sections": [extra.pk]}
    teacher.post(room.url("edit-student", ann.pk), fields)
    assert "1 matched" in load(room, CLASS)
    assert sections_of(ann) == ["Extra time", "Lab 1"]


def test_sections_are_added_filled_renamed_and_deleted(room, teacher):
    for name in ("A", "B"):
        teacher.post(room.url("sections"), {"name": name})
    assert "already a section named" in text_of(teacher.post(room.url("sections"), {"name": "a"}))
    a, b = room.course.sections.all()
    for action, section, after in (("add", a, "A"), ("add", b, "AB"), ("remove", a, "B"), ("move", a, "A")):
        act(room, teacher, action, room.student, room.classmate, to=section.pk)
        assert sections_of(room.student) == sections_of(room.classmate) == list(after)
    url = room.url("edit-section", a.pk)
    assert "Monday2 students" in text_of(teacher.post(url, {"name": "Monday"}, follow=True))

    extension = room.assignment.extensions.create(section=a, extra_minutes=5, by=room.teacher.user)
    assert "has an extension on “Sheet 1”" in text_of(teacher.post(url, {"delete": ""}, follow=True))
    extension.delete()
    teacher.post(url, {"delete": ""})
    assert (list(room.course.sections.all()), room.course.students().count()) == ([b], 2)
