"""A class with one student in each state, and ways to read what is exported."""

import csv
import io

from django.core.files.uploadedfile import SimpleUploadedFile

from courses.services import enrolment, overrides
from tests.courses.classroom import make_user


def rows_of(response, encoding="utf-8-sig", separator=","):
    assert response.status_code == 200
    assert response["Content-Disposition"].startswith("attachment")
    text = response.getvalue().decode(encoding)
    return list(csv.reader(io.StringIO(text, newline=""), delimiter=separator))


def records_of(response):
    header, *rows = rows_of(response)
    return [dict(zip(header, row, strict=True)) for row in rows]


def update(member, **fields):
    for name, value in fields.items():
        setattr(member, name, value)
    member.save()


def grade(room):
    """Ann has two parts of three right, Bo none, Cy has not tried, and Di is excused."""
    others = [enrolment.join(room.course, make_user(f"student{number}")) for number in (3, 4)]
    members = [room.student, room.classmate, *others]
    names = ("Ann", "Abé"), ("Bo", "Berg"), ("Cy", "Cole"), ("Di", "Dunn")
    for number, (member, (first, last)) in enumerate(zip(members, names, strict=True), start=1):
        login = first.lower()
        ids = {"student_number": f"007{number}", "lms_username": login, "lms_id": f"10{number}"}
        update(member, first_name=first, last_name=last, email=f"{login}@example.edu", **ids)
    room.course.sections.create(name="Lab A").members.set(members[:2])
    room.submit([*room.right()[:2], "-1"])
    room.submit(["-1", "-1", "-50"], room.classmate)
    overrides.excuse(room.assignment, members[3], "Ill", room.teacher.user)
    return members


def upload(client, url, content, **fields):
    data = content.encode() if isinstance(content, str) else content
    return client.post(url, {"file": SimpleUploadedFile("grades.csv", data), **fields})


def choices_in(preview):
    """What the preview's form would send."""
    form, sent = preview.context["form"], preview.context["upload"]
    fields = {field.name: field.value() for field in form if field.value()}
    return fields | {"packed": sent.packed, "system": sent.theirs.system.slug, "previewed": form.summary}


def filled(client, url, content, **choices):
    preview = upload(client, url, content)
    if choices:
        preview = client.post(url, choices_in(preview) | choices)
    return client.post(url, choices_in(preview) | {"download": "1"})
