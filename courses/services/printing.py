"""An assignment on paper, made a piece at a time so that no request is long.

A student who has no numbers yet is given them, and finds the same on the site. That is not an attempt.
"""

import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from courses.models import AssignedProblem, Assignment, Membership, Work
from courses.services import pools, variants
from courses.services.terms import Terms, terms_for
from problems.errors import ProblemError

PIECE_SECONDS = 2.0  # after which a request begins no more students
LONGEST_PIECE_SECONDS = 8.0  # and after which it breaks off in the middle of one
MOST_STUDENTS, MOST_PROBLEMS = 50, 250  # in a batch, which a browser must lay out all at once


class Place(NamedTuple):
    """Where a piece begins. The student is named by id, so that one who joins meanwhile moves nothing."""

    student: int
    problem: int = 0  # counted from 0


@dataclass(frozen=True)
class Item:
    """One student's problem. It has their `work`, unless a `fault` kept it from being made."""

    student: Membership
    problem: AssignedProblem
    number: int
    work: Work | None = None
    fault: str = ""

    @property
    def terms(self) -> Terms:
        return terms_for(self.student, self.problem.assignment)


@dataclass(frozen=True)
class Piece:
    html: list[str]
    finished: int  # students, counting those of earlier pieces
    rest: Place | None = None


def students(assignment: Assignment) -> list[Membership]:
    return sorted(assignment.course.students(), key=lambda student: student.sort_key)


def batches(assignment: Assignment) -> list[list[Membership]]:
    everyone = students(assignment)
    each = len(pools.typical(pools.problems_of(assignment)))
    size = min(MOST_STUDENTS, max(MOST_PROBLEMS // (each or 1), 1))
    return [everyone[start : start + size] for start in range(0, len(everyone), size)]


def piece(
    assignment: Assignment, batch: Sequence[Membership], start: Place | None, render: Callable[[Item], str]
) -> Piece:
    began, html = time.monotonic(), list[str]()
    for position, index, problem in _remaining(assignment, batch, start):
        student = batch[position]
        if html and time.monotonic() - began >= (LONGEST_PIECE_SECONDS if index else PIECE_SECONDS):
            return Piece(html, position, Place(student.pk, index))
        try:
            html.append(render(Item(student, problem, index + 1, variants.work_for(student, problem))))
        except ProblemError as error:
            html.append(render(Item(student, problem, index + 1, fault=error.cause)))
    return Piece(html, len(batch))


def _remaining(
    assignment: Assignment, batch: Sequence[Membership], start: Place | None
) -> Iterator[tuple[int, int, AssignedProblem]]:
    positions = {student.pk: position for position, student in enumerate(batch)}
    # A student whom a newcomer has pushed into the next batch is printed there.
    first = (positions.get(start.student, len(batch)), start.problem) if start else (0, 0)
    for position in range(first[0], len(batch)):
        problems = pools.given_to(batch[position], assignment)
        yield from ((position, *each) for each in enumerate(problems) if (position, each[0]) >= first)
