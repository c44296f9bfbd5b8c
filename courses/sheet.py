"""A variant's answer sheet as pages show it: a line for each part, and the attempts so far."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from django.urls import reverse

from analysis.caching import cached_property
from courses.lines import VERDICTS, Line, lines_of
from courses.models import Assignment, Feedback, Hint, Override, Work
from courses.services import overrides, saving, variants
from courses.services.attempts import attempts_left
from courses.services.deductions import penalty_at, shown_before
from courses.services.records import Record, records, submissions_of
from courses.services.regrading.history import Revision, revisions
from courses.services.scores import ByHand, Score, best, overrides_of, points_of_each, score_of, still_worth
from courses.services.terms import Terms, terms_for
from courses.services.traces import Traces, traces_of
from grader.models import Status, Submission


@dataclass(frozen=True)
class Attempt:
    number: int | None  # None for a submission that is no attempt
    submission: Submission
    points: Decimal | None  # None until it is marked, or while its marks are withheld
    lines: list[Line]
    hints: int  # how many steps had been uncovered when it arrived
    aided: set[str]  # the keys of the parts whose answers they had shown
    penalty: int = 0  # the per cent of its score that it lost by being late

    @property
    def correct(self) -> int:
        return sum(line.verdict == VERDICTS["correct"] for line in self.lines)

    @property
    def followed(self) -> int:
        return sum(line.verdict == VERDICTS["follow-through"] for line in self.lines)

    @property
    def all_correct(self) -> bool:
        return self.correct == len(self.lines)


@dataclass(frozen=True)
class Sheet:
    work: Work
    lines: list[Line]
    history: list[Attempt]  # the latest first
    shown: Attempt | None  # the one whose marks stand beside the fields
    record: Record
    score: Score  # of this variant
    attempts_left: int | None
    terms: Terms
    revealed: bool  # the reader may see the answers and the solution
    held_by: Assignment | None  # where the same numbers are still open, if that keeps the answers back
    present: bool  # the member has not left it for a fresh variant
    withheld: bool  # the reader may see no marks yet
    traces: Traces

    @property
    def identity(self) -> str:
        """Goes with the form, so that answers are never held against other numbers."""
        return str(self.work.pk)

    @cached_property
    def addresses(self) -> dict[str, str]:
        """Where the form sends its answers, and has its text read and its diagrams plotted."""
        problem = self.work.problem
        ids, query = [problem.assignment.course_id, problem.pk], f"?variant={self.work.number}"
        query += f"&seen={self.work.variant_id}"
        helpers = {name: reverse(name, args=ids) + query for name in ("reading", "plotting")}
        return {"submit": problem.get_absolute_url(), "save": reverse("save-answers", args=ids), **helpers}

    @cached_property
    def hints_address(self) -> str:
        ids = [self.work.problem.assignment.course_id, self.work.problem_id]
        return f"{reverse('hints', args=ids)}?variant={self.work.number}"

    @property
    def opened(self) -> int:
        return saving.stamp(self.terms.now)

    @property
    def in_exam(self) -> bool:
        return self.terms.assignment.rules.sitting

    @property
    def penalty(self) -> int:
        """The per cent that an attempt would lose now."""
        return round(100 * penalty_at(self.terms.now, self.terms.penalties))

    @cached_property
    def saved(self) -> saving.Entries:
        return saving.entries(self.work) if self.traces.saved else {}

    @cached_property
    def unsent(self) -> list[Line]:
        """What is saved and can no longer be submitted."""
        texts = saving.unsent(self.work) if self.traces.saved and not self.open else {}
        lines = (
            lines_of(self.work.variant.variant, self.terms.assignment.course, typed=texts) if texts else []
        )
        return [line for line in lines if line.text]

    @cached_property
    def open(self) -> bool:
        return self.present and not self.terms.closed and self.attempts_left != 0

    @property
    def offers_hints(self) -> bool:
        return self.work.problem.assignment.rules.hints and self.present and not self.terms.closed

    @property
    def uncovered(self) -> dict[str, Hint]:
        """For each part that a hint has answered, that hint."""
        return {key: hint for hint in self.record.hints for key in hint.shows}

    @property
    def worth(self) -> Decimal:
        return still_worth(self.work, self.record)

    @cached_property
    def variant_scores(self) -> list[tuple[int, Score]]:
        """The number and the score of each of the member's variants, the latest first."""
        problem, member = self.work.problem, self.work.member
        found = {
            number: score_of(problem, record._replace(penalties=self.terms.penalties))
            for *_, each in records([member], [problem])
            for number, record in each.items()
        }
        numbers = variants.series(member, problem).values_list("number", flat=True)
        scores = [(number, found.get(number, Score(problem.points))) for number in numbers]
        return [(number, score.hidden() if self.withheld else score) for number, score in scores]

    @cached_property
    def counted(self) -> Score:
        """What the gradebook has."""
        score = best(self.work.problem, (score for _, score in self.variant_scores))
        return score if self.withheld else score.overridden_by(_by_hand(self.work, self.traces))

    @cached_property
    def override(self) -> Override | None:
        shown = self.traces.overrides and not self.withheld
        return overrides.standing(self.work.problem, self.work.member) if shown else None

    @cached_property
    def revisions(self) -> list[Revision]:
        return revisions(self.work) if self.traces.regrades else []

    @property
    def regraded(self) -> Revision | None:
        """The last regrade that changed anything of this variant."""
        return next((each for each in self.revisions if each.outcome.earlier), None)

    @property
    def by_the_marks(self) -> Score:
        """Of this variant, with nothing kept from before a regrade."""
        return score_of(self.work.problem, self.record._replace(kept=None))

    @property
    def drawings(self) -> list[Line]:
        return [line for line in self.lines if line.drawing]

    @property
    def widgets(self) -> list[str]:
        return sorted({line.widget for line in self.drawings})

    @cached_property
    def symbols(self) -> list[tuple[str, str]]:
        """Those that answers are given in, as they are printed and as they can be typed."""
        variant = self.work.variant.variant
        names = dict.fromkeys(name for line in self.lines for name in line.part.symbols)
        return variant.remembered(
            "symbols", lambda: [(variant.parameter_text(n, bare=True), n) for n in names]
        )

    @property
    def attempts(self) -> list[Attempt]:
        return [attempt for attempt in self.history if attempt.number]

    @property
    def listed(self) -> list[Attempt]:
        """What its owner sees of the history. Unreadable text was theirs to mend, and is left out."""
        return [attempt for attempt in self.history if attempt.submission.status != Status.UNREADABLE]

    @property
    def waiting(self) -> bool:
        if self.score.withheld:
            return False
        return any(not (a.submission.marked or a.submission.set_aside) for a in self.attempts)


def sheet_for(
    work: Work,
    typed: Mapping[str, str] | None = None,
    showing: int | None = None,
    in_full: bool = False,
    terms: Terms | None = None,
) -> Sheet:
    """With the right answers only after release, and as much feedback as is allowed, unless `in_full`.

    The fields hold the submission with the id `showing`, or else the last (once no more can be sent, the
    last attempt). `typed` is text that was not stored, and takes their place.
    """
    variant, assignment = work.variant.variant, work.problem.assignment
    terms, traces = terms or terms_for(work.member, assignment), traces_of(work)
    submissions = submissions_of(work) if traces.submissions else []
    hints = list(work.hints.all()) if traces.hints else []
    attempts = [submission for submission in submissions if submission.is_attempt]
    level = Feedback.DIAGNOSIS if in_full else terms.feedback
    record, withheld = Record.of(submissions, hints, work.kept_share, terms.penalties), level == Feedback.NONE
    marked = [] if withheld else [attempt.pk for attempt in attempts if attempt.marked]
    points = dict(zip(marked, points_of_each(work.problem, record), strict=False))
    history = [
        Attempt(
            number=attempts.index(each) + 1 if each.is_attempt else None,
            submission=each,
            points=points.get(each.pk),
            lines=lines_of(variant, assignment.course, each, level=level),
            hints=sum(hint.uncovered_at < each.received_at for hint in hints),
            aided=shown_before(each.received_at, hints),
            penalty=round(100 * penalty_at(each.received_at, terms.penalties)) if each.is_attempt else 0,
        )
        for each in reversed(submissions)
    ]
    released, left = terms.released, attempts_left(assignment, len(attempts))
    held_by = variants.held_by(work) if released and not in_full else None
    candidates = [a for a in history if a.submission.pk == showing]
    candidates += [a for a in history if a.number or not (terms.closed or left == 0)]
    shown = next(iter(candidates + history), None)
    source, reveal = shown.submission if shown else None, in_full or (released and not held_by)
    if assignment.rules.sitting and typed is None and not (terms.closed or in_full):
        saved = saving.entries(work) if traces.saved else {}
        typed, shown, source = saving.over_last_attempt(work, saved, submissions), None, None
    settling = None if assignment.rules.sitting else attempts
    score = score_of(work.problem, record)
    if not assignment.rules.fresh_variants:
        score = score.overridden_by(_by_hand(work, traces))
    return Sheet(
        work=work,
        lines=lines_of(variant, assignment.course, source, typed, settling, level=level, reveal=reveal),
        history=history,
        shown=shown,
        record=record,
        score=score.hidden() if withheld else score,
        attempts_left=left,
        terms=terms,
        revealed=reveal,
        held_by=held_by,
        present=not traces.other_variants or variants.is_present(work),
        withheld=withheld,
        traces=traces,
    )


def _by_hand(work: Work, traces: Traces) -> ByHand | None:
    if not traces.overrides:
        return None
    return overrides_of([work.member], [work.problem]).get((work.member_id, work.problem_id))
