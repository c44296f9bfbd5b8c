"""The attempt behind each score, part by part."""

from collections.abc import Sequence
from functools import cache
from math import fsum
from operator import attrgetter
from typing import Any, NamedTuple

from courses.models import AssignedProblem, Assignment
from courses.services.deductions import Charged, Penalties, charged
from courses.services.records import Outline
from grader.models import Status
from grader.results import FOLLOW_THROUGH_SHARE, Verdict
from grader.scores import MarkedParts, parts_in

_ATTEMPT = Status.ATTEMPT.value
_SHARE = attrgetter("share")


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


class Breakdowns:
    """Gathered while the scores are worked out, so that the submissions are read once."""

    def __init__(self) -> None:
        self.found: dict[tuple[int, int], Breakdown] = {}  # by a member's id and a problem's, if marked
        self._readers: dict[int, _Reader] = {}

    def add(self, problem: AssignedProblem, outline: Outline, penalties: Penalties) -> None:
        """Of several variants, the best counts."""
        if not (reader := self._readers.get(problem.id)):
            reader = self._readers[problem.id] = _Reader(problem.assignment)
        if counted := reader.counted(outline, penalties):
            earlier = self.found.get(whose := outline[:2])
            if not earlier or counted.share > earlier.share:
                self.found[whose] = counted


class _Reader:
    """Finds the attempt that `deductions.counted_share` counts. What many of a class share is kept."""

    def __init__(self, assignment: Assignment) -> None:
        self._sitting, self._last = assignment.rules.sitting, assignment.last_counts
        self._follow_through = assignment.follow_through / 100
        self._alone, self._together = cache(self._by_itself), cache(self._of_all)
        self._part, self._read = cache(PartShare), cache(parts_in)

    def counted(self, outline: Outline, penalties: Penalties) -> Breakdown | None:
        _, _, statuses, _, digests, hints, _ = outline
        late = penalties and outline.arrival(-1) > penalties[0][0]
        if hints or late:
            marked = outline.record(penalties, self._read).marked
            return self._best(charged(marked, hints, self._follow_through, penalties))
        if None in digests or statuses.count(_ATTEMPT) < len(statuses):
            digests = tuple(d for s, d in zip(statuses, digests, strict=True) if d and s == _ATTEMPT)
        each: list[Any] = list(map(self._alone, reversed(digests)))
        if not each or None in each:
            return self._together(digests)
        return each[0] if self._last or self._sitting else max(each, key=_SHARE)

    def _by_itself(self, digest: str) -> Breakdown | None:
        """None if other attempts bear on it."""
        parts = parts_in(digest)
        if any(part["first_attempt_only"] for part in parts.values()):
            return None
        return Breakdown(self._share(parts), self._shares(parts))

    def _of_all(self, digests: Sequence[str]) -> Breakdown | None:
        return self._best([Charged(self._read(digest), 0) for digest in digests])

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
        shares = []
        for key, part in parts.items():
            worth = part["weight"] / whole
            earned = worth * (part["score"] + extra * part["followed"])
            shares.append(self._part(key, part["verdict"], earned, worth))
        return tuple(shares)


def _settled(attempts: Sequence[Charged]) -> MarkedParts:
    """The parts with few choices, as they were first answered."""
    return {
        key: {**part, "followed": 0}
        for attempt in reversed(attempts)
        for key, part in attempt.parts.items()
        if part["first_attempt_only"] and part["verdict"] != Verdict.BLANK
    }
