"""The demo's logins: an instructor and three students."""

from functools import cache

from django.contrib.auth.hashers import check_password, make_password
from django.db import transaction
from django.utils.crypto import salted_hmac

from courses.demo.course import build_course
from courses.models import Role, User

_ACCOUNTS = [
    (Role.INSTRUCTOR, "instructor", "Demo", "Instructor"),
    *((Role.STUDENT, f"student{number}", "Student", str(number)) for number in (1, 2, 3)),
]


def ensure_demo() -> list[tuple[str, str, str]]:
    """Make the demo course unless it is there. Gives each account's role, username and password."""
    with transaction.atomic():
        hashed = cache(make_password)
        instructor, *students = users = [
            User.objects.filter(username__iexact=username).first()
            or User.objects.create(
                username=username,
                first_name=first_name,
                last_name=last_name,
                is_instructor=role == Role.INSTRUCTOR,
                password=hashed(_password(role)),
            )
            for role, username, first_name, last_name in _ACCOUNTS
        ]
        if not instructor.memberships.exists():
            build_course(instructor, students)
    unchanged = cache(check_password)
    return [
        (
            role.value,
            user.username,
            _password(role) if unchanged(_password(role), user.password) else "(changed)",
        )
        for (role, *_), user in zip(_ACCOUNTS, users, strict=True)
    ]


def _password(role: Role) -> str:
    """The same at every start, and different on every installation."""
    return "demo-" + salted_hmac("courses.demo", role.value, algorithm="sha256").hexdigest()[:8]
