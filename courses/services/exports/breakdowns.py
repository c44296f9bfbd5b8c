"""The attempt behind each score, part by part."""

from collections.abc import Sequence
from math import fsum
from typing import NamedTuple

from courses.models import AssignedProblem
from courses.services.deductions import Charged, Penalties, charged
from courses.services.records import Outline, outlines
from courses.services.terms import Members, Timetable
from grader.models import Status
from grader.results import FOLLOW_THROUGH_SHARE, Verdict
from grader.scores import MarkedParts, parts_in

_ATTEMPT = Status.ATTEMPT.value


class PartShare(NamedTuple):
    """Both numbers are shares of the problem."""

    key: str
    verdict: str
    earned: float
    possible: float


class Breakdown(NamedTuple):
    share: float  # the parts' sum, less what hints and lateness take
    parts: tuple[PartShare, ...]
    hinted: bool = False


def breakdowns(
    members: Members, problems: Sequence[AssignedProblem], timetable: Timetable
) -> dict[tuple[int, int], Breakdown]:
    """By a member's id and a problem's, wherever an attempt is marked. Of several variants, the best."""
    readers = {problem.pk: _Reader(problem, timetable) for problem in problems}
    found: dict[tuple[int, int], Breakdown] = {}
    for outline in outlines(members, problems):
        if counted := readers[outline.problem_id].counted(outline):
            whose = outline.member_id, outline.problem_id
            if whose not in found or counted.share > found[whose].share:
                found[whose] = counted
    return found


class _Reader:
    """Finds the attempt that `deductions.counted_share` counts. What many of a class share is kept."""

    def __init__(self, problem: AssignedProblem, timetable: Timetable) -> None:
        self._assignment = assignment = problem.assignment
        self._timetable, self._takes_late_work = timetable, bool(assignment.late_limit)
        self._sitting, self._last = assignment.rules.sitting, assignment.last_counts
        self._follow_through = assignment.follow_through / 100
        self._known: dict[tuple[str, ...], Breakdown | None] = {}
        self._parts: dict[tuple[PartShare, ...], tuple[PartShare, ...]] = {}

    def counted(self, outline: Outline) -> Breakdown | None:
        penalties: Penalties = ()
        if self._takes_late_work:
            penalties = self._timetable.of(outline.member_id, self._assignment).penalties
        if outline.hints or (penalties and outline.arrival(-1) > penalties[0][0]):
            marked = outline.record(penalties).marked
            return self._best(charged(marked, outline.hints, self._follow_through, penalties))
        digests = tuple(
            [d for s, d in zip(outline.statuses, outline.digests, strict=True) if d and s == _ATTEMPT]
        )
        if digests not in self._known:
            self._known[digests] = self._best([Charged(parts_in(digest), 0) for digest in digests])
        return self._known[digests]

    def _best(self, attempts: Sequence[Charged]) -> Breakdown | None:
        attempts = attempts[-1:] if self._sitting else attempts
        ends = {(each.cost, each.penalty): end for end, each in enumerate(attempts, 1)}
        best: tuple[float, MarkedParts, float] | None = None
        for (cost, penalty), end in ends.items():
            if self._last and end < len(attempts):
                continue
            settled = _settled(attempts[:end])
            for attempt in attempts[end - 1 if self._last else 0 : end]:
                parts = {**attempt.parts, **settled} if settled else attempt.parts
                share = max(self._share(parts) - cost, 0) * (1 - penalty)
                if best is None or share >= best[0]:
                    best = share, parts, cost
        return best and Breakdown(best[0], self._shares(best[1]), hinted=best[2] > 0)

    def _share(self, parts: MarkedParts) -> float:
        extra, earned, whole = self._follow_through - FOLLOW_THROUGH_SHARE, 0.0, 0.0
        for part in parts.values():
            earned += part["weight"] * (part["score"] + extra * part["followed"])
            whole += part["weight"]
        return earned / whole if whole else 0

    def _shares(self, parts: MarkedParts) -> tuple[PartShare, ...]:
        whole = fsum([part["weight"] for part in parts.values()]) or 1
        extra = self._follow_through - FOLLOW_THROUGH_SHARE
        shares = tuple(
            [
                PartShare(key, p["verdict"], (p["score"] + extra * p["followed"]) * worth, worth)
                for key, p in parts.items()
                for worth in [p["weight"] / whole]
            ]
        )
        return self._parts.setdefault(shares, shares)


def _settled(attempts: Sequence[Charged]) -> MarkedParts:
    """The parts with few choices, as they were first answered."""
    return {
        key: {**part, "followed": 0}
        for attempt in reversed(attempts)
        for key, part in attempt.parts.items()
        if part["first_attempt_only"] and part["verdict"] != Verdict.BLANK
    }
