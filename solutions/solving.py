"""Solving linear equations on the board."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from solutions.board import Board
from solutions.errors import Unfit
from solutions.maths import ZERO, Expansion, Name, Number, Term, expand, names_in, term, worked


def solve_one(board: Board, unknown: Name, left: Term, right: Any = ZERO, lead: Any = ()) -> Name:
    """Show `left = right`, and then the unknown taken out of it, with the numbers found so far."""
    right = term(right)
    if left is unknown and unknown not in names_in(right):
        return board.find(unknown, right, lead=lead)
    board.show(left, right, lead=lead)
    collected = expand(left - right, {name: name for name in names_in(left - right)})
    factor, rest = collected.coefficient(unknown), -collected.coefficient(unknown, 0)
    if not expand(factor.term()):
        raise Unfit(f"The equation does not fix {unknown.symbol.text}.")
    if all(float(value) < 0 for value in factor.parts.values()):
        factor, rest = -factor, -rest
    if not factor.names and isinstance(factor.number, Fraction) and factor.number.denominator > 1:
        return board.find(unknown, Number(1 / factor.number) * rest.term())
    return board.find(unknown, rest.term() / factor.term())


def solve_together(
    board: Board, unknowns: Sequence[Name], equations: Sequence[Term], show: bool = True
) -> None:
    """Each of `equations` is zero. If `show`, they are listed with like terms collected. Then the results."""
    rows = [expand(equation) for equation in equations]
    for row in rows if show else ():
        rest = row.at(dict.fromkeys(unknowns, 0))
        board.show(worked(row - rest), worked(-rest))
    for unknown, value in zip(unknowns, _eliminated(rows, unknowns), strict=True):
        board.find(unknown, value.term())


def _eliminated(rows: list[Expansion], unknowns: Sequence[Name]) -> list[Expansion]:
    """Gauss and Jordan's method, with the largest pivot."""
    waiting, solved = list(rows), dict[Name, Expansion]()
    for unknown in unknowns:
        sizes = [sum(abs(float(v)) for v in row.coefficient(unknown).parts.values()) for row in waiting]
        if not any(sizes):
            raise Unfit(f"The equations do not fix {unknown.symbol.text}.")
        row = waiting.pop(sizes.index(max(sizes)))
        value = expand(worked(-row.coefficient(unknown, 0) / row.coefficient(unknown)))
        waiting = [other.at({unknown: value}) for other in waiting]
        solved = {name: other.at({unknown: value}) for name, other in solved.items()} | {unknown: value}
    return list(solved.values())
