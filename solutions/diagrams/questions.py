"""The parts that ask about N, V and M, gathered by the member that they are about."""

from collections.abc import Iterable, Sequence

from analysis.runs import Run
from problems.parts import Form, Part
from problems.quantities import Function
from solutions.board import Board
from solutions.needs import is_internal_force, subject
from solutions.statics import Case


def function_of(part: Part) -> Function:
    function = subject(part)
    assert isinstance(function, Function)
    return function


def pending_forces(board: Board) -> list[Part]:
    """Without those that ask for a bar's one force."""
    parts = filter(is_internal_force, board.pending())
    return [part for part in parts if not (isinstance(part.quantity, Function) and part.form is Form.NUMBER)]


def is_drawn(part: Part) -> bool:
    return part.form is Form.FUNCTION and part.given_as == "diagram"


def letters(parts: Iterable[Part]) -> str:
    asked = {function_of(part).name for part in parts}
    return "".join(name for name in "NVM" if name in asked)


def moment_sign(parts: Iterable[Part]) -> int:
    """−1 in a mirrored variant, whose M is reversed."""
    return min(function_of(part).sign for part in parts)


def about(parts: Iterable[Part], letter: str) -> list[Part]:
    return [part for part in parts if function_of(part).name == letter]


def by_run(case: Case, parts: Sequence[Part]) -> dict[Run, list[Part]]:
    """In the order of the members. A stretch of another run, in the same direction, goes with that."""
    runs = [case.layout.run(*function_of(part).run) for part in parts]
    found: dict[Run, list[Part]] = {}
    for part, run in zip(parts, runs, strict=True):
        holders = (other for other in runs if set(run.steps) <= set(other.steps))
        found.setdefault(max(holders, key=lambda other: len(other.steps)), []).append(part)
    return dict(sorted(found.items(), key=lambda item: min(item[0].steps)))
