from importlib import import_module
from types import SimpleNamespace

from django.apps import apps
from django.db import connection
from django.utils import timezone

from grader.models import Mark, Submission
from grader.scores import parts_in
from problems.models import StoredVariant
from problems.problem import read_problem
from problems.store import publish
from tests.courses.classroom import FIXED

SCORED = {"verdict": "partial", "score": 1 / 3, "followed": 0.1, "weight": 2, "first_attempt_only": False}


def store_marks(count):
    version, now = publish(read_problem(FIXED, "problem.yaml")), timezone.now()
    variant = StoredVariant.objects.create(version=version, seed=0, parameters={})
    submissions = Submission.objects.bulk_create(
        Submission(variant=variant, answers={}, received_at=now, token=n) for n in range(count)
    )
    Mark.objects.bulk_create(
        Mark(submission=each, score=0, parts={f"part {n}": SCORED | {"feedback": "Nearly."}}, marked_at=now)
        for n, each in enumerate(submissions)
    )


def digested():
    return [parts_in(digest) for digest in Mark.objects.order_by("pk").values_list("digest", flat=True)]


def test_a_digest_is_written_with_the_parts(db):
    store_marks(1)
    assert digested() == [{"part 0": SCORED}]
    mark = Mark.objects.get()
    mark.parts = {"other": SCORED}
    mark.save()
    assert digested() == [{"other": SCORED}]


def test_the_migration_digests_every_earlier_mark(db):
    migration = import_module("grader.migrations.0006_digest_earlier_marks")
    store_marks(count := migration.BATCH + 1)
    Mark.objects.update(digest="")
    migration.digest_marks(apps, SimpleNamespace(connection=connection))
    assert digested() == [{f"part {n}": SCORED} for n in range(count)]
