"""Class lists, and importing them as an instructor does."""

from django.core.files.uploadedfile import SimpleUploadedFile

from courses.services import enrolment
from courses.services.people import importing, planning
from courses.services.people.plans import Dropping
from tests.courses.classroom import client_for, make_user

HEADER = "First name,Last name,Student ID,Email,Section\n"
ANN = "Ann,Lee,00123,ann@example.edu,Lab 1\n"
ZOE = "Zoë,Müller,00456,zoe@example.edu,Lab 1\n"
RAJ = "Raj,Patel,00789,raj@example.edu,Lab 2\n"
CLASS = HEADER + ANN + ZOE + RAJ


def load(room, text, dropping=Dropping.NOBODY):
    """Returns what the instructor is told."""
    sent = importing.upload(room.course, "class.csv", text.encode())
    return importing.confirm(sent, planning.plan(room.course, importing.roster_of(sent)).digest, dropping)


def preview(room, text):
    file = SimpleUploadedFile("class.csv", text if isinstance(text, bytes) else text.encode())
    return client_for(room.teacher).post(room.url("roster-upload"), {"file": file}, follow=True)


def confirm(room, shown, **fields):
    fields["digest"] = shown.context["plan"].digest
    return client_for(room.teacher).post(shown.request["PATH_INFO"], fields, follow=True)


def join(room, username, number="", **fields):
    return enrolment.join(room.course, make_user(username, **fields), number)


def numbered(room, number):
    return room.course.all_students().get(student_number=number)


def sections_of(student):
    return [section.name for section in student.sections.all()]


def stored(room):
    """All that an import could change."""
    members = room.course.memberships.order_by("pk", "sections")
    return list(members.values()), list(members.values_list("sections")), list(room.course.sections.values())
