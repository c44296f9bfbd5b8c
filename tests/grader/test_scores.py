from datetime import timedelta

import pytest
from django.utils import timezone

from grader.models import Mark
from grader.scores import counted_score
from tests.grader.stored import RIGHT, stored_beam, submit

pytestmark = pytest.mark.django_db(transaction=True)

# The parts weigh 2, 1 and 1; the last is a choice.
A, B, CHOICE = ({key: text} for key, text in RIGHT.items())
BAD_CHOICE = {"classification": "unstable"}


def attempts(*answers):
    variant, start = stored_beam(), timezone.now()
    for number, each in enumerate(answers):
        submit(variant, each, token=str(number), received_at=start + timedelta(minutes=number))
    return [mark.parts for mark in Mark.objects.order_by("submission__received_at")]


@pytest.mark.parametrize(
    ("answers", "score"),
    [
        pytest.param([], None, id="not attempted"),
        pytest.param([RIGHT | {"Ry(A)": "eight-ish"}], None, id="only unreadable"),
        pytest.param([BAD_CHOICE], 0, id="zero is a score"),
        pytest.param([B, RIGHT, B], 1, id="the best attempt"),
        pytest.param([A, B], 2 / 4, id="attempts are not pooled"),
        pytest.param([BAD_CHOICE, RIGHT], 3 / 4, id="a second guess earns nothing"),
        pytest.param([CHOICE, A | B | BAD_CHOICE], 1, id="a first right choice stays right"),
        pytest.param([A, RIGHT], 1, id="a blank choice is not used up"),
        pytest.param([BAD_CHOICE | {"Ry(A)": "eight-ish"}, RIGHT], 1, id="nor is one in unreadable work"),
    ],
)
def test_the_counted_score(answers, score):
    assert counted_score(attempts(*answers)) == score
