"""What `scores.score_of` gives for each variant of a class, found with less work."""

from collections.abc import Callable, Hashable, Sequence
from functools import cache
from typing import NamedTuple

from courses.models import AssignedProblem, Hint
from courses.services.deductions import Penalties, penalty_at
from courses.services.records import Brief, Record, instant
from courses.services.scores import Score, best, counted_in, points_for, score_from
from grader.models import Status
from grader.scores import MarkedParts, parts_in, score_alone

_ATTEMPT, _LATE = Status.ATTEMPT.value, Status.LATE.value


class Scored(NamedTuple):
    """A score, and the attempt that counts in it."""

    score: Score
    share: float = -1  # that attempt's, or less than any if nothing is marked
    marks: str | MarkedParts | None = None  # its digest, unless hints or other attempts bear on its parts
    hinted: bool = False


class Scorer:
    """Of one problem. What many of a class share is worked out once."""

    def __init__(self, problem: AssignedProblem) -> None:
        self.problem, self.assignment_id = problem, problem.assignment_id
        self._last, follow_through = problem.assignment.last_counts, problem.assignment.follow_through / 100
        self._alone: Callable[[str], float | None] = cache(lambda digest: score_alone(digest, follow_through))
        self._parts = cache(parts_in)
        self._points = cache(lambda share: points_for(share, problem.points))
        self._known: dict[Hashable, Scored] = {}

    def scored(self, rows: Sequence[Brief], hints: Sequence[Hint] | None, penalties: Penalties) -> Scored:
        """Of one variant."""
        if penalties and instant(rows[-1][1]) <= penalties[0][0]:
            penalties = ()
        if hints or rows[0][-1] is not None:
            return self._in_full(rows, hints or (), penalties)
        if scored := self._from_shares(rows, penalties):
            return scored
        if penalties:
            return self._in_full(rows, (), penalties)
        if (history := tuple([row[3:5] for row in rows])) not in self._known:
            self._known[history] = self._in_full(rows, (), ())
        return self._known[history]

    def better(self, one: Scored, other: Scored) -> Scored:
        """Of a member's two variants."""
        ahead = other if other.share > one.share else one
        return ahead._replace(score=best(self.problem, [one.score, other.score]))

    def _from_shares(self, rows: Sequence[Brief], penalties: Penalties) -> Scored | None:
        """None unless there are marks, and each can be scored by itself."""
        attempts = waiting = late = 0
        share = on_time = -1.0
        counted = None
        for _, arrival, _, status, digest, _, _, _ in rows:
            if status != _ATTEMPT:
                late += status == _LATE
                continue
            attempts += 1
            if digest is None:
                waiting += 1
                continue
            if (own := self._alone(digest)) is None:
                return None
            if own > on_time or self._last:
                on_time = own
            if penalties:
                own *= 1 - penalty_at(instant(arrival), penalties)
            if own >= share or self._last:
                share, counted = own, digest
        if counted is None:
            return None
        if not (scored := self._known.get(alike := (counted, share, on_time, attempts, waiting, late))):
            earned = self._points(share)
            penalised = earned != self._points(on_time)
            score = Score(self.problem.points, earned, attempts, waiting, late, penalised=penalised)
            scored = self._known[alike] = Scored(score, share, counted)
        return scored

    def _in_full(self, rows: Sequence[Brief], hints: Sequence[Hint], penalties: Penalties) -> Scored:
        submissions = [
            (status, instant(arrival), None if digest is None else self._parts(digest))
            for _, arrival, _, status, digest, _, _, _ in rows
        ]
        record = Record(submissions, hints, rows[0][-1], penalties)
        attempt = counted_in(self.problem, record)
        return Scored(score_from(attempt, self.problem, record), *attempt or ())
