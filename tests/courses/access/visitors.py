"""People at the door: what they type, and the links that they are given."""

import re
import threading

from django.core import mail
from django.test import Client
from django.utils import timezone

from courses.models import Role
from courses.services.people import rows
from tests.courses.classroom import PASSWORD

NEW_PASSWORD = "quite another phrase"
RESETTING = {"new_password1": NEW_PASSWORD, "new_password2": NEW_PASSWORD}


def newcomer(username, **fields):
    return {"first_name": "New", "username": username, "password1": PASSWORD, "password2": PASSWORD, **fields}


def browser(address="192.0.2.1"):
    """It has opened the sign-in page, and so has its own cookie."""
    client = Client(REMOTE_ADDR=address)
    client.get("/login/")
    return client


def sign_in(client, username, password=PASSWORD, **fields):
    return client.post("/login/", {"username": username, "password": password, **fields})


def listed(course, number, **fields):
    """A row of the class list, with no account."""
    user = rows.placeholder()
    user.save()
    details = {"first_name": "Listed", "last_name": number, "email": f"{number}@example.edu"} | fields
    return course.memberships.create(
        user=user, role=Role.STUDENT, student_number=number, listed_at=timezone.now(), **details
    )


def links_in(text):
    return re.findall(r"/link/\w+/", text if isinstance(text, str) else text.content.decode())


def sent():
    """Every email so far, once sending has finished."""
    for thread in threading.enumerate():
        if thread.name == "mail":
            thread.join()
    return mail.outbox
