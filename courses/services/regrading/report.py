"""Who moves in a regrade, and by how much."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal

from courses.models import Membership, Outcome, Regrade
from courses.services.enrolment import students_by_name
from courses.services.regrading import jobs
from courses.services.scores import ByHand, overrides_of, points_for


@dataclass(frozen=True)
class Move:
    """One student's points, from the best of their variants. None where nothing is marked."""

    student: Membership
    outcomes: Sequence[Outcome]
    before: Decimal | None
    marked: Decimal | None  # by the new marks alone
    may_lower: bool
    override: Decimal | None
    previewed: "Move | None" = None

    @property
    def difference(self) -> Decimal:
        return (self.marked or Decimal(0)) - (self.before or 0)

    @property
    def after(self) -> Decimal | None:
        return self.before if self.difference < 0 and not self.may_lower else self.marked

    @property
    def submissions(self) -> int:
        return sum(outcome.submissions for outcome in self.outcomes)

    @property
    def stayed(self) -> bool:
        return any(outcome.stayed for outcome in self.outcomes)

    @property
    def notes(self) -> list[str]:
        return list(dict.fromkeys(outcome.note for outcome in self.outcomes if outcome.note))

    @property
    def facts(self) -> tuple[Decimal | None, Decimal | None, bool]:
        return self.before, self.marked, self.stayed


@dataclass(frozen=True)
class Report:
    """The totals leave out scores that are overridden, which do not move."""

    moves: list[Move]
    applied: bool

    @property
    def rising(self) -> list[Move]:
        return [move for move in self.moves if move.difference > 0 and move.override is None]

    @property
    def falling(self) -> list[Move]:
        return [move for move in self.moves if move.difference < 0 and move.override is None]

    @property
    def gained(self) -> Decimal:
        return sum((move.difference for move in self.rising), Decimal(0))

    @property
    def lost(self) -> Decimal:
        return -sum((move.difference for move in self.falling), Decimal(0))

    @property
    def steady(self) -> int:
        return len(self.moves) - len(self.rising) - len(self.falling)

    @property
    def submissions(self) -> int:
        return sum(move.submissions for move in self.moves)

    @property
    def stayed(self) -> list[Move]:
        return [move for move in self.moves if move.stayed]

    @property
    def listed(self) -> list[Move]:
        """The largest fall first."""
        notable = (move for move in self.moves if move.difference or (move.notes and not move.stayed))
        return sorted(notable, key=lambda move: move.difference)

    @property
    def other_figure(self) -> int:
        return sum(any(outcome.other_figure for outcome in move.outcomes) for move in self.moves)

    @property
    def surprises(self) -> list[Move]:
        """Those for whom what was applied is not what was previewed."""
        unscored = (None, None, False)
        return [
            move
            for move in (self.moves if self.applied else ())
            if move.facts != (move.previewed.facts if move.previewed else unscored)
        ]


def report(regrade: Regrade) -> Report:
    problem, students = regrade.problem, students_by_name(regrade.problem.assignment.course)
    overrides = overrides_of(problem.assignment.course.students(), [problem])
    found: dict[tuple[int, bool], list[Outcome]] = defaultdict(list)
    for outcome in regrade.outcomes.filter(done=True).select_related("work").order_by("work__number"):
        found[outcome.work.member_id, outcome.preview].append(outcome)

    def best(shares: Iterable[float | None]) -> Decimal | None:
        return max((points_for(share, problem.points) for share in shares if share is not None), default=None)

    def move(student: Membership, preview: bool) -> Move | None:
        if not (theirs := found.get((student.pk, preview))):
            return None
        before, marked = best(each.before for each in theirs), best(each.marked for each in theirs)
        override, previewed = (
            overrides.get((student.pk, problem.pk), ByHand()).points,
            None if preview else move(student, True),
        )
        return Move(student, theirs, before, marked, regrade.may_lower, override, previewed)

    applied = bool(regrade.applied_at)
    return Report([each for student in students if (each := move(student, not applied))], applied)


def progress(regrade: Regrade) -> tuple[int, int]:
    """How many variants are done, and of how many."""
    done = jobs.outcomes(regrade).count()
    return done, done + jobs.pending(regrade).count()
