"""The score that counts, over a student's attempts at one variant."""

from collections.abc import Mapping, Sequence
from math import fsum
from typing import Any

from grader.results import Verdict

MarkedParts = Mapping[str, Mapping[str, Any]]  # as in `Mark.parts`


def counted_score(attempts: Sequence[MarkedParts]) -> float | None:
    """From 0 to 1, given the marked attempts in the order of their arrival. None if there are none.

    The best attempt counts, but a part with few choices counts as it was first answered.
    """
    settled: dict[str, float] = {}
    for parts in attempts:
        for key, part in parts.items():
            if part["first_attempt_only"] and part["verdict"] != Verdict.BLANK:
                settled.setdefault(key, part["score"])
    return max((_score(parts, settled) for parts in attempts), default=None)


def _score(parts: MarkedParts, settled: Mapping[str, float]) -> float:
    total = fsum([part["weight"] for part in parts.values()])
    earned = fsum([part["weight"] * settled.get(key, part["score"]) for key, part in parts.items()])
    return earned / total if total else 0.0
