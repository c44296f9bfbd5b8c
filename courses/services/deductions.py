"""What hints and lateness take from the marks of one variant.

A hint bears only on the attempts that arrive after it. It takes its cost from each of them, and a part
whose answer it shows can keep the marks that it had earned by then, but gain no more.
A late attempt loses a share of what it would have scored.
"""

from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from typing import NamedTuple

from courses.models import Hint
from grader.results import Verdict
from grader.scores import MarkedParts, counted_attempt, part_score
from problems.parts import Part

Marked = tuple[datetime, MarkedParts]  # an attempt: when it arrived, and its marks
Penalties = Sequence[tuple[datetime, float]]  # as in `Terms.penalties`


class Charged(NamedTuple):
    parts: MarkedParts  # with those that a hint had shown held back
    cost: float  # as a share of the problem's points
    penalty: float = 0  # as a share of its score


class Counted(NamedTuple):
    """The attempt that counts."""

    share: float  # from 0 to 1, less what hints and lateness take
    parts: MarkedParts
    hinted: bool


def shown_before(moment: datetime, hints: Iterable[Hint]) -> set[str]:
    return {key for hint in hints if hint.uncovered_at < moment for key in hint.shows}


def penalty_at(arrival: datetime, penalties: Penalties) -> float:
    return max((share for start, share in penalties if arrival > start), default=0)


def charged(
    attempts: Sequence[Marked], hints: Sequence[Hint], follow_through: float, penalties: Penalties = ()
) -> list[Charged]:
    if not hints:
        return [Charged(parts, 0, penalty_at(arrival, penalties)) for arrival, parts in attempts]
    best: dict[str, float] = {}
    found, ever_shown = [], {key for hint in hints for key in hint.shows}
    for arrival, parts in attempts:
        shown, kept = shown_before(arrival, hints), dict(parts)
        for key in ever_shown & parts.keys():
            part = parts[key]
            earned = part_score(part, follow_through)
            if key in shown:
                kept[key] = {**part, "score": min(earned, best.get(key, 0)), "followed": 0}
            else:
                best[key] = max(earned, best.get(key, 0))
        cost = sum(hint.cost for hint in hints if hint.uncovered_at < arrival) / 100
        found.append(Charged(kept, cost, penalty_at(arrival, penalties)))
    return found


def counted(attempts: Sequence[Charged], follow_through: float, last: bool = False) -> Counted | None:
    """The best, or the `last`. None with no attempts.

    Those before a hint or a deadline are scored as if what follows it were not there.
    """
    ends = {(each.cost, each.penalty): end for end, each in enumerate(attempts, 1)}
    best = None
    for (cost, penalty), end in ends.items():
        if end == len(attempts) or not last:
            score, parts = counted_attempt([each.parts for each in attempts[:end]], follow_through, last)
            share = max(score - cost, 0) * (1 - penalty)
            if not best or share >= best.share:
                best = Counted(share, parts, cost > 0)
    return best


def counted_share(attempts: Sequence[Charged], follow_through: float, last: bool = False) -> float | None:
    best = counted(attempts, follow_through, last)
    return best.share if best else None


def best_possible_share(
    parts: Iterable[Part], attempts: Sequence[Marked], hints: Sequence[Hint], follow_through: float
) -> float:
    """What the variant would score if every part were answered rightly next."""
    right = {"verdict": Verdict.CORRECT, "score": 1, "followed": 0, "first_attempt_only": False}
    perfect = {part.key: right | {"weight": part.points} for part in parts}
    last = datetime.max.replace(tzinfo=UTC)
    return counted_share(charged([*attempts, (last, perfect)], hints, follow_through), follow_through) or 0
