"""Parts with few choices, and follow-through, beside hints. Each of the two parts is worth a half."""

from datetime import UTC, datetime

import pytest

from courses.models import Hint
from courses.services.deductions import charged, counted_share

SCORES = {"correct": 1, "follow-through": 0.5, "wrong": 0, "blank": 0}


def at(hour):
    return datetime(2030, 1, 1, hour, tzinfo=UTC)


def attempt(hour, choice, number):
    def part(verdict, once):
        followed = float(verdict == "follow-through")
        marks = {"verdict": verdict, "score": SCORES[verdict], "followed": followed}
        return marks | {"weight": 1, "first_attempt_only": once}

    return at(hour), {"choice": part(choice, True), "number": part(number, False)}


@pytest.mark.parametrize(
    ("before", "shows", "cost", "share"),
    [
        (("blank", "correct"), [], 10, 0.9),  # the choice is not passed back to the attempt that paid nothing
        (("blank", "correct"), ["choice"], 10, 0.5),
        (("wrong", "wrong"), [], 10, 0.4),
        (("correct", "wrong"), ["choice"], 10, 0.9),
        (("blank", "follow-through"), ["number"], 10, 0.5 + 0.4 - 0.1),
        (("wrong", "wrong"), [], 100, 0),
    ],
)
def test_right_answers_after_a_hint(before, shows, cost, share):
    attempts = [attempt(1, *before), attempt(3, "correct", "correct")]
    hints = [Hint(step=1, cost=cost, shows=shows, uncovered_at=at(2))]
    assert counted_share(charged(attempts, hints, 0.8), 0.8) == pytest.approx(share)
