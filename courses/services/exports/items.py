"""A CSV file with a row for each student, problem and part.

A large class has 200,000 rows, so the file is streamed, and what rows share is written once.
"""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import chain, groupby
from math import fsum

from django.db.models import prefetch_related_objects

from courses.models import AssignedProblem, Membership
from courses.services.exports import students
from courses.services.exports.cells import EXCUSED, NOT_GIVEN, WAITING, as_csv, as_number, joined, score_cell
from courses.services.gradebook import Gradebook
from courses.services.scorer import Scored
from courses.services.scores import Score
from grader.scores import MarkedParts, part_score, parts_in

HEADINGS = (
    *students.HEADINGS[:4],
    *("Assignment", "Problem number", "Problem", "Part", "Result", "Part points", "Part out of"),
    *("Problem points", "Problem out of", "Attempts", WAITING, "Notes"),
)


def to_csv(book: Gradebook) -> Iterator[bytes]:
    """In pieces. Every query is made before the first."""
    members, scored = [row.student for row in book.rows], book.scores.scored
    problems = [problem for column in book.columns for problem in column.problems]
    prefetch_related_objects(problems, "version")
    numbers, details = _numbers(problems), students.details(members)
    writers = []
    for problem in problems:
        example = next((marks for each in members if (marks := scored(each, problem).marks)), None)
        writers.append(_Writer(problem, numbers[problem.pk], example))

    def rows_of(member: Membership) -> bytes:
        who = f"{joined(details[member.pk][:4])},"
        return "".join([each.rows(who, scored(member, each.problem)) for each in writers]).encode()

    return chain([as_csv([HEADINGS])], map(rows_of, members))


def _numbers(problems: Sequence[AssignedProblem]) -> dict[int, int]:
    """Each problem's place in its assignment."""
    by_assignment = groupby(problems, lambda problem: problem.assignment_id)
    return {problem.pk: number for _, theirs in by_assignment for number, problem in enumerate(theirs, 1)}


class _Writer:
    """Of one problem's rows."""

    def __init__(self, problem: AssignedProblem, number: int, example: str | MarkedParts | None) -> None:
        """Whoever has no marked attempt gets the parts of someone's `example`."""
        self.problem = problem
        self._start = joined([problem.assignment.title, number, str(problem)])
        self._points, self._follow_through = float(problem.points), problem.assignment.follow_through / 100
        if example:
            self._keys = list(parts_in(example) if isinstance(example, str) else example)
        else:
            self._keys = [question.key for question in problem.version.problem.variant().questions]
        self._line, self._unmarked = cache(self._part), cache(self._parts)
        self._digested = cache(lambda digest: self._marked(parts_in(digest)))

    def rows(self, who: str, scored: Scored) -> str:
        score, _, marks, hinted = scored
        if not marks or score.excused:
            lines = self._unmarked(_state(score))
        else:
            lines = self._digested(marks) if isinstance(marks, str) else self._marked(marks)
        end = _end(score, hinted)
        return f"{who}{(end + who).join(lines)}{end}"

    def _marked(self, parts: MarkedParts) -> list[str]:
        whole = fsum([part["weight"] for part in parts.values()]) or 1
        return [
            self._line(key, part["verdict"], part_score(part, self._follow_through), part["weight"] / whole)
            for key, part in parts.items()
        ]

    def _part(self, key: str, verdict: str, score: float, share: float) -> str:
        return f"{self._start},{joined([key, verdict])},{self._of(share * score)},{self._of(share)},"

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
