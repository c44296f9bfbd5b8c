"""Each release's database and backup, in the folders here, still open and give what that release gave."""

import gzip
import io
import json
from datetime import datetime
from pathlib import Path

import pytest
from django.conf import global_settings
from django.core.management import call_command
from django.test import Client

from courses.models import Course, Query, Role, Work
from freebody.backups.restoring import restore
from freebody.backups.saving import save
from grader.models import Mark
from grader.tasks import mark_for
from tests.courses.classroom import PASSWORD
from tests.freebody.backups.databases import sqlite_url, using
from tests.freebody.released.observing import observe

HERE = Path(__file__).parent
STAFF_PAGES = ["", "gradebook/", "statistics/", "students/", "queries/", "studio/", "exports/", "items.csv"]


def releases(file):
    return sorted(path.parent.name for path in HERE.glob(f"*/{file}"))


@pytest.fixture
def record(release, clock, settings):
    """The clock is put back to when it was made, since scores and pages depend on the time."""
    recorded = json.loads((HERE / release / "record.json").read_text())
    clock.set(datetime.fromisoformat(recorded["at"]))
    settings.PASSWORD_HASHERS = global_settings.PASSWORD_HASHERS
    return recorded


@pytest.fixture
def database(release, tmp_path, new_database):
    path = tmp_path / "freebody.sqlite3"
    path.write_bytes(gzip.decompress((HERE / release / "freebody.sqlite3.gz").read_bytes()))
    with using(sqlite_url(path)):
        yield


@pytest.mark.parametrize("release", releases("freebody.sqlite3.gz"))
def test_a_database_migrates(database, record):
    call_command("migrate", verbosity=0)
    check_grades(record)
    check_pages()


@pytest.mark.parametrize("kind", ["sqlite", "postgresql"])
@pytest.mark.parametrize("release", releases("site.backup"))
def test_a_backup_restores(release, record, new_database, kind):
    with using(new_database(kind)), (HERE / release / "site.backup").open("rb") as file:
        restore(file)
        check_grades(record)
        check_pages()


@pytest.mark.parametrize(("release", "kind"), [("first", "sqlite"), ("first", "postgresql")])
def test_a_backup_at_earlier_migrations_restores_where_the_site_has_started(
    database, record, new_database, kind
):
    save(file := io.BytesIO())
    with using(new_database(kind)):
        call_command("migrate", verbosity=0)
        restore(io.BytesIO(file.getvalue()))
        check_grades(record)


def check_grades(record):
    now = observe()
    assert now["submissions"] == record["submissions"]
    assert now["problems"] == record["problems"]
    for course, rows in record["gradebooks"].items():  # a later release may add columns at the end
        assert [row[: len(rows[0])] for row in now["gradebooks"][course]] == rows
    for mark in Mark.objects.all():
        assert mark_for(mark.submission).score == pytest.approx(mark.score)


def check_pages():
    course = Course.objects.get(title="Statics")
    home, assignments = (
        course.get_absolute_url(),
        [each.get_absolute_url() for each in course.assignments.all()],
    )
    work = Work.objects.filter(member__course=course, member__role=Role.STUDENT)
    for_staff = [
        *(home + page for page in STAFF_PAGES),
        *(url + page for url in assignments for page in ("", "gradebook/", "extensions/")),
        *(f"{home}students/{each.member_id}/problems/{each.problem_id}/" for each in work),
        *(f"{home}studio/{draft.pk}/" for draft in course.drafts.all()),
        *(query.get_absolute_url() for query in Query.objects.all()),
    ]
    own = [each.problem.get_absolute_url() for each in work.filter(member__user__username="student1")]
    for username, pages in {"teacher": for_staff, "student1": [home, *assignments, *own]}.items():
        client = Client()
        assert client.post("/login/", {"username": username, "password": PASSWORD}).status_code == 302
        assert {page: client.get(page).status_code for page in pages} == dict.fromkeys(pages, 200)
