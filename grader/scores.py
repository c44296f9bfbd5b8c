"""The score that counts, over a student's attempts at one variant."""

import json
from collections.abc import Mapping, Sequence
from math import fsum
from operator import itemgetter
from typing import Any

from pydantic_core import from_json  # three times as fast as json.loads

from grader.results import FOLLOW_THROUGH_SHARE, Verdict

MarkedParts = Mapping[str, Mapping[str, Any]]  # as in `Mark.parts`


def digest_of(parts: MarkedParts) -> str:
    """All that scoring needs of a mark. Without the feedback it is short, and often that of other marks."""
    scored = {
        key: [part["verdict"], part["score"], part["followed"], part["weight"], part["first_attempt_only"]]
        for key, part in parts.items()
    }
    return json.dumps(scored, separators=(",", ":"))


def parts_in(digest: str) -> MarkedParts:
    """They score exactly as those that it was made of."""
    return {
        key: {"verdict": verdict, "score": score, "followed": f, "weight": w, "first_attempt_only": once}
        for key, (verdict, score, f, w, once) in from_json(digest).items()
    }


def score_alone(digest: str, follow_through: float) -> float | None:
    """As `counted_score` of that one attempt, but quicker. None if earlier attempts could bear on it."""
    extra, weights, earned = follow_through - FOLLOW_THROUGH_SHARE, [], []
    for _, score, followed, weight, first_attempt_only in from_json(digest).values():
        if first_attempt_only:
            return None
        weights.append(weight)
        earned.append(weight * (score + extra * followed))
    return fsum(earned) / total if (total := fsum(weights)) else 0.0


def counted_score(
    attempts: Sequence[MarkedParts], follow_through: float = FOLLOW_THROUGH_SHARE, last: bool = False
) -> float | None:
    """From 0 to 1, given the marked attempts in the order of their arrival. None if there are none.

    The best attempt counts, or the `last`, but a part with few choices counts as it was first answered.
    `follow_through` is the share of its marks that such an answer earns.
    """
    return counted_attempt(attempts, follow_through, last)[0] if attempts else None


def counted_attempt(
    attempts: Sequence[MarkedParts], follow_through: float, last: bool
) -> tuple[float, MarkedParts]:
    """The `counted_score` of one attempt or more, and the marks that make it. Of equals, the later."""
    settled = {
        key: {**part, "followed": 0}
        for parts in reversed(attempts)
        for key, part in parts.items()
        if part["first_attempt_only"] and part["verdict"] != Verdict.BLANK
    }
    candidates = attempts[-1:] if last else attempts[::-1]
    if settled:
        candidates = [{key: settled.get(key, part) for key, part in parts.items()} for parts in candidates]
    return max([(_score(parts, follow_through), parts) for parts in candidates], key=itemgetter(0))


def part_score(part: Mapping[str, Any], follow_through: float) -> float:
    return part["score"] + (follow_through - FOLLOW_THROUGH_SHARE) * part["followed"]


def _score(parts: MarkedParts, follow_through: float) -> float:
    total = fsum([part["weight"] for part in parts.values()])
    earned = fsum([part["weight"] * part_score(part, follow_through) for part in parts.values()])
    return earned / total if total else 0.0
