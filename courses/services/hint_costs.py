"""What hints take from the marks of one variant.

A hint bears only on the attempts that arrive after it. It takes its cost from each of them, and a part
whose answer it shows can keep the marks that it had earned by then, but gain no more.
"""

from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from typing import NamedTuple

from courses.models import Hint
from grader.results import Verdict
from grader.scores import MarkedParts, counted_score
from problems.parts import Part

Marked = tuple[datetime, MarkedParts]  # an attempt: when it arrived, and its marks


class Charged(NamedTuple):
    parts: MarkedParts  # with those that a hint had shown held back
    cost: float  # as a share of the problem's points


def shown_before(moment: datetime, hints: Iterable[Hint]) -> set[str]:
    return {key for hint in hints if hint.uncovered_at < moment for key in hint.shows}


def charged(attempts: Sequence[Marked], hints: Sequence[Hint], follow_through: float) -> list[Charged]:
    if not hints:
        return [Charged(parts, 0) for _, parts in attempts]
    best: dict[str, float] = {}
    found = []
    for arrival, parts in attempts:
        shown, kept = shown_before(arrival, hints), dict(parts)
        for key, part in parts.items():
            earned = counted_score([{key: part}], follow_through) or 0
            if key in shown:
                kept[key] = {**part, "score": min(earned, best.get(key, 0)), "followed": 0}
            else:
                best[key] = max(earned, best.get(key, 0))
        found.append(Charged(kept, sum(hint.cost for hint in hints if hint.uncovered_at < arrival) / 100))
    return found


def counted_share(attempts: Sequence[Charged], follow_through: float) -> float | None:
    """From 0 to 1, or None with no attempts. Those before a hint are scored as if it were not there."""
    last_at_each_cost = {attempt.cost: index for index, attempt in enumerate(attempts, 1)}
    shares = [
        max((counted_score([each.parts for each in attempts[:last]], follow_through) or 0) - cost, 0)
        for cost, last in last_at_each_cost.items()
    ]
    return max(shares, default=None)


def best_possible_share(
    parts: Iterable[Part], attempts: Sequence[Marked], hints: Sequence[Hint], follow_through: float
) -> float:
    """What the variant would score if every part were answered rightly next."""
    right = {"verdict": Verdict.CORRECT, "score": 1, "followed": 0, "first_attempt_only": False}
    perfect = {part.key: right | {"weight": part.points} for part in parts}
    last = datetime.max.replace(tzinfo=UTC)
    return counted_share(charged([*attempts, (last, perfect)], hints, follow_through), follow_through) or 0
