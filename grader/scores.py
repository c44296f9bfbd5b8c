"""The score that counts, over a student's attempts at one variant."""

from collections.abc import Iterable
from math import fsum

from grader.models import Submission
from grader.results import Verdict


def counted_score(submissions: Iterable[Submission]) -> float | None:
    """From 0 to 1, or None if nothing is marked yet. Unreadable and waiting submissions are passed over.

    The best attempt counts, but a part with few choices counts as it was first answered. This solves nothing,
    and makes no query if the submissions, in any order, were fetched with `select_related("mark")`.
    """
    marked = sorted((each for each in submissions if each.marked), key=lambda s: (s.received_at, s.pk))
    if not marked:
        return None
    attempts = [submission.mark.parts for submission in marked]
    settled: dict[str, float] = {}
    for parts in attempts:
        for key, part in parts.items():
            if part["first_attempt_only"] and part["verdict"] != Verdict.BLANK:
                settled.setdefault(key, part["score"])
    return max(_score(parts, settled) for parts in attempts)


def _score(parts: dict[str, dict], settled: dict[str, float]) -> float:
    total = fsum(part["weight"] for part in parts.values())
    earned = fsum(part["weight"] * settled.get(key, part["score"]) for key, part in parts.items())
    return earned / total if total else 0.0
