"""What the studio shows of a text that is being written: as much as can be made of it, and why no more."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import lru_cache

from courses.lines import Line, answer_key
from courses.models import Course
from problems.checking import Report, check_problem
from problems.errors import ProblemError, located
from problems.figures import Figure, draw_diagrams, draw_structure
from problems.files.document import Entries, read_document
from problems.limits import time_limit
from problems.posing import Posing
from problems.problem import Problem, read_problem
from problems.variant import Variant
from solutions import Unfit, explain

FILE_NAME = "problem.yaml"
SECONDS = 10


@lru_cache(maxsize=32)
def problem_of(source: str) -> Problem:
    return read_problem(source, FILE_NAME)


@lru_cache(maxsize=32)
def variant_of(source: str, number: int) -> Variant:
    """Variant 0 is the example; the others are drawn from their number as the seed."""
    problem = problem_of(source)
    return problem.variant(number if number and problem.varies else None)


def _asked_in(course: Course, source: str, number: int) -> Variant:
    return _posed(source, number, course.posing.suited_to(problem_of(source)))


@lru_cache(maxsize=32)
def _posed(source: str, number: int, posing: Posing) -> Variant:
    return variant_of(source, number).posed(posing)


@dataclass
class Preview:
    """What could not be made is None."""

    problem: Problem | None = None
    variant: Variant | None = None
    figure: Figure | None = None
    key: list[Line] | None = None
    diagrams: list[Figure] | None = None
    faults: list[ProblemError] = field(default_factory=list)
    warnings: list[ProblemError] = field(default_factory=list)


def figure_and_answers(source: str, number: int, course: Course) -> Preview:
    """A structure that cannot be solved yet, such as a truss that lacks a bar, still has its figure."""
    shown = Preview()
    with _noting(shown.faults, "drawing and solving the problem"):
        shown.problem = problem_of(source)
        variant = _asked_in(course, source, number)
        _ = variant.statement_html
        shown.variant, shown.figure = variant, draw_structure(variant)
        shown.key = answer_key(variant, course)
    return shown


def diagrams_and_warnings(source: str, number: int, course: Course) -> Preview:
    """The slower half of a preview."""
    shown = Preview()
    with _noting(shown.faults, "drawing the diagrams"):
        shown.diagrams = list(draw_diagrams(_asked_in(course, source, number), course.conventions))
        report = check_problem(problem_of(source), variants=0)
        shown.faults += report.faults
        shown.warnings += report.warnings
    return shown


def usable_variant(source: str, number: int, course: Course) -> Variant:
    """One whose every part has its answer. Raises ProblemError."""
    with time_limit(SECONDS, "solving the problem"):
        variant = _asked_in(course, source, number)
        _ = variant.statement_html, [variant.answer(part) for part in variant.parts]
    return variant


def full_check(source: str) -> Report:
    """That of `freebody check`, and whether the file's hand method can solve the problem."""
    try:
        report = check_problem(problem_of(source))
    except ProblemError as error:
        return Report(faults=[error])
    if not report.faults:
        with _noting(report.warnings, "writing the worked solution"):
            _require_fitting_method(variant_of(source, 0))
    return report


def _require_fitting_method(variant: Variant) -> None:
    if not (method := variant.problem.file.method):
        return
    try:
        explain(variant, method)
    except Unfit as reason:
        document = read_document(variant.problem.source)
        keys = document if isinstance(document, Entries) else ()
        line = next((key.line for key in keys if key.casefold() == "method"), None)
        raise ProblemError(f"{reason} Name another method, or leave this line out.", line) from None


@contextmanager
def _noting(findings: list[ProblemError], doing: str) -> Iterator[None]:
    try:
        with time_limit(SECONDS, doing), located():
            yield
    except ProblemError as error:
        findings.append(error)
