"""A CSV file with a row for each student, problem and part.

A large class has 200,000 rows, so the file is streamed, and what rows share is written once.
"""

from collections.abc import Iterator, Sequence
from itertools import chain, groupby

from django.db.models import prefetch_related_objects

from courses.models import AssignedProblem, Membership
from courses.services.exports import students
from courses.services.exports.breakdowns import Breakdown, PartShare, breakdowns
from courses.services.exports.cells import EXCUSED, NOT_GIVEN, WAITING, as_csv, as_number, joined, score_cell
from courses.services.gradebook import Gradebook
from courses.services.scores import Score

HEADINGS = (
    *students.HEADINGS[:4],
    *("Assignment", "Problem number", "Problem", "Part", "Result", "Part points", "Part out of"),
    *("Problem points", "Problem out of", "Attempts", WAITING, "Notes"),
)


def to_csv(book: Gradebook) -> Iterator[bytes]:
    """In pieces. Every query is made before the first."""
    members = [row.student for row in book.rows]
    problems = [problem for column in book.columns for problem in column.problems]
    prefetch_related_objects(problems, "version")
    everyone = book.selection.members(problems[0].assignment.course) if problems else []
    counted = breakdowns(everyone, problems, book.scores.timetable)
    examples = {problem_id: each.parts for (_, problem_id), each in counted.items()}
    numbers = _numbers(problems)
    writers = [_Writer(each, numbers[each.pk], examples.get(each.pk)) for each in problems]
    details = students.details(members)

    def rows_of(member: Membership) -> bytes:
        lines = [""]
        for problem, writer in zip(problems, writers, strict=True):
            lines += writer.lines(book.scores.of(member, problem), counted.get((member.pk, problem.pk)))
        return f"{joined(details[member.pk][:4])},".join(lines).encode()

    return chain([as_csv([HEADINGS])], map(rows_of, members))


def _numbers(problems: Sequence[AssignedProblem]) -> dict[int, int]:
    """Each problem's place in its assignment."""
    by_assignment = groupby(problems, lambda problem: problem.assignment_id)
    return {problem.pk: number for _, theirs in by_assignment for number, problem in enumerate(theirs, 1)}


class _Writer:
    """One problem's rows, from the assignment's column on."""

    def __init__(self, problem: AssignedProblem, number: int, example: Sequence[PartShare] | None) -> None:
        """Whoever has no marked attempt gets the parts of someone's `example`."""
        self._start = joined([problem.assignment.title, number, str(problem)])
        self._points = float(problem.points)
        if example:
            self._keys = [part.key for part in example]
        else:
            self._keys = [question.key for question in problem.version.problem.variant().questions]
        self._parts: dict[object, list[str]] = {}
        self._ends: dict[tuple[Score, bool], str] = {}

    def lines(self, score: Score, counted: Breakdown | None) -> list[str]:
        shown = counted.parts if counted and score.given and not score.excused else _state(score)
        if not (starts := self._parts.get(shown)):
            starts = self._parts[shown] = self._starts(shown)
        ending = score, bool(counted and counted.hinted)
        if not (end := self._ends.get(ending)):
            end = self._ends[ending] = _end(*ending)
        return [start + end for start in starts]

    def _starts(self, shown: Sequence[PartShare] | str) -> list[str]:
        if isinstance(shown, str):
            return [f"{self._start},{joined([key, shown, None, None])}," for key in self._keys]
        return [
            f"{self._start},{joined([key, verdict])},{self._of(earned)},{self._of(possible)},"
            for key, verdict, earned, possible in shown
        ]

    def _of(self, share: float) -> str:
        """To more places than a score has, so that parts add up to it."""
        return f"{share * self._points:.4f}".rstrip("0").rstrip(".")


def _state(score: Score) -> str:
    if score.excused or not score.given:
        return EXCUSED if score.excused else NOT_GIVEN
    return "waiting for a mark" if score.waiting else "not attempted"


def _end(score: Score, hinted: bool) -> str:
    notes = {
        "set by hand": score.overridden,
        "kept from before a regrade": score.kept,
        "hints": hinted and not (score.overridden or score.excused),
        "late penalty": score.penalised,
    }
    said = ", ".join(note for note, holds in notes.items() if holds)
    return (
        joined([score_cell(score), as_number(score.possible), score.attempts, score.waiting, said]) + "\r\n"
    )
