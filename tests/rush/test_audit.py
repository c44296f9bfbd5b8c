"""The trials are worth only what their audit would notice."""

import pytest

from benchmarks.rush import audit
from benchmarks.rush.plans import Answers
from benchmarks.rush.report import percentile
from grader.models import MAX_TRIES, Mark, Submission
from tests.grader.stored import RIGHT, stored_beam, submit


@pytest.mark.django_db(transaction=True)
def test_each_kind_of_fault_is_counted():
    sound, lost, doubled, unmarked, set_aside, wrong = variants = [stored_beam() for _ in range(6)]
    for variant in set(variants) - {lost}:
        submit(variant)
    submit(doubled, token="another")
    Mark.objects.filter(submission__variant__in=[unmarked, set_aside]).delete()
    Submission.objects.filter(variant=set_aside).update(tries=MAX_TRIES)
    Mark.objects.filter(submission__variant=wrong).update(score=0.5)

    assert not audit.faults([(sound.pk, Answers(RIGHT, 1))])
    assert audit.faults([(variant.pk, Answers(RIGHT, 1)) for variant in variants]) == dict.fromkeys(
        ["lost", "doubled", "unmarked", "set aside", "wrongly marked"], 1
    )


def test_what_never_came_counts_as_slowest():
    assert percentile([*range(1, 20), None], 0.95) == 19
    assert percentile([*range(1, 19), None, None], 0.95) == float("inf")
