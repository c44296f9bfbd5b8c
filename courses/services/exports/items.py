"""A CSV file with a row for each student, problem and part.

A large class has 200,000 rows, so the file is streamed, and what rows share is written once.
"""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import chain, groupby

from django.db.models import prefetch_related_objects

from courses.models import AssignedProblem, Membership
from courses.services.exports import students
from courses.services.exports.breakdowns import Breakdown, Breakdowns, PartShare
from courses.services.exports.cells import EXCUSED, NOT_GIVEN, WAITING, as_csv, as_number, joined, score_cell
from courses.services.gradebook import Gradebook
from courses.services.scores import Score

HEADINGS = (
    *students.HEADINGS[:4],
    *("Assignment", "Problem number", "Problem", "Part", "Result", "Part points", "Part out of"),
    *("Problem points", "Problem out of", "Attempts", WAITING, "Notes"),
)


def to_csv(book: Gradebook, breakdowns: Breakdowns) -> Iterator[bytes]:
    """In pieces. Every query is made before the first."""
    members, counted = [row.student for row in book.rows], breakdowns.found
    problems = [problem for column in book.columns for problem in column.problems]
    prefetch_related_objects(problems, "version")
    examples = {problem_id: each.parts for (_, problem_id), each in counted.items()}
    numbers = _numbers(problems)
    writers = [_Writer(each, numbers[each.pk], examples.get(each.pk)) for each in problems]
    details = students.details(members)

    def rows_of(member: Membership) -> bytes:
        who, pk = f"{joined(details[member.pk][:4])},", member.pk
        rows = [
            writer.rows(who, book.scores.of(member, problem), counted.get((pk, problem.id)))
            for problem, writer in zip(problems, writers, strict=True)
        ]
        return "".join(rows).encode()

    return chain([as_csv([HEADINGS])], map(rows_of, members))


def _numbers(problems: Sequence[AssignedProblem]) -> dict[int, int]:
    """Each problem's place in its assignment."""
    by_assignment = groupby(problems, lambda problem: problem.assignment_id)
    return {problem.pk: number for _, theirs in by_assignment for number, problem in enumerate(theirs, 1)}


class _Writer:
    """Of one problem's rows."""

    def __init__(self, problem: AssignedProblem, number: int, example: Sequence[PartShare] | None) -> None:
        """Whoever has no marked attempt gets the parts of someone's `example`."""
        self._start = joined([problem.assignment.title, number, str(problem)])
        self._points = float(problem.points)
        if example:
            self._keys = [part.key for part in example]
        else:
            self._keys = [question.key for question in problem.version.problem.variant().questions]
        self._marked, self._unmarked = cache(self._part), cache(self._parts)

    def rows(self, who: str, score: Score, counted: Breakdown | None) -> str:
        end = _end(score, bool(counted and counted.hinted))
        if counted and score.given and not score.excused:
            return who + (end + who).join(map(self._marked, counted.parts)) + end
        return who + (end + who).join(self._unmarked(_state(score))) + end

    def _part(self, part: PartShare) -> str:
        return f"{self._start},{joined(part[:2])},{self._of(part.earned)},{self._of(part.possible)},"

    def _parts(self, state: str) -> list[str]:
        return [f"{self._start},{joined([key, state, None, None])}," for key in self._keys]

    def _of(self, share: float) -> str:
        """To more places than a score has, so that parts add up to it."""
        return f"{share * self._points:.4f}".rstrip("0").rstrip(".")


def _state(score: Score) -> str:
    if score.excused or not score.given:
        return EXCUSED if score.excused else NOT_GIVEN
    return "waiting for a mark" if score.waiting else "exam under way" if score.under_way else "not attempted"


@lru_cache(maxsize=4096)
def _end(score: Score, hinted: bool) -> str:
    notes = {
        "set by hand": score.overridden,
        "kept from before a regrade": score.kept,
        "hints": hinted and not (score.overridden or score.excused),
        "late penalty": score.penalised,
        "not counted": score.spare,
    }
    said = ", ".join(note for note, holds in notes.items() if holds)
    return (
        joined([score_cell(score), as_number(score.possible), score.attempts, score.waiting, said]) + "\r\n"
    )
