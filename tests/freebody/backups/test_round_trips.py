"""What is saved comes back, on either database."""

import gzip
import io
import json
from datetime import UTC, datetime

import pytest
from django.apps import apps
from django.db import connection
from django.db.models import Max

from courses.models import Course, Draft, Membership, Query, SavedAnswers, Upload, User, Work
from freebody.backups import contents, saving
from freebody.backups.errors import BackupError
from freebody.backups.restoring import restore
from grader.models import Mark, Submission
from tests.courses.classroom import Classroom
from tests.freebody.backups.databases import connect, everything, history_models, sqlite_url, using
from tests.freebody.released.observing import gradebook_csv
from tests.freebody.released.population import ELSEWHERE, ODD

AWKWARD = {"z": 0.1 + 0.2, "a": [5e-324, 1e22, -0.0, 1.0, 1, 2**70, float("inf")], "m": "\0\ud800" + ODD}
MOMENT = datetime(2031, 3, 30, 1, 2, 3, 999_999, UTC)


def saved(course=None):
    saving.save(file := io.BytesIO(), course)
    return io.BytesIO(file.getvalue())


def lines_of(file):
    return [json.loads(line) for line in gzip.decompress(file.getvalue()).splitlines()]


def csv_of(course_id):
    return gradebook_csv(Course.objects.get(pk=course_id))


def test_no_model_is_left_out(site):
    """A new model needs a line in `contents.PARENTS` or `SHARED`, and a row in `population`."""
    labels = {model._meta.label_lower for model in history_models()} - set(contents.LEFT_OUT)
    assert set(contents.tables_of(apps)) == labels
    assert {contents.COURSE, *contents.PARENTS, *contents.SHARED} == labels
    assert {label for label, rows in site.rows.items() if rows} == labels


@pytest.mark.parametrize("kind", ["sqlite", "postgresql"])
def test_a_site_goes_to_another_database_and_back(site, copy, new_database, kind):
    SavedAnswers.objects.update(entries=AWKWARD, saved_at=MOMENT)
    Query.objects.update(answer=ODD)
    Work.objects.filter(pk=1).update(kept_share=1 / 3)
    gradebook = csv_of(site.course)
    rows, there = everything(), saved()
    with using(new_database(kind)):
        restore(there)
        assert connection.vendor == kind
        assert everything() == rows
        back, one_course = saved(), saved(site.course)
        assert csv_of(site.course) == gradebook

        last = Submission.objects.aggregate(last=Max("pk"))["last"]
        room = Classroom.make("-new")  # which needs an unused id in each of a dozen tables
        room.submit(room.right())
        assert Mark.objects.get(submission__gt=last).score == 1
    assert lines_of(one_course)[1:] == lines_of(saved(site.course))[1:]
    with using(new_database()):
        restore(back)
        assert everything() == rows
        assert repr(SavedAnswers.objects.values_list("entries", "saved_at")[0]) == repr((AWKWARD, MOMENT))
        assert Query.objects.get().answer == ODD
        assert csv_of(site.course) == gradebook


def test_a_course_comes_with_all_its_history_and_nothing_of_another(site, copy, new_database):
    file, other_file = saved(site.course), saved(site.other_course)
    assert ELSEWHERE.encode() not in gzip.decompress(file.getvalue())
    gradebook = csv_of(site.course)
    with using(new_database()):
        restore(file)
        own = everything()
        assert csv_of(site.course) == gradebook
        assert Membership.objects.filter(user__username="student2").count() == 1
    with using(new_database()):
        restore(other_file)
        others = everything()
        names = {"student2", *(name + ELSEWHERE for name in ("teacher", "student1", "student2"))}
        assert set(User.objects.values_list("username", flat=True)) == names
    for label, rows in site.rows.items():
        # An invitation to create courses belongs to none.
        of_courses = {pk: row for pk, row in rows.items() if "'purpose': 'colleague'" not in row}
        assert own[label] | others[label] == of_courses
        if label not in ("courses.user", "problems.problemversion"):
            assert not own[label].keys() & others[label].keys()


def test_a_course_that_could_not_be_restored_alone_is_refused(site, copy):
    Upload.objects.exclude(draft=None).update(draft=Draft.objects.get(course=site.other_course))
    with pytest.raises(BackupError, match=r"draft of a row of courses\.upload lies outside"):
        saved(site.course)


@pytest.mark.parametrize("kind", ["sqlite", "postgresql"])
def test_writes_during_a_backup_go_through_and_are_not_in_it(site, copy, new_database, kind):
    url = sqlite_url(copy) if kind == "sqlite" else new_database(kind)

    class Busy(io.BytesIO):
        """Someone commits whenever the backup writes, which it first does before reading any table."""

        commits = 0

        def write(self, data):
            with writer.cursor() as cursor:
                cursor.execute("UPDATE grader_submission SET tries = tries + 1")
            self.commits += 1
            return super().write(data)

    with using(url):
        if kind != "sqlite":
            restore(io.BytesIO(site.backup))
        writer = connect(url)
        saving.save(file := Busy())
        writer.close()
        assert Submission.objects.earliest("pk").tries >= file.commits > 0
    assert lines_of(file)[1:] == lines_of(io.BytesIO(site.backup))[1:]
